#include "models/plate_brake/array_field.hpp"

#include "models/numerics/quadrature.hpp"
#include "models/numerics/spacing.hpp"
#include "models/plate/section.hpp"
#include "models/plate_brake/assembly.hpp"

// The mesh has x across the track, y up from the conductor's face, and z along the track.
namespace fluxfront::plate_brake {
namespace {

struct ArrayMesh {
  waves::Grid section;
  /// The nodes along the track: those of the array, and then all.
  std::vector<double> under_array;
  std::vector<double> along;
};

std::vector<Block> front_blocks(const Inputs& inputs) {
  std::vector<Block> blocks;
  for (Block block : blocks_of(inputs)) {
    block.start = std::max(block.start, 0.0);
    if (block.end - block.start > waves::least_cell) {
      blocks.push_back(block);
    }
  }
  return blocks;
}

std::vector<double> quarters_of(const Inputs& inputs) {
  return evenly_spaced(inputs.air_gap, inputs.air_gap + inputs.magnet_thickness, 5);
}

ArrayMesh array_mesh(const Inputs& inputs, Mesh mesh) {
  const plate::Plate track = faced_plate(inputs);
  const std::vector<double> joints = array_joints(inputs);
  const double scale = waves::coarseness(mesh);
  const double growth = 0.75 * scale;
  const double side = inputs.magnet_width / 2;
  const double end = array_length(inputs) / 2;
  const double far = 4 * std::max(inputs.pole_pitch, 2 * side) + end / 2 + 2 * joints.back();
  const double size = scale * std::min({inputs.pole_pitch / 6, side / 3, joints[1] / 3});

  std::vector<double> heights = quarters_of(inputs);
  heights.insert(heights.end(), {track.backed ? -track.thickness : -track.thickness - far,
                                 -track.thickness, 0, inputs.air_gap / 2, joints.back(), far});
  // Most of the error arises where the field dies away above and below the magnets.
  const std::vector<waves::Spot> faces{{joints[0], size / 2}, {joints[1], size}};
  ArrayMesh found{.section = {waves::graded({0, side, plate::meshed_edge(track, far), far},
                                            {{side, size / 2}}, growth),
                              waves::graded(heights, faces, 0.7 * growth)}};

  std::vector<double> breaks{0, end};
  std::vector<waves::Spot> spots{{end, size}};
  // A long array would cost too much with the cells of a short one.
  const double at_joint = std::max(size, scale * end / 50);
  for (const Block& block : front_blocks(inputs)) {
    for (const double joint : {block.start, block.end}) {
      breaks.push_back(joint);
      spots.push_back({joint, at_joint});
    }
  }
  found.under_array = waves::graded(breaks, spots, growth);
  found.along = waves::graded({found.under_array.back(), end + far}, {{end, size}}, growth);
  found.along.insert(found.along.begin(), found.under_array.begin(), found.under_array.end() - 1);
  return found;
}

// One component of the magnets' direction against z, as pairs that GetDP joins by straight lines.
std::vector<double> direction_steps(const Inputs& inputs, double Block::*component) {
  constexpr double ramp = waves::least_cell / 100;
  std::vector<double> pairs;
  for (const Block& block : front_blocks(inputs)) {
    pairs.insert(pairs.end(), {block.start + ramp, 0, block.start + 2 * ramp, block.*component,
                               block.end - 2 * ramp, block.*component, block.end - ramp, 0});
  }
  pairs.insert(pairs.begin(), {-1, 0});
  pairs.insert(pairs.end(), {array_length(inputs), 0});
  return pairs;
}

waves::Zone array_zone(const Inputs& inputs, double edge, double x, double y) {
  const std::vector<double> joints = array_joints(inputs);
  if (x < inputs.magnet_width / 2 && y > joints.front() && y < joints.back()) {
    return y < joints[1] ? waves::Zone::magnet : waves::Zone::yoke;
  }
  const bool in_track = x < edge && y < 0 && y > -faced_plate(inputs).thickness;
  return in_track ? waves::Zone::track : waves::Zone::air;
}

// A row has an element's centre, and its integrals of the flux density along z and of that times z.
// Each slice of cells gives the flux at its two Gauss points, where that is most accurate.
double peak_section_flux(const std::vector<std::vector<double>>& rows,
                         const std::vector<double>& nodes) {
  std::vector<std::array<double, 2>> slices(nodes.size());
  for (const std::vector<double>& row : rows) {
    const auto after = std::upper_bound(nodes.begin() + 1, nodes.end() - 1, row.at(2));
    const double length = after[0] - after[-1];
    auto& [mean, tilt] = slices[after - nodes.begin()];
    mean += row.at(3) / length;
    tilt += std::sqrt(12) * (row.at(4) - row.at(3) * (after[0] - length / 2)) / square(length);
  }
  double peak = 0;
  for (const auto& [mean, tilt] : slices) {
    peak = std::max(peak, std::abs(mean) + std::abs(tilt));
  }
  return peak;
}

// `potential` has u for y and v for z. A mean field is the mean drop between two opposite faces.
double worst_reverse_field(const Inputs& inputs, const waves::Samples& potential) {
  const auto at = [&](double y, double z) {
    return waves::Parabolas{potential.grid.us, potential.column(z)}.at(y);
  };
  const std::vector<double> quarters = quarters_of(inputs);
  double worst = 0;
  for (const Block& block : front_blocks(inputs)) {
    const double end = std::min(block.end, potential.grid.vs.back());
    for (int i = 0; i < 4; ++i) {
      const double low = quarters[i];
      const double high = quarters[i + 1];
      double field = 0;
      for (const auto& [position, weight] : gauss_legendre(16)) {
        const double y = std::lerp(low, high, (position + 1) / 2);
        const double z = std::lerp(block.start, end, (position + 1) / 2);
        field += weight / 2 *
                 (block.upwards * (at(high, z) - at(low, z)) / (high - low) +
                  block.forwards * (at(y, end) - at(y, block.start)) / (end - block.start));
      }
      worst = std::max(worst, field);
    }
  }
  return worst;
}

}  // namespace

std::vector<double> array_joints(const Inputs& inputs) {
  std::vector<double> joints{inputs.air_gap, inputs.air_gap + inputs.magnet_thickness};
  if (inputs.yoke == Yoke::steel) {
    joints.push_back(joints.back() + inputs.yoke_thickness);
  }
  return joints;
}

ArrayField solve_array(const Inputs& inputs, Mesh mesh, FieldTools& tools) {
  const ArrayMesh nodes = array_mesh(inputs, mesh);
  const std::vector<double> joints = array_joints(inputs);
  const waves::Grid sheet{nodes.section.us, nodes.along};
  const waves::Grid magnets{{std::ranges::find(nodes.section.vs, joints[0]),
                             std::ranges::upper_bound(nodes.section.vs, joints[1])},
                            nodes.under_array};
  const BhCurve steel = continued_to_saturation({inputs.bh_h, inputs.bh_b}, inputs.yoke_saturation);
  field::Parameters parameters;
  parameters.set("zs", nodes.along)
      .set("array_cells", static_cast<double>(nodes.under_array.size() - 1))
      .set("forwards", direction_steps(inputs, &Block::forwards))
      .set("upwards", direction_steps(inputs, &Block::upwards))
      .set("remanence", inputs.remanence)
      .set("permeability", inputs.recoil_permeability)
      .set("bh_h", steel.h)
      .set("bh_b", steel.b)
      .set("tolerance", 5e-4 * square(waves::coarseness(mesh)))
      .set("sheet", inputs.air_gap / 2)
      .set("sheet_xs", waves::subdivided(sheet.us, 2))
      .set("sheet_zs", waves::subdivided(sheet.vs, 2))
      .set("magnet_ys", waves::subdivided(magnets.us, 2))
      .set("magnet_zs", waves::subdivided(magnets.vs, 2))
      .set("yoked", inputs.yoke == Yoke::steel);
  const double edge = plate::meshed_edge(faced_plate(inputs), sheet.us.back());
  waves::mesh_grid(
      tools, "plate_brake", parameters, nodes.section,
      [&](double x, double y) { return array_zone(inputs, edge, x, y); }, 3);
  const auto result =
      field::printed_result(field::run_getdp(tools, "plate_brake", field::Matrix::symmetric));

  const auto samples = [&](const waves::Grid& grid, const char* file) {
    return waves::Samples{grid,
                          field::sampled_values(tools.read(file), waves::Samples::count(grid))};
  };
  ArrayField found{
      .potential = samples(sheet, "sheet_potential.txt"),
      .yoke_permeability = result.at("yoke_permeability"),
      .demagnetising_field = worst_reverse_field(inputs, samples(magnets, "magnet_potential.txt"))};
  if (inputs.yoke == Yoke::steel) {
    found.yoke_flux_density =
        peak_section_flux(field::printed_rows(tools.read("yoke_flux.txt"), ""), nodes.under_array) /
        (inputs.yoke_thickness * inputs.magnet_width / 2);
  }
  return found;
}

}  // namespace fluxfront::plate_brake
