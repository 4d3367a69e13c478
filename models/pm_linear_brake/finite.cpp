#include "models/pm_linear_brake/finite.hpp"

#include <algorithm>
#include <cmath>

#include "models/pm_linear_brake/periodic.hpp"
#include "models/pm_linear_brake/stop.hpp"

namespace fluxfront::pm_linear_brake {
namespace {

constexpr std::array offsets_and_angles{&Inputs::lateral_offset, &Inputs::vertical_offset,
                                        &Inputs::roll, &Inputs::pitch, &Inputs::yaw};

// NOLINTNEXTLINE(performance-unnecessary-value-param): it is changed through a member pointer.
Geometry centred(Inputs inputs) {
  for (const auto freedom : offsets_and_angles) {
    inputs.*freedom = 0;
  }
  return Geometry(inputs);
}

template <typename Quantity>
double mean_over_middle(const Section& section, Quantity quantity) {
  MiddleGroup values;
  for (int step = 0; step <= steps_per_group; ++step) {
    values[step] = quantity(section.positions[section.middle - steps_per_group / 2 + step], step);
  }
  return mean_of(values);
}

double fundamental_emf(const Section& section) {
  static const auto sinusoid = [] {
    std::array<Complex, steps_per_group + 1> table;
    for (int step = 0; step <= steps_per_group; ++step) {
      table[step] = std::polar(1.0, pi * step / steps_per_pole);
    }
    return table;
  }();
  double sum = 0;
  for (const TwoAxes& axes : phase_axes) {
    sum += std::hypot(mean_over_middle(section,
                                       [&](const Position& at, int step) {
                                         return at.emf.dot(axes) * sinusoid[step].real();
                                       }),
                      mean_over_middle(section, [&](const Position& at, int step) {
                        return at.emf.dot(axes) * sinusoid[step].imag();
                      }));
  }
  return 2 * sum / 3;
}

}  // namespace

FiniteBrake::FiniteBrake(const Geometry& geometry)
    : geometry_(geometry),
      is_centred_(std::ranges::all_of(offsets_and_angles,
                                      [&](auto freedom) { return geometry.*freedom == 0; })),
      section_(tabulate_section(geometry)),
      circuits_(solve_circuits(geometry)),
      centred_circuits_(is_centred_ ? circuits_ : solve_circuits(centred(geometry))),
      periodic_(periodic_outputs(geometry, circuits_)),
      centred_(is_centred_ ? periodic_ : periodic_outputs(centred(geometry), centred_circuits_)) {}

Outputs FiniteBrake::outputs() const {
  Outputs outputs = periodic_;
  correct_constants(outputs);
  correct_steady_state(outputs);
  correct_stop(outputs);
  return outputs;
}

MiddleGroup FiniteBrake::force_shape(const Passage& passage) const {
  MiddleGroup shape = passage.damping;
  const double mean = mean_of(shape);
  for (double& force : shape) {
    force /= mean;
  }
  if (is_centred_) {
    return shape;
  }
  // The periodic waveforms begin with the mover over a coil of the first phase.
  const int start = (section_.steps + steps_per_group - steps_per_coil) / 2;
  const auto add_periodic_shape = [&](const Circuits& circuits, double sign) {
    const auto waveforms = waveforms_per_speed<steps_per_group>(circuits, geometry_.speed);
    const double weight = sign / damping(circuits, geometry_.speed);
    for (int step = 0; step <= steps_per_group; ++step) {
      shape[step] += weight * waveforms.braking_force[(start + step) % steps_per_group];
    }
  };
  add_periodic_shape(circuits_, 1);
  add_periodic_shape(centred_circuits_, -1);
  return shape;
}

double FiniteBrake::force_gain(double speed) const {
  return mean_of(passage(speed).damping) / damping(centred_circuits_, speed);
}

SteppedStop FiniteBrake::stop() const {
  return step_to_rest(section_, mass_scale() * moving_mass(geometry_), geometry_.entry_speed);
}

void FiniteBrake::correct(Outputs& outputs, double Outputs::*member, double centred_value) const {
  const double ratio = centred_.*member > 0 ? periodic_.*member / centred_.*member : 1;
  outputs.*member = ratio * centred_value;
}

void FiniteBrake::correct_constants(Outputs& outputs) const {
  const double inductance = mean_over_middle(section_, [](const Position& at, int) {
    return (at.inductance.alpha + at.inductance.beta) / 2;
  });
  const double emf_squared =
      mean_over_middle(section_, [](const Position& at, int) { return at.emf.dot(at.emf); });
  const double critical = section_.resistance * geometry_.pole_pitch / (pi * inductance);
  correct(outputs, &Outputs::phase_inductance, inductance);
  correct(outputs, &Outputs::critical_speed, critical);
  correct(outputs, &Outputs::peak_force, critical * mean_of(passage(critical).damping));
  correct(outputs, &Outputs::damping_coefficient, 2 * emf_squared / section_.resistance);
  correct(outputs, &Outputs::emf_constant, fundamental_emf(section_));
}

void FiniteBrake::correct_steady_state(Outputs& outputs) const {
  const double speed = geometry_.speed;
  if (speed == 0) {
    return;
  }
  const Passage found = passage(speed);
  const double gain = mean_of(found.damping) / damping(centred_circuits_, speed);
  for (const auto member : {&Outputs::braking_force, &Outputs::lateral_force,
                            &Outputs::vertical_force, &Outputs::loss, &Outputs::coil_loss}) {
    outputs.*member *= gain;
  }
  outputs.mean_track_force = outputs.braking_force * (found.track_damping / mean_of(found.damping));
  const auto [least, most] = std::ranges::minmax(force_shape(found));
  outputs.force_ripple = most - least;

  correct(outputs, &Outputs::peak_current, speed * found.peak_current());
  correct(outputs, &Outputs::rms_current, speed * found.rms_current());
}

// A longer stop is stepped with a lighter mass, which bounds the work. One shorter than the mover
// is stepped with a heavier mass, or it would end before the mover is in the first section.
double FiniteBrake::stepped_length() const {
  const double longest = std::max(100, 12 * geometry_.section_groups) * geometry_.group_length;
  return std::clamp(periodic_.stopping_distance, geometry_.mover_length, longest);
}

double FiniteBrake::mass_scale() const { return stepped_length() / centred_.stopping_distance; }

void FiniteBrake::correct_stop(Outputs& outputs) const {
  const SteppedStop stepped = stop();
  const double peak = mass_scale() * std::ranges::max(stepped.decelerations());
  correct(outputs, &Outputs::stopping_distance, stepped.last_distance / mass_scale());
  correct(outputs, &Outputs::peak_deceleration, peak);
  // A shortened stop may pass the critical speed on a joint, which the real one cannot.
  outputs.peak_deceleration =
      std::max(outputs.peak_deceleration,
               (1 - stepped_length() / periodic_.stopping_distance) * periodic_.peak_deceleration);
  const double jolt = std::ranges::max(stepped.forces) / (moving_mass(geometry_) * peak);
  outputs.instant_deceleration = jolt * outputs.peak_deceleration;
}

}  // namespace fluxfront::pm_linear_brake
