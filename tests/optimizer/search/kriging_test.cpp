#include "optimizer/search/surrogate/kriging.hpp"

#include <boost/test/unit_test.hpp>
#include <cmath>

#include "optimizer/support/random.hpp"

namespace fluxfront {
namespace {

using Vector = Kriging::Vector;

/// Of variables that run from 1 to 10.
Kriging::Site site_of(const Vector& at) {
  return {at, {std::log10(1 + 9 * at[0]), std::log10(1 + 9 * at[1])}};
}

/// A power law, a wave, and a constraint that another power law be at most 20.
Vector truth_at(const Vector& at) {
  const double x = 1 + 9 * at[0];
  const double y = 1 + 9 * at[1];
  return {x * x * x / y, std::sin(x / 2) + std::cos(y / 3), x * y * y / 20 - 1,
          std::sin(x) - y / 9};
}

Kriging fitted(std::size_t count) {
  Random random(1);
  std::vector<Kriging::Site> sites;
  std::vector<Vector> values;
  while (sites.size() < count) {
    sites.push_back(site_of({random.uniform(), random.uniform()}));
    values.push_back(truth_at(sites.back().plain));
  }
  return {sites, values, 2};
}

}  // namespace

BOOST_AUTO_TEST_CASE(a_few_sites_give_a_power_law_out_to_the_corners) {
  const Kriging kriging = fitted(10);
  for (const Vector& at : {Vector{0, 0}, Vector{1, 0}, Vector{1, 1}}) {
    const Vector values = kriging.values_at(site_of(at), 0);
    BOOST_TEST(values[0] == truth_at(at)[0], boost::test_tools::tolerance(1e-4));
    BOOST_TEST(std::expm1(values[2]) == truth_at(at)[2], boost::test_tools::tolerance(1e-4));
  }
}

BOOST_AUTO_TEST_CASE(more_sites_give_any_smooth_function) {
  const Vector at{0.4, 0.6};
  BOOST_TEST(std::abs(fitted(80).values_at(site_of(at), 0)[1] - truth_at(at)[1]) < 2e-3);
}

BOOST_AUTO_TEST_CASE(caution_raises_only_constraints_that_are_hard_to_predict) {
  const Kriging kriging = fitted(20);
  const Vector bold = kriging.values_at(site_of({1, 0}), 0);
  const Vector careful = kriging.values_at(site_of({1, 0}), 1);
  BOOST_TEST(careful[1] == bold[1]);
  BOOST_TEST(careful[2] - bold[2] < 1e-4);
  BOOST_TEST(careful[3] - bold[3] > 1e-2);
}

BOOST_AUTO_TEST_CASE(slopes_are_those_of_the_values) {
  constexpr double step = 1e-4;
  const Kriging kriging = fitted(20);
  const Vector at{0.31, 0.77};
  const auto stretch = [&](std::size_t i) { return 9 / (1 + 9 * at[i]) / std::log(10); };
  const std::vector<Vector> slopes = kriging.slopes_at(site_of(at), {stretch(0), stretch(1)}, 1);
  for (std::size_t i = 0; i < at.size(); ++i) {
    const auto values = [&](double shift) {
      Vector shifted = at;
      shifted[i] += shift;
      return kriging.values_at(site_of(shifted), 1);
    };
    for (std::size_t j = 0; j < slopes[i].size(); ++j) {
      BOOST_TEST(slopes[i][j] == (values(step)[j] - values(-step)[j]) / (2 * step),
                 boost::test_tools::tolerance(1e-4));
    }
  }
}

}  // namespace fluxfront
