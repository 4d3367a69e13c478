#pragma once

#include <array>
#include <complex>

#include "models/nested_loop_motor/machine.hpp"

namespace fluxfront::nested_loop_motor {

enum class Feed { voltage, current, shorted, open };

/// What is connected to one winding.
struct Supply {
  Feed feed = Feed::open;
  /// Of the phase voltage or current; 0 if the winding is shorted or open.
  double amplitude = 0;
  /// Supplied or induced; the sign is the phase sequence.
  double frequency = 0;
  /// +1 for the PW. The CW is written as its conjugate, -1, because the loops reverse the sequence:
  /// both sources then repeat with the same factor after one nest pitch.
  double sense = 1;

  [[nodiscard]] bool is_fed() const { return feed == Feed::voltage || feed == Feed::current; }
  [[nodiscard]] bool fixes_current() const { return feed == Feed::current || feed == Feed::open; }

  [[nodiscard]] std::complex<double> rotation(double time) const {
    return std::polar(1.0, sense * 2 * pi * frequency * time);
  }

  /// The source's alpha and beta components.
  [[nodiscard]] std::array<std::complex<double>, 2> at(double time) const {
    const std::complex<double> alpha = std::sqrt(1.5) * amplitude * rotation(time);
    return {alpha, alpha * std::complex<double>(0, -sense)};
  }
};

using Supplies = std::array<Supply, 2>;

/// The mode sets one frequency. The two always add up to the rate at which nests pass.
inline Supplies supplies_of(const Machine& machine) {
  const Inputs& inputs = machine.inputs;
  const double nest_rate = inputs.speed / machine.nest_pitch;
  const auto power = [](Feed feed, double amplitude, double frequency) {
    return Supply{.feed = feed, .amplitude = amplitude, .frequency = frequency, .sense = 1};
  };
  const auto control = [](Feed feed, double amplitude, double frequency) {
    return Supply{.feed = feed, .amplitude = amplitude, .frequency = frequency, .sense = -1};
  };
  switch (inputs.mode) {
    case Mode::async_cw_open:
      return {power(Feed::current, inputs.pw_current, inputs.pw_frequency),
              control(Feed::open, 0, nest_rate - inputs.pw_frequency)};
    case Mode::async_pw_shorted:
      return {power(Feed::shorted, 0, nest_rate - inputs.cw_frequency),
              control(Feed::current, inputs.cw_current, inputs.cw_frequency)};
    case Mode::sync_dc:
      return {power(Feed::current, inputs.pw_current, nest_rate),
              control(Feed::current, inputs.cw_current, 0)};
    case Mode::sync_ac:
      break;
  }
  return {power(Feed::voltage, inputs.pw_voltage, nest_rate - inputs.cw_frequency),
          control(Feed::voltage, inputs.cw_voltage, inputs.cw_frequency)};
}

}  // namespace fluxfront::nested_loop_motor
