#pragma once

#include <array>

#include "models/linear_induction_motor/lanes.hpp"
#include "models/linear_induction_motor/machine.hpp"
#include "models/linear_induction_motor/mild_steel.hpp"

namespace fluxfront::linear_induction_motor {

/// A form over the top (0) and the bottom (1) of the back iron.
using PlateForm = std::array<std::array<ComplexBatch, 2>, 2>;

/// Solid, conducting steel that moves with the rail, as layers from the top down that each have one
/// permeability. The page's "Solid steel" has the equations.
class SteelPlate {
 public:
  static constexpr int layers = 5;
  /// A fixed number keeps the results continuous in the inputs.
  static constexpr int saturation_steps = 8;

  /// The plate under the waves k, with the boundaries between its layers eliminated.
  struct Ladder {
    /// The page's P.
    PlateForm permeance;
    std::array<Layer<ComplexBatch>, layers> layer;
    /// The potential on top of a layer, per unit of that on top of the plate and under the layer.
    std::array<std::array<ComplexBatch, 2>, layers> transfer;
  };

  explicit SteelPlate(const Machine& machine);

  [[nodiscard]] Ladder ladder(const Batch& k) const;

  /// Takes each permeability one step towards the B-H curve, for the wave in the first lane.
  /// `fields` holds the mean products of the tangential RMS field on the two surfaces.
  void saturate(const Ladder& wave, const PlateForm& fields);

  [[nodiscard]] const std::array<double, layers>& permeabilities() const { return permeabilities_; }

 private:
  const Machine& machine_;
  FundamentalCurve curve_;
  std::array<double, layers> thicknesses_{};
  std::array<double, layers> permeabilities_{};
};

}  // namespace fluxfront::linear_induction_motor
