#include "models/eddy_current_retarder/retarder.hpp"

#include <algorithm>
#include <cmath>

#include "models/eddy_current_retarder/field.hpp"

namespace fluxfront::eddy_current_retarder {
namespace {

double hot_coil_resistivity(const Inputs& inputs) {
  return inputs.coil_resistivity *
         (1 + inputs.coil_temp_coeff * (inputs.coil_temperature - materials::room_temperature));
}

void fill_size(const Machine& machine, Outputs& outputs) {
  const Inputs& inputs = machine.inputs;
  const Geometry& geometry = machine.geometry;
  const double rotor_length = 2 * inputs.tooth_length + inputs.coil_width;
  const double teeth_section =
      inputs.tooth_ratio * pi * (square(inputs.rotor_radius) - square(geometry.root_radius));
  outputs.axial_length = rotor_length + 2 * inputs.overhang;
  outputs.outer_diameter = 2 * (geometry.stator_radius + inputs.stator_thickness);
  outputs.bore_radius = geometry.root_radius - inputs.hub_thickness;
  const double steel_volume = geometry.stator_section * outputs.axial_length +
                              geometry.hub_section * rotor_length +
                              teeth_section * 2 * inputs.tooth_length;
  outputs.steel_mass = inputs.steel_density * steel_volume;
  outputs.stator_mass = inputs.steel_density * geometry.stator_section * outputs.axial_length;
  outputs.coil_mass = inputs.coil_density * geometry.copper_section * geometry.turn_length;
  outputs.mass = outputs.steel_mass + outputs.coil_mass;
  outputs.end_factor = machine.ends.conductivity_factor;
  outputs.end_ratio = inputs.teeth * inputs.tooth_length / (2 * pi * geometry.stator_radius);
}

void fill_heat(const Machine& machine, Outputs& outputs) {
  const Inputs& inputs = machine.inputs;
  const Geometry& geometry = machine.geometry;
  outputs.coil_heat_capacity = inputs.coil_specific_heat * outputs.coil_mass;
  outputs.steel_heat_capacity = inputs.steel_specific_heat * outputs.steel_mass;
  outputs.stator_heat_capacity = inputs.steel_specific_heat * outputs.stator_mass;
  outputs.coil_cooling_area =
      2 * geometry.turn_length *
      (inputs.coil_width + geometry.window_height - 4 * inputs.coil_clearance);
  outputs.wetted_area = geometry.wetted_area;
}

void fill_coil(const Machine& machine, Outputs& outputs) {
  const Inputs& inputs = machine.inputs;
  const double resistance = hot_coil_resistivity(inputs) * square(inputs.turns) *
                            machine.geometry.turn_length / machine.geometry.copper_section;
  outputs.coil_voltage = resistance * inputs.current;
  outputs.loss = outputs.coil_voltage * inputs.current;
  outputs.current_density = inputs.turns * inputs.current / machine.geometry.copper_section;
}

void fill_fluxes(const Machine& machine, const Field& field, Outputs& outputs) {
  const auto at_node = [&](int column) {
    return (field.bore_flux_density(column - 1) + field.bore_flux_density(column)) / 2;
  };
  outputs.tooth_gap_flux_density = at_node(field.grid.tooth_columns / 2);
  outputs.slot_gap_flux_density = at_node((field.grid.tooth_columns + field.grid.columns) / 2);
  outputs.yoke_flux =
      machine.yoke_flux(field.fluxes.through[gap_flux] + field.fluxes.through[end_face_flux]);
  outputs.stator_flux_density = outputs.yoke_flux / machine.geometry.stator_section;
  outputs.hub_flux_density = outputs.yoke_flux / machine.geometry.hub_section;
  outputs.peak_flux_density = std::max({field.peak_steel_flux_density(machine),
                                        outputs.stator_flux_density, outputs.hub_flux_density});
}

void fill_braking(const Machine& machine, const Field& field, Outputs& outputs) {
  outputs.torque = field.torque;
  outputs.braking_power = field.torque * machine.inputs.speed;
  outputs.wall_heat_flux = machine.wall_heat_flux(outputs.braking_power);
  outputs.wall_temperature = machine.wall_temperature(outputs.braking_power);
  outputs.tip_speed = machine.inputs.speed * machine.inputs.rotor_radius;
  // A denormal torque has too few digits to compare.
  outputs.grid_change =
      std::isnormal(field.torque) ? std::abs(field.coarser_torque / field.torque - 1) : 0;
  outputs.converged = 1;
  outputs.iterations = field.iterations;
}

}  // namespace

double total_mass(const Inputs& inputs) {
  Outputs outputs;
  fill_size(Machine(inputs), outputs);
  return outputs.mass;
}

Result<Outputs> evaluate(const Inputs& inputs) {
  if (auto fault = design_fault(inputs)) {
    return std::move(*fault);
  }
  const Machine machine(inputs);
  Result<Field> solved = solve_field(machine);
  if (auto* impossible = std::get_if<Impossible>(&solved)) {
    return std::move(*impossible);
  }
  Outputs outputs;
  fill_size(machine, outputs);
  fill_heat(machine, outputs);
  fill_coil(machine, outputs);
  fill_fluxes(machine, std::get<Field>(solved), outputs);
  fill_braking(machine, std::get<Field>(solved), outputs);
  outputs.torque_per_mass = outputs.torque / outputs.mass;
  return outputs;
}

}  // namespace fluxfront::eddy_current_retarder
