#pragma once

#include "fluxfront/model.hpp"
#include "models/physics/materials.hpp"
#include "models/plate/plate.hpp"

/// A segmented Halbach rotor that spins over a flat plate, and travels as a wheel rolls.
/// model.cpp says what each member means, and docs/models/plate_wheel.md has the equations.
namespace fluxfront::plate_wheel {

struct Inputs {
  double outer_radius = 0.1;
  double magnet_thickness = 0.03;
  double width = 0.1;
  int pole_pairs = 4;
  int segments_per_pole_pair = 4;
  double remanence = 1.3;
  double recoil_permeability = materials::ndfeb::recoil_permeability;
  double coercivity = 0;
  double magnet_density = materials::ndfeb::density;
  double magnet_specific_heat = materials::ndfeb::specific_heat;
  double air_gap = 0.01;
  double track_thickness = 0.01;
  double track_overhang = 0.025;
  double conductivity = 2.5e7;
  double track_density = materials::aluminium_alloy::density;
  double track_specific_heat = materials::aluminium_alloy::specific_heat;
  double rotor_speed = 4000 * rpm;
  double speed = 30;
  double sleeve_stress = materials::carbon_fibre::working_stress;
  double sleeve_density = materials::carbon_fibre::density;
};

struct Outputs {
  double lift = 0;
  double thrust = 0;
  double torque = 0;
  double shaft_power = 0;
  double loss = 0;
  double efficiency = 0;
  double stiffness = 0;
  double lift_to_weight = 0;
  double lift_per_watt = 0;
  double rim_speed = 0;
  double slip_speed = 0;
  double clearance = 0;
  double track_heating_rate = 0;
  double footprint_length = 0;
  double inner_radius = 0;
  double mass = 0;
  double magnet_mass = 0;
  double magnet_heat_capacity = 0;
  double magnet_cooling_area = 0;
  double demagnetising_field = 0;
  double track_width = 0;
  double track_mass_per_length = 0;
  double track_heat_capacity_per_length = 0;
  double track_cooling_area_per_length = 0;
  double gap_ratio = 0;
  double width_ratio = 0;
  double thickness_ratio = 0;
  double track_aspect = 0;
};

struct Forces;

Outputs outputs_from(const Inputs& inputs, const Forces& forces);

Result<Outputs> evaluate(const Inputs& inputs);

inline double inner_radius(const Inputs& inputs) {
  return inputs.outer_radius - inputs.magnet_thickness;
}

inline double axle_height(const Inputs& inputs) { return inputs.outer_radius + inputs.air_gap; }

inline int magnet_count(const Inputs& inputs) {
  return inputs.pole_pairs * inputs.segments_per_pole_pair;
}

inline plate::Plate track_of(const Inputs& inputs) {
  return {.magnet_width = inputs.width,
          .overhang = inputs.track_overhang,
          .thickness = inputs.track_thickness,
          .conductivity = inputs.conductivity};
}

/// The signed orders of the rotor's field, for any whole `harmonic`. The working one has 0.
inline int order_of(const Inputs& inputs, int harmonic) {
  return inputs.pole_pairs + harmonic * magnet_count(inputs);
}

/// The mean of cos(turns angle) over a magnet that is centred on angle 0.
inline double mean_over_magnet(const Inputs& inputs, int turns) {
  const double half_angle = pi * turns / magnet_count(inputs);
  return turns == 0 ? 1 : std::sin(half_angle) / half_angle;
}

}  // namespace fluxfront::plate_wheel
