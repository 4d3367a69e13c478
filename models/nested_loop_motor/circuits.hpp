#pragma once

#include "models/nested_loop_motor/supply.hpp"
#include "models/nested_loop_motor/window.hpp"

namespace fluxfront::nested_loop_motor {

/// The circuits are linear, so each winding's complex source is solved for on its own. A state is
/// four real rows: the real and imaginary parts of the response to the PW, then those for the CW.
inline constexpr int parts = 4;

/// One period of the steady state. Block k of each matrix is the state at time k * time_step.
struct Period {
  int steps = 0;
  double time_step = 0;
  PaddedMatrix currents;
  PaddedMatrix linkages;
  /// For each step, i[k]' (L[k+1] - L[k]) i[k+1] for each pair of parts: twice the work done.
  std::vector<std::array<std::array<double, parts>, parts>> work;
};

/// Solves directly for the state that repeats, shifted by one nest, after one period. It takes the
/// trapezoidal rule over every `stride`th step of the window. Gives nothing if an inductance matrix
/// is not positive definite.
std::optional<Period> solve_period(const Window& window, const Supplies& supplies, int stride);

}  // namespace fluxfront::nested_loop_motor
