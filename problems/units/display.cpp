#include "problems/units/display.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <string_view>

#include "models/numerics/constants.hpp"

namespace fluxfront {
namespace {

/// Serves magnitudes from `least` up to, but not including, `most`.
struct Preference {
  std::string_view si_unit;
  double least;
  double most;
  std::string_view name;
  double size;
};

constexpr double any = 1e300;

constexpr std::array<Preference, 24> preferences{{
    {"m", 1e-7, 1e-4, "um", 1e-6},      {"m", 1e-4, 1, "mm", 1e-3},
    {"m^2", 1e-9, 1e-2, "mm^2", 1e-6},  {"rad", 0, any, "deg", degree},
    {"rad/s", 0, any, "rpm", rpm},      {"A/m^2", 1e4, any, "A/mm^2", 1e6},
    {"A/m", 1e4, any, "kA/m", 1e3},     {"S/m", 1e5, any, "MS/m", 1e6},
    {"N", 1e4, any, "kN", 1e3},         {"W", 1e4, any, "kW", 1e3},
    {"VA", 1e4, any, "kVA", 1e3},       {"J", 1e4, any, "kJ", 1e3},
    {"W/m^2", 1e3, 1e6, "kW/m^2", 1e3}, {"W/m^2", 1e6, any, "MW/m^2", 1e6},
    {"Pa", 1e3, 1e6, "kPa", 1e3},       {"Pa", 1e6, any, "MPa", 1e6},
    {"H", 1e-9, 1e-4, "uH", 1e-6},      {"H", 1e-4, 1, "mH", 1e-3},
    {"Wb", 1e-6, 1, "mWb", 1e-3},       {"ohm", 1e-6, 0.1, "mohm", 1e-3},
    {"s", 1e-7, 1e-4, "us", 1e-6},      {"s", 1e-4, 1, "ms", 1e-3},
    {"T", 1e-6, 0.01, "mT", 1e-3},      {"kg", 1e-6, 0.1, "g", 1e-3},
}};

}  // namespace

DisplayUnit display_unit(const std::string& si_unit, double magnitude) {
  for (const Preference& preference : preferences) {
    if (preference.si_unit == si_unit && preference.least <= std::abs(magnitude) &&
        std::abs(magnitude) < preference.most) {
      return {std::string(preference.name), preference.size};
    }
  }
  return {si_unit == "1" ? "" : si_unit, 1};
}

DisplayUnit display_unit(const Quantity& quantity, double magnitude) {
  return quantity.celsius ? DisplayUnit{"degC", 1, 273.15} : display_unit(quantity.unit, magnitude);
}

std::string show_number(double value, int digits) {
  if (std::isnan(value)) {
    return "-";
  }
  if (std::abs(value) >= 1 && std::abs(value) < 1e9) {
    digits = std::max(digits, static_cast<int>(std::log10(std::abs(value) + 0.5)) + 1);
  }
  return fmt::format("{:.{}g}", value + 0.0, digits);
}

std::string show_quantity(double value, const std::string& si_unit, int digits) {
  const DisplayUnit unit = display_unit(si_unit, value);
  return show_number(value / unit.size, digits) + (unit.name.empty() ? "" : " " + unit.name);
}

std::string show_value(const Quantity& quantity, double value, int digits) {
  if (std::isnan(value)) {
    return "-";
  }
  if (!quantity.labels.empty()) {
    return quantity.labels[static_cast<std::size_t>(value)];
  }
  const DisplayUnit unit = display_unit(quantity, value);
  return show_number(unit.from_si(value), digits) + (unit.name.empty() ? "" : " " + unit.name);
}

std::string show_percent(double share, int digits) {
  return show_number(100 * share, digits) + " %";
}

std::string with_unit(const std::string& name, const std::string& unit) {
  return unit.empty() || unit == "1" ? name : name + " [" + unit + "]";
}

}  // namespace fluxfront
