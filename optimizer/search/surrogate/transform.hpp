#pragma once

#include <vector>

namespace fluxfront {

/// A rising function that may make an output easier to fit.
struct Transform {
  enum class Kind { none, logarithm, inverse_sinh };

  Kind kind = Kind::none;
  /// A logarithm is that of (value - `pole`) / `unit`, so the unit is negative below the pole.
  double pole = 0;
  double unit = 1;

  [[nodiscard]] double operator()(double value) const;
  [[nodiscard]] double inverse(double transformed) const;
  [[nodiscard]] double slope(double value) const;
};

/// Those that suit an output's values. A constraint's take 0 to 0.
std::vector<Transform> transforms_for(const std::vector<double>& values, bool constraint);

}  // namespace fluxfront
