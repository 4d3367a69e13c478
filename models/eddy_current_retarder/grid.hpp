#pragma once

#include <vector>

#include "models/eddy_current_retarder/machine.hpp"
#include "models/eddy_current_retarder/ring_field.hpp"

namespace fluxfront::eddy_current_retarder {

/// The cells between two neighbouring rings of nodes.
struct Layer {
  double radius = 0;  ///< At mid-height.
  double thickness = 0;
  /// The layer is steel in this many columns from the first, and air in the rest.
  int steel_columns = 0;
  /// The end faces' flux that the tooth still carries here, as a density relative to a flux
  /// spread over the whole pitch.
  double end_flux_weight = 0;
  /// The part of the gap's flux that has not yet turned along the shaft.
  double gap_flux_weight = 1;
};

/// One tooth pitch in the rotor's frame. Rings run outwards from mid-hub, and columns from the
/// tooth's leading edge in the direction in which the stator moves. Cells shrink towards the gap
/// and the tooth's edges. Each level holds every node of the level of half its size.
struct Grid {
  Grid(const Machine& machine, int level);

  [[nodiscard]] int rings() const { return static_cast<int>(radii.size()); }
  [[nodiscard]] double cell_angle(int column) const { return angles[column + 1] - angles[column]; }
  [[nodiscard]] bool is_in_teeth(int layer) const {
    return layers[layer].steel_columns == tooth_columns;
  }

  int columns;
  int tooth_columns;
  int tip_ring;
  int bore_ring;
  std::vector<double> radii;
  /// One more than the columns: the last is the pitch.
  std::vector<double> angles;
  std::vector<Layer> layers;
  /// The area of stator per radian that belongs to each ring of nodes.
  std::vector<double> conducting_area;
};

/// Interpolates nodal values linearly from a grid to that of twice its level.
RingField refine(const RingField& coarse, const Grid& fine);

}  // namespace fluxfront::eddy_current_retarder
