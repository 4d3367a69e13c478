#include "problems/formulas/relation.hpp"

#include <algorithm>
#include <cmath>

namespace fluxfront {
namespace {

double scale_of(double bound) { return bound == 0 ? 1 : std::abs(bound); }

}  // namespace

double Comparison::excess(std::span<const double> values) const {
  const double low = values[smaller];
  const double high = values[larger];
  const double size = scale > 0 ? scale : scale_of(std::max(std::abs(low), std::abs(high)));
  return (low - high) / size + (strict ? 2 * rounding_allowance : 0);
}

Comparison make_comparison(const Program& program, Slot smaller, Slot larger, bool strict) {
  auto bound = program.constant_value(larger);
  if (!bound) {
    bound = program.constant_value(smaller);
  }
  return {smaller, larger, strict, bound ? scale_of(*bound) : 0};
}

double excess(const Bounded& bounded) {
  const auto beyond = [](double distance, double bound) {
    return std::isfinite(bound) ? distance / scale_of(bound) : -unbounded;
  };
  const double worst = std::max(beyond(bounded.lower - bounded.value, bounded.lower),
                                beyond(bounded.value - bounded.upper, bounded.upper));
  return worst == -unbounded ? -1 : worst;
}

}  // namespace fluxfront
