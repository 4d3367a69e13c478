#pragma once

#include "fluxfront/field.hpp"
#include "models/pm_linear_brake/brake.hpp"

namespace fluxfront::pm_linear_brake {

/// The static 3-D field by brake.geo and brake.pro, and the circuits stepped on it.
FieldSolution solve_finite_elements(const Inputs& inputs, Mesh mesh, FieldTools& tools);

}  // namespace fluxfront::pm_linear_brake
