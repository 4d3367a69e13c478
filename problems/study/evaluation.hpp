#pragma once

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

  /// The sum of the excesses beyond `rounding_allowance`.
  [[nodiscard]] double violation() const;

  [[nodiscard]] bool feasible() const { return !failure && violation() == 0; }
};

/// Never throws for a design's sake: what goes wrong is the evaluation's `failure`. Thread-safe.
/// `between_calls` runs between one call of the model and the next, and may throw to give up.
Evaluation evaluate(const Study& study, const Design& design, void (*between_calls)() = nullptr);

/// As above, at these deviations in place of `Study::samples`.
Evaluation evaluate(const Study& study, const Design& design,
                    const std::vector<std::vector<double>>& samples);

/// The model's inputs at one point; NaN for those that a failed evaluation did not keep.
/// Runs no model.
InputValues inputs_at(const OperatingPoint& point, const Evaluation& evaluation);

}  // namespace fluxfront
