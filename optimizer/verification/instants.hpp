#pragma once

#include "problems/study/evaluation.hpp"

namespace fluxfront {

/// One state of a design whose field is to be solved.
struct FieldPoint {
  /// The place in `Study::points`.
  std::size_t point = 0;
  /// Of a mission: "start", "worst" or "middle", "end". Otherwise empty.
  std::string instant;
  double time = 0;
  InputValues inputs;

  /// "cruise", "launch, worst".
  [[nodiscard]] std::string title(const Study& study) const;
};

/// The model's inputs at a point, with whole numbers made exact.
InputValues settled_inputs(const Study& study, std::size_t point, const Evaluation& design);

/// Each operating point, and three instants of each mission, without tolerances. The worst is where
/// a constraint or limit peaks between the ends: the nearest to its bound, if several do. Without
/// one, the middle stands in. `design` has results and excesses.
std::vector<FieldPoint> field_points(const Study& study, const Evaluation& design);

}  // namespace fluxfront
