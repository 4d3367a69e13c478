#pragma once

#include "models/linear_induction_motor/wave_grid.hpp"

namespace fluxfront::linear_induction_motor {

/// The flux along the primary's iron, per unit width. It vanishes at both ends.
struct StripFlux {
  Phasors spectrum;
  Phasors at_slots;
};

/// Solves for the flux in a thin, infinitely permeable strip as long as the primary.
/// `echo` is what the rail returns to the strip of each wave that leaves it, and `currents` is the
/// spectrum of the current on its face.
StripFlux solve_strip(const Machine& machine, const WaveGrid& grid, const Phasors& echo,
                      const Phasors& currents);

}  // namespace fluxfront::linear_induction_motor
