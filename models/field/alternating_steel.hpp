#pragma once

#include "models/physics/bh_curve.hpp"

// Saturation in a field that is solved at one frequency. These curves join the peak of a sine to
// the peak of the fundamental that it drives.
namespace fluxfront::field {

/// The relative permeability that stands for ideal iron.
inline constexpr double ideal_permeability = 1e6;

/// Where B is the sine, as in a core whose flux an air gap sets.
BhCurve under_sinusoidal_flux(const BhCurve& curve);

/// Where H is the sine, as in the skin of solid steel.
BhCurve under_sinusoidal_field(const BhCurve& curve);

/// The relative permeability B / (mu0 H) along a curve, which goes on with the slope of air.
class Permeability {
 public:
  explicit Permeability(const BhCurve& curve);

  [[nodiscard]] double initial() const { return initial_; }
  [[nodiscard]] double highest() const { return highest_; }
  [[nodiscard]] double at_field(double h) const;
  [[nodiscard]] double at_flux_density(double b) const;
  /// At the point with this B H. An iteration on it settles whether the surroundings fix B or H.
  [[nodiscard]] double at_product(double product) const;

 private:
  BhCurve curve_;
  PiecewiseLinear field_;
  PiecewiseLinear flux_density_;
  std::vector<double> products_;
  double initial_;
  double highest_ = 1;
};

}  // namespace fluxfront::field
