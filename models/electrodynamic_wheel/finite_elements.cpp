#include "models/electrodynamic_wheel/finite_elements.hpp"

#include "models/electrodynamic_wheel/forces.hpp"
#include "models/numerics/spacing.hpp"
#include "models/waves/magnet_ring.hpp"
#include "models/waves/reverse_field.hpp"
#include "models/waves/track_section.hpp"

namespace fluxfront::electrodynamic_wheel {
namespace {

double sheet_radius(const Inputs& inputs) { return inputs.outer_radius + inputs.air_gap / 2; }

waves::Source rotor_waves(const Inputs& inputs, const waves::Motion& motion, Mesh mesh,
                          FieldTools& tools) {
  const double radius = sheet_radius(inputs);
  // Without travel, the waves that run each way along the track are alike.
  const bool travels = motion.speed != 0;
  std::vector<waves::Wave> all;
  for (const waves::RingOrder& ring :
       waves::solve_ring(rotor_of(inputs), inputs.air_gap, mesh, tools)) {
    const std::vector<double> on_sheet = ring.potential.column(radius);
    const waves::Parabolas potential{ring.potential.grid.us, on_sheet};
    const double across = std::abs(ring.order) / radius;
    const double highest = 5 / inputs.air_gap + across;
    const waves::Spectrum spectrum{
        .order = ring.order,
        .lowest = travels ? -highest : 0,
        .highest = highest,
        .across = across,
        .extent = inputs.width,
        .share = (travels ? 1 : 2) / (2 * pi),
        .is_weak = ring.order != inputs.pole_pairs,
        .at = [&](double k) { return waves::Profile{2 * potential.transform(k).real()}; }};
    std::ranges::move(
        waves::condensed(spectrum, motion, inputs.conductivity * inputs.track_thickness, mesh),
        std::back_inserter(all));
  }
  return {waves::picked(all, waves::strongest(all, inputs.air_gap, mesh))};
}

// A cell's angle, which is smaller the more the short waves round the rotor matter.
double angular_size(const waves::Source& source, double air_gap) {
  double total = 0;
  double error = 0;
  for (const waves::Wave& wave : source.waves) {
    total += wave.strength(air_gap);
    error += wave.strength(air_gap) * std::pow(wave.order, 4);
  }
  return std::min(0.1, 0.5 * std::pow(total / error, 0.25));
}

waves::TrackSection trough_section(const Inputs& inputs, double depth, double angle, Mesh mesh) {
  const double scale = waves::coarseness(mesh);
  const Rotor rotor = rotor_of(inputs);
  const double sheet = sheet_radius(inputs);
  const double face = inputs.outer_radius + inputs.air_gap;
  const double back = face + inputs.track_thickness;
  const double edge = inputs.track_arc / 2;
  const double skin = scale * std::min(0.4 * depth, inputs.track_thickness / 3);
  const std::vector<double> half = waves::graded(
      {0, edge, pi},
      {{0, scale * angle, edge + angle}, {edge, skin / face}, {0, 3 * scale * angle, pi}},
      0.6 * scale);
  waves::Grid grid{.vs = waves::graded({rotor.inner_radius / 30, rotor.inner_radius,
                                        rotor.outer_radius, sheet, face, back, 30 * back},
                                       {{face, skin}, {back, 2 * skin}}, 0.55 * scale),
                   .polar = true};
  std::transform(half.rbegin(), half.rend() - 1, std::back_inserter(grid.us), std::negate());
  grid.us.insert(grid.us.end(), half.begin(), half.end());
  return {.grid = std::move(grid),
          .sheet = sheet,
          .face = face,
          .back = back,
          .edge = edge,
          .conductivity = inputs.conductivity,
          .body = {.half_width = pi,
                   .levels = {rotor.inner_radius, rotor.outer_radius},
                   .permeabilities = {rotor.permeability, rotor.permeability}}};
}

double strongest_reverse_field(const Inputs& inputs, Mesh mesh, FieldTools& tools) {
  const std::vector<double> inside = evenly_spaced(0.05, 0.95, 9);
  return std::ranges::max(waves::reverse_fields(
      rotor_of(inputs), inputs.air_gap, waves::Screen::pipe, {inside, inside}, mesh, tools));
}

}  // namespace

FieldSolution solve_field(const Inputs& inputs, Mesh mesh, FieldTools& tools) {
  const waves::Motion motion{inputs.rotor_speed, inputs.speed};
  const waves::Source source = rotor_waves(inputs, motion, mesh, tools);
  const double depth = waves::least_depth(source, {motion}, inputs.conductivity, inputs.air_gap);
  waves::TrackSolution solution =
      waves::solve_track(trough_section(inputs, depth, angular_size(source, inputs.air_gap), mesh),
                         {source}, {motion}, tools);
  const waves::Loads& loads = solution.loads.front().front();
  const Outputs outputs = outputs_from(inputs, {.lift = loads.lift,
                                                .guidance_force = loads.side_force,
                                                .drag = inputs.speed == 0 ? 0 : loads.drag,
                                                .torque = loads.torque,
                                                .loss = loads.loss});
  const double force = std::hypot(outputs.lift, outputs.guidance_force, outputs.drag);
  const double torque = 0.1 * force * inputs.outer_radius;
  FieldSolution found{.method = "3-D, as waves along the track on its cross-section",
                      .outputs = {{"lift", outputs.lift},
                                  {"guidance_force", outputs.guidance_force, force},
                                  {"drag", outputs.drag, force},
                                  {"torque", outputs.torque, torque},
                                  {"loss", outputs.loss},
                                  {"shaft_power", outputs.shaft_power, outputs.loss},
                                  {"lift_to_weight", outputs.lift_to_weight},
                                  {"lift_per_watt", outputs.lift_per_watt},
                                  {"guidance_ratio", outputs.guidance_ratio, 1},
                                  {"track_heating_rate", outputs.track_heating_rate}},
                      .picture = std::move(solution.picture)};
  for (FieldValue& output : found.outputs) {
    output.caveat =
        inputs.recoil_permeability == 1 ? "" : "the eddy currents' own field meets an endless ring";
  }
  found.outputs.push_back(
      {"demagnetising_field", strongest_reverse_field(inputs, mesh, tools), 0,
       "2-D, as in the model: a long ring, alone or in a closed, perfect conductor"});
  return found;
}

}  // namespace fluxfront::electrodynamic_wheel
