#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "problems/study/study.hpp"

namespace fluxfront {

/// One design, at all of its points and across its tolerances.
struct Evaluation {
  /// Counts a run's evaluations from 1, in the order that the search asked for them.
  std::size_t id = 0;
  Design design;
  /// Set if there is no result. The three lists below are then empty.
  std::optional<Impossible> failure;
  /// With their natural sign; finite.
  std::vector<double> objectives;
  /// For each constraint, the share by which it fails at worst; negative where there is margin.
  /// A validity limit that does not apply has -1. Finite.
  std::vector<double> excesses;
  /// In the order of `Study::results`. A formula that nothing else uses may be NaN.
  std::vector<double> results;
  /// The answer to a `FieldJob`, as text, in place of all the rest.
  std::string field;

  /// The sum of the excesses beyond `rounding_allowance`.
  [[nodiscard]] double violation() const;

  [[nodiscard]] bool feasible() const { return !failure && violation() == 0; }
};

/// A solve by finite elements, which is spread over threads and ranks as evaluations are.
struct FieldJob {
  InputValues inputs;
  Mesh mesh = Mesh::fine;
  /// Where its files are kept; empty for nowhere.
  std::string folder;
};

/// What is to be evaluated: a design across the study's tolerances, or one device built to it.
struct EvaluationJob {
  Design design;
  /// Of a built device: where each tolerance fell, from -1 to 1. Empty for the design itself.
  std::vector<double> deviations;
  /// Of a built device: those of `statistics_of`, since they describe the whole production. But
  /// `lowest(x) >= a` and `highest(x) <= a` are tested on the device's own x.
  std::vector<double> statistics;
  /// If set, this is done instead, by `carry_out`.
  std::optional<FieldJob> field;
};

/// Never throws for a design's sake: what goes wrong is the evaluation's `failure`. Thread-safe.
/// `between_calls` runs between one call of the model and the next, and may throw to give up.
Evaluation evaluate(const Study& study, const EvaluationJob& job,
                    const std::function<void()>& between_calls);

Evaluation evaluate(const Study& study, const Design& design);

/// As above, at these deviations in place of `Study::samples`.
Evaluation evaluate(const Study& study, const Design& design,
                    const std::vector<std::vector<double>>& samples);

/// The course of each mission, without tolerances, in at least `rows` rows unless it takes no time.
Result<std::vector<Table>> courses_of(const Study& study, const Design& design, std::size_t rows);

/// The value of each statistic in the study, over those samples at which the design is possible.
std::vector<double> statistics_of(const Study& study, const Design& design);

/// The model's inputs at one point; NaN for those that a failed evaluation did not keep.
/// Runs no model.
InputValues inputs_at(const OperatingPoint& point, const Evaluation& evaluation);

/// A search sees this much or more in place of the objectives of a design that has none.
inline constexpr double stand_in_objective = 1e100;

}  // namespace fluxfront
