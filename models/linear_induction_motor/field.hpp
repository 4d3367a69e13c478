#pragma once

#include "models/linear_induction_motor/rail.hpp"
#include "models/linear_induction_motor/wave_grid.hpp"
#include "models/linear_induction_motor/winding.hpp"

namespace fluxfront::linear_induction_motor {

/// What either method finds: vector potentials for a phase current of 1 A.
struct GapField {
  /// The spectrum of the wave that reaches the rail.
  Phasors incident;
  /// At each slot's mouth.
  Phasors mouth_potential;
  /// The yoke's flux per unit width at each slot, without the slot's leakage.
  Phasors yoke_flux;
};

/// The field of one primary for a phase current of 1 A, by the machine's method.
struct Field {
  explicit Field(const Machine& machine);

  SlotCurrents currents;
  WaveGrid grid;
  RailResponse rail;
  GapField gap;
};

}  // namespace fluxfront::linear_induction_motor
