#include <cmath>

#include "models/field/getdp.hpp"
#include "models/field/grid_view.hpp"
#include "models/nested_loop_motor/finite_elements.hpp"
#include "models/nested_loop_motor/finite_elements/saturated_motor.hpp"
#include "models/numerics/spacing.hpp"

namespace fluxfront::nested_loop_motor {
namespace {

using elements::SaturatedMotor;

std::vector<FieldValue> field_values(const Inputs& inputs, const Outputs& outputs) {
  const bool ideal = inputs.core_bh_h.empty();
  const std::string plane = "2-D, with the model's end connections and resistances";
  const std::string iron =
      ideal ? "2-D; ideal iron, as it has no B-H curve" : "2-D; permeabilities constant in time";
  const std::string angle = ideal ? plane : plane + "; saturated as at the given load angle";
  const std::string table = "the model's loss law; it does not act on the field";
  const std::string unloaded = "2-D, unsaturated, with the model's end connections";
  const double force = std::abs(outputs.thrust_offset) + outputs.thrust_amplitude;
  const double power = outputs.loss + std::abs(outputs.thrust * inputs.speed);
  return {{"thrust", outputs.thrust, 0.1 * force, plane},
          {"thrust_ripple", outputs.thrust_ripple, 0, "2-D; with cogging, unlike the model"},
          {"thrust_offset", outputs.thrust_offset, force, angle},
          {"thrust_amplitude", outputs.thrust_amplitude, 0, angle},
          {"pull_out_thrust", outputs.pull_out_thrust, 0.1 * force, angle},
          {"pw_loss", outputs.pw_loss, 0, plane},
          {"cw_loss", outputs.cw_loss, 0, plane},
          {"primary_loss", outputs.primary_loss, 0, plane},
          {"secondary_loss", outputs.secondary_loss, 0, plane},
          {"core_loss", outputs.core_loss, 0, table},
          {"teeth_loss", outputs.teeth_loss, 0, table},
          {"yoke_loss", outputs.yoke_loss, 0, table},
          {"secondary_teeth_loss", outputs.secondary_teeth_loss, 0, table},
          {"secondary_yoke_loss", outputs.secondary_yoke_loss, 0, table},
          {"loss", outputs.loss, 0, plane},
          {"pw_power", outputs.pw_power, power, plane},
          {"cw_power", outputs.cw_power, power, plane},
          {"input_power", outputs.input_power, power, plane},
          {"efficiency", outputs.efficiency, 0.1, plane},
          {"apparent_power", outputs.apparent_power, 0, plane},
          {"power_factor", outputs.power_factor, 0.1, plane},
          {"pw_current_rms", outputs.pw_current_rms, 0, plane},
          {"cw_current_rms", outputs.cw_current_rms, 0, plane},
          {"pw_voltage_peak", outputs.pw_voltage_peak, 0.01 * outputs.cw_voltage_peak, plane},
          {"cw_voltage_peak", outputs.cw_voltage_peak, 0.01 * outputs.pw_voltage_peak, plane},
          {"loop_current_rms", outputs.loop_current_rms, 0, plane},
          {"loop_current_peak", outputs.loop_current_peak, 0, plane},
          {"pw_current_density", outputs.pw_current_density, 0, plane},
          {"cw_current_density", outputs.cw_current_density, 0, plane},
          {"loop_current_density", outputs.loop_current_density, 0, plane},
          {"heat_flux", outputs.heat_flux, 0, plane},
          {"tooth_flux_density", outputs.tooth_flux_density, 0, iron},
          {"yoke_flux_density", outputs.yoke_flux_density, 0, iron},
          {"secondary_tooth_flux_density", outputs.secondary_tooth_flux_density, 0, iron},
          {"secondary_yoke_flux_density", outputs.secondary_yoke_flux_density, 0, iron},
          {"loop_inductance_centre", outputs.loop_inductance_centre, 0, unloaded},
          {"loop_inductance_edge", outputs.loop_inductance_edge, 0, unloaded},
          {"loop_inductance_outside", outputs.loop_inductance_outside, 0, unloaded}};
}

Table section_picture(const Machine& machine, const SaturatedMotor& solved) {
  const double middle = machine.inputs.air_gap / 2;
  const Column along{"along the track", "m",
                     evenly_spaced(-machine.nest_pitch / 4,
                                   machine.inputs.primary_length + machine.nest_pitch / 2, 240)};
  const Column up{"height", "m",
                  evenly_spaced(middle - 1.1 * solved.side(1).shape().core.back,
                                middle + 1.1 * solved.side(0).shape().core.back, 30)};
  Column density{"flux density", "T"};
  for (const double x : along.values) {
    for (const double y : up.values) {
      const int index = y > middle ? 0 : 1;
      const elements::SideShape& shape = solved.side(index).shape();
      density.values.push_back(solved.side(index).flux_density(
          solved.potential(index), shape.x.cell_at(x), shape.y.cell_at(std::abs(y - middle))));
    }
  }
  return field::picture(along, up, std::move(density));
}

std::string side_view(const Machine& machine, const SaturatedMotor& solved, int index) {
  const elements::Side& side = solved.side(index);
  std::vector<double> heights = side.shape().y.nodes();
  for (double& height : heights) {
    height = machine.inputs.air_gap / 2 + (index == 0 ? height : -height);
  }
  return field::grid_view(
      "Flux density, T", {side.shape().x.nodes(), heights, std::array{0.0}},
      [&](int i, int row, int) { return side.flux_density(solved.potential(index), i, row); });
}

}  // namespace

FieldSolution solve_field(const Inputs& inputs, Mesh mesh, FieldTools& tools) {
  if (const auto fault = design_fault(inputs)) {
    throw FieldFailure(fault->detail);
  }
  const Machine machine(inputs);
  const SaturatedMotor solved(machine, mesh, tools);
  tools.write("primary.msh", side_view(machine, solved, 0));
  tools.write("track.msh", side_view(machine, solved, 1));
  return {.method = inputs.core_bh_h.empty() ? "2-D, stepped circuits, ideal iron"
                                             : "2-D, stepped circuits, saturating iron",
          .outputs = field_values(inputs, solved.outputs()),
          .picture = section_picture(machine, solved)};
}

}  // namespace fluxfront::nested_loop_motor
