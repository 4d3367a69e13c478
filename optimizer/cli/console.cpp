#include "optimizer/cli/console.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <cstdio>

#include "optimizer/text/files.hpp"
#include "problems/units/display.hpp"
#include "problems/words.hpp"

namespace fluxfront {
namespace {

bool write_lines(std::string text, std::FILE* stream) {
  std::ranges::replace_if(
      text, [](unsigned char c) { return c < ' ' && c != '\n' && c != '\t'; }, ' ');
  text += text.ends_with('\n') ? "" : "\n";
  return std::fwrite(text.data(), 1, text.size(), stream) == text.size() &&
         std::fflush(stream) == 0;
}

// The same number of decimals all down a column, so that the points line up.
std::vector<std::string> column_cells(const std::vector<double>& values) {
  constexpr int digits = 4;
  double largest = 0;
  double smallest = unbounded;
  bool whole = true;
  for (const double value : values) {
    largest = std::fmax(largest, std::abs(value));
    smallest = value == 0 ? smallest : std::fmin(smallest, std::abs(value));
    whole = whole && !(std::abs(value - std::round(value)) > 1e-9 * std::abs(value));
  }
  const bool fixed = largest == 0 || (largest >= 1e-3 && largest < 1e9);
  const auto decimals_for = [](double size) {
    return digits - 1 - static_cast<int>(std::floor(std::log10(size)));
  };
  const int decimals =
      whole || !fixed ? 0
                      : std::max(0, std::clamp(decimals_for(smallest) - 1, decimals_for(largest),
                                               decimals_for(largest) + 2));
  std::vector<std::string> cells;
  cells.reserve(values.size());
  for (const double value : values) {
    cells.push_back(fixed && !std::isnan(value) ? fmt::format("{:.{}f}", value + 0.0, decimals)
                                                : show_number(value, digits));
  }
  return cells;
}

}  // namespace

void print_result(const std::string& text) {
  if (!write_lines(text, stdout)) {
    throw_system_error("write to", "standard output");
  }
}

void print_message(const std::string& text) { write_lines(text, stderr); }

void print_warnings(const std::vector<Diagnostic>& warnings) {
  for (const Diagnostic& warning : warnings) {
    print_message(warning.to_string());
  }
}

TextRows design_rows(const std::vector<DesignColumn>& columns, const EvaluationRefs& designs) {
  TextRows rows{{"id"}, {""}};
  for (const Evaluation* design : designs) {
    rows.push_back({std::to_string(design->id)});
  }
  for (const DesignColumn& column : columns) {
    std::vector<double> values;
    double largest = 0;
    for (const Evaluation* design : designs) {
      values.push_back(column.value(*design));
      largest = std::fmax(largest, std::abs(values.back()));
    }
    const DisplayUnit unit = display_unit(column, largest);
    std::ranges::for_each(values, [&](double& value) { value = unit.from_si(value); });
    const std::vector<std::string> cells = column_cells(values);
    rows[0].push_back(column.name);
    rows[1].push_back(unit.name);
    for (std::size_t i = 0; i < designs.size(); ++i) {
      rows[i + 2].push_back(column.labels.empty() ? cells[i] : show_value(column, values[i]));
    }
  }
  if (std::ranges::all_of(rows[1], &std::string::empty)) {
    rows.erase(rows.begin() + 1);
  }
  return rows;
}

std::string show_duration(double seconds) {
  if (seconds < 100) {
    return fmt::format("{:.{}f} s", seconds, seconds < 0.095 ? 2 : seconds < 9.95 ? 1 : 0);
  }
  return seconds < 6000 ? fmt::format("{:.0f} min", seconds / 60)
                        : fmt::format("{:.1f} h", seconds / 3600);
}

}  // namespace fluxfront
