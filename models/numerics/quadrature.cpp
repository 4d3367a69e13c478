#include "models/numerics/quadrature.hpp"

#include <algorithm>
#include <array>
#include <boost/math/special_functions/legendre.hpp>
#include <mutex>

#include "models/numerics/constants.hpp"

namespace fluxfront {
namespace {

std::vector<QuadratureNode> make_rule(int points) {
  std::vector<QuadratureNode> rule;
  for (const double zero : boost::math::legendre_p_zeros<double>(points)) {
    const double weight =
        2 / ((1 - zero * zero) * square(boost::math::legendre_p_prime(points, zero)));
    rule.push_back({zero, weight});
    if (zero != 0) {
      rule.push_back({-zero, weight});
    }
  }
  std::ranges::sort(rule, {}, &QuadratureNode::position);
  return rule;
}

}  // namespace

const std::vector<QuadratureNode>& gauss_legendre(int points) {
  static std::array<std::vector<QuadratureNode>, most_gauss_points + 1> rules;
  static std::array<std::once_flag, most_gauss_points + 1> made;
  std::call_once(made.at(points), [points] { rules[points] = make_rule(points); });
  return rules[points];
}

}  // namespace fluxfront
