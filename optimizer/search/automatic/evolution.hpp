#pragma once

#include "optimizer/search/automatic/state.hpp"

namespace fluxfront::automatic {

/// Differential evolution of `state.population`, with NSGA-II's selection, feasibility first.
class Evolution {
 public:
  /// The population starts as the best of `known`, which is not empty.
  Evolution(State& state, const Samples& known, std::size_t size);

  /// A few generations. A population that is too small, or has shrunk to a point, is founded anew.
  Wave next_wave();

 private:
  void found(const Explorer& explorer, Random& random);
  void add_generation(const Explorer& explorer, Random& random);

  State& state_;
  std::size_t size_;
};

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
