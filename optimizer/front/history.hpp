#pragma once

#include <optional>
#include <vector>

#include "optimizer/front/front.hpp"

namespace fluxfront {

/// A run's state after a number of evaluations.
struct Milestone {
  std::size_t evaluations = 0;
  /// Of all feasible designs so far, not only of a front's worth of them. Never falls.
  /// For a front too large to measure exactly in a moment, it is an estimate (within 1 %).
  /// With one objective, the best value, or nothing until there is one.
  std::optional<double> hypervolume;
  double feasible_share = 0;
  /// With their natural sign; empty while nothing is feasible.
  std::vector<double> best;
};

/// Up to about 50 milestones of `evaluations`, which are in order; the last covers them all.
std::vector<Milestone> history_of(const Study& study, const EvaluationRefs& evaluations,
                                  const Scale& scale);

/// By what share hypervolume rose over the last quarter of the evaluations.
double recent_gain(const std::vector<Milestone>& history);

}  // namespace fluxfront
