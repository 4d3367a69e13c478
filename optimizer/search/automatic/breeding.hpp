#pragma once

#include "optimizer/search/automatic/state.hpp"

namespace fluxfront::automatic {

/// Fills and evens out the front with children of its members, most of them between neighbours:
/// near a converged front, these are nearly converged too. Promising children that miss a
/// constraint are repaired.
void breed_front(State& state);

}  // namespace fluxfront::automatic
