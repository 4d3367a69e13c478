#include "models/pm_linear_brake/geometry.hpp"
#include "models/pm_linear_brake/views.hpp"

namespace fluxfront::pm_linear_brake {
namespace {

void add_above_and_below(View& view, Rectangles part) {
  view.shapes.emplace_back(part);
  part.y = -part.y - part.height;
  view.shapes.emplace_back(part);
}

// Three coils for each group, centred on x = 0, each cut down by `inset` all round.
Rectangles coils(const Geometry& geometry, Material material, double inset) {
  const int count = 3 * geometry.section_groups;
  return {.material = material,
          .x = (geometry.coil_spacing - count * geometry.coil_pitch) / 2 + inset,
          .width = 2 * (geometry.outer_radius - inset),
          .count = count,
          .pitch = geometry.coil_pitch};
}

// One array at height `y`: side magnets all along, under the main magnets of each polarity.
std::array<Rectangles, 3> magnets(const Geometry& geometry, double y, double height) {
  const Rectangles sides{.material = Material::magnet_side,
                         .x = -geometry.mover_length / 2,
                         .y = y,
                         .width = geometry.mover_length,
                         .height = height};
  const Rectangles north{.material = Material::magnet_north,
                         .x = sides.x + geometry.side_magnet_length / 2,
                         .y = y,
                         .width = geometry.main_magnet_length,
                         .height = height,
                         .count = geometry.poles / 2,
                         .pitch = 2 * geometry.pole_pitch};
  Rectangles south = north;
  south.material = Material::magnet_south;
  south.x += geometry.pole_pitch;
  return {sides, north, south};
}

View along_a_row(const Geometry& geometry) {
  View view{.title = "Along one row"};
  for (Rectangles layer : {coils(geometry, Material::copper, 0),
                           coils(geometry, Material::air, geometry.side_width)}) {
    layer.y = geometry.layer_gap / 2;
    layer.height = geometry.coil_thickness;
    add_above_and_below(view, layer);
  }
  for (const Rectangles& part :
       magnets(geometry, geometry.magnet_face, geometry.magnet_thickness)) {
    add_above_and_below(view, part);
  }
  add_above_and_below(view, {.material = Material::iron,
                             .x = -geometry.mover_length / 2,
                             .y = geometry.yoke_face,
                             .width = geometry.mover_length,
                             .height = geometry.yoke_thickness});
  return view;
}

View from_above(const Geometry& geometry) {
  View view{.title = "From above, without the yokes"};
  for (Rectangles outline : {coils(geometry, Material::copper, 0),
                             coils(geometry, Material::air, geometry.side_width)}) {
    outline.height = geometry.straight_length + outline.width;
    outline.y = geometry.row_offset - outline.height / 2;
    outline.corner_radius = outline.width / 2;
    add_above_and_below(view, outline);
  }
  const double edge = geometry.row_offset - geometry.magnet_width / 2;
  for (const Rectangles& part : magnets(geometry, edge, geometry.magnet_width)) {
    add_above_and_below(view, part);
  }
  return view;
}

}  // namespace

Drawing draw(const Inputs& inputs) {
  const Geometry geometry(inputs);
  return {along_a_row(geometry), from_above(geometry)};
}

}  // namespace fluxfront::pm_linear_brake
