#pragma once

#include "models/electrodynamic_wheel/wheel.hpp"

namespace fluxfront::electrodynamic_wheel {

/// The radius of the track's inner face.
inline double track_radius(const Inputs& inputs) { return inputs.outer_radius + inputs.air_gap; }

/// The wavenumber of the rotor's fundamental along the track's arc.
inline double pole_wavenumber(const Inputs& inputs) {
  return inputs.pole_pairs / track_radius(inputs);
}

/// The axial wavenumber beyond which too little field crosses the gap to give a force.
inline double highest_wavenumber(const Inputs& inputs) {
  return 4 / inputs.air_gap + pole_wavenumber(inputs);
}

}  // namespace fluxfront::electrodynamic_wheel
