#include "optimizer/verification/verdict.hpp"

#include <algorithm>
#include <cmath>

#include "optimizer/verification/solve_store.hpp"
#include "problems/words.hpp"

namespace fluxfront {
namespace {

// A study that has an output's name for something of its own calls the output model_<name>.
std::size_t output_named(const ModelInfo& info, const std::string& name) {
  const std::vector<std::string> names = names_of(info.outputs);
  return find_word(names, "model_" + name).value_or(find_word(names, name).value_or(names.size()));
}

double change_from(const FieldSolve* coarse, const FieldValue& fine) {
  if (coarse != nullptr) {
    const std::vector<FieldValue>& outputs = coarse->solution.outputs;
    if (const auto same = std::ranges::find(outputs, fine.name, &FieldValue::name);
        same != outputs.end()) {
      return std::abs(error_of(same->value, fine.value));
    }
  }
  return std::nan("");
}

/// `coarse` is null if `solve` is the only one.
PointCheck compare_point(const Study& study, const FieldPoint& at, const FieldSolve& solve,
                         const FieldSolve* coarse) {
  PointCheck check{at, solve.solution.method, solve.seconds, solve.failure};
  if (coarse != nullptr) {
    check.seconds += coarse->seconds;
    if (check.failure.empty() && !coarse->failure.empty()) {
      check.failure = "On the coarse mesh: " + coarse->failure;
    }
  }
  const ModelInfo& info = study.model->info();
  std::vector<double> model(info.outputs.size());
  std::vector<std::optional<Bounded>> limits(info.limits.size());
  if (const auto failure = study.model->evaluate(at.inputs, model, limits)) {
    check.failure = "The model has no result: " + failure->reason + ".";
  }
  if (!check.failure.empty()) {
    return check;
  }
  check.picture = solve.solution.picture;
  check.sample = {at.inputs, model, std::vector(model.size(), std::nan(""))};
  if (const auto& correction = study.points[at.point].correction) {
    correction->apply(at.inputs, model);
  }
  for (const FieldValue& field : solve.solution.outputs) {
    if (const std::size_t output = output_named(info, field.name); output < model.size()) {
      check.outputs.push_back({output, model[output], field, change_from(coarse, field)});
      check.sample.field[output] = field.value;
    }
  }
  if (check.outputs.empty()) {
    check.failure = "The field gives none of the model's outputs.";
  }
  return check;
}

Evaluation evaluate_with_field(Study study, const Design& design,
                               const std::vector<PointCheck>& checks) {
  std::map<std::size_t, std::vector<FieldSample>> samples;
  for (const PointCheck& check : checks) {
    samples[check.at.point].push_back(check.sample);
  }
  for (const auto& [point, of_point] : samples) {
    study.points[point].correction = interpolate_correction(of_point);
  }
  for (Constraint& constraint : study.constraints) {
    constraint.reserve = 0;
  }
  return evaluate(study, design);
}

}  // namespace

double error_of(double model, double field) { return model == field ? 0 : model / field - 1; }

bool OutputCheck::is_negligible() const {
  return std::max(std::abs(field.value), std::abs(model)) <= 0.02 * field.scale;
}

double constraint_error(const Study& study, std::size_t constraint, const Evaluation& model,
                        const Evaluation& field) {
  const double excess = field.excesses[constraint];
  const double before = model.excesses[constraint];
  const Constraint& rule = study.constraints[constraint];
  // How far a solution lies from the end of its range is no quantity of the design.
  if (!rule.unmet.empty()) {
    return std::max(excess, 0.0) - std::max(before, 0.0);
  }
  const auto* comparison = std::get_if<Comparison>(&rule.rule);
  const bool from_below =
      comparison != nullptr && study.program.constant_value(comparison->smaller);
  return (excess - before) / std::max(1.0, from_below ? 1 - excess : std::abs(1 + excess));
}

Verdict judge(const Study& study, const Evaluation& design, const std::vector<FieldPoint>& points,
              const SolveStore& store) {
  Verdict verdict{.model = design};
  for (std::size_t i = 0; i < design.excesses.size(); ++i) {
    verdict.model.excesses[i] -= study.constraints[i].reserve;
  }
  for (const FieldPoint& at : points) {
    const FieldSolve* fine = store.find(study.model->info(), at.inputs, Mesh::fine);
    const FieldSolve* coarse = store.find(study.model->info(), at.inputs, Mesh::coarse);
    if (fine != nullptr) {
      verdict.points.push_back(compare_point(study, at, *fine, coarse));
    } else if (coarse != nullptr) {
      verdict.points.push_back(compare_point(study, at, *coarse, nullptr));
      verdict.points.back().method += "; coarse mesh only";
    }
  }
  const auto is_solved = [](const PointCheck& check) { return check.failure.empty(); };
  if (!verdict.points.empty() && std::ranges::all_of(verdict.points, is_solved)) {
    verdict.field = evaluate_with_field(study, design.design, verdict.points);
  }
  verdict.whole = verdict.points.size() == study.points.size() + 2 * study.missions.size();
  return verdict;
}

std::optional<Verdict> stored_verdict(const Study& study, const Evaluation& design,
                                      const SolveStore& store) {
  if (store.empty() || !study.model || !study.model->info().has_field_solution) {
    return std::nullopt;
  }
  Evaluation now = evaluate(study, design.design);
  now.id = design.id;
  if (now.failure) {
    return std::nullopt;
  }
  Verdict verdict = judge(study, now, field_points(study, now), store);
  return verdict.field ? std::optional(std::move(verdict)) : std::nullopt;
}

std::vector<std::string> beyond_tolerance(const Study& study, const Verdict& verdict,
                                          double tolerance) {
  std::vector<std::string> names;
  if (!verdict.field) {
    return names;
  }
  if (verdict.field->failure) {
    return {verdict.field->failure->reason};
  }
  for (const PointCheck& check : verdict.points) {
    const OutputCheck& main = check.outputs.front();
    if (study.objectives.empty() && !main.is_negligible() &&
        std::abs(error_of(main.model, main.field.value)) > tolerance) {
      names.push_back(main.field.name + " at " + check.at.title(study));
    }
  }
  for (std::size_t i = 0; i < study.objectives.size(); ++i) {
    if (std::abs(error_of(verdict.model.objectives[i], verdict.field->objectives[i])) > tolerance) {
      names.push_back(study.objectives[i].name);
    }
  }
  for (std::size_t i = 0; i < study.constraints.size(); ++i) {
    if (std::abs(constraint_error(study, i, verdict.model, *verdict.field)) > tolerance) {
      names.push_back(study.constraints[i].text);
    }
  }
  return names;
}

std::string standing_by_field(const Study& study, const Verdict& verdict) {
  if (!verdict.field) {
    return "The design is not verified, as a solve failed.";
  }
  if (verdict.field->failure) {
    return "With the field's values it has no result: " + verdict.field->failure->reason + ".";
  }
  std::vector<std::string> broken;
  for (std::size_t i = 0; i < study.constraints.size(); ++i) {
    if (const double excess = verdict.field->excesses[i]; excess > rounding_allowance) {
      broken.push_back(study.constraints[i].text + " (by " + show_percent(excess, 2) + ")");
    }
  }
  return std::string("By finite elements") + (verdict.whole ? "" : " at some of its points,") +
         (broken.empty() ? " it meets every constraint and limit."
                         : " it breaks " + listed(broken, "and") + ".");
}

}  // namespace fluxfront
