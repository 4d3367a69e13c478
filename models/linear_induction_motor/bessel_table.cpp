#include "models/linear_induction_motor/bessel_table.hpp"

#include <algorithm>
#include <cmath>

namespace fluxfront::linear_induction_motor {
namespace {

// Enough arguments at once to hide the latency of the recurrence, and few enough that the smallest
// does not overflow when it starts from the order that the largest needs.
constexpr int block_size = 32;
using Block = Eigen::Array<double, block_size, 1>;

auto every_other(int first, int count) { return Eigen::seqN(first, (count + 1 - first) / 2, 2); }

}  // namespace

BesselTable::BesselTable(double step, int half_count, int orders)
    : half_count_(half_count), orders_(orders) {
  const int rows = (half_count + block_size - 1) / block_size * block_size;
  by_parity_[0].resize(rows, (orders + 1) / 2);
  by_parity_[1].resize(rows, orders / 2);
  for (int first_row = 0; first_row < rows; first_row += block_size) {
    fill_block(step, first_row);
  }
}

// Miller's backward recurrence, normalised by J_0 + 2 (J_2 + J_4 + ...) = 1.
void BesselTable::fill_block(double step, int first_row) {
  const auto entries = [&](int n) {
    return by_parity_[n % 2].col(n / 2).segment<block_size>(first_row).array();
  };
  const Block arguments = (Block::LinSpaced(0, block_size - 1) + (first_row + 0.5)) * step;
  const Block inverses = 2 / arguments;
  const double largest = arguments[block_size - 1];
  const int start = 2 * static_cast<int>((largest + 6 * std::cbrt(largest)) / 2) + 8;

  Block even = Block::Ones();
  Block odd = Block::Zero();
  Block even_sum = Block::Zero();
  for (int n = start; n > 0; n -= 2) {
    even_sum += even;
    odd = n * inverses * even - odd;
    even = (n - 1) * inverses * odd - even;
    if (n - 1 < orders_) {
      entries(n - 1) = odd;
    }
    if (n - 2 < orders_) {
      entries(n - 2) = even;
    }
  }

  const Block scale = 1 / (even + 2 * even_sum);
  for (int n = 0; n < std::min(start, orders_); ++n) {
    entries(n) *= scale;
  }
  for (int n = start; n < orders_; ++n) {
    entries(n).setZero();
  }
}

Reals BesselTable::order(int n) const {
  Reals values = mirrored<Reals>(by_parity_[n % 2].col(n / 2).head(half_count_));
  values.head(half_count_) *= n % 2 == 0 ? 1 : -1;
  return values;
}

Phasors BesselTable::project(const Phasors& values, int orders) const {
  const auto positive_half = values.tail(half_count_);
  const Phasors negative_half = values.head(half_count_).reverse();
  Phasors sums(orders);
  sums(every_other(0, orders)) =
      combine_rows(by_parity_[0], positive_half + negative_half, (orders + 1) / 2);
  sums(every_other(1, orders)) =
      combine_rows(by_parity_[1], positive_half - negative_half, orders / 2);
  return sums;
}

Phasors BesselTable::expand(const Phasors& coefficients) const {
  const auto part = [&](int parity) -> Phasors {
    const Phasors weights = coefficients(every_other(parity, coefficients.size()));
    return combine_columns(by_parity_[parity], weights).head(half_count_);
  };
  return join_even_and_odd(part(0), part(1));
}

}  // namespace fluxfront::linear_induction_motor
