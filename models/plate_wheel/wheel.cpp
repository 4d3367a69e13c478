#include "models/plate_wheel/wheel.hpp"

#include <cmath>

#include "models/physics/rotor.hpp"
#include "models/plate_wheel/demagnetisation.hpp"
#include "models/plate_wheel/forces.hpp"

namespace fluxfront::plate_wheel {
namespace {

using plate::ratio;

constexpr double standard_gravity = 9.80665;

// In outer radii. Below it, the series of the source leaves the range of a double.
constexpr double least_gap = 0.015;

void report_design(const Inputs& inputs, Outputs& outputs) {
  const double radius = inputs.outer_radius;
  outputs.inner_radius = inner_radius(inputs);
  const double end_face = pi * (radius + outputs.inner_radius) * inputs.magnet_thickness;
  outputs.mass = outputs.magnet_mass = inputs.magnet_density * end_face * inputs.width;
  outputs.magnet_heat_capacity = outputs.magnet_mass * inputs.magnet_specific_heat;
  outputs.magnet_cooling_area = 2 * (pi * radius * inputs.width + end_face);
  outputs.demagnetising_field = demagnetising_field(inputs);

  outputs.footprint_length = axle_height(inputs) * std::sqrt(pi / inputs.pole_pairs);
  outputs.track_width = track_of(inputs).width();
  outputs.track_mass_per_length =
      inputs.track_density * inputs.track_thickness * outputs.track_width;
  outputs.track_heat_capacity_per_length =
      outputs.track_mass_per_length * inputs.track_specific_heat;
  outputs.track_cooling_area_per_length = 2 * (outputs.track_width + inputs.track_thickness);

  outputs.gap_ratio = inputs.air_gap / radius;
  outputs.width_ratio = inputs.width / radius;
  outputs.thickness_ratio = inputs.magnet_thickness / radius;
  outputs.track_aspect = inputs.track_thickness / outputs.track_width;
}

void report_operation(const Inputs& inputs, const Forces& forces, Outputs& outputs) {
  outputs.lift = forces.lift;
  outputs.thrust = forces.thrust;
  outputs.torque = forces.torque;
  outputs.loss = forces.loss;
  outputs.stiffness = forces.stiffness;
  outputs.shaft_power = forces.torque * inputs.rotor_speed;
  const double drive_power = forces.thrust * inputs.speed;
  if (drive_power > 0) {
    outputs.efficiency = ratio(drive_power, outputs.shaft_power);
  } else if (outputs.shaft_power < 0) {
    outputs.efficiency = ratio(outputs.shaft_power, drive_power);
  }
  outputs.lift_to_weight = ratio(forces.lift, standard_gravity * outputs.mass);
  outputs.lift_per_watt = ratio(forces.lift, forces.loss);
  outputs.rim_speed = std::abs(inputs.rotor_speed) * inputs.outer_radius;
  outputs.slip_speed = inputs.rotor_speed * inputs.outer_radius - inputs.speed;
  outputs.clearance = inputs.air_gap - sleeve_thickness(inputs, outputs);
  outputs.track_heating_rate =
      ratio(forces.loss, inputs.track_density * inputs.track_specific_heat *
                             inputs.track_thickness * inputs.width * outputs.footprint_length);
}

}  // namespace

Outputs outputs_from(const Inputs& inputs, const Forces& forces) {
  Outputs outputs;
  report_design(inputs, outputs);
  report_operation(inputs, forces, outputs);
  return outputs;
}

Result<Outputs> evaluate(const Inputs& inputs) {
  if (auto fault = rotor_fault(inputs, least_gap)) {
    return *std::move(fault);
  }
  return outputs_from(inputs, forces_on(inputs));
}

}  // namespace fluxfront::plate_wheel
