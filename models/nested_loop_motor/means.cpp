#include "models/nested_loop_motor/means.hpp"

#include <algorithm>

namespace fluxfront::nested_loop_motor {
namespace {

WindingMeans winding_means(const Machine& machine, const Waveforms& waves, int winding) {
  const Supply supply = supplies_of(machine)[winding];
  const std::array<std::complex<double>, 2> sequence{1, {0, supply.sense}};
  WindingMeans sums;
  std::complex<double> phasor;
  for (int step = 0; step < waves.steps(); ++step) {
    const std::complex<double> unwind = supply.rotation(-(step + 0.5) * waves.time_step());
    for (int axis = 0; axis < 2; ++axis) {
      const int circuit = 2 * winding + axis;
      const std::complex<double> current = waves.mid_current(step, circuit);
      const std::complex<double> voltage =
          (waves.linkage(step + 1, circuit) - waves.linkage(step, circuit)) / waves.time_step() +
          machine.windings[winding].resistance * current;
      sums.mean_square += std::norm(current);
      sums.power += (std::conj(current) * voltage).real();
      phasor += sequence[axis] * voltage * unwind;
    }
  }
  const double share = waves.averaging() / waves.steps();
  return {.mean_square = share * sums.mean_square / 3,
          .power = share * sums.power,
          .voltage_amplitude = share * std::sqrt(2.0 / 3) * std::abs(phasor)};
}

// The last nest leaves uncoupled, and all the energy of its trapped flux ends as heat.
double wake_loss(const Window& window, const Waveforms& waves) {
  double energy = 0;
  for (int circuit = window.circuit(window.size().nests - 1, 0); circuit < window.size().circuits;
       ++circuit) {
    energy +=
        (std::conj(waves.current(waves.steps(), circuit)) * waves.linkage(waves.steps(), circuit))
            .real();
  }
  return waves.averaging() * energy / (2 * waves.steps() * waves.time_step());
}

Means means_of(const Window& window, const Waveforms& waves) {
  const Machine& machine = window.machine();
  Means means{.windings = {winding_means(machine, waves, pw), winding_means(machine, waves, cw)},
              .secondary_loss = wake_loss(window, waves)};
  // Counted in steps from the window's edge, which is one and a half nests before the core.
  const int entry = 3 * waves.steps() / 2;
  const int stay = machine.nests_under_primary * waves.steps();
  for (int loop = 0; loop < machine.inputs.loops_per_nest; ++loop) {
    double everywhere = 0;
    double under_primary = 0;
    for (int nest = 0; nest < window.size().nests; ++nest) {
      for (int step = 0; step < waves.steps(); ++step) {
        const double squared = std::norm(waves.mid_current(step, window.circuit(nest, loop)));
        const int since_entry = nest * waves.steps() + step - entry;
        everywhere += squared;
        under_primary += since_entry >= 0 && since_entry < stay ? squared : 0;
      }
    }
    means.secondary_loss +=
        machine.loops[loop].resistance * waves.averaging() * everywhere / waves.steps();
    means.loop_mean_squares.push_back(waves.averaging() * under_primary / stay);
  }
  return means;
}

// Where a magnitude all but vanishes, extrapolation can overshoot zero.
double extrapolate_magnitude(double fine, double coarse) {
  return std::max(extrapolate(fine, coarse), 0.0);
}

}  // namespace

Means find_means(const Window& window, const SteadyState& state, double load_angle) {
  Means means = means_of(window, state.fine(load_angle));
  const Means coarse = means_of(window, state.coarse(load_angle));
  for (const int index : {pw, cw}) {
    WindingMeans& winding = means.windings[index];
    const WindingMeans& rough = coarse.windings[index];
    winding = {.mean_square = extrapolate_magnitude(winding.mean_square, rough.mean_square),
               .power = extrapolate(winding.power, rough.power),
               .voltage_amplitude =
                   extrapolate_magnitude(winding.voltage_amplitude, rough.voltage_amplitude)};
  }
  std::ranges::transform(means.loop_mean_squares, coarse.loop_mean_squares,
                         means.loop_mean_squares.begin(), extrapolate_magnitude);
  means.secondary_loss = extrapolate(means.secondary_loss, coarse.secondary_loss);
  return means;
}

}  // namespace fluxfront::nested_loop_motor
