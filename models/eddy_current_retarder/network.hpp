#pragma once

#include <array>

#include "models/eddy_current_retarder/equations.hpp"
#include "models/eddy_current_retarder/grid.hpp"

namespace fluxfront::eddy_current_retarder {

/// The magnetic network of one tooth pitch: Ampere's law round each node, with the stator's eddy
/// current, and along the paths of the two through fluxes.
///
/// A cell has two radial branches, its inner and outer halves, and two tangential ones, behind and
/// ahead. The steel's reluctivity is taken at the four corners, where two branches meet.
class Network {
 public:
  /// Both arguments outlive the network.
  Network(const Machine& machine, const Grid& grid);

  /// Finds every branch's potential drop and reluctance at `fluxes`, from these curves of H(B).
  void magnetise(const NetworkVector& fluxes, const PiecewiseLinear& steel,
                 const PiecewiseLinear& tooth_steel);

  /// These two hold for the fluxes that were last magnetised.
  void find_residual(const NetworkVector& fluxes, double conductivity,
                     NetworkVector& residual) const;
  void find_jacobian(const NetworkVector& fluxes, double conductivity, Jacobian& jacobian) const;

 private:
  /// Rows of `columns_`, which are zero in the padding.
  enum ColumnProperty { angle, inverse_angle, column_properties };

  struct CellField;
  [[nodiscard]] CellField cell_field(const NetworkVector& fluxes, int layer, int column) const;
  void look_up_corners(const NetworkVector& fluxes, const PiecewiseLinear& steel, int layer);
  void magnetise_cells(const NetworkVector& fluxes, int layer, int column);
  void find_node_couplings(int ring, int column, Jacobian& jacobian) const;
  [[nodiscard]] double radial_reluctance_between(const RingField& shares,
                                                 const RingField& others) const;

  const Machine& machine_;
  const Grid& grid_;
  RingField columns_;
  /// The part of each through flux that a cell's radial branches carry.
  std::array<RingField, through_fluxes> shares_;

  // For the corners of one layer, with H = offset + slope * B.
  RingField corner_flux_density_;
  RingField corner_offset_;
  RingField corner_slope_;

  std::array<RingField, 2> radial_drop_;
  std::array<RingField, 2> tangential_drop_;
  // Differential reluctances. Saturation couples the two branches that meet at a corner.
  std::array<RingField, 2> radial_reluctance_;
  std::array<RingField, 2> tangential_reluctance_;
  std::array<std::array<RingField, 2>, 2> cross_reluctance_;
};

}  // namespace fluxfront::eddy_current_retarder
