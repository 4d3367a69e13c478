#include "models/plate_brake/brake.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "models/plate_brake/loading.hpp"
#include "models/plate_brake/stop.hpp"

namespace fluxfront::plate_brake {
namespace {

void report_magnets(const Inputs& inputs, Outputs& outputs) {
  const bool solid = inputs.pattern == Pattern::halbach;
  const bool yoked = inputs.yoke == Yoke::steel;
  const double width = inputs.magnet_width;
  const double thickness = inputs.magnet_thickness;
  const double all_arrays = array_count(inputs) * array_length(inputs);
  const double length = all_arrays * (solid ? 1 : inputs.pole_ratio);
  const int blocks = array_count(inputs) * (solid ? 1 : 2 * inputs.pole_pairs);

  outputs.array_length = array_length(inputs);
  outputs.magnet_mass = inputs.magnet_density * length * width * thickness;
  outputs.yoke_mass = yoked ? inputs.yoke_density * all_arrays * width * inputs.yoke_thickness : 0;
  outputs.mass = outputs.magnet_mass + outputs.yoke_mass;
  outputs.magnet_heat_capacity = outputs.magnet_mass * inputs.magnet_specific_heat;
  outputs.magnet_cooling_area =
      (yoked ? 1 : 2) * length * width + 2 * thickness * (length + blocks * width);
  outputs.demagnetising_field = demagnetising_field(inputs);
  outputs.yoke_flux_density = yoke_flux_density(inputs);
}

void report_track(const Inputs& inputs, Outputs& outputs) {
  const double width = outputs.track_width = faced_plate(inputs).width();
  outputs.track_mass_per_length = inputs.track_density * inputs.track_thickness * width;
  outputs.track_heat_capacity_per_length =
      outputs.track_mass_per_length * inputs.track_specific_heat;
  outputs.track_cooling_area_per_length =
      (inputs.layout == Layout::backed_plate ? 1 : 2) * width + 2 * inputs.track_thickness;
}

void report_proportions(const Inputs& inputs, Outputs& outputs) {
  const plate::Plate track = faced_plate(inputs);
  outputs.gap_ratio = inputs.air_gap / inputs.pole_pitch;
  outputs.width_ratio = inputs.magnet_width / inputs.pole_pitch;
  outputs.thickness_ratio = inputs.magnet_thickness / inputs.pole_pitch;
  outputs.track_aspect = track.thickness / track.width();
  if (inputs.yoke == Yoke::steel) {
    outputs.yoke_reach = (inputs.air_gap + track.thickness) *
                         (1 / inputs.magnet_width + 1 / array_length(inputs)) *
                         std::exp(-pi * outputs.thickness_ratio);
  }
}

void report_forces(const Inputs& inputs, const Braking& braking, Outputs& outputs) {
  outputs.drag = braking.drag;
  outputs.lift = braking.lift;
  outputs.loss = outputs.drag * inputs.speed;
  outputs.lift_to_drag = plate::ratio(outputs.lift, outputs.drag);
  outputs.static_pull = braking.static_pull;
  outputs.damping_coefficient = braking.damping_coefficient;
  outputs.critical_speed = braking.critical_speed;
  outputs.peak_force = braking.peak_force;
}

void report_stop(const Inputs& inputs, const Braking& braking, Outputs& outputs) {
  const double fast = inputs.entry_speed;
  const double slow = inputs.exit_speed;
  const double mass = inputs.vehicle_mass + outputs.mass;
  const double force = braking.hardest_force;
  const double distance = braking.distance_per_mass;
  outputs.stopping_distance = mass * distance;
  outputs.peak_deceleration = plate::ratio(force, mass);
  outputs.efficiency = plate::ratio((fast - slow) * (fast + slow), 2 * distance * force);
  outputs.track_temperature_rise = temperature_rise(inputs, force);
}

Braking braking_of(const Inputs& inputs) {
  const Forces forces(inputs);
  const double creep = 1e-4 * forces.speed_scale();
  const double critical = critical_speed(forces);
  const double peak = forces.drag(critical);
  const double hardest = std::clamp(critical, inputs.exit_speed, inputs.entry_speed);
  return {.drag = forces.drag(inputs.speed),
          .lift = forces.lift(inputs.speed),
          .static_pull = forces.static_pull(),
          .damping_coefficient = forces.drag(creep) / creep,
          .critical_speed = critical,
          .peak_force = peak,
          .hardest_force = hardest == critical ? peak : forces.drag(hardest),
          .distance_per_mass = distance_per_mass(forces, inputs.entry_speed, inputs.exit_speed)};
}

}  // namespace

Outputs outputs_from(const Inputs& inputs, const Braking& braking) {
  Outputs outputs;
  report_magnets(inputs, outputs);
  report_track(inputs, outputs);
  report_proportions(inputs, outputs);
  report_forces(inputs, braking, outputs);
  report_stop(inputs, braking, outputs);
  return outputs;
}

Result<Outputs> evaluate(const Inputs& inputs) {
  if (inputs.exit_speed >= inputs.entry_speed) {
    return Impossible{
        .reason = "the stop ends no slower than it begins",
        .detail = fmt::format("exit_speed is {:.4g} m/s, but must be less than entry_speed, "
                              "{:.4g} m/s. Lower exit_speed or raise entry_speed.",
                              inputs.exit_speed, inputs.entry_speed),
        .excess = inputs.exit_speed / inputs.entry_speed - 1};
  }
  return outputs_from(inputs, braking_of(inputs));
}

}  // namespace fluxfront::plate_brake
