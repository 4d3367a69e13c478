#pragma once

#include "models/numerics/padded_matrix.hpp"

namespace fluxfront::eddy_current_retarder {

/// A value for each node or cell of a periodic polar grid, as field[ring][column], at first zero.
///
/// Margins let vector loops run without special cases: rings -1 and `rings()` exist and stay zero,
/// and each ring reaches a whole vector beyond either end.
class RingField {
 public:
  RingField(int rings, int columns)
      : rings_(rings), columns_(columns), values_(rings + 2, columns + 2 * column_block) {}

  double* operator[](int ring) { return values_[ring + 1] + column_block; }
  const double* operator[](int ring) const { return values_[ring + 1] + column_block; }

  [[nodiscard]] int rings() const { return rings_; }
  [[nodiscard]] int columns() const { return columns_; }

  /// Closes every ring, so that columns -1 and `columns()` repeat the last and the first.
  void wrap() {
    for (int ring = 0; ring < rings_; ++ring) {
      double* values = (*this)[ring];
      values[-1] = values[columns_ - 1];
      values[columns_] = values[0];
    }
  }

  [[nodiscard]] MatrixRows<double> as_matrix() {
    return {(*this)[0], rings_, round_up(columns_, column_block), values_.all().stride};
  }

 private:
  int rings_;
  int columns_;
  PaddedMatrix values_;
};

}  // namespace fluxfront::eddy_current_retarder
