#pragma once

#include <array>
#include <vector>

#include "models/linear_induction_motor/arrays.hpp"

namespace fluxfront::linear_induction_motor::elements {

/// The matrix of trilinear elements with nodal quadrature: a permeance on each edge of the grid.
/// Nodes are numbered along y, then x, then z.
struct Network {
  Network(int x_nodes, int y_nodes, int z_nodes);

  [[nodiscard]] int node(int i, int row, int plane) const { return (plane * nx + i) * ny + row; }
  [[nodiscard]] int size() const { return nx * ny * nz; }
  [[nodiscard]] int stride(int axis) const { return std::array{ny, 1, nx * ny}[axis]; }

  /// The flux that `potential` drives out of each node, along the edges alone.
  void find_outflow(const Phasors& potential, Phasors& outflow) const;

  int nx;
  int ny;
  int nz;
  /// From each node to the next along x, y and z, over mu0. 0 where there is no next.
  std::array<Reals, 3> edges;
  /// From each node to zero potential. It stands in for the track in the multigrid.
  Reals ground;
};

/// An approximate inverse of a network. Planes across z are solved exactly and only z is coarsened,
/// so that neither iron nor slender cells slow it.
class PlaneMultigrid {
 public:
  explicit PlaneMultigrid(Network network);

  [[nodiscard]] const Network& network() const { return levels_.front().network; }
  /// The result lasts until the next call.
  const Phasors& solve(const Phasors& inflow) { return cycle(0, inflow); }

 private:
  struct Level {
    Network network;
    /// For each line along y, the inverse of its block in the factors of its plane.
    std::vector<double> inverses;
    /// Kept, because fresh memory takes as long as the arithmetic.
    Phasors potential;
    Phasors coarse_inflow;
  };

  const Phasors& cycle(std::size_t level, const Phasors& inflow);

  std::vector<Level> levels_;
};

}  // namespace fluxfront::linear_induction_motor::elements
