#pragma once

#include <optional>

#include "models/linear_induction_motor/per_ampere.hpp"

namespace fluxfront::linear_induction_motor {

/// The motor at the current that the inverter can drive.
struct Supplied {
  double current;
  PerAmpere totals;
};

/// RMS, line to neutral. Infinite without a limit.
double highest_phase_voltage(const Inputs& inputs);

/// The machine's current, or less if its voltage would exceed the inverter's.
/// Nothing if no such current is found.
std::optional<Supplied> supply(Machine machine);

/// Every output, by arithmetic alone.
Outputs outputs_at(const Machine& machine, const Supplied& supplied);

}  // namespace fluxfront::linear_induction_motor
