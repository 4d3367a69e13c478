#pragma once

#include <complex>

#include "models/nested_loop_motor/circuits.hpp"

namespace fluxfront::nested_loop_motor {

/// A period with both sources acting, the PW's advanced by a phase.
///
/// Values are complex amplitudes, whose real part is the value at one phase of the supplies, and
/// products are averaged over that phase. With direct current in the CW there is no such phase, and
/// values are real.
class Waveforms {
 public:
  /// `period` outlives the waveforms.
  Waveforms(const Period& period, Mode mode, double phase);

  [[nodiscard]] int steps() const { return period_.steps; }
  [[nodiscard]] double time_step() const { return period_.time_step; }
  /// Turns a product of two values into its average over the supplies' phase.
  [[nodiscard]] double averaging() const { return is_real_ ? 1 : 0.5; }

  [[nodiscard]] std::complex<double> current(int step, int circuit) const {
    return combine(period_.currents.block(step, parts), circuit);
  }
  [[nodiscard]] std::complex<double> linkage(int step, int circuit) const {
    return combine(period_.linkages.block(step, parts), circuit);
  }
  /// Half-way to the next step.
  [[nodiscard]] std::complex<double> mid_current(int step, int circuit) const {
    return (current(step, circuit) + current(step + 1, circuit)) / 2.0;
  }

  /// The thrust during a step is steady + Re(pulsating), and `pulsating` turns at twice the
  /// supplies' phase.
  struct Thrust {
    double steady = 0;
    std::complex<double> pulsating;
  };
  [[nodiscard]] Thrust thrust(int step, double speed) const;
  [[nodiscard]] double mean_thrust(double speed) const;
  /// The rms deviation from the mean.
  [[nodiscard]] double thrust_ripple(double speed) const;

 private:
  [[nodiscard]] std::complex<double> combine(MatrixRows<const double> state, int circuit) const {
    std::complex<double> sum;
    for (int part = 0; part < parts; ++part) {
      sum += weights_[part] * state[part][circuit];
    }
    return sum;
  }

  const Period& period_;
  bool is_real_;
  std::array<std::complex<double>, parts> weights_;
};

}  // namespace fluxfront::nested_loop_motor
