#pragma once

#include <Eigen/Core>
#include <vector>

#include "models/pm_linear_brake/geometry.hpp"

// The circuits of a section of track, from what the finite elements found for one coil.
namespace fluxfront::pm_linear_brake::elements {

/// A quantity of one coil against its distance ahead of the mover's centre. It is 0 beyond the
/// ends.
struct Samples {
  double first = 0;
  double step = 0;
  std::vector<double> values;
};

struct CoilField {
  /// Of the magnets' flux, with both layers.
  PerRow<Samples> linkage;
  /// With the coil 0, 1, 2 and more pitches ahead: without the mover, and what the mover adds.
  std::vector<double> air_inductances;
  std::vector<Samples> added_inductances;
  /// The mean reverse field on the axis of a middle magnet: its own, and that of 1 A in the coil.
  double own_reverse_field = 0;
  Samples reverse_field_per_ampere;
};

/// Components on two orthonormal patterns of the three phases' currents, which add up to 0.
using StarVector = Eigen::Vector2d;
using StarMatrix = Eigen::Matrix2d;

/// Its scalar product with a `StarVector` is the value for the phase of this coil.
StarVector phase_of_coil(int coil);

/// A section with the mover at one place. Slopes are against the mover's travel.
struct Station {
  PerRow<StarVector> linkage{StarVector::Zero(), StarVector::Zero()};
  PerRow<StarVector> linkage_slope = linkage;
  StarMatrix inductance = StarMatrix::Zero();
  StarMatrix inductance_slope = StarMatrix::Zero();
  StarVector reverse_field_per_ampere = StarVector::Zero();
};

/// Evenly spaced stations, from where the mover first reaches a section to where it has left it.
struct Track {
  Track(const Geometry& geometry, const CoilField& field, int steps_per_pitch);

  double resistance;
  double step;
  int steps_per_pole;
  int steps_per_section;
  /// The station at which the mover's centre enters the section.
  int entry;
  std::vector<Station> stations;
};

}  // namespace fluxfront::pm_linear_brake::elements
