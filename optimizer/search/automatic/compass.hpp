#pragma once

#include "optimizer/search/automatic/goal.hpp"
#include "optimizer/search/automatic/state.hpp"

namespace fluxfront::automatic {

/// Compass search from a member: a step up and down in each real variable, which shrinks where
/// neither helps. It finds the cusps and the edges of steps at which gradients mislead.
Wave compass_search(State& state);

struct Change {
  std::size_t coordinate = 0;
  double to = 0;
};

/// Tries each change alone, and then all those that helped at once. Returns the best, or `from`.
SamplePtr try_changes(const Explorer& explorer, const SamplePtr& from,
                      const std::vector<Change>& changes, const Goal& goal);

}  // namespace fluxfront::automatic
