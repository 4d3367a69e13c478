#pragma once

#include <string>
#include <vector>

namespace fluxfront {

/// A named column of results. A choice is stored as its index in `labels`.
struct Quantity {
  std::string name;
  std::string unit = "1";
  std::vector<std::string> labels;
  /// True for an absolute temperature of a study that is written in degC.
  bool celsius = false;
};

/// The unit in which an engineer would read a quantity: mm for a gap, rpm for a spin.
struct DisplayUnit {
  /// Empty for a plain number.
  std::string name;
  /// One of it, in SI.
  double size = 1;
  /// Its zero, in SI.
  double offset = 0;

  [[nodiscard]] double from_si(double value) const { return (value - offset) / size; }
};

/// Chooses for values of `si_unit` whose largest magnitude is `magnitude`.
DisplayUnit display_unit(const std::string& si_unit, double magnitude);

/// As above, but degC for a temperature that is to be shown so.
DisplayUnit display_unit(const Quantity& quantity, double magnitude);

/// Rounded to `digits` significant ones, without an exponent where that reads better.
std::string show_number(double value, int digits = 4);

/// "5 mm", "3.31 kN". A study reads it back.
std::string show_quantity(double value, const std::string& si_unit, int digits = 4);

/// A value with its engineering unit, or a choice's label.
std::string show_value(const Quantity& quantity, double value, int digits = 4);

/// "12.3 %".
std::string show_percent(double share, int digits = 3);

/// "thrust [N]", or the name alone for a plain number.
std::string with_unit(const std::string& name, const std::string& unit);

}  // namespace fluxfront
