#include "models/plate_brake/finite_elements.hpp"

#include "models/plate/section.hpp"
#include "models/plate_brake/array_field.hpp"
#include "models/plate_brake/sampled_drag.hpp"

namespace fluxfront::plate_brake {
namespace {

waves::Source array_waves(const Inputs& inputs, const waves::Samples& potential, Mesh mesh) {
  const std::vector<waves::Parabolas> rows = potential.rows();
  const auto transform = [&](double k) {
    waves::Profile profile;
    for (const waves::Parabolas& row : rows) {
      profile.push_back(2 * row.transform(k).imag());
    }
    return profile;
  };
  const double fundamental = pi / inputs.pole_pitch;
  // A real field has its power twice in k > 0, and its waves lack the half of a mean over time.
  const waves::Spectrum spectrum{
      .highest = std::min(3 * fundamental + 4 / inputs.air_gap, 40 * fundamental),
      .across = std::min(2 / inputs.magnet_width, fundamental / 2),
      .extent = array_length(inputs) + inputs.pole_pitch,
      .share = 2 / pi,
      .at = transform};
  const std::vector<waves::Wave> all = waves::condensed(spectrum, {}, 0, mesh);
  return {waves::picked(all, waves::strongest(all, inputs.air_gap, mesh))};
}

waves::Body endless_array(const Inputs& inputs, double yoke_permeability) {
  const std::vector<double> joints = array_joints(inputs);
  const double filled = inputs.pattern == Pattern::halbach ? 1 : inputs.pole_ratio;
  const double magnets = std::lerp(1.0, inputs.recoil_permeability, filled);
  waves::Body body{inputs.magnet_width / 2, {joints[0], joints[1]}, {magnets, magnets}};
  if (inputs.yoke == Yoke::steel) {
    body.levels.insert(body.levels.end(), {joints[1] + waves::least_cell, joints[2]});
    body.permeabilities.resize(4, yoke_permeability);
  }
  return body;
}

std::vector<FieldValue> brake_values(const Inputs& inputs, const Outputs& outputs, bool has_peak) {
  const bool yoked = inputs.yoke == Yoke::steel;
  const char* reaction = "";
  if (yoked) {
    reaction = "the eddy currents' own field meets an endless array and a linear yoke";
  } else if (inputs.recoil_permeability != 1) {
    reaction = "the eddy currents' own field meets an endless array";
  }
  const double force =
      std::max(std::hypot(outputs.lift, outputs.drag / array_count(inputs)), outputs.static_pull);
  std::vector<FieldValue> values{
      {"drag", outputs.drag, 0, reaction},
      {"lift", outputs.lift, force, reaction},
      {"loss", outputs.loss, 0, reaction},
      {"lift_to_drag", outputs.lift_to_drag, plate::ratio(force, outputs.drag), reaction},
      {"static_pull", outputs.static_pull},
      {"damping_coefficient", outputs.damping_coefficient},
      {"stopping_distance", outputs.stopping_distance, 0, reaction},
      {"peak_deceleration", outputs.peak_deceleration, 0, reaction},
      {"efficiency", outputs.efficiency, 0, reaction},
      {"track_temperature_rise", outputs.track_temperature_rise, 0, reaction},
      {"demagnetising_field", outputs.demagnetising_field, 0, "half way across the array"}};
  if (has_peak) {
    values.push_back({"critical_speed", outputs.critical_speed, 0, reaction});
    values.push_back({"peak_force", outputs.peak_force, 0, reaction});
  }
  if (yoked) {
    values.push_back({"yoke_flux_density", outputs.yoke_flux_density, 0,
                      "the highest mean over a section, of which the model gives an index"});
  }
  return values;
}

}  // namespace

FieldSolution solve_field(const Inputs& inputs, Mesh mesh, FieldTools& tools) {
  const ArrayField array = solve_array(inputs, mesh, tools);
  const waves::Source source = array_waves(inputs, array.potential, mesh);
  const plate::Plate track = faced_plate(inputs);
  SampledDrag curve(inputs, mesh);
  std::vector<waves::Motion> motions{{.speed = inputs.speed}};
  for (const double speed : curve.speeds()) {
    motions.push_back({.speed = speed});
  }
  if (track.backed) {
    motions.emplace_back();
  }
  const waves::TrackSection section = plate::section_of(
      track, endless_array(inputs, array.yoke_permeability), array_joints(inputs),
      array.potential.grid.us,
      waves::least_depth(source, motions, inputs.conductivity, inputs.air_gap), mesh);
  waves::TrackSolution solution = waves::solve_track(section, {source}, motions, tools);

  const std::vector<waves::Loads>& loads = solution.loads.front();
  for (std::size_t i = 1; i <= curve.speeds().size(); ++i) {
    curve.add(array_count(inputs) * loads[i].drag);
  }
  const double peak = curve.hardest_speed(0, curve.top_speed());
  Outputs outputs = outputs_from(
      inputs,
      {.drag = array_count(inputs) * loads.front().drag,
       .lift = loads.front().lift,
       .static_pull = track.backed ? -loads.back().lift : 0,
       .damping_coefficient = curve.damping(0),
       .critical_speed = peak,
       .peak_force = curve.drag(peak),
       .hardest_force = curve.drag(curve.hardest_speed(inputs.exit_speed, inputs.entry_speed)),
       .distance_per_mass = curve.distance_per_mass(inputs.exit_speed, inputs.entry_speed)});
  outputs.yoke_flux_density = array.yoke_flux_density;
  outputs.demagnetising_field = array.demagnetising_field;
  return {.method = "3-D magnets, then waves along the track on its cross-section",
          .outputs = brake_values(inputs, outputs, peak < curve.top_speed()),
          .picture = std::move(solution.picture)};
}

}  // namespace fluxfront::plate_brake
