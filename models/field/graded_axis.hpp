#pragma once

#include <complex>
#include <vector>

namespace fluxfront::field {

/// A place that must be a node, and the size of the cells beside it.
struct AxisFeature {
  double at = 0;
  double size = 0;
};

/// One axis of a tensor-product grid, from its first feature to its last.
class GradedAxis {
 public:
  /// Cells grow by `growth` times their distance from a feature, up to `largest`.
  GradedAxis(std::vector<AxisFeature> features, double growth, double largest);

  [[nodiscard]] const std::vector<double>& nodes() const { return nodes_; }
  [[nodiscard]] int size() const { return static_cast<int>(nodes_.size()); }
  [[nodiscard]] int cells() const { return size() - 1; }
  [[nodiscard]] double operator[](int node) const { return nodes_[node]; }
  [[nodiscard]] double width(int cell) const { return nodes_[cell + 1] - nodes_[cell]; }
  [[nodiscard]] double centre(int cell) const { return (nodes_[cell + 1] + nodes_[cell]) / 2; }

  /// The weight of a cell's lower (0) or upper (1) node in its quadrature. Cells are split at their
  /// middle in the coordinate that makes them equal, which keeps a decaying field accurate even
  /// where they grow fast.
  [[nodiscard]] double share(int cell, int end) const {
    return end == 0 ? splits_[cell] - nodes_[cell] : nodes_[cell + 1] - splits_[cell];
  }
  /// A node's shares of both its cells.
  [[nodiscard]] double weight(int node) const {
    return (node > 0 ? share(node - 1, 1) : 0) + (node < cells() ? share(node, 0) : 0);
  }

  /// The exact integral of exp(-j k x) times each node's linear shape function.
  [[nodiscard]] std::vector<std::complex<double>> transforms(double wavenumber) const;

  /// The nearest cell or node.
  [[nodiscard]] int cell_at(double place) const;
  [[nodiscard]] int node_at(double place) const;

 private:
  std::vector<double> nodes_;
  std::vector<double> splits_;
};

}  // namespace fluxfront::field
