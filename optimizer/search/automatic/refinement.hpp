#pragma once

#include "optimizer/search/automatic/state.hpp"

namespace fluxfront::automatic {

/// Pushes the least refined members outwards with SLSQP, each in the direction that gains the most
/// hypervolume, and never far along the front.
void push_front(State& state);

/// Sends SLSQP after random weightings of the objectives, from members and from the population,
/// with moves of the integers. It finds the parts of the front that no member is near.
void roam_front(State& state);

}  // namespace fluxfront::automatic
