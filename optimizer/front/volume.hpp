#pragma once

#include <span>
#include <vector>

#include "optimizer/front/point.hpp"

namespace fluxfront {

/// The exact hypervolume of normalised points of two or more axes, up to the reference point.
double covered_volume(std::span<const Point> points, std::size_t axes);

/// The hypervolume that a point adds to others.
struct Contribution {
  double volume = 0;
  /// How fast the volume grows as each of the point's costs falls.
  Point slopes{};
};

/// Exact, for normalised points. `left_out`, if it is among `others`, does not count.
Contribution contribution(const Point& point, std::span<const Point> others, std::size_t axes,
                          const Point* left_out = nullptr);

}  // namespace fluxfront
