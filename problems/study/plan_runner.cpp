#include "problems/study/plan_runner.hpp"

#include <algorithm>
#include <cmath>

#include "problems/study/input_rules.hpp"

namespace fluxfront {

Impossible not_finite(const std::string& name) {
  return {.reason = name + " has no finite value",
          .detail =
              "Look for a division by zero, an overflow, or the root or logarithm of a "
              "negative number."};
}

PlanRunner::PlanRunner(const Study& study, const std::function<void()>* between_calls)
    : study_(study),
      between_calls_(between_calls),
      limits_(study.model ? study.model->info().limits.size() : 0) {}

std::optional<Impossible> PlanRunner::run(const Plan& plan, std::span<double> values) {
  for (const Task& task : plan) {
    if (auto failure = run(task, values)) {
      return failure;
    }
  }
  return std::nullopt;
}

std::optional<Impossible> PlanRunner::run(const Task& task, std::span<double> values) {
  if (const auto* steps = std::get_if<Arithmetic>(&task.action)) {
    study_.program.run(values, steps->first, steps->last);
    return std::nullopt;
  }
  if (const auto* call = std::get_if<ModelCall>(&task.action)) {
    auto failure = call_model(call->point, values);
    if (failure && study_.points.size() > 1 && !in_mission_) {
      failure->detail.insert(0, "At " + study_.points[call->point].name + ": ");
    }
    return failure;
  }
  if (const auto* equations = std::get_if<Solve>(&task.action)) {
    return solve(*equations, values);
  }
  const auto& mission = std::get<Integrate>(task.action);
  in_mission_ = true;
  auto failure = integrate(mission, values);
  in_mission_ = false;
  if (failure) {
    const std::string& name = study_.points[study_.missions[mission.mission].point].name;
    failure->detail.insert(0, "In the mission " + name + ". ");
  }
  return failure;
}

std::optional<Impossible> PlanRunner::call_model(std::size_t point, std::span<double> values) {
  if (std::exchange(has_called_, true) && between_calls_ != nullptr) {
    (*between_calls_)();
  }
  const OperatingPoint& at = study_.points[point];
  if (std::exchange(point_, point) != point) {
    inputs_ = at.fixed_inputs;
  }
  const ModelInfo& info = study_.model->info();
  for (std::size_t i = 0; i < info.inputs.size(); ++i) {
    if (info.inputs[i].kind == InputKind::list) {
      continue;
    }
    const double value = values[at.input_slots[i]];
    if (auto failure = input_fault(info.inputs[i], value)) {
      return failure;
    }
    inputs_.numbers[i] = settled_input(info.inputs[i], value);
  }
  at.choose_lists(inputs_);
  const std::span<double> outputs = values.subspan(at.first_output_slot, info.outputs.size());
  if (auto failure = study_.model->evaluate(inputs_, outputs, limits_)) {
    if (failure->excess && !(std::isfinite(*failure->excess) && *failure->excess >= 0)) {
      failure->excess.reset();
    }
    return failure;
  }
  if (at.correction) {
    at.correction->apply(inputs_, outputs);
    study_.model->measure_limits(inputs_, outputs, limits_);
  }
  for (std::size_t i = 0; i < outputs.size(); ++i) {
    if (!std::isfinite(outputs[i])) {
      return not_finite(info.outputs[i].name);
    }
  }
  std::ranges::transform(limits_, values.subspan(at.first_output_slot + outputs.size()).begin(),
                         [](const auto& limit) { return limit ? excess(*limit) : -unbounded; });
  return std::nullopt;
}

std::optional<Impossible> PlanRunner::solve(const Solve& task, std::span<double> values) {
  const std::size_t count = task.unknowns.size();
  const auto unknown = [&](std::size_t i) -> const Unknown& {
    return study_.unknowns[task.unknowns[i]];
  };
  for (std::size_t i = 0; i < count; ++i) {
    if (!(values[unknown(i).lower] <= values[unknown(i).upper])) {
      return Impossible{.reason = "the range of " + unknown(i).name + " is empty",
                        .detail = "Its lower end is above its upper one."};
    }
  }
  EquationSolver fresh(count);
  EquationSolver& solver = in_mission_ ? solvers_.try_emplace(&task, fresh).first->second : fresh;
  auto failure =
      solver.solve([&](const std::vector<double>& fractions, std::vector<Residual>& residuals) {
        for (std::size_t i = 0; i < count; ++i) {
          const Unknown& one = unknown(i);
          values[one.value] = std::lerp(values[one.lower], values[one.upper], fractions[i]);
        }
        auto failed = run(task.body, values);
        for (std::size_t i = 0; i < count && !failed; ++i) {
          const double left = values[unknown(i).sides.smaller];
          const double right = values[unknown(i).sides.larger];
          residuals[i] = {left - right, std::max(std::abs(left), std::abs(right))};
          if (!std::isfinite(left - right)) {
            failed = not_finite(unknown(i).equation.text);
          }
        }
        return failed;
      });
  for (std::size_t i = 0; i < count; ++i) {
    values[unknown(i).excess] =
        solver.is_solved(i)
            ? 0 - std::min(solver.fraction(i), 1 - solver.fraction(i))
            : std::max(std::abs(unknown(i).sides.excess(values)), 2 * rounding_allowance);
  }
  return failure;
}

}  // namespace fluxfront
