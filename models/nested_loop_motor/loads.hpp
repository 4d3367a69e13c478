#pragma once

#include "models/nested_loop_motor/iron_loss.hpp"
#include "models/nested_loop_motor/means.hpp"

namespace fluxfront::nested_loop_motor {

/// Adds currents, flux densities, losses and powers to outputs that hold the thrust. It solves no
/// field, so the model and the finite elements both use it.
void fill_loads(const Machine& machine, const Means& means, const Peaks& peaks,
                const Sampling& sampling, Outputs& outputs);

}  // namespace fluxfront::nested_loop_motor
