#pragma once

#include "models/linear_induction_motor/motor.hpp"

// The curves and the drawing of a design that `evaluate` accepts.
namespace fluxfront::linear_induction_motor {

/// Forces and efficiency over a grid of supply frequencies and speeds around the operating point.
Result<Table> speed_curve(const Inputs& inputs);

/// Forces, efficiency and power factor against slip at a fixed speed.
Result<Table> slip_curve(const Inputs& inputs);

/// The RMS field and current along the surface of the rail.
Result<Table> rail_curve(const Inputs& inputs);

Drawing draw(const Inputs& inputs);

}  // namespace fluxfront::linear_induction_motor
