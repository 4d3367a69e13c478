#include "models/linear_induction_motor/arrays.hpp"

#include <algorithm>

namespace fluxfront::linear_induction_motor {
namespace {

// Eigen does not vectorise a real matrix times a complex vector.
template <typename Matrix>
Phasors times(const Matrix& matrix, const Phasors& vector) {
  Phasors product(matrix.rows());
  Eigen::VectorXd part = vector.real();
  Eigen::VectorXd part_of_product = matrix * part;
  product.real() = part_of_product;
  part = vector.imag();
  part_of_product.noalias() = matrix * part;
  product.imag() = part_of_product;
  return product;
}

}  // namespace

Phasors combine_columns(const Eigen::MatrixXd& table, const Phasors& weights) {
  return times(table.leftCols(weights.size()), weights);
}

Phasors combine_rows(const Eigen::MatrixXd& table, const Phasors& weights, Eigen::Index columns) {
  return times(table.topLeftCorner(weights.size(), columns).transpose(), weights);
}

Phasors half_step_exponentials(Complex step, Eigen::Index count) {
  Phasors values(count);
  values[0] = std::exp(step / 2.0);
  // Doubling vectorises, and its rounding error grows only as log(count).
  for (Eigen::Index known = 1; known < count; known *= 2) {
    const Eigen::Index added = std::min(known, count - known);
    values.segment(known, added) = values.head(added) * std::exp(static_cast<double>(known) * step);
  }
  return values;
}

Phasors join_even_and_odd(const Phasors& even, const Phasors& odd) {
  Phasors whole(2 * even.size());
  whole.head(even.size()) = (even - odd).reverse();
  whole.tail(even.size()) = even + odd;
  return whole;
}

}  // namespace fluxfront::linear_induction_motor
