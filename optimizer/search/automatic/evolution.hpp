#pragma once

#include "optimizer/search/automatic/state.hpp"

namespace fluxfront::automatic {

/// Makes `state.population` the best `size` of `known` and of designs scattered over the space.
void found_population(State& state, Samples known, std::size_t size);

/// A few generations of differential evolution with NSGA-II's selection, feasibility first.
/// A population that has shrunk to a point is founded anew.
void evolve_population(State& state);

/// The move of differential evolution: some of `target`'s coordinates become those of
/// `base` + a share of (`plus` - `minus`).
struct Donors {
  const Position& target;
  const Position& base;
  const Position& plus;
  const Position& minus;
};
Position differential_child(const Donors& donors, Random& random);

}  // namespace fluxfront::automatic
