#pragma once

#include <string>

namespace fluxfront {

/// The unit in which an engineer would read a quantity: mm for a gap, rpm for a spin.
struct DisplayUnit {
  /// Empty for a plain number.
  std::string name;
  /// One of it, in SI.
  double size = 1;
};

/// Chooses for values of `si_unit` whose largest magnitude is `magnitude`.
DisplayUnit display_unit(const std::string& si_unit, double magnitude);

/// Rounded to `digits` significant ones, without an exponent where that reads better.
std::string show_number(double value, int digits = 4);

/// "5 mm", "3.31 kN". A study reads it back.
std::string show_quantity(double value, const std::string& si_unit, int digits = 4);

/// "thrust [N]", or the name alone for a plain number.
std::string with_unit(const std::string& name, const std::string& unit);

}  // namespace fluxfront
