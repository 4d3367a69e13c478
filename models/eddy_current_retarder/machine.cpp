#include "models/eddy_current_retarder/machine.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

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

// A length of stator and hub, with the sections that the whole yoke flux would see.
struct YokeStretch {
  double length;
  double stator_section;
  double hub_section;
};

std::vector<YokeStretch> yoke_stretches(const Machine& machine) {
  const Inputs& inputs = machine.inputs;
  const Geometry& geometry = machine.geometry;
  if (inputs.method == Method::thin_sheet_ends) {
    return {{inputs.coil_width / 2 + inputs.tooth_length / 3, geometry.stator_section,
             geometry.hub_section}};
  }
  std::vector<YokeStretch> stretches{
      {inputs.coil_width / 2, geometry.stator_section, geometry.hub_section}};
  // Under a ring the flux falls evenly to 0, and the mean drop weights H by the distance from the
  // outer end. This is Gauss's rule of two points for that weight.
  for (const double root : {-std::sqrt(6.0), std::sqrt(6.0)}) {
    const double share = machine.ends.crowding * (6 + root) / 10;
    stretches.push_back({inputs.tooth_length * (9 + root) / 36, geometry.stator_section / share,
                         geometry.hub_section / share});
  }
  return stretches;
}

// The potential is linear between the yoke fluxes at which any stretch meets a point of the curve.
PiecewiseLinear axial_circuit(const Machine& machine) {
  const Inputs& inputs = machine.inputs;
  const std::vector<YokeStretch> stretches = yoke_stretches(machine);
  std::vector<double> yoke_fluxes;
  for (const YokeStretch& stretch : stretches) {
    for (const double section : {stretch.stator_section, stretch.hub_section}) {
      for (const double flux_density : machine.steel_points.b) {
        yoke_fluxes.push_back(flux_density * section);
      }
      std::ranges::inplace_merge(yoke_fluxes,
                                 yoke_fluxes.end() - std::ssize(machine.steel_points.b));
    }
  }
  const auto same = [](double low, double high) { return high - low <= rounding * high; };
  yoke_fluxes.erase(std::unique(yoke_fluxes.begin(), yoke_fluxes.end(), same), yoke_fluxes.end());
  yoke_fluxes.push_back(2 * yoke_fluxes.back());

  std::vector<double> tooth_fluxes;
  std::vector<double> potentials;
  for (const double flux : yoke_fluxes) {
    double potential = machine.ampere_turns;
    for (const YokeStretch& stretch : stretches) {
      potential -= stretch.length * (machine.steel.at(flux / stretch.stator_section) +
                                     machine.steel.at(flux / stretch.hub_section));
    }
    potentials.push_back(potential);
    tooth_fluxes.push_back((flux - machine.ends.bypass_permeance * potential) /
                           inputs.tooth_length);
  }
  return {tooth_fluxes, potentials};
}

// H against the flux of steel and air together, over the steel's section.
PiecewiseLinear with_air_beside(const Machine& machine) {
  const double air = machine.ends.air_beside_tooth;
  if (air == 0) {
    return machine.steel;
  }
  BhCurve curve = machine.steel_points;
  curve.h.push_back(curve.h.back() + 1 / mu0);
  curve.b.push_back(curve.b.back() + 1);
  for (std::size_t i = 0; i < curve.b.size(); ++i) {
    curve.b[i] += air * mu0 * curve.h[i];
  }
  return {curve.b, curve.h};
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
      ends(ring_ends(design, geometry)),
      steel_points(steel_curve(design)),
      steel(field_strength(steel_points)),
      tooth_steel(with_air_beside(*this)),
      potential(axial_circuit(*this)) {}

double Machine::conductivity(double temperature) const {
  return ends.conductivity_factor * inputs.steel_conductivity /
         (1 + inputs.steel_temp_coeff * (temperature - materials::room_temperature));
}

double Machine::wall_heat_flux(double braking_power) const {
  return braking_power / geometry.wetted_area;
}

double Machine::wall_temperature(double braking_power) const {
  return inputs.coolant_temperature + wall_heat_flux(braking_power) / inputs.heat_transfer_coeff;
}

double Machine::yoke_flux(double tooth_flux) const {
  return inputs.tooth_length * tooth_flux + ends.bypass_permeance * potential.at(tooth_flux);
}

}  // namespace fluxfront::eddy_current_retarder
