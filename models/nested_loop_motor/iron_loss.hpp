#pragma once

#include "models/nested_loop_motor/peaks.hpp"

namespace fluxfront::nested_loop_motor {

/// The core loss of one side, in W.
struct IronLoss {
  double teeth = 0;
  double yoke = 0;
};

/// How potentials cover one period. `Waveforms` has the same three.
struct Sampling {
  int steps = 0;
  double time_step = 0;
  double averaging = 0;
};

/// Both need a loss table. The page's "Core loss" has the equations.
IronLoss primary_iron_loss(const Machine& machine, const Sampling& sampling,
                           const Potentials& slots);
IronLoss secondary_iron_loss(const Machine& machine, const Sampling& sampling,
                             const Potentials& bars);

}  // namespace fluxfront::nested_loop_motor
