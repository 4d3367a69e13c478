#pragma once

#include "models/nested_loop_motor/motor.hpp"

// Curves and the drawing of a design that `evaluate` accepts. Loops are numbered from 1, outwards,
// and a position is that of the nest's centre, from the core's entry edge.
namespace fluxfront::nested_loop_motor {

Result<Table> self_inductance_curve(const Inputs& inputs);

/// For each pair of loops in one nest. A nest of one loop has none, and gives a column of zeros.
Result<Table> mutual_inductance_curve(const Inputs& inputs);

/// Between each loop and its like in the nest ahead.
Result<Table> neighbour_inductance_curve(const Inputs& inputs);

/// With the supplies that the mode names held. Speeds too low to be solved have no row.
Result<Table> thrust_speed_curve(const Inputs& inputs);

Result<Table> thrust_angle_curve(const Inputs& inputs);

Result<Table> thrust_time_curve(const Inputs& inputs);

/// The amplitude of each loop's current, from entry to wake.
Result<Table> loop_current_curve(const Inputs& inputs);

Drawing draw(const Inputs& inputs);

}  // namespace fluxfront::nested_loop_motor
