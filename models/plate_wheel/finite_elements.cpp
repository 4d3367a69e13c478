#include "models/plate_wheel/finite_elements.hpp"

#include "models/numerics/quadrature.hpp"
#include "models/numerics/spacing.hpp"
#include "models/plate/section.hpp"
#include "models/plate_wheel/forces.hpp"
#include "models/waves/magnet_ring.hpp"
#include "models/waves/reverse_field.hpp"

namespace fluxfront::plate_wheel {
namespace {

// In air gaps: how far the rotor is raised to find the stiffness.
constexpr double nudge = 0.01;

// The real and imaginary parts of one order's potential on the sheet, ahead of the axle.
// u runs across the track, and v along it.
std::array<waves::Samples, 2> on_sheet(const waves::RingOrder& ring, double height, Mesh mesh) {
  const waves::Grid& solved = ring.potential.grid;
  const double scale = waves::coarseness(mesh);
  const double size = 0.3 * scale * height / (std::abs(ring.order) + 1);
  const waves::Grid grid{solved.us, waves::graded({0, solved.vs.back()}, {{0, size}}, 0.1 * scale)};
  const std::vector<double> places = waves::subdivided(grid.vs, 2);
  std::array<waves::Samples, 2> parts{{{grid}, {grid}}};
  for (const waves::Parabolas& row : ring.potential.rows()) {
    for (const double x : places) {
      const double size_here = row.at(std::hypot(x, height));
      const double phase = ring.order * std::atan2(x, height);
      parts[0].values.push_back(size_here * std::cos(phase));
      parts[1].values.push_back(size_here * std::sin(phase));
    }
  }
  return parts;
}

std::vector<waves::Wave> rotor_waves(const Inputs& inputs,
                                     const std::vector<waves::RingOrder>& orders, double raised,
                                     Mesh mesh) {
  const double height = axle_height(inputs);
  std::vector<waves::Wave> all;
  for (const waves::RingOrder& ring : orders) {
    const auto parts = on_sheet(ring, height - inputs.air_gap / 2 + raised, mesh);
    const std::vector<waves::Parabolas> real = parts[0].rows();
    const std::vector<waves::Parabolas> imaginary = parts[1].rows();
    const auto transform = [&](double k) {
      waves::Profile profile;
      for (std::size_t i = 0; i < real.size(); ++i) {
        profile.push_back(2 * (real[i].transform(k).real() - imaginary[i].transform(k).imag()));
      }
      return profile;
    };
    const double peak = -ring.order / height;
    const double spread = std::sqrt(std::abs(ring.order) + 1 + 0.3 * height / inputs.air_gap);
    const waves::Spectrum spectrum{.order = ring.order,
                                   .lowest = peak - 6 * spread / height,
                                   .highest = peak + 6 * spread / height,
                                   .across = 2 / (inputs.width + inputs.air_gap),
                                   .extent = height / std::sqrt(std::abs(ring.order)),
                                   .share = 1 / (2 * pi),
                                   .is_weak = ring.order != inputs.pole_pairs,
                                   .at = transform};
    std::ranges::move(waves::condensed(spectrum, {inputs.rotor_speed, inputs.speed},
                                       inputs.conductivity * inputs.track_thickness, mesh),
                      std::back_inserter(all));
  }
  return all;
}

// The lower half of the ring, smeared along the track. At each height, the magnets count by the
// share that they hold of the energy in the field of the rotor's mirror image.
waves::Body smeared_ring(const Inputs& inputs) {
  const double axle = axle_height(inputs);
  waves::Body body{.half_width = inputs.width / 2};
  for (const double root : evenly_spaced(0, 1, 33)) {
    const double below_axle = inputs.outer_radius * (1 - square(root));
    const double level = inputs.air_gap + inputs.outer_radius * square(root);
    const auto energy_to = [&](double angle) {
      double sum = 0;
      for (const auto& [position, weight] : gauss_legendre(16)) {
        sum += weight * angle * std::pow(std::cos(position * angle), 2 * inputs.pole_pairs);
      }
      return sum;
    };
    const auto energy_within = [&](double radius) {
      const double half_chord = std::sqrt(std::max(0.0, square(radius) - square(below_axle)));
      return energy_to(std::atan2(half_chord, axle + level)) / energy_to(pi / 2);
    };
    const double share = energy_within(inputs.outer_radius) - energy_within(inner_radius(inputs));
    body.levels.push_back(level);
    body.permeabilities.push_back(std::lerp(1.0, inputs.recoil_permeability, share));
  }
  return body;
}

// The mean over the worst quarter of a magnet's thickness.
double worst_quarter_field(const Inputs& inputs, Mesh mesh, FieldTools& tools) {
  const auto& radial = gauss_legendre(6);
  const auto& around = gauss_legendre(24);
  waves::Probes probes;
  for (int quarter = 0; quarter < 4; ++quarter) {
    for (const QuadratureNode& node : radial) {
      probes.depths.push_back((quarter + (node.position + 1) / 2) / 4);
    }
  }
  for (const QuadratureNode& node : around) {
    probes.arcs.push_back((node.position + 1) / 2);
  }
  const std::vector<double> fields = waves::reverse_fields(
      rotor_of(inputs), inputs.air_gap, waves::Screen::plate, probes, mesh, tools);
  double worst = 0;
  std::size_t circle = 0;
  for (auto value = fields.begin(); value != fields.end();) {
    double sum = 0;
    double area = 0;
    for (const QuadratureNode& out : radial) {
      const double depth = probes.depths[circle++ % probes.depths.size()];
      const double weight = out.weight * (inner_radius(inputs) + depth * inputs.magnet_thickness);
      for (const QuadratureNode& node : around) {
        sum += weight * node.weight * *value++;
        area += weight * node.weight;
      }
    }
    worst = std::max(worst, sum / area);
  }
  return worst;
}

FieldSolution reported(const Inputs& inputs, const Outputs& outputs, Table picture) {
  const double force = std::hypot(outputs.lift, outputs.thrust);
  FieldSolution found{.method = "3-D, as waves along the track on its cross-section",
                      .outputs = {{"lift", outputs.lift},
                                  {"thrust", outputs.thrust, force},
                                  {"torque", outputs.torque, 0.1 * force * inputs.outer_radius},
                                  {"shaft_power", outputs.shaft_power, outputs.loss},
                                  {"loss", outputs.loss},
                                  {"efficiency", outputs.efficiency, 1},
                                  {"stiffness", outputs.stiffness},
                                  {"lift_to_weight", outputs.lift_to_weight},
                                  {"lift_per_watt", outputs.lift_per_watt},
                                  {"track_heating_rate", outputs.track_heating_rate}},
                      .picture = std::move(picture)};
  for (FieldValue& output : found.outputs) {
    output.caveat = inputs.recoil_permeability == 1
                        ? ""
                        : "the eddy currents' own field meets a ring smeared along the track";
  }
  found.outputs.push_back({"demagnetising_field", outputs.demagnetising_field, 0,
                           "2-D, as in the model: a narrow rotor has less"});
  return found;
}

}  // namespace

FieldSolution solve_field(const Inputs& inputs, Mesh mesh, FieldTools& tools) {
  const auto orders = waves::solve_ring(rotor_of(inputs), inputs.air_gap, mesh, tools);
  const double step = nudge * inputs.air_gap;
  const std::vector<waves::Wave> all = rotor_waves(inputs, orders, 0, mesh);
  const std::vector<std::size_t> kept = waves::strongest(all, inputs.air_gap, mesh);
  const std::vector<waves::Source> sources{
      {waves::picked(all, kept)},
      {waves::picked(rotor_waves(inputs, orders, step, mesh), kept), step}};
  const std::vector<waves::Motion> motions{{inputs.rotor_speed, inputs.speed}};
  const waves::TrackSection section = plate::section_of(
      track_of(inputs), smeared_ring(inputs), {inputs.air_gap, axle_height(inputs)},
      orders.front().potential.grid.us,
      waves::least_depth(sources.front(), motions, inputs.conductivity, inputs.air_gap), mesh);
  waves::TrackSolution solution = waves::solve_track(section, sources, motions, tools);

  const waves::Loads& loads = solution.loads.front().front();
  const double raised_lift = solution.loads.back().front().lift;
  Forces forces;
  forces.lift = loads.lift;
  forces.thrust = -loads.drag;
  forces.torque = loads.torque;
  forces.loss = loads.loss;
  // Lift falls nearly exponentially, so its logarithm has the steadier slope.
  forces.stiffness =
      loads.lift * raised_lift > 0 ? loads.lift * std::log(loads.lift / raised_lift) / step : 0;
  Outputs outputs = outputs_from(inputs, forces);
  outputs.demagnetising_field = worst_quarter_field(inputs, mesh, tools);
  return reported(inputs, outputs, std::move(solution.picture));
}

}  // namespace fluxfront::plate_wheel
