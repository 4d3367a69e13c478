#include "models/pm_linear_brake/geometry.hpp"

#include <cmath>

namespace fluxfront::pm_linear_brake {
namespace {

// Roll about x, then pitch about y, then yaw about z.
Vector rotated(Vector vector, const Inputs& inputs) {
  const auto turn = [](double& first, double& second, double angle) {
    const double turned_first = first * std::cos(angle) - second * std::sin(angle);
    second = first * std::sin(angle) + second * std::cos(angle);
    first = turned_first;
  };
  turn(vector.y, vector.z, inputs.roll);
  turn(vector.z, vector.x, inputs.pitch);
  turn(vector.x, vector.y, inputs.yaw);
  return vector;
}

Vector displacement(const Inputs& inputs, const Axes& axes, double row_position) {
  return {.x = axes.sideways.x * row_position,
          .y = (axes.sideways.y - 1) * row_position + inputs.lateral_offset,
          .z = axes.sideways.z * row_position + inputs.vertical_offset};
}

}  // namespace

Geometry::Geometry(const Inputs& inputs)
    : Inputs(inputs),
      group_length(4 * pole_pitch),
      section_length(section_groups * group_length),
      poles(4 * pole_groups),
      side_magnet_length(side_magnet_ratio * pole_pitch),
      main_magnet_length(pole_pitch - side_magnet_length),
      mover_length(poles * pole_pitch),
      coil_pitch(group_length / 3),
      outer_radius((coil_pitch - coil_spacing) / 2),
      side_width(2 * outer_radius * coil_side_ratio),
      mean_radius(outer_radius - side_width / 2),
      straight_length(straight_ratio * magnet_width),
      coil_span(straight_length + 2 * outer_radius),
      turn_length(2 * straight_length + 2 * pi * mean_radius),
      wire_area(fill_factor * side_width * coil_thickness / turns),
      coil_face(layer_gap / 2 + coil_thickness),
      magnet_face(coil_face + air_gap),
      yoke_face(magnet_face + magnet_thickness),
      row_offset(side_clearance + coil_span / 2),
      axes{rotated({.x = 1}, inputs), rotated({.y = 1}, inputs), rotated({.z = 1}, inputs)},
      displacements{displacement(inputs, axes, row_offset),
                    displacement(inputs, axes, -row_offset)} {}

Clearances clearances(const Geometry& geometry) {
  const Axes& axes = geometry.axes;
  const double half_length = geometry.mover_length / 2;
  const double half_width = geometry.row_offset + geometry.magnet_width / 2;
  return {.vertical = geometry.air_gap - std::abs(geometry.vertical_offset) -
                      (1 - axes.up.z) * geometry.magnet_face -
                      std::abs(axes.along.z) * half_length - std::abs(axes.sideways.z) * half_width,
          .lateral = geometry.side_clearance - std::abs(geometry.lateral_offset) -
                     std::abs(axes.along.y) * half_length -
                     std::abs(axes.up.y) * geometry.coil_face};
}

double coil_resistance(const Geometry& geometry) {
  const int turns_in_series = 2 * geometry.section_groups * geometry.turns;
  return turns_in_series * geometry.turn_length / (geometry.conductivity * geometry.wire_area);
}

BhCurve yoke_curve(const Inputs& inputs) {
  using materials::mild_steel::field_strengths;
  using materials::mild_steel::flux_densities;
  if (inputs.yoke_bh_h.empty() && inputs.yoke_bh_b.empty()) {
    return {{field_strengths.begin(), field_strengths.end()},
            {flux_densities.begin(), flux_densities.end()}};
  }
  return {inputs.yoke_bh_h, inputs.yoke_bh_b};
}

std::optional<std::string> yoke_curve_fault(const Inputs& inputs) {
  if (const auto fault = bh_curve_fault(yoke_curve(inputs))) {
    return "In yoke_bh_h and yoke_bh_b: " + *fault;
  }
  return std::nullopt;
}

double magnet_mass(const Geometry& geometry) {
  return 4 * geometry.mover_length * geometry.magnet_width * geometry.magnet_thickness *
         geometry.magnet_density;
}

double yoke_mass(const Geometry& geometry) {
  return 4 * geometry.mover_length * geometry.magnet_width * geometry.yoke_thickness *
         geometry.yoke_density;
}

double mover_mass(const Geometry& geometry) { return magnet_mass(geometry) + yoke_mass(geometry); }

double copper_mass_per_length(const Geometry& geometry) {
  const double coil_volume = geometry.turns * geometry.turn_length * geometry.wire_area;
  return 4 * geometry.coil_density * coil_volume / geometry.coil_pitch;
}

}  // namespace fluxfront::pm_linear_brake
