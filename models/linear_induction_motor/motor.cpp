#include "models/linear_induction_motor/motor.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <optional>

#include "models/linear_induction_motor/heat.hpp"
#include "models/linear_induction_motor/inverter.hpp"
#include "models/linear_induction_motor/winding.hpp"

namespace fluxfront::linear_induction_motor {
namespace {

constexpr double widest_slot_opening = 0.85;

std::optional<Impossible> find_method_fault(const Machine& machine) {
  if (machine.method == Method::three_dimensional) {
    if (machine.edge_correction == EdgeCorrection::none) {
      return Impossible{
          .reason = "edge_correction none needs a two-dimensional method",
          .detail =
              "edge_correction is none, but three_dimensional always solves the rail's edges. For "
              "a conductivity that already allows for them, set method to finite_primary."};
    }
  } else if (machine.back_iron != BackIron::ideal) {
    return Impossible{
        .reason = "this back_iron needs the method three_dimensional",
        .detail = fmt::format("back_iron is {}, but the two-dimensional methods have only ideal "
                              "iron. Set method to three_dimensional, or back_iron to ideal.",
                              machine.back_iron == BackIron::solid ? "solid" : "none")};
  } else if (machine.back_iron_overhang > 0) {
    return Impossible{
        .reason = "back_iron_overhang needs the method three_dimensional",
        .detail = fmt::format(
            "back_iron_overhang is {:.4g} mm, but in the two-dimensional methods the back iron is "
            "as wide as the core. Set method to three_dimensional, or back_iron_overhang to 0.",
            1e3 * machine.back_iron_overhang)};
  }
  return std::nullopt;
}

std::optional<Impossible> find_fault(const Machine& machine) {
  if (const auto fault = steel_fault(machine)) {
    return Impossible{.reason = "a table of the steel is not valid", .detail = *fault};
  }
  if (auto fault = find_method_fault(machine)) {
    return fault;
  }
  if (machine.speed == 0 && machine.frequency == 0) {
    return Impossible{.reason = "no supply frequency at standstill",
                      .detail =
                          "speed is 0, where slip cannot set the frequency. "
                          "Give a frequency, such as 50 Hz."};
  }
  if (machine.coil_shortening > machine.slots_per_pole_phase) {
    return Impossible{
        .reason = "coils shortened by more than a phase belt",
        .detail = fmt::format("coil_shortening is {}, but may be at most slots_per_pole_phase, {}.",
                              machine.coil_shortening, machine.slots_per_pole_phase),
        .excess = static_cast<double>(machine.coil_shortening) / machine.slots_per_pole_phase - 1};
  }
  const double widest_slot = widest_slot_opening * machine.slot_pitch;
  if (machine.slot_width > widest_slot * (1 + 1e-12)) {
    return Impossible{.reason = "slot too wide for its pitch",
                      .detail = fmt::format(
                          "slot_width is {:.4g} mm, but may be at most {:.4g} mm, which is {} of "
                          "the slot pitch. Narrow the slot, lengthen pole_pitch or lower "
                          "slots_per_pole_phase.",
                          1e3 * machine.slot_width, 1e3 * widest_slot, widest_slot_opening),
                      .excess = machine.slot_width / widest_slot - 1};
  }
  const Discretisation sizes = discretise(machine);
  if (sizes.load() > 1) {
    return Impossible{
        .reason = "motor and wake too long to resolve",
        .detail = fmt::format("The solution would span {} slot pitches and take {:.3g} times the "
                              "memory allowed. Lower resolution, speed, rail_thickness or "
                              "rail_conductivity.",
                              sizes.period_in_slots, sizes.load()),
        .excess = sizes.load() - 1};
  }
  return std::nullopt;
}

void add_end_drag(const Machine& machine, const PerAmpere& totals, Outputs& outputs) {
  const double drag = totals.drive - totals.thrust;
  if (totals.thrust > 0 && machine.speed > 0) {
    outputs.end_drag_ratio = drag / totals.thrust;
  }
  outputs.continued_end_drag_ratio =
      drag > std::max(0.0, totals.thrust) ? 2 - totals.thrust / drag : outputs.end_drag_ratio;
}

void add_operating_point(const Machine& machine, const Supplied& supplied, Outputs& outputs) {
  const auto& [current, totals] = supplied;
  const double current_squared = square(current);
  const double mechanical = totals.thrust * machine.speed;
  const double real = totals.real_power();
  outputs.thrust = current_squared * totals.thrust;
  outputs.normal_force = current_squared * totals.normal_force;
  outputs.rail_loss = current_squared * (totals.rail_power - mechanical);
  outputs.back_iron_loss = current_squared * totals.back_iron_loss;
  outputs.winding_loss = current_squared * totals.winding_loss;
  outputs.teeth_loss = current_squared * totals.teeth_loss;
  outputs.yoke_loss = current_squared * totals.yoke_loss;
  outputs.core_loss = outputs.teeth_loss + outputs.yoke_loss;
  outputs.loss = outputs.rail_loss + outputs.winding_loss + outputs.core_loss;
  outputs.input_power = current_squared * real;
  outputs.apparent_power = current_squared * totals.apparent_power();
  outputs.efficiency = mechanical > 0 ? mechanical / real : 0;
  outputs.power_factor = real / totals.apparent_power();
  outputs.phase_current = current;
  outputs.phase_voltage = current * totals.apparent_power() / 3;
  outputs.current_density = current / (machine.parallel_wires * machine.wire_area);
  outputs.winding_heat_flux =
      outputs.winding_loss / (machine.sides * machine.length * machine.winding_width);
  outputs.tooth_flux_density =
      current * std::ranges::max(totals.tooth_fluxes) / outputs.tooth_width;
  outputs.yoke_flux_density = current * std::ranges::max(totals.yoke_fluxes) / machine.yoke_height;
  outputs.back_iron_flux_density = current * totals.back_iron_flux / machine.back_iron_thickness;
  add_end_drag(machine, totals, outputs);
}

double primary_mass(const Machine& machine) {
  const double iron_section = machine.length * (machine.slot_depth + machine.yoke_height) -
                              machine.slots * machine.slot_width * machine.slot_depth;
  return machine.sides * machine.iron_density * machine.motor_width * iron_section +
         machine.wire_density * machine.wire_length * machine.wire_area;
}

double track_mass_per_length(const Machine& machine) {
  const double rail_section =
      (machine.motor_width + 2 * machine.rail_overhang) * machine.rail_thickness;
  const double back_iron_section = machine.back_iron_width * machine.back_iron_thickness;
  return machine.rail_density * rail_section + machine.back_iron_density * back_iron_section;
}

Outputs outputs_without_field(const Machine& machine) {
  const double turn_area = machine.parallel_wires * machine.wire_area;
  const double iron_per_section = machine.sides * machine.iron_density * machine.motor_width;
  return {
      .mass = primary_mass(machine),
      .track_mass_per_length = track_mass_per_length(machine),
      .slot_fill = 2 * machine.turns * turn_area / (machine.slot_width * machine.slot_depth),
      .supply_frequency = machine.supply_frequency,
      .operating_slip = machine.frequency > 0
                            ? 1 - machine.speed / (2 * machine.pole_pitch * machine.frequency)
                            : machine.slip,
      .motor_length = machine.length,
      .tooth_width = machine.slot_pitch - machine.slot_width,
      .edge_factor = machine.edge_factor,
      .slot_opening_ratio = machine.slot_width / machine.slot_pitch,
      .slot_gap_ratio = machine.slot_width / machine.air_gap,
      .slot_aspect_ratio = machine.slot_depth / machine.slot_width,
      .width_pitch_ratio = machine.motor_width / machine.pole_pitch,
      .wire_skin_ratio = wire_skin_ratio(machine),
      .copper_mass = machine.wire_density * machine.wire_length * machine.wire_area,
      .teeth_mass = iron_per_section * (machine.length - machine.slots * machine.slot_width) *
                    machine.slot_depth,
      .yoke_mass = iron_per_section * machine.length * machine.yoke_height,
      .overall_width = machine.winding_width,
      .slot_count = static_cast<double>(machine.slots),
      .phase_resistance = phase_resistance(machine),
      .wire_length = machine.wire_length,
  };
}

// The current and the densities have no upper bound.
bool overflows(const Outputs& outputs) {
  return !std::isfinite(outputs.thrust + outputs.normal_force + outputs.loss +
                        outputs.apparent_power + outputs.winding_heat_flux + outputs.mass +
                        outputs.track_mass_per_length + outputs.winding_heat_capacity +
                        outputs.core_heat_capacity + outputs.rail_heat_capacity +
                        outputs.back_iron_heat_capacity);
}

}  // namespace

Outputs outputs_at(const Machine& machine, const Supplied& supplied) {
  Outputs outputs = outputs_without_field(machine);
  add_heated_parts(machine, outputs);
  add_operating_point(machine, supplied, outputs);
  return outputs;
}

Result<Outputs> evaluate(const Inputs& inputs) {
  const Machine machine(inputs);
  if (auto fault = find_fault(machine)) {
    return *std::move(fault);
  }
  const std::optional<Supplied> supplied = supply(machine);
  if (!supplied) {
    return Impossible{.reason = "no current found that fits the voltage",
                      .detail =
                          "The steel saturates too abruptly. Raise back_iron_thickness, or give "
                          "the current without a voltage."};
  }
  Outputs outputs = outputs_without_field(machine);
  add_heated_parts(machine, outputs);
  add_operating_point(machine, *supplied, outputs);
  if (overflows(outputs)) {
    return Impossible{
        .reason = "results too large to represent",
        .detail = "Lower current, or the densities and specific heats of the materials."};
  }
  return outputs;
}

}  // namespace fluxfront::linear_induction_motor
