#pragma once

#include "optimizer/search/automatic/archive.hpp"

namespace fluxfront::automatic {

/// A design nearer than this to one that is evaluated would teach a surrogate nothing.
inline constexpr double least_novelty = 1e-3;

/// Up to `count` new and feasible samples of `predicted`, each of which gains most hypervolume for
/// the archive's front and those before it. A front that is full gains by exchanges.
Samples most_gainful(const Samples& predicted, std::size_t count, const Archive& archive,
                     const Samples& evaluated);

/// Fills `chosen` up to `count` with the first of `predicted` that lie well apart from all others.
void fill_up(Samples& chosen, std::size_t count, const Samples& predicted,
             const Samples& evaluated);

}  // namespace fluxfront::automatic
