#pragma once

#include "models/physics/rotor_assembly.hpp"
#include "models/waves/grid.hpp"

namespace fluxfront::waves {

/// The part of a rotor's scalar potential that goes as exp(-i order angle).
struct RingOrder {
  int order = 0;
  /// Outside the ring. u runs along the axle from its middle, and v is the radius.
  Samples potential;
};

/// The orders that reach across `air_gap`, of a permeable ring of true width. The working one is
/// the first.
std::vector<RingOrder> solve_ring(const Rotor& rotor, double air_gap, Mesh mesh, FieldTools& tools);

}  // namespace fluxfront::waves
