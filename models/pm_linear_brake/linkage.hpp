#pragma once

#include <complex>

#include "models/pm_linear_brake/geometry.hpp"

namespace fluxfront::pm_linear_brake {

using Complex = std::complex<double>;

/// The peak flux that one harmonic of the magnets' field links with a phase, and how that changes
/// as the mover shifts sideways and up.
struct Linkage {
  Complex flux;
  Complex lateral_slope;
  Complex vertical_slope;
};

using Linkages = PerRow<PerHarmonic<Linkage>>;

struct CoilSpectrum;

/// The mover must not collide. It takes a shorter path when it is not turned.
Linkages magnet_linkages(const Geometry& geometry, const CoilSpectrum& coil);

}  // namespace fluxfront::pm_linear_brake
