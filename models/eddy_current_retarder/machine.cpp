#include "models/eddy_current_retarder/machine.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "models/physics/edge_factor.hpp"

namespace fluxfront::eddy_current_retarder {
namespace {

constexpr double rounding = 1e-9;
// Below this the squares of the field would underflow, and it counts as no excitation.
constexpr double least_ampere_turns = 1e-100;

struct Proportion {
  const char* input;
  const char* whole;
  double least;
  double most;
};

std::optional<Impossible> proportion_fault(const Proportion& rule, double value, double whole) {
  const double lower = rule.least * whole;
  const double upper = rule.most * whole;
  const double excess = std::max(1 - value / lower, value / upper - 1);
  if (excess <= rounding) {
    return std::nullopt;
  }
  return Impossible{
      .reason = fmt::format("{} is out of proportion to the rotor", rule.input),
      .detail = fmt::format("{} is {:.4g} mm, but must lie between {} and {} times {}. Choose "
                            "{:.4g} mm to {:.4g} mm, or change rotor_radius.",
                            rule.input, value * 1e3, rule.least, rule.most, rule.whole, lower * 1e3,
                            upper * 1e3),
      .excess = excess};
}

std::optional<Impossible> coil_space_fault(const char* name, double space, double clearance) {
  if (space - 2 * clearance > rounding * space) {
    return std::nullopt;
  }
  return Impossible{
      .reason = "the clearances leave no room for the coil",
      .detail = fmt::format("{} is {:.4g} mm, but must exceed twice coil_clearance, {:.4g} mm. "
                            "Enlarge it or reduce coil_clearance.",
                            name, space * 1e3, 2e3 * clearance),
      .excess = std::max(0.0, 2 * clearance / space - 1)};
}

double ring_ampere_turns(const Inputs& inputs) {
  const double total = inputs.turns * inputs.current;
  return total < least_ampere_turns ? 0 : total / 2;
}

// From hub to stator past the teeth: across the coil window, and round the outer end.
double bypass_permeance(const Inputs& inputs, const Geometry& geometry) {
  const double height = geometry.window_height;
  const double overhang_arc = pi * inputs.overhang / 2;
  return mu0 * (geometry.stator_radius + geometry.root_radius) *
         (pi * inputs.coil_width / (4 * height) + 2 * std::log1p(overhang_arc / height) +
          std::log1p(pi * inputs.stator_thickness / (height + overhang_arc)));
}

double tooth_end_permeance(const Inputs& inputs) {
  return 8 * mu0 * inputs.tooth_ratio * inputs.rotor_radius *
         std::log1p(pi * inputs.tooth_height / (2 * inputs.air_gap));
}

// The potential is linear between the yoke fluxes at which either yoke meets a point of the curve.
PiecewiseLinear axial_circuit(const Machine& machine) {
  const Inputs& inputs = machine.inputs;
  const Geometry& geometry = machine.geometry;
  std::vector<double> yoke_fluxes;
  for (const double section : {geometry.stator_section, geometry.hub_section}) {
    for (const double flux_density : machine.steel_points.b) {
      yoke_fluxes.push_back(flux_density * section);
    }
  }
  std::ranges::inplace_merge(yoke_fluxes, yoke_fluxes.begin() + std::ssize(machine.steel_points.b));
  const auto same = [](double low, double high) { return high - low <= rounding * high; };
  yoke_fluxes.erase(std::unique(yoke_fluxes.begin(), yoke_fluxes.end(), same), yoke_fluxes.end());
  yoke_fluxes.push_back(2 * yoke_fluxes.back());

  const double path = inputs.coil_width / 2 + inputs.tooth_length / 3;
  std::vector<double> tooth_fluxes;
  std::vector<double> potentials;
  for (const double flux : yoke_fluxes) {
    const double potential =
        machine.ampere_turns - path * (machine.steel.at(flux / geometry.stator_section) +
                                       machine.steel.at(flux / geometry.hub_section));
    potentials.push_back(potential);
    tooth_fluxes.push_back((flux - machine.window_permeance * potential) / inputs.tooth_length);
  }
  return {tooth_fluxes, potentials};
}

}  // namespace

std::optional<Impossible> design_fault(const Inputs& inputs) {
  if (const auto fault = bh_curve_fault(inputs.bh_curve())) {
    return Impossible{.reason = "the B-H curve is not valid", .detail = *fault};
  }
  const Geometry geometry(inputs);
  if (auto fault = proportion_fault({"tooth_height", "rotor_radius", 0.04, 0.45},
                                    inputs.tooth_height, inputs.rotor_radius)) {
    return fault;
  }
  if (auto fault = proportion_fault({"hub_thickness", "(rotor_radius - tooth_height)", 0.05, 0.95},
                                    inputs.hub_thickness, geometry.root_radius)) {
    return fault;
  }
  if (auto fault = coil_space_fault("coil_width", inputs.coil_width, inputs.coil_clearance)) {
    return fault;
  }
  if (auto fault = coil_space_fault("tooth_height + air_gap", geometry.window_height,
                                    inputs.coil_clearance)) {
    return fault;
  }
  const double ampere_turns = inputs.turns * inputs.current;
  if (ampere_turns > most_ampere_turns * (1 + rounding)) {
    return Impossible{.reason = "the coil has too many ampere-turns",
                      .detail = fmt::format("turns * current is {:.6g} A, but must be at most {:g} "
                                            "A. Reduce turns or current.",
                                            ampere_turns, most_ampere_turns),
                      .excess = ampere_turns / most_ampere_turns - 1};
  }
  return std::nullopt;
}

Geometry::Geometry(const Inputs& inputs)
    : stator_radius(inputs.rotor_radius + inputs.air_gap),
      root_radius(inputs.rotor_radius - inputs.tooth_height),
      window_height(inputs.tooth_height + inputs.air_gap),
      stator_section(pi * inputs.stator_thickness * (2 * stator_radius + inputs.stator_thickness)),
      hub_section(pi * inputs.hub_thickness * (2 * root_radius - inputs.hub_thickness)),
      copper_section(inputs.fill_factor * (inputs.coil_width - 2 * inputs.coil_clearance) *
                     (window_height - 2 * inputs.coil_clearance)),
      turn_length(pi * (stator_radius + root_radius)),
      wetted_area(4 * pi * stator_radius * (inputs.tooth_length + inputs.overhang)),
      hole_radius(root_radius - inputs.hub_thickness),
      back_radius(stator_radius + inputs.stator_thickness),
      ring_start(inputs.coil_width / 2),
      ring_end(ring_start + inputs.tooth_length),
      stator_end(ring_end + inputs.overhang) {}

BhCurve steel_curve(const Inputs& inputs) {
  return inputs.bh_continuation == BhContinuation::air
             ? inputs.bh_curve()
             : continued_to_saturation(inputs.bh_curve(), inputs.steel_saturation);
}

Machine::Machine(const Inputs& design)
    : inputs(design),
      geometry(design),
      ampere_turns(ring_ampere_turns(design)),
      end_factor(
          edge_factor(design.teeth / geometry.stator_radius, design.tooth_length, design.overhang)),
      window_permeance(bypass_permeance(design, geometry)),
      end_face_permeance(tooth_end_permeance(design)),
      steel_points(steel_curve(design)),
      steel(field_strength(steel_points)),
      potential(axial_circuit(*this)) {}

double Machine::conductivity(double temperature) const {
  return end_factor * inputs.steel_conductivity /
         (1 + inputs.steel_temp_coeff * (temperature - materials::room_temperature));
}

double Machine::wall_heat_flux(double braking_power) const {
  return braking_power / geometry.wetted_area;
}

double Machine::wall_temperature(double braking_power) const {
  return inputs.coolant_temperature + wall_heat_flux(braking_power) / inputs.heat_transfer_coeff;
}

double Machine::yoke_flux(double tooth_flux) const {
  return inputs.tooth_length * tooth_flux + window_permeance * potential.at(tooth_flux);
}

}  // namespace fluxfront::eddy_current_retarder
