#include "models/pm_linear_brake/assembly.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace fluxfront::pm_linear_brake {
namespace {

constexpr std::array phase_names{"A", "B", "C"};

// One of the four places that hold an array and a layer of coils.
struct Quarter {
  const char* name;
  double side;
  double level;

  [[nodiscard]] Region slab(const std::string& item, const char* stock, Material look, double low,
                            double high) const {
    return {.name = fmt::format("{} {}", name, item),
            .stock = stock,
            .look = look,
            .from = std::min(level * low, level * high),
            .to = std::max(level * low, level * high)};
  }
};

double coil_centre(const Geometry& geometry, int coil) {
  return (coil + 0.5) * geometry.coil_pitch - geometry.section_length / 2;
}

Outline racetrack(double x, double y, double radius, double straight) {
  return {{x + radius, y - straight / 2},
          {x + radius, y + straight / 2, pi},
          {x - radius, y + straight / 2},
          {x - radius, y - straight / 2, pi}};
}

void add_array(const Geometry& geometry, const Quarter& quarter, std::vector<Region>& regions) {
  const double edge = quarter.side * geometry.row_offset - geometry.magnet_width / 2;
  regions.push_back(quarter.slab("yoke", "yoke", Material::iron, geometry.yoke_face,
                                 geometry.yoke_face + geometry.yoke_thickness));
  regions.back().outline =
      rectangle(-geometry.mover_length / 2, edge, geometry.mover_length, geometry.magnet_width);
  int number = 0;
  for (const ArrayMagnet& magnet : array_magnets(geometry)) {
    const Material pole = magnet.up > 0 ? Material::magnet_north : Material::magnet_south;
    regions.push_back(quarter.slab(fmt::format("magnet {}", ++number), "magnet",
                                   magnet.up == 0 ? Material::magnet_side : pole,
                                   geometry.magnet_face, geometry.yoke_face));
    regions.back().outline = rectangle(magnet.start, edge, magnet.length, geometry.magnet_width);
    regions.back().magnetisation = {quarter.level * magnet.along, 0, magnet.up};
  }
}

void add_layer(const Geometry& geometry, const Quarter& quarter, std::vector<Region>& regions) {
  for (int coil = 0; coil < 3 * geometry.section_groups; ++coil) {
    const auto turn = [&](double radius) {
      return racetrack(coil_centre(geometry, coil), quarter.side * geometry.row_offset, radius,
                       geometry.straight_length);
    };
    regions.push_back(quarter.slab(fmt::format("coil {}", coil + 1), "coil", Material::copper,
                                   geometry.layer_gap / 2, geometry.coil_face));
    regions.back().outline = turn(geometry.outer_radius);
    regions.back().holes = {turn(geometry.outer_radius - geometry.side_width)};
    regions.back().phase = phase_names.at(coil % 3);
  }
}

::fluxfront::Section cut_along_a_row(const Geometry& geometry) {
  const double start = -geometry.mover_length / 2;
  const double main = start + geometry.side_magnet_length / 2;
  const double back = geometry.yoke_face + geometry.yoke_thickness;
  const double low = -geometry.magnet_face;
  const double track = geometry.section_length / 2 - geometry.coil_spacing / 2;
  return {"Along one row",
          Axis::y,
          geometry.row_offset,
          {{"", false, {start, back}, {-start, back}},
           {"pole_pitch", false, {main, low}, {main + geometry.pole_pitch, low}},
           {"yoke_thickness", true, {start, geometry.yoke_face}, {start, back}},
           {"magnet_thickness", true, {start, geometry.magnet_face}, {start, geometry.yoke_face}},
           {"air_gap", true, {-start, geometry.coil_face}, {-start, geometry.magnet_face}},
           {"coil_thickness", true, {track, geometry.layer_gap / 2}, {track, geometry.coil_face}}}};
}

::fluxfront::Section cut_through_the_coils(const Geometry& geometry) {
  const double x = coil_centre(geometry, 0);
  const double y = geometry.row_offset;
  const double radius = geometry.outer_radius;
  const double hole = radius - geometry.side_width;
  const double straight = geometry.straight_length / 2;
  return {"Through the upper coils",
          Axis::z,
          geometry.coil_face - geometry.coil_thickness / 2,
          {{"", false, {x - radius, y}, {x + radius, y}},
           {"coil_window", false, {x - hole, -y}, {x + hole, -y}},
           {"", true, {x - radius, y - straight}, {x - radius, y + straight}},
           {"", true, {-x, y - straight - radius}, {-x, y + straight + radius}},
           {"side_clearance", true, {x, 0}, {x, geometry.side_clearance}}}};
}

::fluxfront::Section cut_through_the_magnets(const Geometry& geometry) {
  const double start = -geometry.mover_length / 2;
  const double main = start + geometry.side_magnet_length / 2;
  const double y = geometry.row_offset;
  const double half = geometry.magnet_width / 2;
  return {"Through the upper magnets",
          Axis::z,
          (geometry.magnet_face + geometry.yoke_face) / 2,
          {{"magnet_width", true, {start, y - half}, {start, y + half}},
           {"", true, {-start, -y}, {-start, y}},
           {"", false, {main, y + half}, {main + geometry.main_magnet_length, y + half}}}};
}

std::vector<std::string> workshop_notes(const Geometry& geometry) {
  return {
      fmt::format("The mover travels along x. It is drawn centred, in one section of track, "
                  "{:.5g} mm long.",
                  1e3 * geometry.section_length),
      fmt::format("Each of the four arrays has {} main magnets of {:.4g} mm, between side magnets "
                  "of {:.4g} mm; those at the ends are half as long.",
                  geometry.poles, 1e3 * geometry.main_magnet_length,
                  1e3 * geometry.side_magnet_length),
      fmt::format("Coils are {:.4g} mm apart at a pitch of {:.4g} mm, with {:.4g} mm between the "
                  "two layers.",
                  1e3 * geometry.coil_spacing, 1e3 * geometry.coil_pitch, 1e3 * geometry.layer_gap),
      fmt::format("Each section of each row is its own star, shorted through {:.4g} ohm in each "
                  "phase.",
                  geometry.external_resistance),
      "Facing arrays attract. Their frame and the coils' support are not included."};
}

}  // namespace

std::vector<ArrayMagnet> array_magnets(const Geometry& geometry) {
  const double half_side = geometry.side_magnet_length / 2;
  std::vector<ArrayMagnet> magnets{{-geometry.mover_length / 2, half_side, -1, 0}};
  for (int pole = 0; pole < geometry.poles; ++pole) {
    const double sign = pole % 2 == 0 ? 1 : -1;
    const double start = pole * geometry.pole_pitch + half_side - geometry.mover_length / 2;
    magnets.push_back({start, geometry.main_magnet_length, 0, sign});
    magnets.push_back({start + geometry.main_magnet_length, 2 * half_side, sign, 0});
  }
  magnets.back().length = half_side;
  return magnets;
}

Result<Assembly> assemble(const Inputs& inputs) {
  const Geometry geometry(inputs);
  Assembly assembly{.stocks = {{"magnet", "magnet", "NdFeB", inputs.magnet_density},
                               {"yoke", "yoke", "mild steel", inputs.yoke_density},
                               {"coil", "coil", "copper", inputs.coil_density, inputs.fill_factor}},
                    .sections = {cut_along_a_row(geometry), cut_through_the_coils(geometry),
                                 cut_through_the_magnets(geometry)},
                    .notes = workshop_notes(geometry)};
  for (const Quarter& quarter : {Quarter{"left upper", 1, 1}, Quarter{"left lower", 1, -1},
                                 Quarter{"right upper", -1, 1}, Quarter{"right lower", -1, -1}}) {
    add_array(geometry, quarter, assembly.regions);
    add_layer(geometry, quarter, assembly.regions);
  }
  for (int phase = 0; phase < 3; ++phase) {
    assembly.windings.push_back(
        {phase_names.at(phase), static_cast<double>(inputs.turns), geometry.wire_area,
         fmt::format("Every third coil from coil {}, in both layers of a row: {} in series, all "
                     "wound the same way round z.",
                     phase + 1, 2 * inputs.section_groups)});
  }
  return assembly;
}

}  // namespace fluxfront::pm_linear_brake
