#pragma once

#include <optional>

#include "models/eddy_current_retarder/retarder.hpp"
#include "models/eddy_current_retarder/ring_ends.hpp"

namespace fluxfront::eddy_current_retarder {

inline constexpr double most_ampere_turns = 1e5;

/// Why the inputs describe no machine that the model can solve, if they do not.
std::optional<Impossible> design_fault(const Inputs& inputs);

struct Geometry {
  explicit Geometry(const Inputs& inputs);

  double stator_radius;  ///< Of the stator's bore.
  double root_radius;
  double window_height;  ///< From the hub to the stator.
  double stator_section;
  double hub_section;
  double copper_section;
  double turn_length;
  double wetted_area;
  double hole_radius;  ///< Of the hub.
  double back_radius;  ///< Of the stator.
  /// Along the shaft, from the middle of the coil.
  double ring_start;
  double ring_end;
  double stator_end;
};

/// The steel's B-H curve, with the continuation that the inputs choose.
BhCurve steel_curve(const Inputs& inputs);

/// Everything outside the plane of the teeth, lumped: the axial circuit, the ends and the cooling.
/// It describes one of the two rings of teeth, and fluxes are per metre of tooth length.
struct Machine {
  /// `design` has no fault and outlives the machine.
  explicit Machine(const Inputs& design);

  /// The stator's conductivity at a wall temperature, lowered by the end factor.
  [[nodiscard]] double conductivity(double temperature) const;
  [[nodiscard]] double wall_heat_flux(double braking_power) const;
  [[nodiscard]] double wall_temperature(double braking_power) const;
  /// The axial flux in Wb, where the teeth carry `tooth_flux`.
  [[nodiscard]] double yoke_flux(double tooth_flux) const;

  const Inputs& inputs;
  Geometry geometry;
  /// The half of the coil's ampere-turns that drives this ring.
  double ampere_turns;
  RingEnds ends;
  BhCurve steel_points;
  /// H against B.
  PiecewiseLinear steel;
  /// The same for a tooth, with the air beside its ends.
  PiecewiseLinear tooth_steel;
  /// What the yokes leave of the ampere-turns, from hub to stator, against the teeth's flux.
  PiecewiseLinear potential;
};

}  // namespace fluxfront::eddy_current_retarder
