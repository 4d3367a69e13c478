#include "models/eddy_current_retarder/network.hpp"

#include <algorithm>

#include "models/eddy_current_retarder/batch.hpp"

namespace fluxfront::eddy_current_retarder {
namespace {

// Only differences of loop flux matter, so one node is tied to zero through this reluctance.
constexpr double anchor_reluctance = 1 / mu0;
// Keeps 1 / B finite. It is multiplied by the curve's offset, which is zero at the origin.
constexpr double least_flux_density = 1e-30;

// A node is at side 0 (inner, behind) or side 1 (outer, ahead) of each cell round it.
constexpr std::array<double, 2> side_sign{-1, 1};
constexpr int corner_index(int radial_side, int tangential_side) {
  return 2 * radial_side + tangential_side;
}

std::array<RingField, 2> cell_pair(const Grid& grid) {
  return {RingField(grid.rings() - 1, grid.columns), RingField(grid.rings() - 1, grid.columns)};
}

void wrap(std::array<RingField, 2>& pair) {
  pair[0].wrap();
  pair[1].wrap();
}

}  // namespace

// The flux density in each branch, and the inverse sections that turn flux into it.
struct Network::CellField {
  std::array<Batch, 2> radial;
  std::array<Batch, 2> tangential;
  Batch per_arc;
  double per_thickness;
};

Network::Network(const Machine& machine, const Grid& grid)
    : machine_(machine),
      grid_(grid),
      columns_(column_properties, grid.columns),
      shares_(cell_pair(grid)),
      corner_flux_density_(4, grid.columns),
      corner_offset_(4, grid.columns),
      corner_slope_(4, grid.columns),
      radial_drop_(cell_pair(grid)),
      tangential_drop_(cell_pair(grid)),
      radial_reluctance_(cell_pair(grid)),
      tangential_reluctance_(cell_pair(grid)),
      cross_reluctance_{cell_pair(grid), cell_pair(grid)} {
  for (int column = 0; column < grid.columns; ++column) {
    columns_[angle][column] = grid.cell_angle(column);
    columns_[inverse_angle][column] = 1 / grid.cell_angle(column);
    const double share = grid.cell_angle(column) / (2 * pi);
    for (int layer = 0; layer + 1 < grid.rings(); ++layer) {
      shares_[gap_flux][layer][column] = share * grid.layers[layer].gap_flux_weight;
      shares_[end_face_flux][layer][column] =
          column < grid.tooth_columns ? share * grid.layers[layer].end_flux_weight : 0;
    }
  }
  wrap(shares_);
}

[[gnu::always_inline]] inline Network::CellField Network::cell_field(const NetworkVector& fluxes,
                                                                     int layer, int column) const {
  const double* inner = fluxes.loops[layer] + column;
  const double* outer = fluxes.loops[layer + 1] + column;
  const Batch through =
      fluxes.through[gap_flux] * load(shares_[gap_flux][layer] + column) +
      fluxes.through[end_face_flux] * load(shares_[end_face_flux][layer] + column);
  const Batch per_arc = load(columns_[inverse_angle] + column) * (1 / grid_.layers[layer].radius);
  const double per_thickness = 1 / grid_.layers[layer].thickness;
  return {.radial = {(load(inner + 1) - load(inner) + through) * per_arc,
                     (load(outer + 1) - load(outer) + through) * per_arc},
          .tangential = {(load(inner) - load(outer)) * per_thickness,
                         (load(inner + 1) - load(outer + 1)) * per_thickness},
          .per_arc = per_arc,
          .per_thickness = per_thickness};
}

void Network::look_up_corners(const NetworkVector& fluxes, const PiecewiseLinear& steel,
                              int layer) {
  for (int column = 0; column < grid_.columns; column += lanes) {
    const CellField field = cell_field(fluxes, layer, column);
    for (int u = 0; u < 2; ++u) {
      for (int v = 0; v < 2; ++v) {
        xsimd::sqrt(field.radial[u] * field.radial[u] + field.tangential[v] * field.tangential[v] +
                    square(least_flux_density))
            .store_aligned(corner_flux_density_[corner_index(u, v)] + column);
      }
    }
  }
  const int steel_columns = grid_.layers[layer].steel_columns;
  for (int corner = 0; corner < 4; ++corner) {
    const double* flux_density = corner_flux_density_[corner];
    double* offset = corner_offset_[corner];
    double* slope = corner_slope_[corner];
    steel.lines_at({flux_density, flux_density + steel_columns}, offset, slope);
    std::fill(offset + steel_columns, offset + grid_.columns, 0.0);
    std::fill(slope + steel_columns, slope + grid_.columns, 1 / mu0);
  }
}

void Network::magnetise_cells(const NetworkVector& fluxes, int layer, int column) {
  const CellField field = cell_field(fluxes, layer, column);
  const Batch corner_area = load(columns_[angle] + column) *
                            (grid_.layers[layer].radius * grid_.layers[layer].thickness / 4);
  // Both are weighted by area. The differential reluctivity is reluctivity + stiffening * B B'.
  std::array<std::array<Batch, 2>, 2> reluctivity;
  std::array<std::array<Batch, 2>, 2> stiffening;
  for (int u = 0; u < 2; ++u) {
    for (int v = 0; v < 2; ++v) {
      const int corner = corner_index(u, v);
      const Batch per_tesla = 1.0 / load(corner_flux_density_[corner] + column);
      const Batch secant_part = load(corner_offset_[corner] + column) * per_tesla;
      reluctivity[u][v] = corner_area * (load(corner_slope_[corner] + column) + secant_part);
      stiffening[u][v] = -corner_area * secant_part * per_tesla * per_tesla;
      (stiffening[u][v] * field.radial[u] * field.tangential[v] * field.per_arc *
       field.per_thickness)
          .store_aligned(cross_reluctance_[u][v][layer] + column);
    }
  }
  for (int side = 0; side < 2; ++side) {
    const Batch& radial = field.radial[side];
    const Batch along_radius = reluctivity[side][0] + reluctivity[side][1];
    (along_radius * radial * field.per_arc).store_aligned(radial_drop_[side][layer] + column);
    ((along_radius + (stiffening[side][0] + stiffening[side][1]) * radial * radial) *
     field.per_arc * field.per_arc)
        .store_aligned(radial_reluctance_[side][layer] + column);

    const Batch& tangential = field.tangential[side];
    const Batch along_arc = reluctivity[0][side] + reluctivity[1][side];
    (along_arc * tangential * field.per_thickness)
        .store_aligned(tangential_drop_[side][layer] + column);
    ((along_arc + (stiffening[0][side] + stiffening[1][side]) * tangential * tangential) *
     square(field.per_thickness))
        .store_aligned(tangential_reluctance_[side][layer] + column);
  }
}

void Network::magnetise(const NetworkVector& fluxes, const PiecewiseLinear& steel,
                        const PiecewiseLinear& tooth_steel) {
  for (int layer = 0; layer + 1 < grid_.rings(); ++layer) {
    look_up_corners(fluxes, grid_.is_in_teeth(layer) ? tooth_steel : steel, layer);
    for (int column = 0; column < grid_.columns; column += lanes) {
      magnetise_cells(fluxes, layer, column);
    }
  }
  wrap(radial_drop_);
  wrap(tangential_drop_);
  wrap(radial_reluctance_);
  wrap(tangential_reluctance_);
  wrap(cross_reluctance_[0]);
  wrap(cross_reluctance_[1]);
}

void Network::find_residual(const NetworkVector& fluxes, double conductivity,
                            NetworkVector& residual) const {
  const Inputs& inputs = machine_.inputs;
  for (int ring = 0; ring < grid_.rings(); ++ring) {
    // A central difference: an upwind one would add a false drag.
    const double drift = conductivity * inputs.speed * grid_.conducting_area[ring] / 2;
    for (int column = 0; column < grid_.columns; column += lanes) {
      const double* loop = fluxes.loops[ring] + column;
      Batch sum = drift * (load(loop + 1) - load(loop - 1));
      for (int u = 0; u < 2; ++u) {
        for (int v = 0; v < 2; ++v) {
          sum += side_sign[v] * load(radial_drop_[u][ring - u] + column - v) -
                 side_sign[u] * load(tangential_drop_[v][ring - u] + column - v);
        }
      }
      sum.store_aligned(residual.loops[ring] + column);
    }
  }
  residual.loops[0][0] += anchor_reluctance * fluxes.loops[0][0];

  const double potential =
      machine_.potential.at(fluxes.through[gap_flux] + fluxes.through[end_face_flux]);
  for (int flux = 0; flux < through_fluxes; ++flux) {
    residual.through[flux] = dot(shares_[flux], radial_drop_[0]) +
                             dot(shares_[flux], radial_drop_[1]) - potential / inputs.teeth;
  }
  residual.through[end_face_flux] += inputs.tooth_length * fluxes.through[end_face_flux] /
                                     (machine_.ends.face_permeance * inputs.teeth);
}

void Network::find_node_couplings(int ring, int column, Jacobian& jacobian) const {
  Batch self(0.0);
  Batch ahead(0.0);
  Batch outward(0.0);
  std::array<Batch, through_fluxes> border{Batch(0.0), Batch(0.0)};
#pragma GCC unroll 2
  for (int u = 0; u < 2; ++u) {
#pragma GCC unroll 2
    for (int v = 0; v < 2; ++v) {
      // The cell of which this node is corner (u, v).
      const auto of_cell = [&](const RingField& cells) {
        return load(cells[ring - u] + column - v);
      };
      const auto cross = [&](int i, int j) { return of_cell(cross_reluctance_[i][j]); };
      const Batch radial = of_cell(radial_reluctance_[u]);
      const Batch tangential = of_cell(tangential_reluctance_[v]);
      self += radial + tangential - 2 * side_sign[u] * side_sign[v] * cross(u, v);
      if (v == 0) {
        ahead += side_sign[u] * (cross(u, 1) - cross(u, 0)) - radial;
      }
      if (u == 0) {
        outward += side_sign[v] * (cross(1, v) - cross(0, v)) - tangential;
      }
      const Batch with_radial_flux =
          side_sign[v] * radial - side_sign[u] * (cross(0, v) + cross(1, v));
      for (int flux = 0; flux < through_fluxes; ++flux) {
        border[flux] += of_cell(shares_[flux]) * with_radial_flux;
      }
    }
  }
  self.store_aligned(jacobian.self[ring] + column);
  ahead.store_aligned(jacobian.ahead[ring] + column);
  outward.store_aligned(jacobian.outward[ring] + column);
  (load(cross_reluctance_[0][1][ring] + column) + load(cross_reluctance_[1][0][ring] + column))
      .store_aligned(jacobian.outward_ahead[ring] + column);
  (-load(cross_reluctance_[0][0][ring] + column - 1) -
   load(cross_reluctance_[1][1][ring] + column - 1))
      .store_aligned(jacobian.outward_behind[ring] + column);
  for (int flux = 0; flux < through_fluxes; ++flux) {
    border[flux].store_aligned(jacobian.border[flux][ring] + column);
  }
}

void Network::find_jacobian(const NetworkVector& fluxes, double conductivity,
                            Jacobian& jacobian) const {
  const Inputs& inputs = machine_.inputs;
  for (int ring = 0; ring < grid_.rings(); ++ring) {
    jacobian.drift[ring] = conductivity * inputs.speed * grid_.conducting_area[ring] / 2;
    for (int column = 0; column < grid_.columns; column += lanes) {
      find_node_couplings(ring, column, jacobian);
    }
  }
  jacobian.self[0][0] += anchor_reluctance;
  jacobian.outward_ahead.wrap();
  jacobian.outward_behind.wrap();

  const double yoke_reluctance =
      -machine_.potential.line_at(fluxes.through[gap_flux] + fluxes.through[end_face_flux]).slope;
  for (int row = 0; row < through_fluxes; ++row) {
    for (int other = row; other < through_fluxes; ++other) {
      jacobian.corner[row][other] = jacobian.corner[other][row] =
          radial_reluctance_between(shares_[row], shares_[other]) + yoke_reluctance / inputs.teeth;
    }
  }
  jacobian.corner[end_face_flux][end_face_flux] +=
      inputs.tooth_length / (machine_.ends.face_permeance * inputs.teeth);
}

double Network::radial_reluctance_between(const RingField& shares, const RingField& others) const {
  Batch sum(0.0);
  for (int layer = 0; layer < shares.rings(); ++layer) {
    for (int column = 0; column < grid_.columns; column += lanes) {
      const auto of_cell = [&](const RingField& cells) { return load(cells[layer] + column); };
      const Batch terms = of_cell(shares) * of_cell(others) *
                          (of_cell(radial_reluctance_[0]) + of_cell(radial_reluctance_[1]));
      // The padding repeats the first column, which must not count twice.
      sum += xsimd::select(load(columns_[angle] + column) > 0.0, terms, Batch(0.0));
    }
  }
  return sum_of_lanes(sum);
}

}  // namespace fluxfront::eddy_current_retarder
