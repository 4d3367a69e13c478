#pragma once

#include "optimizer/search/automatic/zoom.hpp"

namespace fluxfront::automatic {

/// The surrogate chooses every design until about so many are known.
inline constexpr std::size_t opening_size = 300;

/// Searches `box`, which is the state's space, until the front no longer improves; or until another
/// part of `whole` suits the front better, which it returns. No choice depends on the budget, so a
/// search may be cut off anywhere. It sets `turns_taken` as soon as every kind of move is
/// done once, unless the front lies among barriers.
std::optional<Box> search_box(State& state, Samples known, std::size_t population, const Box& box,
                              const Box& whole, bool& turns_taken);

}  // namespace fluxfront::automatic
