#pragma once

#include <vector>

#include "optimizer/search/automatic/sample.hpp"
#include "optimizer/search/automatic/slsqp.hpp"

namespace fluxfront::automatic {

/// A constraint as a solver sees it: (a sample's value - `limit`) / `norm`, which is about a
/// distance in the unit cube.
struct Row {
  std::size_t value = 0;
  double limit = 0;
  double norm = 1;
};

struct Rows {
  /// The equalities come first.
  std::vector<Row> all;
  std::size_t equalities = 0;
  /// A constraint fails that no free coordinate can change.
  bool hopeless = false;

  /// Writes the rows after the objective.
  void write_values(const std::vector<double>& values, Functions& into) const;
  void write_gradients(const Slopes& slopes, const Coordinates& free, Functions& into) const;

  /// By how much one row fails, in what `write_values` wrote.
  [[nodiscard]] double excess(const std::vector<double>& written, std::size_t row) const;
};

/// The length of one value's gradient.
double gradient_norm(const Slopes& slopes, const Coordinates& free, std::size_t value);

/// The constraints among a sample's values, each aimed a little inside: by a fixed margin, and by
/// `overshoot` of what it fails by. Two that leave no room between them become one equality.
Rows constraint_rows(const Sample& sample, std::size_t objectives, const Slopes& slopes,
                     const Coordinates& free, double overshoot);

}  // namespace fluxfront::automatic
