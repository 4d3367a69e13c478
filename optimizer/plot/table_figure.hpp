#pragma once

#include "fluxfront/table.hpp"
#include "optimizer/plot/figure.hpp"

namespace fluxfront::plot {

/// What a sweep knows beyond its table. Either may be empty.
struct TableMarks {
  /// For each axis: the labels of a choice.
  std::vector<std::vector<std::string>> labels;
  /// For each row: whether it lies beyond a validity limit.
  std::vector<bool> doubtful;
};

/// Lines, in a panel for each unit. With two axes, a line for each value of the shorter; or, if
/// both are long, a heat map for each column.
Figure table_figure(std::string title, const Table& table, const TableMarks& marks = {});

}  // namespace fluxfront::plot
