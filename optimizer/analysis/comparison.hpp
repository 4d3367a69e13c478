#pragma once

#include "optimizer/analysis/study_differences.hpp"
#include "optimizer/plot/figure.hpp"

namespace fluxfront {

/// One of two fronts, measured in the objectives that they can be compared in.
struct ComparedFront {
  std::string folder;
  /// With ids and those objectives alone.
  std::vector<Evaluation> designs;
  /// For each of those objectives: whether this run optimised it, or only kept it.
  std::vector<bool> optimised;
  /// For each of those objectives; NaN if the front is empty.
  std::vector<double> best;
  /// On the common scale. With one objective, the best value. NaN where there is none.
  double hypervolume = 0;
  /// The share of its designs that a design of the other front dominates; NaN if it has none.
  double dominated = 0;
};

struct FrontComparison {
  std::vector<StudyDifference> differences;
  /// Those of either run that the other has kept too, under the same name and unit.
  std::vector<Objective> objectives;
  /// A sentence for each of the other objectives.
  std::vector<std::string> left_out;
  /// What both fronts span together; nothing if there are no designs or no objectives.
  std::optional<Scale> scale;
  std::array<ComparedFront, 2> fronts;
};

/// Evaluates no model.
FrontComparison compare_runs(const StoredRun& one, const StoredRun& other);

/// Both fronts, in a panel for each pair of objectives.
plot::Figure overlay_figure(const FrontComparison& comparison);

}  // namespace fluxfront
