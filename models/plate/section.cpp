#include "models/plate/section.hpp"

namespace fluxfront::plate {

waves::TrackSection section_of(const Plate& plate, const waves::Body& body,
                               const std::vector<double>& joints,
                               const std::vector<double>& profile_nodes, double depth, Mesh mesh) {
  const double scale = waves::coarseness(mesh);
  const double growth = 0.5 * scale;
  const double gap = joints.front();
  const double far = profile_nodes.back();
  const double edge = meshed_edge(plate, far);
  const double side = plate.magnet_width / 2;
  const double back = -plate.thickness;
  const double skin = scale * std::min(0.4 * depth, plate.thickness / 3);
  // The currents turn in a layer at the plate's edge, which matters less the further out it is.
  const double at_edge = skin + 0.05 * scale * (edge - side);
  const double at_side = scale * std::min(gap / 2, side / 6);
  std::vector<double> heights = joints;
  heights.insert(heights.end(), {plate.backed ? back : back - far, back, 0, gap / 2, far});
  return {.grid = {waves::graded({0, side, edge, far}, {{side, at_side}, {edge, at_edge}}, growth),
                   waves::graded(heights, {{0, skin}, {back, 2 * skin}}, growth)},
          .sheet = gap / 2,
          .back = back,
          .edge = edge,
          .conductivity = plate.conductivity,
          .backed = plate.backed,
          .body = body,
          .profile_nodes = profile_nodes};
}

}  // namespace fluxfront::plate
