#include "optimizer/front/doubts.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "optimizer/front/costs.hpp"
#include "optimizer/front/outliers.hpp"
#include "problems/units/display.hpp"

namespace fluxfront {
namespace {

constexpr std::string_view doubt_opening = "the front is in doubt. ";

/// In sizes of the values on the front, for an algorithm that keeps to the whole range.
constexpr double widest_even_range = 1e4;

void add_outlier_doubts(const Study& study, const EvaluationRefs& front,
                        std::vector<std::string>& doubts) {
  const auto fences = outlier_fences(costs_of(study, front), study.objectives.size());
  if (!fences) {
    return;
  }
  const Scale scale = scale_of(study, front);
  for (std::size_t axis = 0; axis < fences->axes; ++axis) {
    const Objective& objective = study.objectives[axis];
    const auto overshoot = [&](const Evaluation* design) {
      const double cost = objective.cost(design->objectives[axis]);
      return std::max(fences->low[axis] - cost, cost - fences->high[axis]);
    };
    const auto count = std::ranges::count_if(front, [&](auto* one) { return overshoot(one) > 0; });
    if (count == 0) {
      continue;
    }
    const Evaluation& farthest = *std::ranges::max(front, {}, overshoot);
    const double value = farthest.objectives[axis];
    const auto [least, most] = std::minmax(scale.best[axis], scale.worst[axis]);
    const auto shown = [&](double number) { return show_value(objective, number); };
    doubts.push_back(fmt::format(
        "Design {} is an outlier{}: {} is {}, while the rest of the front lies between {} and {}. "
        "If the model failed there, make it report an error. Otherwise bound the objective with a "
        "constraint, such as \"{} {} {}\".",
        farthest.id, count > 1 ? fmt::format(", the farthest of {}", count) : "", objective.name,
        shown(value), shown(least), shown(most), objective.name, value > most ? "<=" : ">=",
        shown(value > most ? most + (most - least) : least - (most - least))));
  }
}

std::pair<double, double> values_taken(std::span<const Evaluation* const> designs,
                                       std::size_t variable) {
  const auto [least, most] =
      std::ranges::minmax(designs, {}, [=](auto* one) { return one->design[variable]; });
  return {least->design[variable], most->design[variable]};
}

/// Whether an algorithm's steps in a variable are too coarse for values of this size.
bool is_too_wide(const Variable& variable, double size, std::pair<double, double> lately_searched,
                 Algorithm algorithm) {
  if (algorithm != Algorithm::automatic) {
    return variable.upper - variable.lower > widest_even_range * size;
  }
  // It narrows a range where it can, and searches twelve decades of a positive one by logarithm.
  const bool logarithmic = !variable.discrete() && variable.lower > 0;
  return lately_searched.second - lately_searched.first > (logarithmic ? 1e12 : 1e6) * size;
}

void add_range_doubts(const Study& study, const EvaluationRefs& front,
                      const EvaluationRefs& evaluations, Algorithm algorithm,
                      std::vector<std::string>& doubts) {
  const auto last_quarter = std::span(evaluations).subspan(3 * evaluations.size() / 4);
  // Then the front is anywhere, and says nothing of the size of a good design.
  const bool flat = std::ranges::all_of(evaluations, [&](const Evaluation* one) {
    return !one->feasible() || one->objectives == front.front()->objectives;
  });
  for (std::size_t i = 0; i < study.variables.size(); ++i) {
    const Variable& variable = study.variables[i];
    const auto [least, most] = values_taken(front, i);
    // A value of 0 is a common optimum and has no size, so one SI unit is the least that counts.
    const double size = flat ? 1 : std::max({std::abs(least), std::abs(most), 1.0});
    if ((!variable.discrete() || variable.levels() > widest_even_range) &&
        is_too_wide(variable, size, values_taken(last_quarter, i), algorithm)) {
      const auto shown = [&](double number) { return show_value(variable, number); };
      const std::string used =
          shown(least) + (shown(least) == shown(most) ? "" : " to " + shown(most));
      doubts.push_back(
          fmt::format("The range of {}, {} to {}, is too wide to search reliably: {}. "
                      "Narrow the range to plausible values, and run the study again.",
                      variable.name, shown(variable.lower), shown(variable.upper),
                      flat ? "no design was better than another" : "the front uses only " + used));
    }
  }
}

}  // namespace

std::vector<std::string> front_doubts(const Study& study, const EvaluationRefs& front,
                                      const EvaluationRefs& evaluations, Algorithm algorithm) {
  std::vector<std::string> doubts;
  if (!front.empty()) {
    add_outlier_doubts(study, front, doubts);
    add_range_doubts(study, front, evaluations, algorithm, doubts);
  }
  for (std::string& doubt : doubts) {
    doubt.insert(0, doubt_opening);
  }
  return doubts;
}

bool is_front_doubt(const std::string& warning) { return warning.starts_with(doubt_opening); }

}  // namespace fluxfront
