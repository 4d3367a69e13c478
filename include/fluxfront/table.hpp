#pragma once

#include <string>
#include <vector>

namespace fluxfront {

/// One quantity of a table, in SI. `unit` is spelt as in a study: "N*m", "A/m^2", "1".
struct Column {
  std::string name;
  std::string unit;
  std::vector<double> values;
};

/// Columns of equal length: a model's curve, or a sweep.
///
/// The first `axes` columns are the independent ones. With two axes the rows cover a full grid,
/// the second axis running fastest. A plot puts the other columns that share a unit in one panel.
struct Table {
  int axes = 1;
  std::vector<Column> columns;
};

}  // namespace fluxfront
