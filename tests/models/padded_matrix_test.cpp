#include "models/numerics/padded_matrix.hpp"

#include <algorithm>
#include <boost/test/unit_test.hpp>
#include <cmath>
#include <random>

namespace fluxfront {

BOOST_AUTO_TEST_CASE(a_padded_matrix_times_its_inverse_is_the_identity) {
  std::mt19937_64 random(1);
  for (const int order : {4, 12, 24, 28, 56, largest_inverse}) {
    PaddedMatrix matrix(order, order);
    for (int row = 0; row < order; ++row) {
      std::generate_n(matrix[row], order,
                      [&] { return std::uniform_real_distribution<>(-1, 1)(random); });
      matrix[row][row] += order;
    }
    PaddedMatrix inverse = matrix;
    BOOST_TEST_REQUIRE(invert(inverse.all()));
    PaddedMatrix product = matrix;
    multiply(matrix.all(), inverse.all(), product.all());
    double error = 0;
    for (int row = 0; row < order; ++row) {
      for (int column = 0; column < order; ++column) {
        error += std::abs(product[row][column] - (row == column ? 1 : 0));
      }
    }
    BOOST_TEST(error < 1e-11);
  }
}

BOOST_AUTO_TEST_CASE(an_indefinite_padded_matrix_is_refused) {
  for (int negative = 0; negative < 8; ++negative) {
    PaddedMatrix matrix(8, 8);
    for (int row = 0; row < 8; ++row) {
      matrix[row][row] = row == negative ? -1 : 1;
    }
    BOOST_TEST(!invert(matrix.all()));
  }
}

}  // namespace fluxfront
