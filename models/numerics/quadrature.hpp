#pragma once

#include <vector>

namespace fluxfront {

struct QuadratureNode {
  double position = 0;
  double weight = 0;
};

inline constexpr int most_gauss_points = 128;

/// The Gauss-Legendre rule of 1 to `most_gauss_points` points on [-1, 1], in rising order.
/// Each rule is computed once.
const std::vector<QuadratureNode>& gauss_legendre(int points);

}  // namespace fluxfront
