#include "models/eddy_current_retarder/grid.hpp"

#include <algorithm>
#include <cmath>

namespace fluxfront::eddy_current_retarder {
namespace {

// Cells at level 1.
constexpr int hub_layers = 2;
constexpr int tooth_layers = 6;
constexpr int gap_layers = 1;
constexpr int stator_layers = 10;
constexpr int half_tooth_columns = 6;
constexpr int half_slot_columns = 8;

// A stretch of cells that grow geometrically, so that they are even over about `scale`.
struct Grading {
  int cells;
  double length;
  double scale;

  [[nodiscard]] double distance(int node) const {
    return scale * std::expm1(std::log1p(length / scale) * node / cells);
  }
};

void append_growing(std::vector<double>& nodes, const Grading& grading) {
  const double start = nodes.back();
  for (int node = 1; node <= grading.cells; ++node) {
    nodes.push_back(start + grading.distance(node));
  }
}

void append_shrinking(std::vector<double>& nodes, const Grading& grading) {
  const double end = nodes.back() + grading.length;
  for (int node = grading.cells - 1; node >= 0; --node) {
    nodes.push_back(end - grading.distance(node));
  }
}

// A guess that only places nodes: the network finds the true penetration.
double nominal_skin_depth(const Machine& machine) {
  constexpr double relative_permeability = 100;
  const Inputs& inputs = machine.inputs;
  const double decay = relative_permeability * mu0 * inputs.teeth * inputs.speed *
                       machine.conductivity(inputs.coolant_temperature) / 2;
  return decay * square(inputs.stator_thickness) > 1 ? 1 / std::sqrt(decay)
                                                     : inputs.stator_thickness;
}

std::vector<double> node_radii(const Machine& machine, int level) {
  const Inputs& inputs = machine.inputs;
  std::vector<double> radii{machine.geometry.root_radius - inputs.hub_thickness / 2};
  append_shrinking(radii, {hub_layers * level, inputs.hub_thickness / 2, inputs.tooth_height / 4});
  append_shrinking(radii, {tooth_layers * level, inputs.tooth_height, inputs.air_gap});
  for (int node = 1; node <= gap_layers * level; ++node) {
    radii.push_back(inputs.rotor_radius + inputs.air_gap * node / (gap_layers * level));
  }
  append_growing(radii,
                 {stator_layers * level, inputs.stator_thickness, nominal_skin_depth(machine) / 2});
  return radii;
}

std::vector<double> node_angles(const Inputs& inputs, int level) {
  const double half_pitch = pi / inputs.teeth;
  const double fringe = 3 * inputs.air_gap / inputs.rotor_radius;
  std::vector<double> angles{0};
  for (const Grading& half :
       {Grading{half_tooth_columns * level, inputs.tooth_ratio * half_pitch, fringe},
        Grading{half_slot_columns * level, (1 - inputs.tooth_ratio) * half_pitch, fringe}}) {
    append_growing(angles, half);
    append_shrinking(angles, half);
  }
  return angles;
}

// The end faces shed their flux on the way up the tooth, so the root carries all of it.
double end_flux_weight(const Inputs& inputs, double radius) {
  const double depth = std::clamp(inputs.rotor_radius - radius, 0.0, inputs.tooth_height);
  const double arc_per_gap = pi / (2 * inputs.air_gap);
  return std::log1p(arc_per_gap * depth) /
         (inputs.tooth_ratio * std::log1p(arc_per_gap * inputs.tooth_height));
}

// In hub and stator the flux turns along the shaft, evenly over their sections.
double radial_share(const Machine& machine, double radius) {
  const Geometry& geometry = machine.geometry;
  if (machine.inputs.method == Method::thin_sheet_ends) {
    return 1;
  }
  return std::min({1.0, pi * (square(radius) - square(geometry.hole_radius)) / geometry.hub_section,
                   pi * (square(geometry.back_radius) - square(radius)) / geometry.stator_section});
}

double between(const std::vector<double>& nodes, int middle, double before, double after) {
  const double share =
      (nodes[middle] - nodes[middle - 1]) / (nodes[middle + 1] - nodes[middle - 1]);
  return before + share * (after - before);
}

}  // namespace

Grid::Grid(const Machine& machine, int level)
    : columns(2 * (half_tooth_columns + half_slot_columns) * level),
      tooth_columns(2 * half_tooth_columns * level),
      tip_ring((hub_layers + tooth_layers) * level),
      bore_ring(tip_ring + gap_layers * level),
      radii(node_radii(machine, level)),
      angles(node_angles(machine.inputs, level)),
      conducting_area(radii.size()) {
  for (int ring = 0; ring + 1 < rings(); ++ring) {
    Layer layer{.radius = (radii[ring] + radii[ring + 1]) / 2,
                .thickness = radii[ring + 1] - radii[ring],
                .steel_columns = columns};
    layer.gap_flux_weight = radial_share(machine, layer.radius);
    layer.end_flux_weight = layer.gap_flux_weight * end_flux_weight(machine.inputs, layer.radius);
    if (ring >= bore_ring) {
      conducting_area[ring] += layer.radius * layer.thickness / 2;
      conducting_area[ring + 1] += layer.radius * layer.thickness / 2;
    } else if (ring >= hub_layers * level) {
      layer.steel_columns = ring < tip_ring ? tooth_columns : 0;
    }
    layers.push_back(layer);
  }
}

RingField refine(const RingField& coarse, const Grid& fine) {
  RingField values(fine.rings(), fine.columns);
  for (int ring = 0; ring < coarse.rings(); ++ring) {
    for (int column = 0; column < coarse.columns(); ++column) {
      values[2 * ring][2 * column] = coarse[ring][column];
      values[2 * ring][2 * column + 1] =
          between(fine.angles, 2 * column + 1, coarse[ring][column], coarse[ring][column + 1]);
    }
  }
  for (int ring = 1; ring < fine.rings(); ring += 2) {
    for (int column = 0; column < fine.columns; ++column) {
      values[ring][column] =
          between(fine.radii, ring, values[ring - 1][column], values[ring + 1][column]);
    }
  }
  values.wrap();
  return values;
}

}  // namespace fluxfront::eddy_current_retarder
