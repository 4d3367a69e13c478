#include "models/nested_loop_motor/steady_state.hpp"

namespace fluxfront::nested_loop_motor {

SteadyState::SteadyState(const Inputs& inputs, Period fine, Period coarse)
    : mode_(inputs.mode), speed_(inputs.speed), fine_(std::move(fine)), coarse_(std::move(coarse)) {
  if (!is_synchronous(mode_)) {
    offset_ = thrust(0);
    return;
  }
  // The neutral phase is still zero, so these angles are the PW's phases.
  const std::array<double, 4> quarters{thrust(0), thrust(pi / 2), thrust(pi), thrust(3 * pi / 2)};
  const double sine = (quarters[2] - quarters[0]) / 2;
  const double cosine = (quarters[1] - quarters[3]) / 2;
  offset_ = (quarters[0] + quarters[1] + quarters[2] + quarters[3]) / 4;
  amplitude_ = std::hypot(sine, cosine);
  neutral_phase_ = std::atan2(sine, cosine);
}

double SteadyState::phase(double load_angle) const {
  return is_synchronous(mode_) ? neutral_phase_ + load_angle : 0;
}

Waveforms SteadyState::fine(double load_angle) const { return {fine_, mode_, phase(load_angle)}; }

Waveforms SteadyState::coarse(double load_angle) const {
  return {coarse_, mode_, phase(load_angle)};
}

double SteadyState::thrust(double load_angle) const {
  return extrapolate(fine(load_angle).mean_thrust(speed_), coarse(load_angle).mean_thrust(speed_));
}

Result<SteadyState> solve_steady_state(const Window& window) {
  const Supplies supplies = supplies_of(window.machine());
  std::optional<Period> fine = solve_period(window, supplies, 1);
  std::optional<Period> coarse = solve_period(window, supplies, 2);
  if (!fine || !coarse) {
    return Impossible{.reason = "the inductances are not positive definite",
                      .detail =
                          "The slot openings are too wide against the gap for the model's "
                          "line currents. Widen air_gap, or use more slots and loops."};
  }
  return SteadyState(window.machine().inputs, std::move(*fine), std::move(*coarse));
}

}  // namespace fluxfront::nested_loop_motor
