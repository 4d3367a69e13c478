#include "problems/study/evaluation.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "problems/study/plan_runner.hpp"

namespace fluxfront {
namespace {

using Samples = std::vector<std::vector<double>>;

/// Runs a study's plan for every sample of one design, task by task.
class Evaluator {
 public:
  Evaluator(const Study& study, const Design& design, const Samples& samples,
            const std::function<void()>& between_calls = {})
      : study_(study),
        design_(design),
        values_(samples.size(), study.program.initial_values()),
        runner_(study, between_calls ? &between_calls : nullptr) {
    for (std::size_t sample = 0; sample < samples.size(); ++sample) {
      std::ranges::copy(design, values_[sample].begin());
      for (std::size_t i = 0; i < study.tolerances.size(); ++i) {
        values_[sample][study.tolerances[i].deviation] = samples[sample][i];
      }
    }
  }

  /// Takes the one sample for a built device, with the statistics of its production.
  void hold(const std::vector<double>& statistics) { held_ = &statistics; }

  /// Nothing if a sample is impossible.
  std::optional<std::vector<double>> statistics() {
    return run_plan() ? std::nullopt : std::optional(statistics_);
  }

  Result<std::vector<Table>> courses(std::size_t rows) {
    if (auto failure = run_plan()) {
      return std::move(*failure);
    }
    std::vector<Table> tables;
    for (std::size_t mission = 0; mission < study_.missions.size(); ++mission) {
      Result<Table> course = runner_.course(mission, values_.front(), rows);
      if (auto* failure = std::get_if<Impossible>(&course)) {
        return std::move(*failure);
      }
      tables.push_back(std::move(std::get<Table>(course)));
    }
    return tables;
  }

  Evaluation evaluation() {
    Evaluation found{.design = design_};
    auto failure = run_plan();
    failure = failure ? failure : disagreement();
    failure = failure ? failure : collect(found);
    if (failure) {
      return {.design = design_, .failure = std::move(failure)};
    }
    return found;
  }

 private:
  std::optional<Impossible> run_plan() {
    for (const Task& task : study_.plan) {
      if (const auto* aggregate = std::get_if<Aggregate>(&task.action)) {
        take(*aggregate);
        continue;
      }
      for (std::size_t sample = 0; sample < values_.size(); ++sample) {
        if (auto failure = runner_.run(task, values_[sample])) {
          failure->reason += sample > 0 ? " within the tolerances" : "";
          return failure;
        }
      }
    }
    return std::nullopt;
  }

  void take(const Aggregate& aggregate) {
    const double value = held_ != nullptr ? (*held_)[statistics_.size()] : statistic(aggregate);
    statistics_.push_back(value);
    for (std::vector<double>& values : values_) {
      values[aggregate.result] = value;
    }
  }

  [[nodiscard]] double statistic(const Aggregate& aggregate) const {
    const auto count = static_cast<double>(values_.size());
    double lowest = unbounded;
    double highest = -unbounded;
    double sum = 0;
    for (const std::vector<double>& values : values_) {
      lowest = std::min(lowest, values[aggregate.operand]);
      highest = std::max(highest, values[aggregate.operand]);
      sum += values[aggregate.operand];
    }
    if (std::isnan(sum)) {
      return sum;
    }
    if (aggregate.statistic == Statistic::lowest || aggregate.statistic == Statistic::highest) {
      return aggregate.statistic == Statistic::lowest ? lowest : highest;
    }
    const double mean = std::clamp(sum / count, lowest, highest);
    double squares = 0;
    for (const std::vector<double>& values : values_) {
      squares += (values[aggregate.operand] - mean) * (values[aggregate.operand] - mean);
    }
    return aggregate.statistic == Statistic::mean ? mean : std::sqrt(squares / count);
  }

  [[nodiscard]] std::optional<Impossible> disagreement() const {
    // Points with tolerances of their own agree in the nominal design alone.
    if (held_ != nullptr) {
      return std::nullopt;
    }
    const std::vector<double>& nominal = values_.front();
    const OperatingPoint& first = study_.points.front();
    for (const std::size_t output : study_.shared_outputs) {
      for (const OperatingPoint& point : study_.points) {
        if (nominal[point.first_output_slot + output] !=
            nominal[first.first_output_slot + output]) {
          const std::string& name = study_.model->info().outputs[output].name;
          return Impossible{
              .reason = name + " differs between the operating points",
              .detail = fmt::format("Name the point, as in {}{}.", first.prefix, name)};
        }
      }
    }
    return std::nullopt;
  }

  [[nodiscard]] Comparison for_built_device(Comparison comparison) const {
    for (const Aggregate& aggregate : study_.aggregates) {
      if (aggregate.statistic == Statistic::lowest && comparison.larger == aggregate.result) {
        comparison.larger = aggregate.operand;
      }
      if (aggregate.statistic == Statistic::highest && comparison.smaller == aggregate.result) {
        comparison.smaller = aggregate.operand;
      }
    }
    return comparison;
  }

  [[nodiscard]] double worst_excess(const Constraint& constraint) const {
    const auto* comparison = std::get_if<Comparison>(&constraint.rule);
    if (comparison != nullptr && held_ != nullptr) {
      return for_built_device(*comparison).excess(values_.front());
    }
    double worst = -unbounded;
    for (const std::vector<double>& values : values_) {
      const double found = comparison != nullptr
                               ? comparison->excess(values)
                               : values[std::get<ValidityLimit>(constraint.rule).excess];
      worst = std::isnan(found) ? unbounded : std::max(worst, found);
    }
    return comparison == nullptr && worst == -unbounded ? -1 : worst;
  }

  std::optional<Impossible> collect(Evaluation& into) const {
    const std::vector<double>& nominal = values_.front();
    into.objectives.reserve(study_.objectives.size());
    for (const Objective& objective : study_.objectives) {
      into.objectives.push_back(nominal[objective.slot]);
      if (!std::isfinite(into.objectives.back())) {
        return not_finite(objective.name);
      }
    }
    into.excesses.reserve(study_.constraints.size());
    for (const Constraint& constraint : study_.constraints) {
      into.excesses.push_back(worst_excess(constraint) + constraint.reserve);
      if (!std::isfinite(into.excesses.back())) {
        return not_finite(constraint.text);
      }
    }
    into.results.reserve(study_.results.size());
    for (const Recorded& result : study_.results) {
      const double value = nominal[result.slot];
      into.results.push_back(std::isfinite(value) ? value : std::nan(""));
    }
    return std::nullopt;
  }

  const Study& study_;
  const Design& design_;
  std::vector<std::vector<double>> values_;
  PlanRunner runner_;
  const std::vector<double>* held_ = nullptr;
  std::vector<double> statistics_;
};

}  // namespace

double Evaluation::violation() const {
  double sum = 0;
  for (const double excess : excesses) {
    sum += excess > rounding_allowance ? excess : 0;
  }
  return sum;
}

Evaluation evaluate(const Study& study, const Design& design, const Samples& samples) {
  return Evaluator(study, design, samples).evaluation();
}

Evaluation evaluate(const Study& study, const Design& design) {
  return evaluate(study, design, study.samples);
}

Evaluation evaluate(const Study& study, const EvaluationJob& job,
                    const std::function<void()>& between_calls) {
  if (job.deviations.empty()) {
    return Evaluator(study, job.design, study.samples, between_calls).evaluation();
  }
  Evaluator evaluator(study, job.design, {job.deviations}, between_calls);
  evaluator.hold(job.statistics);
  return evaluator.evaluation();
}

Result<std::vector<Table>> courses_of(const Study& study, const Design& design, std::size_t rows) {
  return Evaluator(study, design, {study.samples.front()}).courses(rows);
}

std::vector<double> statistics_of(const Study& study, const Design& design) {
  auto found = Evaluator(study, design, study.samples).statistics();
  if (!found) {
    Samples possible = study.samples;
    std::erase_if(possible, [&](const std::vector<double>& sample) {
      return !Evaluator(study, design, {sample}).statistics();
    });
    found = possible.empty() ? found : Evaluator(study, design, possible).statistics();
  }
  return found.value_or(std::vector(study.aggregates.size(), std::nan("")));
}

InputValues inputs_at(const OperatingPoint& point, const Evaluation& evaluation) {
  InputValues inputs = point.fixed_inputs;
  for (std::size_t i = 0; i < inputs.numbers.size(); ++i) {
    if (const auto variable = point.input_variables[i]) {
      inputs.numbers[i] = evaluation.design[*variable];
    } else if (const auto result = point.input_results[i]) {
      inputs.numbers[i] = evaluation.failure ? std::nan("") : evaluation.results[*result];
    }
  }
  point.choose_lists(inputs);
  return inputs;
}

}  // namespace fluxfront
