#include "models/linear_induction_motor/inverter.hpp"

#include <algorithm>
#include <cmath>

namespace fluxfront::linear_induction_motor {

// Space-vector modulation reaches a line-to-line peak of the DC voltage.
double highest_phase_voltage(const Inputs& inputs) {
  return std::min(inputs.voltage_limit > 0 ? inputs.voltage_limit : unbounded,
                  inputs.dc_voltage > 0 ? inputs.dc_voltage / std::sqrt(6.0) : unbounded);
}

// Solid steel and core loss make the impedance depend on the current. In logarithms the voltage is
// still nearly proportional to it, so the secant method needs few steps.
std::optional<Supplied> supply(Machine machine) {
  constexpr int most_steps = 40;
  constexpr double tolerance = 1e-9;
  const double requested = machine.current;
  const double voltage = highest_phase_voltage(machine);
  double last_excess = 0;
  double last_change = 0;
  const bool solid = machine.back_iron == BackIron::solid;
  const bool linear = !solid && machine.core_loss_densities.empty();
  PerAmpere totals(machine);
  for (int step = 0; step < most_steps; ++step) {
    const double fitting = 3 * voltage / totals.apparent_power();
    const double excess = std::log(machine.current / fitting);
    if (linear || (step == 0 && !(excess > 0)) || std::abs(excess) < tolerance) {
      return Supplied{std::min(requested, fitting), std::move(totals)};
    }
    const double slope =
        step == 0 ? 1 : std::clamp((excess - last_excess) / last_change, 0.1, 10.0);
    last_excess = excess;
    last_change = -excess / slope;
    machine.current *= std::exp(last_change);
    if (solid) {
      totals = PerAmpere(machine);
    } else {
      totals.update_core_loss(machine);
    }
  }
  return std::nullopt;
}

}  // namespace fluxfront::linear_induction_motor
