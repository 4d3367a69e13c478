#pragma once

#include "optimizer/search/automatic/state.hpp"

namespace fluxfront::automatic {

/// Children of the front's members, not yet evaluated.
std::vector<Position> children_of_front(State& state, std::size_t count);

/// Fills and evens out the front with children of its members, most of them between neighbours:
/// near a converged front, these are nearly converged too. Promising children that miss a
/// constraint are repaired.
Wave breed_front(State& state);

}  // namespace fluxfront::automatic
