#pragma once

#include "models/plate/plate.hpp"
#include "models/waves/track_section.hpp"

namespace fluxfront::plate {

/// The plate's width, but for an overhang that lies beyond the field: `far` is where that is 0.
inline double meshed_edge(const Plate& plate, double far) {
  return std::min(plate.width() / 2, 0.6 * far);
}

/// For finite elements. The plate's face is at v = 0, and `body` begins at the air gap above it.
/// `depth` is the `waves::least_depth`. The first and last of the body's `joints` are its faces.
waves::TrackSection section_of(const Plate& plate, const waves::Body& body,
                               const std::vector<double>& joints,
                               const std::vector<double>& profile_nodes, double depth, Mesh mesh);

}  // namespace fluxfront::plate
