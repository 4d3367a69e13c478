#pragma once

#include "models/nested_loop_motor/waveforms.hpp"

namespace fluxfront::nested_loop_motor {

/// Richardson's extrapolation, for a mean whose error goes as the square of the time step.
constexpr double extrapolate(double fine, double coarse) { return (4 * fine - coarse) / 3; }

/// A machine's steady state at every load angle, on the window's steps and on every second one.
class SteadyState {
 public:
  SteadyState(const Inputs& inputs, Period fine, Period coarse);

  /// The asynchronous modes ignore the load angle.
  [[nodiscard]] Waveforms fine(double load_angle) const;
  [[nodiscard]] Waveforms coarse(double load_angle) const;

  /// Extrapolated. It is offset + amplitude * sin(load_angle), with a small second harmonic under
  /// direct current.
  [[nodiscard]] double thrust(double load_angle) const;
  [[nodiscard]] double thrust_offset() const { return offset_; }
  [[nodiscard]] double thrust_amplitude() const { return amplitude_; }

 private:
  [[nodiscard]] double phase(double load_angle) const;

  Mode mode_;
  double speed_;
  Period fine_;
  Period coarse_;
  /// The PW's phase at a load angle of zero.
  double neutral_phase_ = 0;
  double offset_ = 0;
  double amplitude_ = 0;
};

Result<SteadyState> solve_steady_state(const Window& window);

}  // namespace fluxfront::nested_loop_motor
