#include "models/nested_loop_motor/waveforms.hpp"

namespace fluxfront::nested_loop_motor {

Waveforms::Waveforms(const Period& period, Mode mode, double phase)
    : period_(period), is_real_(mode == Mode::sync_dc) {
  const std::complex<double> advance = std::polar(1.0, phase);
  constexpr std::complex<double> j(0, 1);
  weights_ = {advance, j * advance, 1, j};
  if (is_real_) {
    for (std::complex<double>& weight : weights_) {
      weight.imag(0);
    }
  }
}

Waveforms::Thrust Waveforms::thrust(int step, double speed) const {
  Thrust found;
  const double scale = averaging() / (2 * speed * time_step());
  for (int now = 0; now < parts; ++now) {
    std::complex<double> force;
    for (int next = 0; next < parts; ++next) {
      force += scale * period_.work[step][now][next] * weights_[next];
    }
    found.steady += (std::conj(weights_[now]) * force).real();
    found.pulsating += is_real_ ? 0 : weights_[now] * force;
  }
  return found;
}

double Waveforms::mean_thrust(double speed) const {
  double sum = 0;
  for (int step = 0; step < steps(); ++step) {
    sum += thrust(step, speed).steady;
  }
  return sum / steps();
}

double Waveforms::thrust_ripple(double speed) const {
  const double mean = mean_thrust(speed);
  double sum = 0;
  for (int step = 0; step < steps(); ++step) {
    const Thrust during = thrust(step, speed);
    sum += square(during.steady - mean) + std::norm(during.pulsating) / 2;
  }
  return std::sqrt(sum / steps());
}

}  // namespace fluxfront::nested_loop_motor
