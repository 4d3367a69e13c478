#pragma once

#include <complex>

#include "models/nested_loop_motor/circuits.hpp"

namespace fluxfront::nested_loop_motor {

/// The circuit whose place `circuit` takes one period later, or -1 for the nest that is entering.
inline int predecessor(const Window& window, int circuit) {
  if (circuit < winding_circuits) {
    return circuit;
  }
  return circuit < window.circuit(1, 0) ? -1 : circuit - window.machine().inputs.loops_per_nest;
}

/// The state that one period multiplies by `multiplier`, once the nests are renumbered.
/// A period turns the state y into y * transition + forced.
PaddedMatrix periodic_state(const Window& window, const PaddedMatrix& transition,
                            const PaddedMatrix& forced, std::complex<double> multiplier);

}  // namespace fluxfront::nested_loop_motor
