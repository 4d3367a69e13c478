#pragma once

#include "optimizer/search/automatic/state.hpp"

namespace fluxfront::automatic {

/// Runs wave after wave, starting from `known`, and returns once the front no longer improves.
/// No choice depends on the budget, so a search may be cut off anywhere.
void search_until_converged(State& state, const Samples& known, std::size_t population);

}  // namespace fluxfront::automatic
