#include "models/electrodynamic_wheel/wheel.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "models/electrodynamic_wheel/demagnetisation.hpp"
#include "models/electrodynamic_wheel/forces.hpp"
#include "models/electrodynamic_wheel/scales.hpp"
#include "models/physics/rotor.hpp"

namespace fluxfront::electrodynamic_wheel {
namespace {

constexpr double standard_gravity = 9.80665;

// In outer radii. Below the least gap the Bessel functions underflow; the greatest length is far
// beyond any device, and keeps every intermediate value in range.
constexpr double least_gap = 0.01;
constexpr double greatest_length = 1e4;

// By how much `value` passes `allowed`, kept finite for any input.
double excess(double value, double allowed) { return std::min(value / allowed - 1, 1e100); }

std::optional<Impossible> geometry_fault(const Inputs& inputs) {
  const double radius = inputs.outer_radius;
  if (auto fault = rotor_fault(inputs, least_gap)) {
    return fault;
  }
  const double longest = std::max(inputs.width, inputs.air_gap);
  if (longest > greatest_length * radius) {
    return Impossible{.reason = "a length is out of scale with the rotor",
                      .detail = fmt::format(
                          "{} is {:.4g} m, but must be at most {} times outer_radius, {:.4g} m. "
                          "Check its unit.",
                          longest == inputs.width ? "width" : "air_gap", longest, greatest_length,
                          greatest_length * radius),
                      .excess = excess(longest, greatest_length * radius)};
  }
  return std::nullopt;
}

Impossible too_costly(const Inputs& inputs, double work) {
  return {
      .reason = "the trough is too costly to solve",
      .detail = fmt::format(
          "Resolving the skin depth would take {:.3g} times the work allowed. Bring width "
          "({:.4g} m) and air_gap ({:.4g} m) inside their validity limits, or lower the speeds.",
          work, inputs.width, inputs.air_gap),
      .excess = excess(work, 1)};
}

double ratio(double numerator, double denominator) {
  return denominator == 0 ? 0 : numerator / denominator;
}

void add_heated_parts(const Inputs& inputs, Outputs& outputs) {
  outputs.magnet_heat_capacity = inputs.magnet_specific_heat * outputs.mass;
  outputs.magnet_cooling_area = 2 * pi *
                                (inputs.outer_radius * inputs.width + square(inputs.outer_radius) -
                                 square(outputs.inner_radius));
  const double mean_arc = inputs.track_arc * (track_radius(inputs) + inputs.track_thickness / 2);
  outputs.track_mass = outputs.track_mass_per_length * inputs.width;
  outputs.track_heat_capacity = inputs.track_specific_heat * outputs.track_mass;
  outputs.track_cooling_area = 2 * (mean_arc + inputs.track_thickness) * inputs.width;
}

// The material constants have no bounds, so what is made of them can overflow.
bool overflows(const Outputs& outputs) {
  return !std::isfinite(outputs.mass + outputs.lift_to_weight + outputs.clearance +
                        outputs.track_mass_per_length + outputs.track_heating_rate +
                        outputs.magnet_heat_capacity + outputs.track_heat_capacity);
}

}  // namespace

Outputs outputs_from(const Inputs& inputs, const Forces& forces) {
  Outputs outputs{.lift = forces.lift,
                  .guidance_force = forces.guidance_force,
                  .drag = forces.drag,
                  .torque = forces.torque,
                  .loss = forces.loss,
                  .shaft_power = forces.torque * inputs.rotor_speed};
  outputs.inner_radius = inputs.outer_radius - inputs.magnet_thickness;
  outputs.mass = inputs.magnet_density * pi * (inputs.outer_radius + outputs.inner_radius) *
                 inputs.magnet_thickness * inputs.width;
  outputs.lift_to_weight = ratio(forces.lift, standard_gravity * outputs.mass);
  outputs.lift_per_watt = ratio(forces.lift, forces.loss);
  outputs.guidance_ratio = ratio(std::abs(forces.guidance_force), forces.lift);
  outputs.rim_speed = std::abs(inputs.rotor_speed) * inputs.outer_radius;
  outputs.clearance = inputs.air_gap - sleeve_thickness(inputs, outputs);
  outputs.track_mass_per_length = inputs.track_density * inputs.track_arc * inputs.track_thickness *
                                  (track_radius(inputs) + inputs.track_thickness / 2);
  outputs.track_heating_rate =
      ratio(forces.loss, outputs.track_mass_per_length * inputs.track_specific_heat * inputs.width);
  outputs.demagnetising_field = demagnetising_field(inputs);
  add_heated_parts(inputs, outputs);
  return outputs;
}

Result<Outputs> evaluate(const Inputs& inputs) {
  if (auto fault = geometry_fault(inputs)) {
    return *std::move(fault);
  }
  if (const double work = work_fraction(inputs); work > 1) {
    return too_costly(inputs, work);
  }
  const Motion motion{.rotor_speed = inputs.rotor_speed, .speed = inputs.speed};
  const Outputs outputs =
      outputs_from(inputs, forces_at(inputs, resolution_for(inputs), {motion}).front());
  if (overflows(outputs)) {
    return Impossible{.reason = "a material constant is out of scale",
                      .detail =
                          "An output overflows. Check the values and units of the densities, "
                          "the specific heats and sleeve_stress."};
  }
  return outputs;
}

}  // namespace fluxfront::electrodynamic_wheel
