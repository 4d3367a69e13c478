#include "models/pm_linear_brake/coil_grid.hpp"

#include <algorithm>
#include <cmath>

#include "models/numerics/spacing.hpp"

namespace fluxfront::pm_linear_brake::elements {
namespace {

constexpr int coupled_neighbours = 5;

double enclosing_share(const Geometry& geometry, double x, double y) {
  const double radius = std::hypot(x, std::max(0.0, std::abs(y) - geometry.straight_length / 2));
  return std::clamp((geometry.outer_radius - radius) / geometry.side_width, 0.0, 1.0);
}

// The mean of 1 / distance between two upright lines, `apart`, summed over both layers of each.
double layers_kernel(const Geometry& geometry, double apart) {
  const double thickness = geometry.coil_thickness;
  const auto twice_integrated = [&](double height) {
    return height * std::asinh(height / apart) - std::hypot(height, apart);
  };
  double sum = 0;
  for (const double shift : {0.0, thickness + geometry.layer_gap}) {
    sum += twice_integrated(shift + thickness) - 2 * twice_integrated(shift) +
           twice_integrated(shift - thickness);
  }
  return 2 * sum / square(thickness);
}

// The current along the edges of the grid that leave a node, per ampere-turn.
struct NodeCurrents {
  int column;
  int row;
  double along;
  double across;
};

std::vector<NodeCurrents> node_currents(const Geometry& geometry, int columns, int rows) {
  const double step = geometry.coil_pitch / (2 * columns);
  std::vector<NodeCurrents> currents;
  for (int column = -columns; column <= columns; ++column) {
    for (int row = -rows; row <= rows; ++row) {
      const auto share = [&](double x, double y) {
        return enclosing_share(geometry, (column + x) * step, (row + y) * step);
      };
      const double along = share(0.5, 0.5) - share(0.5, -0.5);
      const double across = share(-0.5, 0.5) - share(0.5, 0.5);
      if (along != 0 || across != 0) {
        currents.push_back({column, row, along, across});
      }
    }
  }
  return currents;
}

}  // namespace

std::vector<double> cell_middles(double reach, double step) {
  const int half = static_cast<int>(std::ceil(reach / step - 1e-6));
  return evenly_spaced((0.5 - half) * step, (half - 0.5) * step, 2 * half);
}

double cell_width(const Geometry& geometry, double step) {
  return step * std::max(1.0, geometry.coil_span / (2 * geometry.coil_pitch));
}

std::vector<double> sideways_middles(const Geometry& geometry, double step) {
  return cell_middles(geometry.coil_span / 2, cell_width(geometry, step));
}

std::vector<double> enclosing_shares(const Geometry& geometry, double step) {
  const std::vector<double> within = cell_middles(step / 2, step / 4);
  std::vector<double> shares;
  for (const double x : cell_middles(geometry.coil_pitch / 2, step)) {
    for (const double y : sideways_middles(geometry, step)) {
      double sum = 0;
      for (const double ahead : within) {
        for (const double aside : within) {
          sum += enclosing_share(geometry, x + ahead, y + cell_width(geometry, aside));
        }
      }
      shares.push_back(sum / static_cast<double>(within.size() * within.size()));
    }
  }
  return shares;
}

std::vector<double> inductances_in_air(const Geometry& geometry, int cells_per_pitch) {
  const double step = geometry.coil_pitch / cells_per_pitch;
  const int rows = static_cast<int>(geometry.coil_span / (2 * step)) + 2;
  const std::vector<NodeCurrents> currents = node_currents(geometry, cells_per_pitch / 2, rows);
  // The products of currents, summed for each offset between two nodes.
  const int stride = 2 * rows + 1;
  std::vector<double> products((cells_per_pitch + 1) * stride);
  for (const NodeCurrents& one : currents) {
    for (const NodeCurrents& other : currents) {
      products[std::abs(one.column - other.column) * stride + std::abs(one.row - other.row)] +=
          one.along * other.along + one.across * other.across;
    }
  }
  // A sum over a square lattice gives the integral of ln r if the singular point counts as 0.270
  // steps away, and that of 1 / r at 0.256. The kernel lies between the two.
  constexpr double own_distance = 0.265;
  std::vector<double> inductances;
  for (int pitches = 0; pitches <= coupled_neighbours; ++pitches) {
    double sum = 0;
    for (int column = -cells_per_pitch; column <= cells_per_pitch; ++column) {
      for (int row = 0; row < stride; ++row) {
        const double apart = std::hypot(column + pitches * cells_per_pitch, row);
        sum += (column == 0 ? 1 : 0.5) * products[std::abs(column) * stride + row] *
               layers_kernel(geometry, step * std::max(apart, own_distance));
      }
    }
    inductances.push_back(mu0 / (4 * pi) * square(geometry.turns * step) * sum);
  }
  return inductances;
}

}  // namespace fluxfront::pm_linear_brake::elements
