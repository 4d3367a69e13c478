#include <algorithm>
#include <cmath>
#include <functional>

#include "models/numerics/spacing.hpp"
#include "models/pm_linear_brake/finite.hpp"
#include "models/pm_linear_brake/stop.hpp"
#include "models/pm_linear_brake/views.hpp"

namespace fluxfront::pm_linear_brake {
namespace {

void add_row(Table& table, std::initializer_list<double> row) {
  auto column = table.columns.begin();
  for (const double value : row) {
    (column++)->values.push_back(value);
  }
}

// How far the mover can go from where it is towards `goal` without a collision.
// NOLINTNEXTLINE(performance-unnecessary-value-param): it is changed through a member pointer.
double furthest_free(Inputs inputs, double Inputs::*member, double goal) {
  double free = inputs.*member;
  double trial = goal;
  for (int halving = 0; halving < 30; ++halving) {
    inputs.*member = trial;
    (clearances(Geometry(inputs)).collide() ? goal : free) = trial;
    trial = (free + goal) / 2;
  }
  return free;
}

// A mover that all but stands has no period to show, so its waveforms cover one second.
bool moves(const Inputs& inputs) { return inputs.speed > 1e-9; }

// `row_at` gives the three currents and the force at a step, of `steps` over one group.
template <typename Row>
Table waveform_table(const Geometry& geometry, int steps, Row row_at) {
  const double duration = moves(geometry) ? geometry.group_length / geometry.speed : 1;
  Table table{.columns = {{"time", "s"},
                          {"current_a", "A"},
                          {"current_b", "A"},
                          {"current_c", "A"},
                          {"braking_force", "N"}}};
  for (int step = 0; step <= steps; ++step) {
    const auto [a, b, c, force] = row_at(moves(geometry) ? step : 0);
    add_row(table, {duration * step / steps, a, b, c, force});
  }
  return table;
}

Table periodic_waveforms(const Geometry& geometry) {
  const Circuits circuits = solve_circuits(geometry);
  const double speed = geometry.speed;
  const auto waveforms = waveforms_per_speed<samples>(circuits, speed);
  const bool first_is_worse = circuits[0].rms_current(speed) >= circuits[1].rms_current(speed);
  const auto& currents = waveforms.phase_currents[first_is_worse ? 0 : 1];
  return waveform_table(geometry, samples, [&](int step) {
    const int sample = step % samples;
    return std::array{speed * currents[0][sample], speed * currents[1][sample],
                      speed * currents[2][sample], speed * waveforms.braking_force[sample]};
  });
}

Table finite_waveforms(const Geometry& geometry) {
  const FiniteBrake brake(geometry);
  const Outputs outputs = brake.outputs();
  const Passage passage = brake.passage(geometry.speed);
  const MiddleGroup shape = brake.force_shape(passage);
  const auto& currents = passage.phase_currents;
  const double scale = outputs.peak_current / passage.peak_current();
  return waveform_table(geometry, steps_per_group, [&](int step) {
    return std::array{scale * currents[0][step], scale * currents[1][step],
                      scale * currents[2][step], outputs.braking_force * shape[step]};
  });
}

Table periodic_stop(const Geometry& geometry) {
  const Circuits circuits = solve_circuits(geometry);
  const double whole_stop = stopping_distance(geometry, circuits, geometry.entry_speed);
  Table table{.columns = {{"distance", "m"},
                          {"speed", "m/s"},
                          {"deceleration", "m/s^2"},
                          {"deceleration_inside_section", "m/s^2"}}};
  for (const double speed : evenly_spaced(geometry.entry_speed, 0, 151)) {
    const double inside_section = speed * damping(circuits, speed) / moving_mass(geometry);
    add_row(table, {whole_stop - stopping_distance(geometry, circuits, speed), speed,
                    joint_factor(geometry) * inside_section, inside_section});
  }
  return table;
}

Table finite_stop(const Geometry& geometry) {
  const FiniteBrake brake(geometry);
  const Outputs outputs = brake.outputs();
  const SteppedStop stop = brake.stop();
  const int steps = static_cast<int>(stop.speeds.size());
  const std::vector<double> means = stop.decelerations();
  const auto hardest = std::ranges::max_element(means) - means.begin();
  const auto sharpest = std::ranges::max_element(stop.forces) - stop.forces.begin();

  Table table{.columns = {{"distance", "m"},
                          {"speed", "m/s"},
                          {"deceleration", "m/s^2"},
                          {"instant_deceleration", "m/s^2"}}};
  // A long stop is thinned, but keeps both peaks.
  constexpr int most_rows = 600;
  const int stride = 1 + steps / most_rows;
  for (int step = 0; step < steps; ++step) {
    if (step % stride == 0 || step == hardest || step == sharpest) {
      const double distance = stop.first_distance + step * stop.step_length;
      add_row(table, {outputs.stopping_distance * distance / stop.last_distance, stop.speeds[step],
                      outputs.peak_deceleration * means[step] / means[hardest],
                      outputs.instant_deceleration * stop.forces[step] / stop.forces[sharpest]});
    }
  }
  add_row(table, {outputs.stopping_distance, 0, 0, 0});
  return table;
}

// The method's forces over the periodic ones, against speed. It is the same at every attitude.
std::function<double(double)> force_gain(const Inputs& inputs) {
  if (inputs.method == Method::periodic) {
    return [](double) { return 1.0; };
  }
  return [brake = FiniteBrake(Geometry(inputs))](double speed) { return brake.force_gain(speed); };
}

}  // namespace

Table waveform_curve(const Inputs& inputs) {
  return (inputs.method == Method::finite ? finite_waveforms
                                          : periodic_waveforms)(Geometry(inputs));
}

Table speed_curve(const Inputs& inputs) {
  const Circuits circuits = solve_circuits(Geometry(inputs));
  const auto gain = force_gain(inputs);
  const double past_the_peak = std::min(3 * critical_speed(circuits), 60.0);
  Table table{.columns = {{"speed", "m/s"}, {"braking_force", "N"}}};
  for (const double speed :
       evenly_spaced(0, std::max({inputs.speed, inputs.entry_speed, past_the_peak}), 151)) {
    add_row(table, {speed, gain(speed) * speed * damping(circuits, speed)});
  }
  return table;
}

Table stop_curve(const Inputs& inputs) {
  return (inputs.method == Method::finite ? finite_stop : periodic_stop)(Geometry(inputs));
}

Table attitude_curve(const Inputs& inputs, const Freedom& freedom) {
  Table table{.columns = {{freedom.name, freedom.unit},
                          {"braking_force", "N"},
                          {"lateral_force", "N"},
                          {"vertical_force", "N"}}};
  const double gain = force_gain(inputs)(inputs.speed);
  Inputs moved = inputs;
  for (const double value :
       evenly_spaced(furthest_free(inputs, freedom.member, freedom.range.lower),
                     furthest_free(inputs, freedom.member, freedom.range.upper), 41)) {
    moved.*freedom.member = value;
    const Vector force = mean_force(solve_circuits(Geometry(moved)), inputs.speed);
    add_row(table, {value, -gain * force.x, gain * force.y, gain * force.z});
  }
  return table;
}

}  // namespace fluxfront::pm_linear_brake
