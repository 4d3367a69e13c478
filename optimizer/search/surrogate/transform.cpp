#include "optimizer/search/surrogate/transform.hpp"

#include <algorithm>
#include <cmath>

namespace fluxfront {

double Transform::operator()(double value) const {
  const double scaled = (value - pole) / unit;
  return kind == Kind::none        ? scaled
         : kind == Kind::logarithm ? std::copysign(1.0, unit) * std::log(scaled)
                                   : std::asinh(scaled);
}

double Transform::inverse(double transformed) const {
  constexpr double largest_exponent = 50;
  const double exponent = std::clamp(transformed, -largest_exponent, largest_exponent);
  return pole + unit * (kind == Kind::none        ? transformed
                        : kind == Kind::logarithm ? std::exp(std::copysign(1.0, unit) * exponent)
                                                  : std::sinh(exponent));
}

double Transform::slope(double value) const {
  return 1 / (kind == Kind::none        ? unit
              : kind == Kind::logarithm ? std::abs(value - pole)
                                        : std::hypot(value, unit));
}

std::vector<Transform> transforms_for(const std::vector<double>& values, bool constraint) {
  std::vector<double> sizes;
  for (const double value : values) {
    if (value != 0) {
      sizes.push_back(std::abs(value));
    }
  }
  if (sizes.empty()) {
    return {{}};
  }
  std::ranges::sort(sizes);
  const double typical = sizes[sizes.size() / 2];
  const auto [lowest, highest] = std::ranges::minmax(values);
  std::vector<Transform> found{{.unit = sizes.back()},
                               {.kind = Transform::Kind::inverse_sinh, .unit = typical}};
  // A constraint is a fraction of its bound, so its quantity vanishes at -1 or 1.
  for (const double side : {1.0, -1.0}) {
    const double pole = constraint ? -side : 0;
    if (side > 0 ? lowest > pole : highest < pole) {
      found.push_back({Transform::Kind::logarithm, pole, side * (constraint ? 1 : typical)});
    }
  }
  return found;
}

}  // namespace fluxfront
