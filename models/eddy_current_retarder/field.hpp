#pragma once

#include "models/eddy_current_retarder/equations.hpp"
#include "models/eddy_current_retarder/grid.hpp"

namespace fluxfront::eddy_current_retarder {

/// The steady field of one tooth pitch.
struct Field {
  Grid grid;
  NetworkVector fluxes;
  /// The stator's, end factor included, that the fluxes were found with.
  double conductivity = 0;
  /// Of the whole machine, from the heat that the eddy currents release.
  double torque = 0;
  /// On the grid of half the level; at level 1, `torque` itself.
  double coarser_torque = 0;
  /// Newton steps on all levels.
  int iterations = 0;

  /// The radial flux density at the stator's bore, in the middle of a column.
  [[nodiscard]] double bore_flux_density(int column) const;

  /// Twice the mean depth at which the eddy currents release their heat.
  [[nodiscard]] double heated_depth() const;

  struct FluxDensity {
    double radial;
    double tangential;
  };
  /// The mean over the corners of a cell in the gap or the stator.
  [[nodiscard]] FluxDensity cell_flux_density(int layer, int column) const;

  /// The highest flux density at which the network asks the steel's curve: at a cell's corner.
  [[nodiscard]] double peak_steel_flux_density(const Machine& machine) const;
};

/// Finds field and wall temperature together by Newton's method, on finer and finer grids up to
/// the machine's level. Impossible if the last level does not converge.
Result<Field> solve_field(const Machine& machine);

}  // namespace fluxfront::eddy_current_retarder
