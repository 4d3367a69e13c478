#pragma once

#include "models/pm_linear_brake/geometry.hpp"

// Two-dimensional fields between the ideal yokes, in the plane of x and z.
namespace fluxfront::pm_linear_brake {

struct YokeInductance {
  double value = 0;
  /// Its rise with the height of the arrays.
  double vertical_slope = 0;
};

/// What the yokes add to a phase's inductance when they are `height` above their central position.
/// Only the part of the winding that they cover counts.
YokeInductance yoke_inductance(const Geometry& geometry, double height);

/// An index of saturation: the flux of a pole and that which the array's ends drive along the yoke,
/// over the yoke's section.
double yoke_flux_density(const Geometry& geometry);

/// The mean reverse field on the axis of a main magnet, when the phases carry this peak current.
double demagnetising_field(const Geometry& geometry, double current);

}  // namespace fluxfront::pm_linear_brake
