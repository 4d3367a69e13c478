#pragma once

#include "models/field/alternating_steel.hpp"
#include "models/nested_loop_motor/finite_elements/side.hpp"
#include "models/nested_loop_motor/peaks.hpp"

namespace fluxfront::nested_loop_motor::elements {

/// What one side's iron goes through while a nest pitch passes.
class IronRecord {
 public:
  /// `side` outlives the record.
  explicit IronRecord(const Side& side) : side_(side), flux_densities_(side.groups()) {}

  /// Adds the next position. The slot that is first in `yoke_potentials` has moved to `first_slot`.
  void add(const Eigen::VectorXcd& potential, int first_slot);

  /// Means over a tooth's section, of the flux between two slots' bottoms, and of the yoke behind a
  /// slot.
  [[nodiscard]] IronPeaks peaks() const { return peaks_; }
  /// The flux in the yoke behind each slot, over mu0 and the width.
  [[nodiscard]] const Potentials& yoke_potentials() const { return yoke_potentials_; }

  /// The sum of B^2 over a group's cells and the positions.
  [[nodiscard]] double sum_of_squares(int group) const;

  /// A better constant permeability for a group that has `present`. In the end it is the one with
  /// the steel's own mean of H B over the waveform.
  [[nodiscard]] double next_permeability(const field::Permeability& steel, int group,
                                         double present) const;

 private:
  const Side& side_;
  IronPeaks peaks_;
  Potentials yoke_potentials_;
  std::vector<std::vector<float>> flux_densities_;
};

}  // namespace fluxfront::nested_loop_motor::elements
