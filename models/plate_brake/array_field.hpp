#pragma once

#include "models/plate_brake/brake.hpp"
#include "models/waves/grid.hpp"

namespace fluxfront::plate_brake {

/// The static field of one array with its yoke, from finite elements in three dimensions.
struct ArrayField {
  /// The scalar potential in the middle of the air gap. From the middle of the array, u runs
  /// across the track and v along it. It is even in u and odd in v.
  waves::Samples potential;
  /// The highest mean over a cross-section of the yoke, at rest.
  double yoke_flux_density = 0;
  /// The one relative permeability that stores as much as the yoke does.
  double yoke_permeability = 1;
  double demagnetising_field = 0;
};

/// The heights above the conductor of the magnets' face, their back, and that of a yoke.
std::vector<double> array_joints(const Inputs& inputs);

ArrayField solve_array(const Inputs& inputs, Mesh mesh, FieldTools& tools);

}  // namespace fluxfront::plate_brake
