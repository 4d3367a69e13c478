#include "optimizer/search/automatic/rows.hpp"

#include <algorithm>
#include <cmath>

namespace fluxfront::automatic {
namespace {

/// As distances in the unit cube.
constexpr double margin = 5e-8;
constexpr double narrowest_band = 1e-6;
constexpr double wide_band = 0.1;

bool opposite(const Row& one, const Row& other, const Slopes& slopes, const Coordinates& free) {
  return std::ranges::all_of(free, [&](std::size_t i) {
    const std::vector<double>& column = slopes.columns[i];
    return std::abs(column[one.value] / one.norm + column[other.value] / other.norm) < 1e-5;
  });
}

}  // namespace

void Rows::write_values(const std::vector<double>& values, Functions& into) const {
  for (std::size_t row = 0; row < all.size(); ++row) {
    into.values[1 + row] = (values[all[row].value] - all[row].limit) / all[row].norm;
  }
}

void Rows::write_gradients(const Slopes& slopes, const Coordinates& free, Functions& into) const {
  double* next = into.gradients.data() + free.size();
  for (const Row& row : all) {
    for (const std::size_t i : free) {
      *next++ = slopes.columns[i][row.value] / row.norm;
    }
  }
}

double Rows::excess(const std::vector<double>& written, std::size_t row) const {
  return row < equalities ? std::abs(written[1 + row]) : std::max(0.0, written[1 + row]);
}

double gradient_norm(const Slopes& slopes, const Coordinates& free, std::size_t value) {
  double sum = 0;
  for (const std::size_t i : free) {
    sum += slopes.columns[i][value] * slopes.columns[i][value];
  }
  return std::sqrt(sum);
}

Rows constraint_rows(const Sample& sample, std::size_t objectives, const Slopes& slopes,
                     const Coordinates& free, double overshoot) {
  Rows rows;
  std::vector<Row> sloped;
  std::vector<Row> inequalities;
  for (std::size_t value = objectives; value < sample.values.size(); ++value) {
    if (const double norm = gradient_norm(slopes, free, value); norm > 0) {
      sloped.push_back({.value = value, .norm = norm});
    } else {
      rows.hopeless = rows.hopeless || sample.values[value] > 0;
      inequalities.push_back({.value = value});
    }
  }
  const auto distance = [&](const Row& row) { return sample.values[row.value] / row.norm; };
  for (Row row : sloped) {
    double band = wide_band;
    bool first_of_pair = true;
    for (const Row& other : sloped) {
      const double between = -distance(row) - distance(other);
      if (std::abs(between) < band && opposite(row, other, slopes, free)) {
        band = std::abs(between);
        first_of_pair = row.value < other.value;
      }
    }
    const double inside =
        band < narrowest_band ? band : margin + overshoot * std::max(0.0, distance(row));
    row.limit = -row.norm * std::min(inside, band / 2);
    if (band >= narrowest_band) {
      inequalities.push_back(row);
    } else if (first_of_pair) {
      rows.all.push_back(row);
    }
  }
  rows.equalities = rows.all.size();
  rows.all.insert(rows.all.end(), inequalities.begin(), inequalities.end());
  return rows;
}

}  // namespace fluxfront::automatic
