#pragma once

#include <Eigen/Core>
#include <complex>

namespace fluxfront::linear_induction_motor {

using Complex = std::complex<double>;
using Reals = Eigen::ArrayXd;
/// RMS phasors, one for each slot or for each wavenumber.
using Phasors = Eigen::ArrayXcd;

inline constexpr Complex j{0, 1};

/// Decays are cut off at exp(-this), which is nothing, yet far from the slow denormal numbers.
inline constexpr double deepest_decay = 100;

/// The sum of the first columns of `table`, each times its weight.
Phasors combine_columns(const Eigen::MatrixXd& table, const Phasors& weights);

/// The sum of the first rows of `table`, each times its weight, in its first `columns` columns.
Phasors combine_rows(const Eigen::MatrixXd& table, const Phasors& weights, Eigen::Index columns);

/// exp((n + 1/2) step) for n = 0 .. count - 1.
Phasors half_step_exponentials(Complex step, Eigen::Index count);

/// A function of wavenumber over the whole grid, from its even and odd parts at positive ones.
Phasors join_even_and_odd(const Phasors& even, const Phasors& odd);

/// An even function of wavenumber over the whole grid, from its values at positive ones.
template <typename Array>
Array mirrored(const Array& positive_half) {
  Array whole(2 * positive_half.size());
  whole.head(positive_half.size()) = positive_half.reverse();
  whole.tail(positive_half.size()) = positive_half;
  return whole;
}

}  // namespace fluxfront::linear_induction_motor
