#pragma once

#include "optimizer/search/automatic/state.hpp"

namespace fluxfront::automatic {

/// Pushes members that add much and are little refined outwards with SLSQP, each in the direction
/// that gains the most hypervolume, and never far along the front.
Wave push_front(State& state);

}  // namespace fluxfront::automatic
