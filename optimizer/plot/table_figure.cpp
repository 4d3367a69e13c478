#include "optimizer/plot/table_figure.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>

#include "problems/units/display.hpp"

namespace fluxfront::plot {
namespace {

/// As many as there are colours, and as many as there are line styles.
constexpr std::size_t most_colours = 8;
constexpr std::size_t most_dashes = 5;

/// One of a table's axes. Its value at a place stands in the row `place * stride`.
struct GridAxis : Quantity {
  std::vector<double> values;
  std::size_t stride = 1;

  [[nodiscard]] std::string show(std::size_t place) const {
    return name + " = " +
           (labels.empty() ? show_quantity(values[place], unit)
                           : labels[static_cast<std::size_t>(values[place])]);
  }
};

std::vector<GridAxis> grid_axes(const Table& table, const TableMarks& marks) {
  const std::vector<double>& slow = table.columns.front().values;
  const auto changes = [&](double value) { return value != slow.front(); };
  const std::size_t run = table.axes == 1 ? 1 : std::ranges::find_if(slow, changes) - slow.begin();
  std::vector<GridAxis> axes;
  for (std::size_t i = 0; i < static_cast<std::size_t>(table.axes); ++i) {
    const Column& column = table.columns[i];
    GridAxis axis{{column.name, column.unit}, {}, i == 0 ? run : 1};
    axis.labels = marks.labels.empty() ? axis.labels : marks.labels[i];
    for (std::size_t row = 0; row < (i == 0 ? slow.size() : run); row += axis.stride) {
      axis.values.push_back(column.values[row]);
    }
    axes.push_back(std::move(axis));
  }
  return axes;
}

using ColumnGroup = std::vector<const Column*>;

/// Whether it is named as a variant of the group's first, as thrust_wide_gap is of thrust.
bool is_variant(const Column* column, const ColumnGroup& group) {
  return column == group.front() || column->name.starts_with(group.front()->name + "_");
}

/// Families of lines crowd a panel, so with two axes only variants of one column share it.
std::vector<ColumnGroup> groups_by_unit(const Table& table, std::size_t most) {
  std::vector<ColumnGroup> groups;
  for (std::size_t i = table.axes; i < table.columns.size(); ++i) {
    const auto found = std::ranges::find_if(groups, [&](const ColumnGroup& group) {
      return group.front()->unit == table.columns[i].unit && group.size() < most &&
             (table.axes == 1 || is_variant(&table.columns[i], group));
    });
    (found == groups.end() ? groups.emplace_back() : *found).push_back(&table.columns[i]);
  }
  return groups;
}

Series series_along(const GridAxis& axis, std::size_t first_row, const Column& column,
                    const TableMarks& marks) {
  std::vector<std::size_t> order(axis.values.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::stable_sort(order, {}, [&](std::size_t place) { return axis.values[place]; });
  Series series{.joined = axis.labels.empty()};
  for (const std::size_t place : order) {
    const std::size_t row = first_row + place * axis.stride;
    series.x.push_back(axis.values[place]);
    series.y.push_back(column.values[row]);
    series.doubtful.push_back(!marks.doubtful.empty() && marks.doubtful[row]);
  }
  return series;
}

/// What an axis calls the group; the legend has the names in full.
Quantity group_quantity(const ColumnGroup& group) {
  const Column& first = *group.front();
  if (std::ranges::all_of(group, [&](const Column* column) { return is_variant(column, group); })) {
    return {first.name, first.unit};
  }
  const std::map<std::string, std::string> kinds{
      {"N", "force"},      {"N*m", "torque"},     {"W", "power"},
      {"A", "current"},    {"V", "voltage"},      {"m", "length"},
      {"H", "inductance"}, {"T", "flux density"}, {"kg", "mass"}};
  const auto kind = kinds.find(first.unit);
  return {kind != kinds.end() ? kind->second : "value", first.unit};
}

/// Colours tell the members of `family` apart, and line styles the columns. Without a family,
/// colours tell the columns apart.
Panel line_panel(const GridAxis& along, const GridAxis* family, const ColumnGroup& group,
                 const TableMarks& marks) {
  Panel panel{along, group_quantity(group)};
  const bool joined = along.labels.empty();
  for (std::size_t member = 0; member < (family != nullptr ? family->values.size() : 1); ++member) {
    for (std::size_t i = 0; i < group.size(); ++i) {
      Series series =
          series_along(along, family != nullptr ? member * family->stride : 0, *group[i], marks);
      series.colour = family != nullptr ? member : i;
      series.dash = family != nullptr ? i : 0;
      panel.series.push_back(std::move(series));
    }
    if (family != nullptr) {
      panel.legend.push_back({family->show(member), {.colour = member, .joined = joined}});
    }
  }
  for (std::size_t i = 0; group.size() > 1 && i < group.size(); ++i) {
    panel.legend.push_back({group[i]->name, family != nullptr
                                                ? Series{.colour = neutral_colour, .dash = i}
                                                : Series{.colour = i, .joined = joined}});
  }
  return panel;
}

std::vector<Panel> table_panels(const Table& table, const TableMarks& marks) {
  const std::vector<GridAxis> axes = grid_axes(table, marks);
  const GridAxis* along = &axes.back();
  const GridAxis* family = axes.size() > 1 ? &axes.front() : nullptr;
  const auto suits_x = [](const GridAxis* axis) {
    return std::pair(axis->labels.empty(), axis->values.size());
  };
  if (family != nullptr && suits_x(family) > suits_x(along)) {
    std::swap(family, along);
  }
  std::vector<Panel> panels;
  if (family != nullptr && family->values.size() > most_colours) {
    for (std::size_t i = 2; i < table.columns.size(); ++i) {
      const Column& column = table.columns[i];
      panels.push_back({.x = axes[0],
                        .y = axes[1],
                        .map = {{column.name, column.unit},
                                axes[0].values,
                                axes[1].values,
                                column.values,
                                marks.doubtful}});
    }
    return panels;
  }
  const std::size_t most = family == nullptr       ? most_colours
                           : along->labels.empty() ? most_dashes
                                                   : 1;
  for (const ColumnGroup& group : groups_by_unit(table, most)) {
    panels.push_back(line_panel(*along, family, group, marks));
  }
  return panels;
}

}  // namespace

Figure table_figure(std::string title, const Table& table, const TableMarks& marks) {
  Figure figure{std::move(title)};
  if (table.columns.empty() || table.columns.front().values.empty()) {
    return figure;
  }
  figure.panels = table_panels(table, marks);
  if (std::find(marks.doubtful.begin(), marks.doubtful.end(), true) != marks.doubtful.end()) {
    figure.notes.emplace_back("Open circles: beyond a validity limit of the model.");
  }
  if (std::ranges::any_of(table.columns, [](const Column& column) {
        return std::ranges::any_of(column.values, [](double value) { return std::isnan(value); });
      })) {
    figure.notes.emplace_back("Gaps: no result, as the design is impossible there.");
  }
  return figure;
}

}  // namespace fluxfront::plot
