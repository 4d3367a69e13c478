#include "problems/units/dimension.hpp"

#include <algorithm>
#include <cmath>

namespace fluxfront {

Dimension Dimension::power(double exponent) const {
  Dimension result = *this;
  for (double& own : result.exponents) {
    own *= exponent;
  }
  return result;
}

Dimension Dimension::operator*(const Dimension& other) const {
  Dimension result = *this;
  for (std::size_t i = 0; i < exponents.size(); ++i) {
    result.exponents[i] += other.exponents[i];
  }
  return result;
}

bool Dimension::operator==(const Dimension& other) const {
  return std::ranges::equal(exponents, other.exponents,
                            [](double one, double two) { return std::abs(one - two) < 1e-9; });
}

}  // namespace fluxfront
