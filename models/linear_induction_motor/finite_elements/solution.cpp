#include <algorithm>
#include <cmath>

#include "models/field/getdp.hpp"
#include "models/field/grid_view.hpp"
#include "models/linear_induction_motor/finite_elements.hpp"
#include "models/linear_induction_motor/finite_elements/motor_field.hpp"
#include "models/numerics/spacing.hpp"

namespace fluxfront::linear_induction_motor {
namespace {

using elements::MotorField;

std::vector<FieldValue> field_values(const Machine& machine, const Outputs& outputs) {
  const double force = std::hypot(outputs.thrust / machine.sides, outputs.normal_force);
  const bool ideal = machine.core_bh_h.empty();
  const std::string iron = ideal ? "ideal core, as it has no B-H curve" : "";
  const std::string wire = "the model's formula for the winding's loss";
  const std::string table = "the model's loss table, cell by cell; it does not act on the field";
  const double power = std::abs(outputs.thrust * machine.speed) + outputs.loss;
  return {{"thrust", outputs.thrust, 0.1 * machine.sides * force, iron},
          {"normal_force", outputs.normal_force, force, iron},
          {"rail_loss", outputs.rail_loss, 0, ""},
          {"back_iron_loss", outputs.back_iron_loss, 0.01 * outputs.rail_loss, ""},
          {"winding_loss", outputs.winding_loss, 0, wire},
          {"core_loss", outputs.core_loss, 0, table},
          {"teeth_loss", outputs.teeth_loss, 0, table},
          {"yoke_loss", outputs.yoke_loss, 0, table},
          {"loss", outputs.loss, 0, wire},
          {"input_power", outputs.input_power, power, wire},
          {"apparent_power", outputs.apparent_power, 0, ""},
          {"efficiency", outputs.efficiency, 0.1, wire},
          {"power_factor", outputs.power_factor, 0.1, wire},
          {"phase_voltage", outputs.phase_voltage, 0, ""},
          {"phase_current", outputs.phase_current, 0, "balanced sinusoidal currents"},
          {"current_density", outputs.current_density, 0, ""},
          {"winding_heat_flux", outputs.winding_heat_flux, 0, wire},
          {"tooth_flux_density", outputs.tooth_flux_density, 0, iron},
          {"yoke_flux_density", outputs.yoke_flux_density, 0, iron},
          {"back_iron_flux_density", outputs.back_iron_flux_density, 0, ""},
          {"end_drag_ratio", outputs.end_drag_ratio, 1, ""}};
}

// RMS, of the mean current through the rail's thickness, in a cell of its top.
double rail_current_density(const Machine& machine, const MotorField& solved, int i, int plane) {
  const auto corners = solved.stream_function().block<2, 2>(plane, i);
  const Complex across = (corners.col(1) - corners.col(0)).mean() / solved.grid().x.width(i);
  const Complex along = (corners.row(1) - corners.row(0)).mean() / solved.grid().z.width(plane);
  return solved.supplied().current * std::sqrt(std::norm(across) + std::norm(along)) /
         machine.rail_depth;
}

Table rail_picture(const Machine& machine, const MotorField& solved) {
  const double edge = 0.99 * (machine.motor_width / 2 + machine.rail_overhang);
  const Column along{"along the track", "m",
                     evenly_spaced(-machine.length / 2 - machine.pole_pitch / 2,
                                   machine.length / 2 + 1.5 * machine.pole_pitch, 120)};
  const Column across{"across the track", "m", evenly_spaced(-edge, edge, 32)};
  Column density{"current density in the rail", "A/m^2"};
  for (const double x : along.values) {
    for (const double z : across.values) {
      density.values.push_back(rail_current_density(machine, solved, solved.grid().x.cell_at(x),
                                                    solved.grid().z.cell_at(std::abs(z))));
    }
  }
  return field::picture(along, across, std::move(density));
}

void write_views(const Machine& machine, const MotorField& solved, FieldTools& tools) {
  const elements::Grid& grid = solved.grid();
  const auto& iron = solved.primary().iron();
  // The view asks for the cells in the order in which the primary lists them.
  int next = 0;
  const auto in_core = [&](int i, int row, int plane) -> std::optional<double> {
    if (next == std::ssize(iron) || iron[next].i != i || iron[next].row != row ||
        iron[next].plane != plane) {
      return std::nullopt;
    }
    return solved.supplied().current * solved.core_flux_densities()[next++];
  };
  tools.write("core.msh",
              field::grid_view("Peak flux density in half the core, T",
                               {grid.x.nodes(), grid.y.nodes(), grid.z.nodes()}, in_core));
  const std::array faces{-machine.rail_depth, 0.0};
  const int edge = grid.z.node_at(machine.motor_width / 2 + machine.rail_overhang);
  tools.write("rail.msh",
              field::grid_view("RMS current density in half the rail, A/m^2",
                               {grid.x.nodes(), faces, std::span(grid.z.nodes()).first(edge + 1)},
                               [&](int i, int, int plane) {
                                 return rail_current_density(machine, solved, i, plane);
                               }));
}

}  // namespace

FieldSolution solve_field(const Inputs& inputs, Mesh mesh, FieldTools& tools) {
  if (inputs.edge_correction == EdgeCorrection::none) {
    throw FieldFailure(
        "With edge_correction none, rail_conductivity already allows for the rail's edges, and a "
        "field in three dimensions would count them twice.");
  }
  const Machine machine(inputs);
  const MotorField solved(machine, mesh, tools);
  write_views(machine, solved, tools);
  return {.method = machine.core_bh_h.empty() ? "3-D, moving track, ideal core"
                                              : "3-D, moving track, saturating core",
          .outputs = field_values(machine, outputs_at(machine, solved.supplied())),
          .picture = rail_picture(machine, solved)};
}

}  // namespace fluxfront::linear_induction_motor
