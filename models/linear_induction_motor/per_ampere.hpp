#pragma once

#include <cmath>
#include <vector>

#include "models/linear_induction_motor/machine.hpp"

namespace fluxfront::linear_induction_motor {

/// The motor's totals, scaled to a phase current of 1 A so that their ratios hold at any current,
/// however small. Only solid steel and core loss make them depend on the machine's current.
/// The page's "Forces and powers" has the equations.
struct PerAmpere {
  PerAmpere() = default;
  explicit PerAmpere(const Machine& machine);

  /// Finds the core loss at the machine's current, from the fluxes.
  void update_core_loss(const Machine& machine);

  [[nodiscard]] double real_power() const {
    return rail_power + winding_loss + teeth_loss + yoke_loss;
  }
  [[nodiscard]] double apparent_power() const { return std::hypot(real_power(), reactive_power); }

  double thrust = 0;
  /// On one primary.
  double normal_force = 0;
  /// The thrust that `rail_power` would give in an endless motor without slots.
  double drive = 0;
  /// The real power that crosses the gap.
  double rail_power = 0;
  double back_iron_loss = 0;
  double winding_loss = 0;
  double teeth_loss = 0;
  double yoke_loss = 0;
  double reactive_power = 0;
  /// Peak fluxes per unit width: in each inner tooth, in the yoke behind each slot, and the largest
  /// in the back iron.
  std::vector<double> tooth_fluxes;
  std::vector<double> yoke_fluxes;
  double back_iron_flux = 0;
};

}  // namespace fluxfront::linear_induction_motor
