#pragma once

#include "fluxfront/field.hpp"
#include "models/linear_induction_motor/motor.hpp"

namespace fluxfront::linear_induction_motor {

/// The motor in three dimensions, whatever its `method`. The page's "Finite elements" says how.
FieldSolution solve_field(const Inputs& inputs, Mesh mesh, FieldTools& tools);

}  // namespace fluxfront::linear_induction_motor
