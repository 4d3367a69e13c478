#include "problems/study/variable.hpp"

#include <algorithm>
#include <cmath>

#include "problems/units/numbers.hpp"

namespace fluxfront {

double Variable::levels() const {
  return values.empty() ? std::floor((upper - lower) / step + 1e-9) + 1
                        : static_cast<double>(values.size());
}

double Variable::value_at(double level) const {
  if (!values.empty()) {
    return values[static_cast<std::size_t>(level)];
  }
  const double value = lower + level * step;
  if (kind == VariableKind::integer || level == 0) {
    return value;
  }
  return std::abs(value) < 1e-9 * step ? 0 : std::min(without_rounding_noise(value), upper);
}

double Variable::nearest_level(double value) const {
  if (values.empty()) {
    return std::clamp(std::round((value - lower) / step), 0.0, levels() - 1);
  }
  const auto distance = [value](double other) { return std::abs(other - value); };
  return static_cast<double>(std::ranges::min_element(values, {}, distance) - values.begin());
}

double Variable::nearest(double value) const {
  return discrete() ? value_at(nearest_level(value)) : std::clamp(value, lower, upper);
}

}  // namespace fluxfront
