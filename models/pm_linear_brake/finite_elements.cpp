#include "models/pm_linear_brake/finite_elements.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <numeric>

#include "models/field/getdp.hpp"
#include "models/numerics/spacing.hpp"
#include "models/pm_linear_brake/assembly.hpp"
#include "models/pm_linear_brake/coil_grid.hpp"
#include "models/pm_linear_brake/field_circuits.hpp"

namespace fluxfront::pm_linear_brake {
namespace elements {
namespace {

struct Fineness {
  double elements_per_pole;
  /// Of the elements' size, with the distance from the parts.
  double growth;
  /// Of the grid on which the magnets' potential is read, in a coil pitch. A multiple of 12.
  int cells;
};

// Where the potentials are read.
struct Sampling {
  Sampling(const Geometry& geometry, const Fineness& fineness)
      : cell(geometry.coil_pitch / fineness.cells),
        row_xs(cell_middles(geometry.mover_length / 2 + 3 * geometry.coil_pitch, cell)),
        row_ys(sideways_middles(geometry, cell)),
        row_zs{-geometry.coil_face, -geometry.layer_gap / 2, geometry.layer_gap / 2,
               geometry.coil_face},
        coil_step(4 * cell),
        last_coil((3 * geometry.pole_groups + 3) * fineness.cells / 8),
        added_xs(cell_middles(last_coil * coil_step + geometry.coil_pitch / 2, 2 * cell)),
        added_ys(sideways_middles(geometry, 2 * cell)) {
    std::erase_if(added_ys, [](double y) { return y < 0; });
  }

  double cell;
  /// The faces of a row's coils, in the track's frame.
  std::vector<double> row_xs;
  std::vector<double> row_ys;
  std::vector<double> row_zs;
  /// The coil that carries current is put at 0 to `last_coil` times this.
  double coil_step;
  int last_coil;
  /// What the mover adds to its field is smooth, and is read on cells of twice the size.
  std::vector<double> added_xs;
  std::vector<double> added_ys;
};

// From `start` to `end`, closest together at the magnets' edge and along the coils' round ends.
std::vector<double> mesh_planes(const Geometry& geometry, const Fineness& fineness, double start,
                                double end) {
  const double least = geometry.pole_pitch / fineness.elements_per_pole;
  const auto size_at = [&](double y) {
    const double from_ends =
        std::max({0.0, geometry.straight_length / 2 - y, y - geometry.coil_span / 2});
    return std::min(least / 3 + fineness.growth * std::abs(y - geometry.magnet_width / 2),
                    1.5 * least + fineness.growth * from_ends);
  };
  // Small, equal fractions of an element, of which every so many are kept.
  constexpr double parts = 64;
  std::vector<double> places{start};
  while (places.back() < end) {
    places.push_back(places.back() + size_at(places.back()) / parts);
  }
  const auto last = static_cast<double>(places.size() - 1);
  const int layers = static_cast<int>(std::ceil(last / parts));
  std::vector<double> planes;
  for (int layer = 1; layer < layers; ++layer) {
    planes.push_back(places[static_cast<std::size_t>(last * layer / layers)]);
  }
  planes.push_back(end);
  return planes;
}

void describe_mesh(const Geometry& geometry, const Fineness& fineness,
                   field::Parameters& parameters) {
  const double edge = geometry.magnet_width / 2;
  const double slab = geometry.mover_length / 2 + 3 * geometry.coil_pitch;
  const double margin = geometry.mover_length / 2 + geometry.coil_span + 2 * geometry.pole_pitch;
  parameters.set("size", geometry.pole_pitch / fineness.elements_per_pole)
      .set("growth", fineness.growth)
      .set("x_slab", slab)
      .set("margin", margin)
      .set("planes_inside", mesh_planes(geometry, fineness, 0, edge))
      .set("planes_outside", mesh_planes(geometry, fineness, edge, edge + margin));
  int number = 0;
  for (const char* region : {"AIR", "LAYER", "YOKE", "MIDPLANE", "MAGNET"}) {
    parameters.set(region, ++number);
  }
}

void describe_parts(const Geometry& geometry, field::Parameters& parameters) {
  const std::vector<ArrayMagnet> magnets = array_magnets(geometry);
  const auto listed = [&](double ArrayMagnet::*member) {
    std::vector<double> values(magnets.size());
    std::ranges::transform(magnets, values.begin(), std::mem_fn(member));
    return values;
  };
  const BhCurve steel = yoke_curve(geometry);
  parameters.set("magnet_starts", listed(&ArrayMagnet::start))
      .set("magnet_lengths", listed(&ArrayMagnet::length))
      .set("magnet_along", listed(&ArrayMagnet::along))
      .set("magnet_up", listed(&ArrayMagnet::up))
      .set("x_mover", geometry.mover_length / 2)
      .set("y_edge", geometry.magnet_width / 2)
      // The mesher cannot tell a thinner gap from none.
      .set("z_coil", geometry.layer_gap < 2e-5 ? 0 : geometry.layer_gap / 2)
      .set("z_face", geometry.coil_face)
      .set("z_magnet", geometry.magnet_face)
      .set("z_yoke", geometry.yoke_face)
      .set("z_back", geometry.yoke_face + geometry.yoke_thickness)
      .set("coil_radius", geometry.outer_radius)
      .set("coil_side", geometry.side_width)
      .set("straight", geometry.straight_length)
      .set("turns", geometry.turns)
      .set("remanence", geometry.remanence)
      .set("recoil_permeability", geometry.recoil_permeability)
      .set("bh_h", steel.h)
      .set("bh_b", steel.b);
}

double component(const Vector& axis, const Vector& vector) {
  return axis.x * vector.x + axis.y * vector.y + axis.z * vector.z;
}

void describe_sampling(const Geometry& geometry, const Sampling& sampling,
                       field::Parameters& parameters) {
  const Axes& axes = geometry.axes;
  // The centre of each row, in the frame of its arrays.
  std::vector<double> origins;
  for (const Vector& displacement : geometry.displacements) {
    for (const Vector& axis : {axes.along, axes.sideways, axes.up}) {
      origins.push_back(-component(axis, displacement));
    }
  }
  parameters.set("origins", origins)
      .set("along", {axes.along.x, axes.along.y, axes.along.z})
      .set("sideways", {axes.sideways.x, axes.sideways.y, axes.sideways.z})
      .set("up", {axes.up.x, axes.up.y, axes.up.z})
      .set("row_xs", sampling.row_xs)
      .set("row_ys", sampling.row_ys)
      .set("row_zs", sampling.row_zs)
      .set("coil_places",
           evenly_spaced(0, sampling.last_coil * sampling.coil_step, sampling.last_coil + 1))
      .set("added_xs", sampling.added_xs)
      .set("added_ys", sampling.added_ys)
      // The axes of the two middle magnets. The one ahead points up.
      .set("axis_xs", {geometry.pole_pitch / 2, -geometry.pole_pitch / 2})
      .set("axis_zs", {geometry.magnet_face, geometry.yoke_face});
}

// The flux through a coil at every place on a grid of cells, from the fall in potential up through
// its layers, summed over both.
std::vector<double> linkages(const Geometry& geometry, double cell,
                             const std::vector<double>& falls) {
  const std::vector<double> shares = enclosing_shares(geometry, cell);
  const std::ptrdiff_t across = std::ssize(sideways_middles(geometry, cell));
  const double scale =
      mu0 * geometry.turns * cell * cell_width(geometry, cell) / geometry.coil_thickness;
  std::vector<double> found;
  for (auto start = falls.begin(); falls.end() - start >= std::ssize(shares); start += across) {
    found.push_back(scale * std::inner_product(shares.begin(), shares.end(), start, 0.0));
  }
  return found;
}

Samples about_the_centre(double step, std::vector<double> values) {
  return {-step * static_cast<double>(values.size() - 1) / 2, step, std::move(values)};
}

Samples read_linkage(const Geometry& geometry, const Sampling& sampling, int row,
                     FieldTools& tools) {
  const std::vector<double> potentials = field::sampled_values(
      tools.read(fmt::format("row{}.txt", row)),
      sampling.row_xs.size() * sampling.row_ys.size() * sampling.row_zs.size());
  const Vector& up = geometry.axes.up;
  const double middle = component(up, geometry.displacements.at(row));
  auto potential = potentials.begin();
  std::vector<double> falls;
  for (const double x : sampling.row_xs) {
    for (const double y : sampling.row_ys) {
      double fall = 0;
      double sign = 1;
      for (const double z : sampling.row_zs) {
        // The potential is odd about the plane between the arrays.
        fall += (component(up, {x, y, z}) < middle ? -sign : sign) * *potential++;
        sign = -sign;
      }
      falls.push_back(fall);
    }
  }
  return about_the_centre(sampling.cell, linkages(geometry, sampling.cell, falls));
}

// What the mover adds to the linkage of a coil, at every half of a coil_step, with 1 A at `place`.
std::vector<double> read_added_linkages(const Geometry& geometry, const Sampling& sampling,
                                        int place, FieldTools& tools) {
  const int half = static_cast<int>(sampling.added_ys.size());
  const std::vector<double> potentials = field::sampled_values(
      tools.read(fmt::format("added{}.txt", place)), 2 * half * sampling.added_xs.size());
  std::vector<double> falls;
  for (int column = 0; column < std::ssize(sampling.added_xs); ++column) {
    for (int row = -half; row < half; ++row) {
      const int bottom = 2 * (column * half + (row < 0 ? -1 - row : row));
      falls.push_back(2 * (potentials[bottom] - potentials[bottom + 1]));
    }
  }
  return linkages(geometry, 2 * sampling.cell, falls);
}

// A coil behind the centre is the mirror image of one ahead.
std::vector<Samples> read_added_inductances(const Geometry& geometry, const Sampling& sampling,
                                            FieldTools& tools) {
  const int last = sampling.last_coil;
  std::vector<std::vector<double>> linked;
  for (int place = 0; place <= last; ++place) {
    linked.push_back(read_added_linkages(geometry, sampling, place, tools));
  }
  const auto between = [&](int source, int target) {
    return linked[std::abs(source)].at(2 * (last + (source < 0 ? -target : target)));
  };
  const int per_pitch = static_cast<int>(std::lround(geometry.coil_pitch / sampling.coil_step));
  std::vector<Samples> inductances;
  for (int apart = 0; apart + 4 <= 2 * last; apart += per_pitch) {
    Samples& pair =
        inductances.emplace_back(Samples{-last * sampling.coil_step, sampling.coil_step});
    for (int place = -last; place + apart <= last; ++place) {
      pair.values.push_back((between(place, place + apart) + between(place + apart, place)) / 2);
    }
  }
  return inductances;
}

// The mean of -H up the axis of the middle magnet ahead, and of the one behind.
std::array<double, 2> read_axis_fields(const Geometry& geometry, const std::string& file) {
  const std::vector<double> potentials = field::sampled_values(file, 4);
  return {(potentials[1] - potentials[0]) / geometry.magnet_thickness,
          (potentials[3] - potentials[2]) / geometry.magnet_thickness};
}

CoilField read_coil_field(const Geometry& geometry, const Sampling& sampling, int cells,
                          FieldTools& tools) {
  const int last = sampling.last_coil;
  std::vector<double> reverse_fields(2 * last + 1);
  for (int place = 0; place <= last; ++place) {
    const auto fields = read_axis_fields(geometry, tools.read(fmt::format("axis{}.txt", place)));
    reverse_fields[last + place] = fields[0];
    reverse_fields[last - place] = fields[1];
  }
  return {.linkage = {read_linkage(geometry, sampling, 0, tools),
                      read_linkage(geometry, sampling, 1, tools)},
          .air_inductances = inductances_in_air(geometry, 2 * cells),
          .added_inductances = read_added_inductances(geometry, sampling, tools),
          .own_reverse_field = read_axis_fields(geometry, tools.read("axis.txt"))[0],
          .reverse_field_per_ampere = about_the_centre(sampling.coil_step, reverse_fields)};
}

// Cuts across a yoke at every quarter of a pole, each with a grid of points.
class YokeCuts {
 public:
  YokeCuts(const Geometry& geometry, field::Parameters& parameters) : cuts_(2 * geometry.poles) {
    const auto middles = [](double start, double length, int count) {
      return evenly_spaced(start + length / (2 * count), start + length - length / (2 * count),
                           count);
    };
    parameters
        .set("yoke_xs",
             evenly_spaced(0, geometry.mover_length / 2 - geometry.pole_pitch / 4, cuts_))
        .set("yoke_ys", middles(0, geometry.magnet_width / 2, across))
        .set("yoke_zs", middles(geometry.yoke_face, geometry.yoke_thickness, upwards));
  }

  [[nodiscard]] double highest_mean(const std::string& file) const {
    const std::vector<double> along = field::sampled_values(file, cuts_ * across * upwards);
    double highest = 0;
    for (auto cut = along.begin(); cut != along.end(); cut += across * upwards) {
      highest = std::max(highest, std::abs(std::accumulate(cut, cut + across * upwards, 0.0)));
    }
    return highest / (across * upwards);
  }

 private:
  static constexpr int across = 16;
  static constexpr int upwards = 6;
  int cuts_;
};

std::string caveat_of(const Geometry& geometry, const std::string& output) {
  if (output == "emf_constant" || output.ends_with("_voltage")) {
    return "";
  }
  if (output == "damping_coefficient") {
    return "the model's resistance";
  }
  const bool askew = geometry.lateral_offset != 0 || geometry.vertical_offset != 0 ||
                     geometry.roll != 0 || geometry.pitch != 0 || geometry.yaw != 0;
  const std::string inductance = askew ? "; inductances of the centred mover" : "";
  if (output == "phase_inductance" || output == "demagnetising_field") {
    return "only the magnets saturate the yokes" + inductance;
  }
  return "the model's resistance; no eddy currents in solid parts; sections not coupled" +
         inductance;
}

FieldSolution solve(const Geometry& geometry, const Fineness& fineness, FieldTools& tools) {
  const Sampling sampling(geometry, fineness);
  const double reach = geometry.mover_length / 2 + geometry.pole_pitch;
  const double wide = std::max(geometry.coil_span, geometry.magnet_width) / 2;
  const Column xs{"along", "m", evenly_spaced(-reach, reach, 120)};
  const Column ys{"sideways", "m", evenly_spaced(-wide, wide, 30)};

  field::Parameters parameters;
  describe_parts(geometry, parameters);
  describe_mesh(geometry, fineness, parameters);
  describe_sampling(geometry, sampling, parameters);
  const YokeCuts yoke(geometry, parameters);
  parameters.set("picture_xs", xs.values).set("picture_ys", ys.values);
  field::make_mesh(tools, "brake", parameters, 3);
  field::printed_result(field::run_getdp(tools, "brake", field::Matrix::symmetric));

  std::vector<FieldValue> outputs =
      step_circuits(geometry, read_coil_field(geometry, sampling, fineness.cells, tools),
                    4 * fineness.cells, tools);
  for (FieldValue& output : outputs) {
    if (!std::isfinite(output.value)) {
      throw FieldFailure(fmt::format("The circuits gave no number for {}.", output.name));
    }
    output.caveat = caveat_of(geometry, output.name);
  }
  outputs.push_back({"yoke_flux_density", yoke.highest_mean(tools.read("yoke.txt")), 0,
                     "the highest mean over a cut, without currents; the model's is an index"});
  const Column upward{
      "upward_flux_density", "T",
      field::sampled_values(tools.read("picture.txt"), xs.values.size() * ys.values.size())};
  return {.method = "3-D, saturable yokes, circuits stepped in time",
          .outputs = std::move(outputs),
          .picture = field::picture(xs, ys, upward)};
}

}  // namespace
}  // namespace elements

FieldSolution solve_finite_elements(const Inputs& inputs, Mesh mesh, FieldTools& tools) {
  const Geometry geometry(inputs);
  if (clearances(geometry).collide()) {
    throw FieldFailure("The mover collides with the coils.");
  }
  if (const auto fault = yoke_curve_fault(inputs)) {
    throw FieldFailure(*fault);
  }
  using elements::Fineness;
  return elements::solve(
      geometry, mesh == Mesh::fine ? Fineness{3.5, 0.75, 24} : Fineness{2, 1.2, 12}, tools);
}

}  // namespace fluxfront::pm_linear_brake
