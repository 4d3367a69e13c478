#pragma once

#include <optional>

#include "optimizer/search/automatic/differences.hpp"
#include "optimizer/search/automatic/goal.hpp"

namespace fluxfront::automatic {

struct Effort {
  /// The most gradients.
  int iterations = 10;
  /// It stops when steps change the goal's value by less than this.
  double tolerance = 0;
  /// It gives up once its pace will not take it below this value.
  std::optional<double> to_beat;
};

/// Runs SLSQP over the reals from `start`, and repairs where it ends. The `relaxed` integers move
/// first as if they were reals: the nearest design and its slopes stand in for what lies between.
/// Returns the last design, which is not always feasible or better.
SamplePtr descend(const Explorer& explorer, SamplePtr start, const Goal& goal, const Effort& effort,
                  const Coordinates& relaxed = {});

}  // namespace fluxfront::automatic
