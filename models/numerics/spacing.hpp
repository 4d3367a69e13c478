#pragma once

#include <cmath>
#include <vector>

namespace fluxfront {

/// `count` equally spaced values whose ends are exactly `first` and `last`.
inline std::vector<double> evenly_spaced(double first, double last, int count) {
  std::vector<double> values(count, first);
  for (int i = 1; i < count; ++i) {
    values[i] = std::lerp(first, last, static_cast<double>(i) / (count - 1));
  }
  return values;
}

}  // namespace fluxfront
