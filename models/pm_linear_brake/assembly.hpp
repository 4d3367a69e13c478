#pragma once

#include "models/hardware.hpp"
#include "models/pm_linear_brake/geometry.hpp"

namespace fluxfront::pm_linear_brake {

/// A magnet of an upper array. The one below it has the opposite `along`.
struct ArrayMagnet {
  double start = 0;
  double length = 0;
  /// Its direction, in x and z.
  double along = 0;
  double up = 0;
};

/// In the order of x, from the mover's centre.
std::vector<ArrayMagnet> array_magnets(const Geometry& geometry);

/// The centred mover, in the middle of one section of both rows.
Result<Assembly> assemble(const Inputs& inputs);

}  // namespace fluxfront::pm_linear_brake
