#pragma once

#include "models/nested_loop_motor/steady_state.hpp"

namespace fluxfront::nested_loop_motor {

struct WindingMeans {
  /// Of the current in one phase.
  double mean_square = 0;
  double power = 0;
  /// The phase voltage at the winding's own frequency and sequence.
  double voltage_amplitude = 0;
};

/// Means over time, extrapolated to a time step of zero.
struct Means {
  std::array<WindingMeans, 2> windings;
  /// Of each loop's current, while its nest's centre is under the primary.
  std::vector<double> loop_mean_squares;
  /// The energy that nests carry out of the window is included.
  double secondary_loss = 0;
};

Means find_means(const Window& window, const SteadyState& state, double load_angle);

}  // namespace fluxfront::nested_loop_motor
