#include "models/linear_induction_motor/finite_elements/network.hpp"

#include <algorithm>

namespace fluxfront::linear_induction_motor::elements {
namespace {

// Gauss and Jordan's method, in place. The block is positive definite, so it needs no pivoting.
void invert_block(double* block, int size) {
  for (int pivot = 0; pivot < size; ++pivot) {
    double* __restrict line = block + pivot * size;
    const double scale = 1 / line[pivot];
    line[pivot] = 1;
    std::transform(line, line + size, line, [scale](double entry) { return scale * entry; });
    for (int row = 0; row < size; ++row) {
      if (row != pivot) {
        double* __restrict other = block + row * size;
        const double factor = other[pivot];
        other[pivot] = 0;
        for (int column = 0; column < size; ++column) {
          other[column] -= factor * line[column];
        }
      }
    }
  }
}

std::vector<double> factor_planes(const Network& network) {
  const int ny = network.ny;
  Reals diagonal = network.ground;
  for (int axis = 0; axis < 3; ++axis) {
    const int inner = network.size() - network.stride(axis);
    diagonal += network.edges[axis];
    diagonal.tail(inner) += network.edges[axis].head(inner);
  }
  std::vector<double> inverses(static_cast<std::size_t>(network.size()) * ny);
  for (int first = 0; first < network.size(); first += ny) {
    double* block = &inverses[static_cast<std::size_t>(first) * ny];
    for (int row = 0; first > 0 && row < ny; ++row) {
      const double* links = &network.edges[0][first - ny];
      const double* before = block - ny * ny + row * ny;
      for (int column = 0; column < ny; ++column) {
        block[row * ny + column] = -links[row] * before[column] * links[column];
      }
    }
    for (int row = 0; row < ny; ++row) {
      block[row * ny + row] += diagonal[first + row];
      if (row + 1 < ny) {
        block[row * ny + row + 1] -= network.edges[1][first + row];
        block[(row + 1) * ny + row] -= network.edges[1][first + row];
      }
    }
    invert_block(block, ny);
  }
  return inverses;
}

// How much each node of an odd plane follows the plane before it, and not the one after.
Reals following(const Network& network, int plane) {
  const int size = network.stride(2);
  const auto before = network.edges[2].segment((plane - 1) * size, size);
  return before / (before + network.edges[2].segment(plane * size, size));
}

// Each even plane keeps its own values, and takes its share of those of the odd ones beside it.
template <typename Array, typename Share>
void gather(const Network& network, const Array& values, const Share& share_of, Array& coarse) {
  const int size = network.stride(2);
  coarse.setZero(size * ((network.nz + 1) / 2));
  for (int plane = 0; plane < network.nz; ++plane) {
    const auto own = values.segment(plane * size, size);
    if (plane % 2 == 0) {
      coarse.segment(plane / 2 * size, size) += own;
      continue;
    }
    const Reals share = share_of(network, plane);
    coarse.segment(plane / 2 * size, size) += share * own;
    if (plane + 1 < network.nz) {
      coarse.segment((plane / 2 + 1) * size, size) += (1 - share) * own;
    }
  }
}

Network coarsened(const Network& fine) {
  Network coarse(fine.nx, fine.ny, (fine.nz + 1) / 2);
  const int size = fine.stride(2);
  for (int axis = 0; axis < 2; ++axis) {
    const auto mean_of_ends = [&](const Network& network, int plane) {
      Reals share = following(network, plane);
      const int inner = size - network.stride(axis);
      share.head(inner) = ((share.head(inner) + share.tail(inner)) / 2).eval();
      return share;
    };
    gather(fine, fine.edges[axis], mean_of_ends, coarse.edges[axis]);
  }
  gather(fine, fine.ground, following, coarse.ground);
  for (int plane = 1; plane < fine.nz; plane += 2) {
    coarse.edges[2].segment(plane / 2 * size, size) =
        following(fine, plane) * fine.edges[2].segment(plane * size, size);
  }
  return coarse;
}

// Adds a symmetric block times `vector` to `sum`, eight rows at a time.
void add_block_product(const double* block, int size, const Complex* vector, Complex* sum) {
  using Rows = Eigen::Array<double, 8, 1>;
  if (size < Rows::SizeAtCompileTime) {
    for (int entry = 0; entry < size * size; ++entry) {
      sum[entry % size] += block[entry] * vector[entry / size];
    }
    return;
  }
  for (int done = 0; done < size; done += Rows::SizeAtCompileTime) {
    const int first = std::min<int>(done, size - Rows::SizeAtCompileTime);
    Rows real = Rows::Zero();
    Rows imaginary = Rows::Zero();
    for (int column = 0; column < size; ++column) {
      const Eigen::Map<const Rows> entries(block + column * size + first);
      real += entries * vector[column].real();
      imaginary += entries * vector[column].imag();
    }
    for (int row = done - first; row < Rows::SizeAtCompileTime; ++row) {
      sum[first + row] += Complex(real[row], imaginary[row]);
    }
  }
}

// Solves one plane, with its neighbours held.
void relax_plane(const Network& network, const std::vector<double>& inverses, int plane,
                 const Phasors& inflow, Phasors& potential) {
  const int ny = network.ny;
  const int size = network.stride(2);
  const int start = plane * size;
  Phasors load = inflow.segment(start, size);
  if (plane > 0) {
    load += network.edges[2].segment(start - size, size) * potential.segment(start - size, size);
  }
  if (plane + 1 < network.nz) {
    load += network.edges[2].segment(start, size) * potential.segment(start + size, size);
  }
  potential.segment(start, size).setZero();
  const auto add_response = [&](int line) {
    add_block_product(&inverses[static_cast<std::size_t>(start + line) * ny], ny, &load[line],
                      &potential[start + line]);
  };
  for (int line = 0; line < size; line += ny) {
    for (int row = line; line > 0 && row < line + ny; ++row) {
      load[row] += network.edges[0][start + row - ny] * potential[start + row - ny];
    }
    add_response(line);
  }
  for (int line = size - 2 * ny; line >= 0; line -= ny) {
    for (int row = line; row < line + ny; ++row) {
      load[row] = network.edges[0][start + row] * potential[start + row + ny];
    }
    add_response(line);
  }
}

}  // namespace

Network::Network(int x_nodes, int y_nodes, int z_nodes)
    : nx(x_nodes), ny(y_nodes), nz(z_nodes), ground(Reals::Zero(size())) {
  edges.fill(ground);
}

void Network::find_outflow(const Phasors& potential, Phasors& outflow) const {
  outflow.setZero(size());
  for (int axis = 0; axis < 3; ++axis) {
    const int inner = size() - stride(axis);
    const auto flux = edges[axis].head(inner) * (potential.head(inner) - potential.tail(inner));
    outflow.head(inner) += flux;
    outflow.tail(inner) -= flux;
  }
}

PlaneMultigrid::PlaneMultigrid(Network network) {
  levels_.push_back({.network = std::move(network)});
  while (levels_.back().network.nz > 1) {
    levels_.push_back({.network = coarsened(levels_.back().network)});
  }
  for (Level& level : levels_) {
    level.inverses = factor_planes(level.network);
  }
}

const Phasors& PlaneMultigrid::cycle(std::size_t level, const Phasors& inflow) {
  const Network& network = levels_[level].network;
  const int size = network.stride(2);
  Phasors& potential = levels_[level].potential;
  potential.resize(network.size());
  if (network.nz > 1) {
    gather(network, inflow, following, levels_[level].coarse_inflow);
    const Phasors& coarse = cycle(level + 1, levels_[level].coarse_inflow);
    for (int plane = 0; plane < network.nz; plane += 2) {
      potential.segment(plane * size, size) = coarse.segment(plane / 2 * size, size);
    }
  }
  for (const int first : {1, 0}) {
    for (int plane = first; plane < network.nz; plane += 2) {
      relax_plane(network, levels_[level].inverses, plane, inflow, potential);
    }
  }
  return potential;
}

}  // namespace fluxfront::linear_induction_motor::elements
