#pragma once

#include "models/linear_induction_motor/arrays.hpp"
#include "models/linear_induction_motor/machine.hpp"

namespace fluxfront::linear_induction_motor {

/// The ampere-turns in each slot of the two-layer winding, for a phase current of 1 A.
/// One coil span of slots at each end is half filled.
struct SlotCurrents {
  /// In the half by the gap.
  Phasors front;
  Phasors deep;

  [[nodiscard]] Phasors total() const { return front + deep; }
};

SlotCurrents slot_currents(const Machine& machine);

/// Strand diameter over skin depth.
double wire_skin_ratio(const Machine& machine);

/// The Joule loss of all windings at 1 A, with skin effect and the proximity effect in the slots.
double winding_loss(const Machine& machine, const SlotCurrents& currents);

/// The reactive power of all windings at 1 A: gap field, slot leakage and end windings.
double reactive_power(const Machine& machine, const SlotCurrents& currents,
                      const Phasors& mouth_potential);

/// What the flux across each slot adds to the vector potential, averaged over the slot's depth.
Phasors slot_leakage_potential(const Machine& machine, const SlotCurrents& currents);

}  // namespace fluxfront::linear_induction_motor
