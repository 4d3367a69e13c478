#pragma once

#include "models/electrodynamic_wheel/wheel.hpp"

/// Each takes a design that `evaluate` accepts.
namespace fluxfront::electrodynamic_wheel {

/// The rotor's own radial flux density at the track's inner face, over one pole pair and along
/// the axis. Both are measured from the middle of a magnet that points outwards.
Table source_field(const Inputs& inputs);

/// Forces and loss against `rotor_speed`, at the design's `speed`.
Table spin_curve(const Inputs& inputs);

/// Forces and loss against `speed`, at the design's `rotor_speed`.
Table travel_curve(const Inputs& inputs);

/// Forces and loss over `rotor_speed` and `speed`.
Table force_map(const Inputs& inputs);

}  // namespace fluxfront::electrodynamic_wheel
