#include <algorithm>
#include <cmath>

#include "models/numerics/spacing.hpp"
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

}  // namespace

Table waveform_curve(const Inputs& inputs) {
  const Geometry geometry(inputs);
  const Circuits circuits = solve_circuits(geometry);
  const double speed = inputs.speed;
  const Waveforms waveforms = waveforms_per_speed(circuits, speed);
  const bool first_is_worse = circuits[0].rms_current(speed) >= circuits[1].rms_current(speed);
  const auto& currents = waveforms.phase_currents[first_is_worse ? 0 : 1];

  // A mover that all but stands has no period to show, so the curve covers one second.
  const bool moves = speed > 1e-9;
  const double duration = moves ? geometry.group_length / speed : 1;
  Table table{.columns = {{"time", "s"},
                          {"current_a", "A"},
                          {"current_b", "A"},
                          {"current_c", "A"},
                          {"braking_force", "N"}}};
  for (int step = 0; step <= samples; ++step) {
    const int sample = moves ? step % samples : 0;
    add_row(table,
            {duration * step / samples, speed * currents[0][sample], speed * currents[1][sample],
             speed * currents[2][sample], speed * waveforms.braking_force[sample]});
  }
  return table;
}

Table speed_curve(const Inputs& inputs) {
  const Circuits circuits = solve_circuits(Geometry(inputs));
  const double past_the_peak = std::min(3 * critical_speed(circuits), 60.0);
  Table table{.columns = {{"speed", "m/s"}, {"braking_force", "N"}}};
  for (const double speed :
       evenly_spaced(0, std::max({inputs.speed, inputs.entry_speed, past_the_peak}), 151)) {
    add_row(table, {speed, speed * damping(circuits, speed)});
  }
  return table;
}

Table stop_curve(const Inputs& inputs) {
  const Geometry geometry(inputs);
  const Circuits circuits = solve_circuits(geometry);
  const double whole_stop = stopping_distance(geometry, circuits, inputs.entry_speed);
  Table table{.columns = {{"distance", "m"},
                          {"speed", "m/s"},
                          {"deceleration", "m/s^2"},
                          {"deceleration_inside_section", "m/s^2"}}};
  for (const double speed : evenly_spaced(inputs.entry_speed, 0, 151)) {
    const double inside_section = speed * damping(circuits, speed) / moving_mass(geometry);
    add_row(table, {whole_stop - stopping_distance(geometry, circuits, speed), speed,
                    joint_factor(geometry) * inside_section, inside_section});
  }
  return table;
}

Table attitude_curve(const Inputs& inputs, const Freedom& freedom) {
  Table table{.columns = {{freedom.name, freedom.unit},
                          {"braking_force", "N"},
                          {"lateral_force", "N"},
                          {"vertical_force", "N"}}};
  Inputs moved = inputs;
  for (const double value :
       evenly_spaced(furthest_free(inputs, freedom.member, freedom.range.lower),
                     furthest_free(inputs, freedom.member, freedom.range.upper), 41)) {
    moved.*freedom.member = value;
    const Vector force = mean_force(solve_circuits(Geometry(moved)), inputs.speed);
    add_row(table, {value, -force.x, force.y, force.z});
  }
  return table;
}

}  // namespace fluxfront::pm_linear_brake
