#pragma once

#include "models/eddy_current_retarder/retarder.hpp"

namespace fluxfront::eddy_current_retarder {

struct Geometry;

/// What the ends of a ring of teeth do to the field in its plane, by the inputs' method.
struct RingEnds {
  /// On the stator's conductivity, as the eddy currents must close beyond the teeth.
  double conductivity_factor = 1;
  /// From the teeth's end faces to the stator.
  double face_permeance = 0;
  /// From hub to stator, past the teeth.
  double bypass_permeance = 0;
  /// The section of air beside the ends that relieves a saturated tooth, over the tooth's own.
  double air_beside_tooth = 0;
  /// The axial flux density of the yokes under the ring, over its mean.
  double crowding = 1;
};

RingEnds ring_ends(const Inputs& inputs, const Geometry& geometry);

/// The length that brakes over a tooth's, where the eddy currents reach `depth` into the stator.
double active_share(const Inputs& inputs, const Geometry& geometry, double depth);

}  // namespace fluxfront::eddy_current_retarder
