#pragma once

#include <Eigen/Core>
#include <Eigen/SparseCholesky>

#include "models/nested_loop_motor/finite_elements/layout.hpp"

namespace fluxfront::nested_loop_motor::elements {

/// Bilinear elements with nodal quadrature for the vector potential, over mu0, of one side. Its
/// inputs are the sources' currents and then the harmonics of H along the middle of the gap: the
/// mean, and a cosine and a sine for each order.
class Side {
 public:
  /// `shape` outlives the side.
  Side(const SideShape& shape, const Layout& layout);

  [[nodiscard]] const SideShape& shape() const { return shape_; }
  /// How many permeabilities the iron has.
  [[nodiscard]] int groups() const { return static_cast<int>(areas_.size()); }
  /// Which of them a cell has, or -1 in air.
  [[nodiscard]] int group(int i, int row) const { return groups_[i * shape_.y.cells() + row]; }
  /// Of each cell that has this one.
  [[nodiscard]] double area(int group) const { return areas_[group]; }

  void set_permeabilities(const Eigen::ArrayXd& permeabilities);

  /// Symmetric: the sources' linkages and the potential's harmonics in the gap, for each input.
  [[nodiscard]] Eigen::MatrixXd compliance(FieldTools& tools) const;

  /// At the nodes, for each column of `inputs`.
  [[nodiscard]] Eigen::MatrixXd potentials(const Eigen::MatrixXd& inputs) const;
  [[nodiscard]] std::complex<double> at(const Eigen::VectorXcd& potential, int i, int row) const;
  /// The size of the complex amplitude, in a cell.
  [[nodiscard]] double flux_density(const Eigen::VectorXcd& potential, int i, int row) const;

 private:
  /// Or -1 far behind, where the potential is 0.
  [[nodiscard]] int unknown(int i, int row) const;
  void find_iron();

  const SideShape& shape_;
  std::vector<int> groups_;
  std::vector<double> areas_;
  /// From the sources to the unknowns.
  Eigen::SparseMatrix<double> loads_;
  /// From the harmonics to the nodes in the gap, which are the first unknowns.
  Eigen::MatrixXd harmonics_;
  Eigen::SimplicialLDLT<Eigen::SparseMatrix<double>> factors_;
};

}  // namespace fluxfront::nested_loop_motor::elements
