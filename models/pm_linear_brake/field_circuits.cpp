#include "models/pm_linear_brake/field_circuits.hpp"

#include <fmt/format.h>

#include <Eigen/LU>
#include <algorithm>
#include <cmath>
#include <complex>
#include <deque>
#include <optional>
#include <span>

namespace fluxfront::pm_linear_brake::elements {
namespace {

// One section of both rows, by the trapezoidal rule on d(L i)/dt + R i = -d(linkage)/dt.
class ShortedSection {
 public:
  explicit ShortedSection(const Track& track) : track_(&track) {}

  [[nodiscard]] int station() const { return station_; }
  [[nodiscard]] bool is_left() const { return station_ + 1 == std::ssize(track_->stations); }
  [[nodiscard]] double current(int row, int phase) const {
    return currents_[row].dot(phase_of_coil(phase));
  }
  /// The integral of the squared current so far.
  [[nodiscard]] double action(int row, int phase) const {
    return phase_of_coil(phase).dot(actions_[row] * phase_of_coil(phase));
  }
  [[nodiscard]] double heat() const {
    return track_->resistance * (actions_[0] + actions_[1]).trace();
  }

  /// Takes `time` to reach the next station, and gives the braking force there.
  double advance(double time) {
    const Station& from = track_->stations[station_];
    const Station& to = track_->stations[++station_];
    const StarMatrix drop = StarMatrix::Identity() * (track_->resistance * time / 2);
    const StarMatrix inverse = (to.inductance + drop).inverse();
    double force = 0;
    for (int row = 0; row < 2; ++row) {
      StarVector& current = currents_[row];
      const StarVector change =
          (from.linkage_slope[row] + to.linkage_slope[row]) * track_->step / 2;
      current = inverse * ((from.inductance - drop) * current - change);
      actions_[row] += time * current * current.transpose();
      force -= current.dot(to.linkage_slope[row] + to.inductance_slope * current / 2);
    }
    return force;
  }

  [[nodiscard]] double stored_energy() const {
    const StarMatrix& inductance = track_->stations[station_].inductance;
    return (currents_[0].dot(inductance * currents_[0]) +
            currents_[1].dot(inductance * currents_[1])) /
           2;
  }

 private:
  const Track* track_;
  int station_ = 0;
  PerRow<StarVector> currents_{StarVector::Zero(), StarVector::Zero()};
  PerRow<StarMatrix> actions_{StarMatrix::Zero(), StarMatrix::Zero()};
};

// The four poles of travel about a section's middle.
std::span<const Station> middle_stations(const Track& track) {
  return std::span(track.stations)
      .subspan(track.entry + track.steps_per_section / 2 - 2 * track.steps_per_pole,
               4 * track.steps_per_pole);
}

struct SteadyRun {
  double force = 0;
  double ripple = 0;
  double track_force = 0;
  double peak_current = 0;
  double rms_current = 0;
};

SteadyRun run_through(const Track& track, double speed) {
  SteadyRun run;
  // Slower than this, squared currents underflow.
  if (speed < 1e-100) {
    return run;
  }
  const auto middle = middle_stations(track);
  const auto count = static_cast<double>(middle.size());
  ShortedSection section(track);
  std::vector<double> forces;
  PerRow<double> squares{};
  double work = 0;
  while (!section.is_left()) {
    const double force = section.advance(track.step / speed);
    work += force * track.step;
    const Station* here = &track.stations[section.station()];
    if (here < &middle.front() || here > &middle.back()) {
      continue;
    }
    forces.push_back(force);
    run.force += force / count;
    for (int row = 0; row < 2; ++row) {
      for (int phase = 0; phase < 3; ++phase) {
        run.peak_current = std::max(run.peak_current, std::abs(section.current(row, phase)));
        squares[row] += square(section.current(row, phase));
      }
    }
  }
  const double absorbed = section.heat() + section.stored_energy();
  if (!(std::abs(work - absorbed) <= 0.02 * absorbed)) {
    throw FieldFailure(
        fmt::format("The mover does {:.4g} J of work on a section, but its circuits take {:.4g} J.",
                    work, absorbed));
  }
  run.ripple = (std::ranges::max(forces) - std::ranges::min(forces)) / run.force;
  run.track_force = work / (track.steps_per_section * track.step);
  run.rms_current = std::sqrt(std::ranges::max(squares) / (3 * count));
  return run;
}

struct FullStop {
  double distance = 0;
  double peak_deceleration = 0;
  double instant_deceleration = 0;
  /// Of the hottest phase of any section.
  double action = 0;

  void count_heat(const ShortedSection& section) {
    for (int row = 0; row < 2; ++row) {
      for (int phase = 0; phase < 3; ++phase) {
        action = std::max(action, section.action(row, phase));
      }
    }
  }
};

// Nothing if the stop is too long to step: some kilometres.
std::optional<FullStop> run_to_rest(const Track& track, double mass, double speed,
                                    FieldTools& tools) {
  constexpr int most_steps = 50'000'000;
  FullStop stop;
  std::deque<ShortedSection> sections;
  // The squared speeds of the last pole of travel.
  std::vector<double> squares(track.steps_per_pole, square(speed));
  double force = 0;
  for (int step = 0; step < most_steps; ++step) {
    const double slowing = force * track.step / (mass * speed);
    // Near rest the force is in proportion to the speed.
    if (speed < 2 * slowing) {
      stop.distance = (step - track.entry + speed / slowing) * track.step;
      std::ranges::for_each(sections, [&](const auto& section) { stop.count_heat(section); });
      return stop;
    }
    if (step % track.steps_per_section == 0) {
      sections.emplace_back(track);
      tools.check_stop();
    }
    const double time = track.step / (speed - slowing / 2);
    const double before = std::exchange(force, 0);
    for (ShortedSection& section : sections) {
      force += section.advance(time);
    }
    if (sections.front().is_left()) {
      stop.count_heat(sections.front());
      sections.pop_front();
    }
    speed -= (before + force) / 2 * time / mass;
    const double pole_ago = std::exchange(squares[step % track.steps_per_pole], square(speed));
    stop.peak_deceleration =
        std::max(stop.peak_deceleration,
                 (pole_ago - square(speed)) / (2 * track.steps_per_pole * track.step));
    stop.instant_deceleration = std::max(stop.instant_deceleration, force / mass);
  }
  return std::nullopt;
}

struct CircuitConstants {
  double inductance = 0;
  double emf = 0;
  double reverse_field = 0;
};

CircuitConstants circuit_constants(const Track& track) {
  const auto middle = middle_stations(track);
  const auto count = static_cast<double>(middle.size());
  CircuitConstants constants;
  for (int row = 0; row < 2; ++row) {
    std::array<std::complex<double>, 3> fundamentals{};
    double angle = 0;
    for (const Station& station : middle) {
      angle += pi / track.steps_per_pole;
      for (int phase = 0; phase < 3; ++phase) {
        fundamentals[phase] +=
            station.linkage_slope[row].dot(phase_of_coil(phase)) * std::polar(2 / count, angle);
      }
      constants.inductance += station.inductance.trace() / (4 * count);
      // At a very high speed the currents cancel the magnets' linkage.
      const StarVector currents = -station.inductance.inverse() * station.linkage[row];
      constants.reverse_field =
          std::max(constants.reverse_field, station.reverse_field_per_ampere.dot(currents));
    }
    for (const auto& fundamental : fundamentals) {
      constants.emf += std::abs(fundamental) / 6;
    }
  }
  return constants;
}

std::vector<FieldValue> stop_values(const Geometry& geometry, const FullStop& stop) {
  const double phase_mass = copper_mass_per_length(geometry) * geometry.section_length / 6;
  return {
      {"stopping_distance", stop.distance},
      {"peak_deceleration", stop.peak_deceleration},
      {"instant_deceleration", stop.instant_deceleration},
      {"efficiency", square(geometry.entry_speed) / (2 * stop.distance * stop.peak_deceleration)},
      {"track_copper_mass",
       copper_mass_per_length(geometry) * (stop.distance + geometry.mover_length)},
      {"stop_sections", stop.distance / geometry.section_length},
      {"coil_temperature_rise",
       coil_resistance(geometry) * stop.action / (geometry.coil_specific_heat * phase_mass)}};
}

}  // namespace

std::vector<FieldValue> step_circuits(const Geometry& geometry, const CoilField& field,
                                      int steps_per_pitch, FieldTools& tools) {
  const Track track(geometry, field, steps_per_pitch);
  const CircuitConstants constants = circuit_constants(track);
  const double critical = track.resistance * geometry.pole_pitch / (pi * constants.inductance);
  const double crawl = 1e-4 * critical;
  const SteadyRun run = run_through(track, geometry.speed);
  const double loss = run.force * geometry.speed;
  std::vector<FieldValue> values{
      {"braking_force", run.force},
      {"mean_track_force", run.track_force},
      {"force_ripple", run.ripple, 0.1},
      {"peak_current", run.peak_current},
      {"rms_current", run.rms_current},
      {"current_density", run.rms_current / geometry.wire_area},
      {"loss", loss},
      {"coil_loss", loss * coil_resistance(geometry) / track.resistance},
      {"phase_inductance", constants.inductance},
      {"emf_constant", constants.emf},
      {"induced_voltage", constants.emf * geometry.speed},
      {"entry_voltage", constants.emf * geometry.entry_speed},
      {"damping_coefficient", run_through(track, crawl).force / crawl},
      {"critical_speed", critical},
      {"peak_force", run_through(track, critical).force},
      {"demagnetising_field", field.own_reverse_field + constants.reverse_field}};
  const auto stop =
      run_to_rest(track, geometry.vehicle_mass + mover_mass(geometry), geometry.entry_speed, tools);
  // A shorter stop ends before the mover is in the track.
  if (stop && stop->distance > geometry.mover_length / 2) {
    std::ranges::move(stop_values(geometry, *stop), std::back_inserter(values));
  }
  return values;
}

}  // namespace fluxfront::pm_linear_brake::elements
