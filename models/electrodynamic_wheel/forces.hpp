#pragma once

#include <vector>

#include "models/electrodynamic_wheel/resolution.hpp"

namespace fluxfront::electrodynamic_wheel {

struct Motion {
  double rotor_speed = 0;
  double speed = 0;
};

/// As the outputs of the same names.
struct Forces {
  double lift = 0;
  double guidance_force = 0;
  double drag = 0;
  double torque = 0;
  double loss = 0;
};

/// The forces at each motion, which replaces the speeds in `inputs`. The trough is solved once,
/// so `resolution` must suit the fastest of them.
std::vector<Forces> forces_at(const Inputs& inputs, const Resolution& resolution,
                              const std::vector<Motion>& motions);

}  // namespace fluxfront::electrodynamic_wheel
