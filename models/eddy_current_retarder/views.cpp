#include "models/eddy_current_retarder/views.hpp"

#include <algorithm>
#include <cmath>

#include "models/eddy_current_retarder/field.hpp"
#include "models/numerics/spacing.hpp"

namespace fluxfront::eddy_current_retarder {
namespace {

// Closer at first, where the torque rises fastest. The steps are 250 rpm if the top is 3000 rpm.
std::vector<double> curve_speeds(const Inputs& inputs) {
  const double top = std::max(inputs.speed, 3000 * rpm);
  std::vector<double> speeds = evenly_spaced(0, top, 13);
  speeds.insert(speeds.begin() + 2, top / 8);
  speeds.insert(speeds.begin() + 1, {top / 96, top / 48, top / 24});
  return speeds;
}

template <typename Function>
Column over_pitch(const Grid& grid, const char* name, const char* unit, Function value_in_column) {
  Column found{name, unit};
  for (int column = 0; column < grid.columns; ++column) {
    found.values.push_back(value_in_column(column));
  }
  return found;
}

Column angle_axis(const Grid& grid) {
  return over_pitch(grid, "angle", "rad",
                    [&](int column) { return grid.angles[column] + grid.cell_angle(column) / 2; });
}

double skin_depth(const Machine& machine, const Field& field, int column) {
  const Inputs& inputs = machine.inputs;
  const auto [radial, tangential] = field.cell_flux_density(field.grid.bore_ring, column);
  const double flux_density = std::hypot(radial, tangential);
  const double diffusion = flux_density * field.conductivity / machine.ends.conductivity_factor *
                           inputs.teeth * inputs.speed;
  if (diffusion == 0) {
    return inputs.stator_thickness;
  }
  return std::min(inputs.stator_thickness,
                  std::sqrt(2 * machine.steel.at(flux_density) / diffusion));
}

// The stator is steel too, but it carries the eddy currents, and the gap is too thin to see.
constexpr Material stator = Material::conductor;

View cross_section(const Inputs& inputs, const Geometry& geometry) {
  const auto ring = [](Material material, double inner, double outer) {
    return Sectors{
        .material = material, .inner_radius = inner, .outer_radius = outer, .span = 2 * pi};
  };
  const double pitch = 2 * pi / inputs.teeth;
  return {"Section through one ring of teeth, with the coil behind it",
          {ring(stator, geometry.stator_radius, geometry.stator_radius + inputs.stator_thickness),
           ring(Material::copper, geometry.root_radius + inputs.coil_clearance,
                geometry.stator_radius - inputs.coil_clearance),
           ring(Material::iron, geometry.root_radius - inputs.hub_thickness, geometry.root_radius),
           Sectors{.material = Material::iron,
                   .inner_radius = geometry.root_radius,
                   .outer_radius = inputs.rotor_radius,
                   .start = (pi - inputs.tooth_ratio * pitch) / 2,
                   .span = inputs.tooth_ratio * pitch,
                   .count = inputs.teeth,
                   .pitch = pitch}}};
}

View axial_section(const Inputs& inputs, const Geometry& geometry) {
  const double rotor_length = 2 * inputs.tooth_length + inputs.coil_width;
  return {"Axial section: the steel stator tube over rotor and coil",
          {Rectangles{.material = stator,
                      .x = -inputs.overhang,
                      .y = geometry.stator_radius,
                      .width = rotor_length + 2 * inputs.overhang,
                      .height = inputs.stator_thickness},
           Rectangles{.y = geometry.root_radius - inputs.hub_thickness,
                      .width = rotor_length,
                      .height = inputs.hub_thickness},
           Rectangles{.y = geometry.root_radius,
                      .width = inputs.tooth_length,
                      .height = inputs.tooth_height,
                      .count = 2,
                      .pitch = inputs.tooth_length + inputs.coil_width},
           Rectangles{.material = Material::copper,
                      .x = inputs.tooth_length + inputs.coil_clearance,
                      .y = geometry.root_radius + inputs.coil_clearance,
                      .width = inputs.coil_width - 2 * inputs.coil_clearance,
                      .height = geometry.window_height - 2 * inputs.coil_clearance}}};
}

}  // namespace

Result<Table> torque_speed_curve(const Inputs& inputs) {
  Table table{.columns = {{"speed", "rad/s"},
                          {"quarter_current", "N*m"},
                          {"half_current", "N*m"},
                          {"three_quarter_current", "N*m"},
                          {"full_current", "N*m"}}};
  Inputs point = inputs;
  for (const double speed : curve_speeds(inputs)) {
    point.speed = speed;
    std::vector<double> row{speed};
    for (const double fraction : {0.25, 0.5, 0.75, 1.0}) {
      point.current = fraction * inputs.current;
      const Result<Outputs> result = evaluate(point);
      if (const auto* outputs = std::get_if<Outputs>(&result)) {
        row.push_back(outputs->torque);
      }
    }
    if (row.size() == table.columns.size()) {
      for (std::size_t k = 0; k < row.size(); ++k) {
        table.columns[k].values.push_back(row[k]);
      }
    }
  }
  return table;
}

Result<Table> gap_field_curve(const Inputs& inputs) {
  Table table;
  Inputs point = inputs;
  for (const auto& [name, speed] : {std::pair{"at_rest", 0.0}, {"at_speed", inputs.speed}}) {
    point.speed = speed;
    const Result<Field> solved = solve_field(Machine(point));
    if (const auto* impossible = std::get_if<Impossible>(&solved)) {
      return *impossible;
    }
    const auto& field = std::get<Field>(solved);
    if (table.columns.empty()) {
      table.columns.push_back(angle_axis(field.grid));
    }
    table.columns.push_back(over_pitch(
        field.grid, name, "T", [&](int column) { return field.bore_flux_density(column); }));
  }
  return table;
}

Result<Table> skin_depth_curve(const Inputs& inputs) {
  const Machine machine(inputs);
  const Result<Field> solved = solve_field(machine);
  if (const auto* impossible = std::get_if<Impossible>(&solved)) {
    return *impossible;
  }
  const auto& field = std::get<Field>(solved);
  return Table{.columns = {angle_axis(field.grid),
                           over_pitch(field.grid, "skin_depth", "m", [&](int column) {
                             return skin_depth(machine, field, column);
                           })}};
}

Result<Table> magnetisation_curve(const Inputs& inputs) {
  const PiecewiseLinear steel = field_strength(steel_curve(inputs));
  // Past the last point and into saturation, to show how the curve is continued.
  const double end = !stops_short(inputs.bh_curve())
                         ? inputs.bh_b.back()
                         : std::max(inputs.bh_b.back(), inputs.steel_saturation);
  std::vector<double> flux_densities = evenly_spaced(0, 1.05 * end, 101);
  flux_densities.insert(flux_densities.end(), inputs.bh_b.begin(), inputs.bh_b.end());
  std::ranges::sort(flux_densities);
  flux_densities.erase(std::unique(flux_densities.begin(), flux_densities.end()),
                       flux_densities.end());

  Column strength{"field_strength", "A/m"};
  Column permeability{"relative_permeability", "1"};
  for (const double flux_density : flux_densities) {
    const Line line = steel.line_at(flux_density);
    const double reluctivity = line.slope + (flux_density > 0 ? line.offset / flux_density : 0);
    strength.values.push_back(line.at(flux_density));
    permeability.values.push_back(1 / (mu0 * reluctivity));
  }
  return Table{.columns = {{"flux_density", "T", flux_densities}, strength, permeability}};
}

Drawing draw(const Inputs& inputs) {
  const Geometry geometry(inputs);
  return {cross_section(inputs, geometry), axial_section(inputs, geometry)};
}

}  // namespace fluxfront::eddy_current_retarder
