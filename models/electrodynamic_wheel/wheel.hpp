#pragma once

#include "fluxfront/model.hpp"
#include "models/numerics/constants.hpp"
#include "models/physics/materials.hpp"

/// A segmented Halbach rotor that spins in a concentric, open, conducting pipe (the trough) and
/// travels along its own axis. See docs/models/electrodynamic_wheel.md.
namespace fluxfront::electrodynamic_wheel {

enum class Formulation {
  /// The curved, thick wall with its two edges.
  trough,
  /// The wall unrolled, without its edges. The gap stays the same all round the arc.
  paper
};

struct Inputs {
  double outer_radius = 0.100;
  double magnet_thickness = 0.030;
  double width = 0.200;
  int pole_pairs = 3;
  int segments_per_pole_pair = 4;
  double remanence = 1.25;
  double air_gap = 0.010;
  double track_thickness = 0.020;
  double track_arc = 180 * degree;
  double conductivity = materials::aluminium_alloy::conductivity;
  double rotor_speed = 3000 * rpm;
  double speed = 0;
  Formulation formulation = Formulation::trough;
  double magnet_density = materials::ndfeb::density;
  double track_density = materials::aluminium_alloy::density;
  double track_specific_heat = materials::aluminium_alloy::specific_heat;
  double sleeve_stress = materials::carbon_fibre::working_stress;
  double sleeve_density = materials::carbon_fibre::density;
  double recoil_permeability = materials::ndfeb::recoil_permeability;
  /// 0 means not known.
  double coercivity = 0;
  double magnet_specific_heat = materials::ndfeb::specific_heat;
};

/// Forces are time averages on the rotor. A ratio whose denominator is zero is 0.
struct Outputs {
  double lift = 0;
  double guidance_force = 0;
  double drag = 0;
  double torque = 0;
  double loss = 0;
  double shaft_power = 0;
  double mass = 0;
  double lift_to_weight = 0;
  double lift_per_watt = 0;
  double guidance_ratio = 0;
  double rim_speed = 0;
  double inner_radius = 0;
  double clearance = 0;
  double track_mass_per_length = 0;
  double track_heating_rate = 0;
  double demagnetising_field = 0;
  double magnet_heat_capacity = 0;
  double magnet_cooling_area = 0;
  double track_mass = 0;
  double track_heat_capacity = 0;
  double track_cooling_area = 0;
};

struct Forces;

Outputs outputs_from(const Inputs& inputs, const Forces& forces);

/// The inputs must lie in the ranges that `model()` declares.
Result<Outputs> evaluate(const Inputs& inputs);

}  // namespace fluxfront::electrodynamic_wheel
