#include "models/linear_induction_motor/machine.hpp"

#include <algorithm>
#include <cmath>

#include "models/physics/bh_curve.hpp"
#include "models/physics/carter.hpp"
#include "models/physics/core_part.hpp"
#include "models/physics/edge_factor.hpp"

namespace fluxfront::linear_induction_motor {
namespace {

Inputs without_absent_back_iron(Inputs inputs) {
  if (inputs.topology == Topology::double_sided) {
    inputs.back_iron = BackIron::ideal;
  }
  if (inputs.topology == Topology::double_sided || inputs.back_iron == BackIron::none) {
    inputs.back_iron_overhang = 0;
  }
  return inputs;
}

double frequency_of(const Inputs& inputs) {
  return inputs.frequency > 0 ? inputs.frequency
                              : inputs.speed / (2 * inputs.pole_pitch * (1 - inputs.slip));
}

// The track that the rail's currents need to die away. Endless iron keeps them alive for longer.
double wake_length(const Machine& machine) {
  const double reynolds_number =
      mu0 * machine.effective_conductivity * machine.rail_depth * machine.speed;
  const double decay_length = reynolds_number / machine.fundamental_wavenumber;
  if (machine.method != Method::paper) {
    return 6 * decay_length;
  }
  const double iron_gap = machine.carter_gap + machine.rail_depth;
  return 8 * decay_length * (1 + 1 / (machine.fundamental_wavenumber * iron_gap));
}

// Round dimensions often give a whole number, which rounding error must not push up by one.
int round_up(double count) { return static_cast<int>(std::ceil(count * (1 - 1e-12))); }

}  // namespace

Machine::Machine(const Inputs& inputs)
    : Inputs(without_absent_back_iron(inputs)),
      sides(topology == Topology::double_sided ? 2 : 1),
      slot_pitch(pole_pitch / (3 * slots_per_pole_phase)),
      coil_span(3 * slots_per_pole_phase - coil_shortening),
      coils(6 * pole_pairs * slots_per_pole_phase),
      slots(coils + coil_span),
      length((slots - 1) * slot_pitch + slot_width + 2 * end_tooth_width),
      fundamental_wavenumber(pi / pole_pitch),
      supply_frequency(frequency_of(inputs)),
      angular_frequency(2 * pi * supply_frequency),
      rail_depth(rail_thickness / sides),
      edge_factor(edge_correction == EdgeCorrection::none
                      ? 1
                      : fluxfront::edge_factor(fundamental_wavenumber, motor_width, rail_overhang)),
      effective_conductivity(edge_factor * rail_conductivity),
      carter_gap(air_gap * carter_factor(slot_pitch, slot_width, air_gap)),
      wire_area(pi * square(wire_diameter) / 4),
      end_winding_length(coil_span * slot_pitch / std::cos(end_winding_angle)),
      winding_width(motor_width + coil_span * slot_pitch * std::tan(end_winding_angle)),
      end_winding_reach(std::max((winding_width - motor_width) / 2, pole_pitch / 50)),
      back_iron_width(
          sides == 2 || back_iron == BackIron::none ? 0 : motor_width + 2 * back_iron_overhang),
      wire_length(2.0 * sides * coils * turns * parallel_wires *
                  (motor_width + end_winding_length)) {}

std::optional<std::string> steel_fault(const Inputs& inputs) {
  if (!inputs.back_iron_bh_h.empty() || !inputs.back_iron_bh_b.empty()) {
    if (const auto fault = bh_curve_fault({inputs.back_iron_bh_h, inputs.back_iron_bh_b})) {
      return "In back_iron_bh_h and back_iron_bh_b: " + *fault;
    }
  }
  return core_fault(inputs);
}

double Discretisation::load() const {
  // Either limit stands for about 100 MB of tables.
  constexpr double longest_period = 60'000;
  constexpr double most_matched_terms = 6e6;
  // Twice that of the highest resolution.
  constexpr double most_section_work = 2e4;
  return std::max({period_in_slots / longest_period,
                   static_cast<double>(flux_terms) * matched_waves / most_matched_terms,
                   cross_sections * mesh_cuts * mesh_cuts * mesh_cuts / most_section_work});
}

Discretisation discretise(const Machine& machine) {
  const double period = machine.resolution * (3 * machine.length + wake_length(machine));
  Discretisation sizes{.period_in_slots = 2 * round_up(period / (2 * machine.slot_pitch))};
  if (machine.method != Method::paper) {
    const double half_length = machine.fundamental_wavenumber * machine.length / 2;
    sizes.flux_terms = round_up(machine.resolution * (3 * half_length + 6));
    // Up to 15 times the fundamental, times the resolution.
    const int positive_waves = slot_zones * sizes.period_in_slots / 2;
    const double fraction = std::min(1.0, machine.resolution / machine.slots_per_pole_phase);
    sizes.matched_waves = round_up(fraction * positive_waves - 0.5);
  }
  if (machine.method == Method::three_dimensional) {
    sizes.cross_sections = round_up(40 * machine.resolution);
    sizes.mesh_cuts = static_cast<int>(machine.resolution);
  }
  return sizes;
}

}  // namespace fluxfront::linear_induction_motor
