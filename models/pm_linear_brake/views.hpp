#pragma once

#include "models/pm_linear_brake/brake.hpp"

// The curves and the drawing of a design that does not collide.
namespace fluxfront::pm_linear_brake {

/// The phase currents of the more heavily loaded row, and the braking force, over one group.
Table waveform_curve(const Inputs& inputs);

Table speed_curve(const Inputs& inputs);

/// Speed and deceleration against the distance from the entry.
Table stop_curve(const Inputs& inputs);

/// One of the mover's offsets or angles.
struct Freedom {
  std::string name;
  std::string unit;
  double Inputs::*member = nullptr;
  Range range;
};

/// The three forces against one freedom, from collision to collision or to the ends of its range.
Table attitude_curve(const Inputs& inputs, const Freedom& freedom);

/// The centred mover over one section.
Drawing draw(const Inputs& inputs);

}  // namespace fluxfront::pm_linear_brake
