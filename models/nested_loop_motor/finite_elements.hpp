#pragma once

#include "fluxfront/field.hpp"
#include "models/nested_loop_motor/motor.hpp"

namespace fluxfront::nested_loop_motor {

/// The motor in two dimensions, with real slots. The page's "Finite elements" says how.
FieldSolution solve_field(const Inputs& inputs, Mesh mesh, FieldTools& tools);

}  // namespace fluxfront::nested_loop_motor
