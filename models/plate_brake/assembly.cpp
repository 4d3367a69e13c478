#include "models/plate_brake/assembly.hpp"

#include <fmt/format.h>

// x runs along the track, y up from the conductor's mid-plane, and z across.
namespace fluxfront::plate_brake {
namespace {

// Thinner side magnets, in pole pitches, are rounding errors of a pole_ratio of 1.
constexpr double least_side = 1e-10;

bool has_side_magnets(const Inputs& inputs) {
  return inputs.pattern == Pattern::halbach && 1 - inputs.pole_ratio > least_side;
}

struct Levels {
  double track = 0;
  double face = 0;
  double back = 0;
  double top = 0;

  explicit Levels(const Inputs& inputs)
      : track(inputs.track_thickness / 2),
        face(track + inputs.air_gap),
        back(face + inputs.magnet_thickness),
        top(back + inputs.yoke_thickness) {}
};

double drawn_track(const Inputs& inputs) { return array_length(inputs) + 2 * inputs.pole_pitch; }

// `side` is 1 above the conductor, and -1 for the mirror image in which north faces south.
void add_array(const Inputs& inputs, double side, Assembly& parts) {
  const Levels levels(inputs);
  const char* upper = inputs.layout == Layout::fin ? "upper " : "";
  const char* which = side > 0 ? upper : "lower ";
  const double edge = inputs.magnet_width / 2;
  int number = 0;
  for (const Block& block : blocks_of(inputs)) {
    const Material pole =
        side * block.upwards < 0 ? Material::magnet_north : Material::magnet_south;
    parts.regions.push_back(
        {.name = fmt::format("{}magnet {}", which, ++number),
         .stock = "magnet",
         .look = block.upwards == 0 ? Material::magnet_side : pole,
         .from = -edge,
         .to = edge,
         .outline = rectangle(block.start, side > 0 ? levels.face : -levels.back,
                              block.end - block.start, inputs.magnet_thickness),
         .magnetisation = {side * block.forwards, block.upwards, 0}});
  }
  if (inputs.yoke == Yoke::steel) {
    const double length = array_length(inputs);
    parts.regions.push_back({.name = fmt::format("{}yoke", which),
                             .stock = "yoke",
                             .from = -edge,
                             .to = edge,
                             .outline = rectangle(-length / 2, side > 0 ? levels.back : -levels.top,
                                                  length, inputs.yoke_thickness)});
  }
}

std::vector<Section> sections_of(const Inputs& inputs) {
  const auto [track, face, back, top] = Levels(inputs);
  const double pitch = inputs.pole_pitch;
  const double end = array_length(inputs) / 2;
  const double main = inputs.pole_ratio * pitch;
  const double first = (pitch - main) / 2 - end;
  Section along{.title = "Along the track",
                .normal = Axis::z,
                .dimensions = {{"array_length", false, {-end, back}, {end, back}},
                               {"pole_pitch", false, {first, back}, {first + pitch, back}},
                               {"", false, {first, face}, {first + main, face}},
                               {"magnet_thickness", true, {end, face}, {end, back}},
                               {"air_gap", true, {end, track}, {end, face}}}};
  const double side = inputs.magnet_width / 2;
  const double edge = side + inputs.track_overhang;
  Section across{.title = "Across the track",
                 .normal = Axis::x,
                 .at = pitch / 2,
                 .dimensions = {{"magnet_width", true, {back, -side}, {back, side}},
                                {"track_width", true, {-track, -edge}, {-track, edge}},
                                {"track_thickness", false, {-track, edge}, {track, edge}}}};
  if (inputs.track_overhang > 0) {
    across.dimensions.push_back({"track_overhang", true, {track, side}, {track, edge}});
  }
  if (inputs.yoke == Yoke::steel) {
    across.dimensions.push_back({"yoke_thickness", false, {back, side}, {top, side}});
  }
  return {along, across};
}

std::vector<std::string> notes_of(const Inputs& inputs) {
  const double main = 1e3 * inputs.pole_ratio * inputs.pole_pitch;
  std::vector<std::string> notes{
      fmt::format("The magnets travel along x; the track runs on beyond the {:.4g} mm drawn.",
                  1e3 * drawn_track(inputs)),
      fmt::format("An array has {} main magnets, {:.4g} mm long, which point at the track and away "
                  "from it in turn.",
                  2 * inputs.pole_pairs, main)};
  if (has_side_magnets(inputs)) {
    notes.push_back(fmt::format(
        "Side magnets, {:.4g} mm long and half that at the ends, point at the north poles that "
        "face the track.",
        1e3 * inputs.pole_pitch - main));
  }
  if (inputs.layout == Layout::fin) {
    notes.emplace_back("The fin is centred between two arrays, with north facing south.");
  } else if (inputs.layout == Layout::backed_plate) {
    notes.emplace_back(
        "The track lies on steel, which is not drawn: it is taken as unbounded and unsaturated.");
  }
  notes.emplace_back("The bracket is not drawn, and is taken as non-magnetic.");
  return notes;
}

}  // namespace

std::vector<Block> blocks_of(const Inputs& inputs) {
  const int pairs = inputs.pole_pairs;
  const auto joint = [&](int pole, double side) {
    return (pole - pairs + 0.5 + side * inputs.pole_ratio / 2) * inputs.pole_pitch;
  };
  const double end = array_length(inputs) / 2;
  std::vector<Block> blocks;
  for (int pole = 0; pole <= 2 * pairs; ++pole) {
    const double towards_track = pole % 2 == 0 ? 1 : -1;
    if (has_side_magnets(inputs)) {
      blocks.push_back({.start = std::max(-end, joint(pole - 1, 1)),
                        .end = std::min(end, joint(pole, -1)),
                        .forwards = towards_track});
    }
    if (pole < 2 * pairs) {
      blocks.push_back(
          {.start = joint(pole, -1), .end = joint(pole, 1), .upwards = -towards_track});
    }
  }
  return blocks;
}

Result<Assembly> assemble(const Inputs& inputs) {
  Assembly parts{.sections = sections_of(inputs), .notes = notes_of(inputs)};
  parts.stocks.push_back({"magnet", "magnet", "sintered NdFeB", inputs.magnet_density});
  if (inputs.yoke == Yoke::steel) {
    parts.stocks.push_back({"yoke", "yoke", "mild steel", inputs.yoke_density});
  }
  parts.stocks.push_back({.name = "track",
                          .part = "track",
                          .usual_material = "aluminium alloy",
                          .density = inputs.track_density,
                          .in_mass = false});
  add_array(inputs, 1, parts);
  if (inputs.layout == Layout::fin) {
    add_array(inputs, -1, parts);
  }
  const double length = drawn_track(inputs);
  const double edge = faced_plate(inputs).width() / 2;
  parts.regions.push_back({.name = "track",
                           .stock = "track",
                           .look = Material::conductor,
                           .from = -edge,
                           .to = edge,
                           .outline = rectangle(-length / 2, -inputs.track_thickness / 2, length,
                                                inputs.track_thickness)});
  return parts;
}

}  // namespace fluxfront::plate_brake
