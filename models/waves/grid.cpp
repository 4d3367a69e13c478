#include "models/waves/grid.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>
#include <numeric>

#include "models/numerics/piecewise_linear.hpp"

namespace fluxfront::waves {
namespace {

double cell_size(const std::vector<Spot>& spots, double growth, double x) {
  double size = std::numeric_limits<double>::infinity();
  for (const Spot& spot : spots) {
    size = std::min(size, spot.size + growth * std::max(0.0, std::abs(x - spot.at) - spot.reach));
  }
  return size;
}

void extend_nodes(std::vector<double>& nodes, double end, const std::vector<Spot>& spots,
                  double growth) {
  std::vector<double> places{nodes.back()};
  std::vector<double> cells{0};
  while (places.back() < end) {
    const double from = places.back();
    const double step = cell_size(spots, growth, from) / 16;
    const double to = from + 1.5 * step > end ? end : from + step;
    places.push_back(to);
    cells.push_back(cells.back() + (to - from) / cell_size(spots, growth, (from + to) / 2));
  }
  const PiecewiseLinear place_of(cells, places);
  // A tenth of a cell too much is not worth another.
  const int count = static_cast<int>(std::ceil(cells.back() - 0.1));
  for (int i = 1; i < count; ++i) {
    nodes.push_back(place_of.at(cells.back() * i / count));
  }
  nodes.push_back(end);
}

// Of the orders 0 to 2. Near 0 the closed forms cancel.
std::array<double, 3> spherical_bessels(double x) {
  if (std::abs(x) < 0.01) {
    return {1 - x * x / 6, x / 3, x * x / 15};
  }
  const double zeroth = std::sin(x) / x;
  const double first = (zeroth - std::cos(x)) / x;
  return {zeroth, first, 3 * first / x - zeroth};
}

// The coefficients of the Legendre polynomials in one cell.
std::array<double, 3> legendre_parts(std::span<const double> values, std::size_t cell) {
  const double left = values[2 * cell];
  const double middle = values[2 * cell + 1];
  const double right = values[2 * cell + 2];
  return {(left + 4 * middle + right) / 6, (right - left) / 2, (left - 2 * middle + right) / 3};
}

}  // namespace

std::vector<double> graded(std::vector<double> breaks, const std::vector<Spot>& spots,
                           double growth) {
  std::ranges::sort(breaks);
  std::vector<double> nodes{breaks.front()};
  for (const double end : breaks) {
    if (end - nodes.back() > least_cell) {
      extend_nodes(nodes, end, spots, growth);
    }
  }
  return nodes;
}

void mesh_grid(FieldTools& tools, const std::string& name, field::Parameters parameters,
               const Grid& grid, const std::function<Zone(double, double)>& zone_at,
               int dimensions) {
  std::vector<double> zones;
  for (std::size_t j = 1; j < grid.vs.size(); ++j) {
    for (std::size_t i = 1; i < grid.us.size(); ++i) {
      zones.push_back(static_cast<int>(zone_at(std::midpoint(grid.us[i - 1], grid.us[i]),
                                               std::midpoint(grid.vs[j - 1], grid.vs[j]))));
    }
  }
  parameters.set("us", grid.us).set("vs", grid.vs).set("polar", grid.polar).set("zones", zones);
  int tag = 0;
  for (const char* group :
       {"AIR", "MAGNET", "YOKE", "GAP", "TRACK", "BEYOND", "FAR", "SHEET", "RIM"}) {
    parameters.set(group, ++tag);
  }
  field::write_formulation(tools, "tensor_grid.geo");
  field::make_mesh(tools, name, parameters, dimensions);
}

std::vector<double> subdivided(const std::vector<double>& nodes, int parts) {
  std::vector<double> places{nodes.front()};
  for (std::size_t i = 1; i < nodes.size(); ++i) {
    for (int part = 1; part <= parts; ++part) {
      places.push_back(std::lerp(nodes[i - 1], nodes[i], static_cast<double>(part) / parts));
    }
  }
  return places;
}

double Parabolas::at(double x) const {
  if (x < nodes.front() || x > nodes.back()) {
    return 0;
  }
  const std::size_t cell = std::upper_bound(nodes.begin(), nodes.end() - 1, x) - nodes.begin() - 1;
  const double t = 2 * (x - nodes[cell]) / (nodes[cell + 1] - nodes[cell]) - 1;
  const auto [mean, slope, bend] = legendre_parts(values, cell);
  return mean + slope * t + bend * (1.5 * t * t - 0.5);
}

std::complex<double> Parabolas::transform(double k) const {
  std::complex<double> sum = 0;
  for (std::size_t cell = 0; cell + 1 < nodes.size(); ++cell) {
    const double length = nodes[cell + 1] - nodes[cell];
    const auto [mean, slope, bend] = legendre_parts(values, cell);
    const auto [zeroth, first, second] = spherical_bessels(k * length / 2);
    sum += std::polar(length, k * (nodes[cell] + length / 2)) *
           std::complex(mean * zeroth - bend * second, slope * first);
  }
  return sum;
}

std::vector<Parabolas> Samples::rows() const {
  const std::size_t length = 2 * grid.vs.size() - 1;
  std::vector<Parabolas> found;
  for (std::size_t first = 0; first < values.size(); first += length) {
    found.push_back({grid.vs, std::span(values).subspan(first, length)});
  }
  return found;
}

std::vector<double> Samples::column(double v) const {
  std::vector<double> found;
  for (const Parabolas& row : rows()) {
    found.push_back(row.at(v));
  }
  return found;
}

}  // namespace fluxfront::waves
