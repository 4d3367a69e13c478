#pragma once

#include "fluxfront/auto_search.hpp"
#include "optimizer/search/automatic/moves.hpp"

namespace fluxfront::automatic {

/// The work of `AutoSearch::evolve`. See `search_box` for `turns_taken`.
pagmo::population evolve(const pagmo::population& population, const AutoSearchOptions& options,
                         const std::optional<pagmo::bfe>& bfe, bool& turns_taken);

}  // namespace fluxfront::automatic
