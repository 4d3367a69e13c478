#pragma once

#include "fluxfront/field.hpp"
#include "models/eddy_current_retarder/retarder.hpp"

namespace fluxfront::eddy_current_retarder {

/// The nonlinear 3-D field of one tooth pitch, by retarder.geo and retarder.pro.
FieldSolution solve_finite_elements(const Inputs& inputs, Mesh mesh, FieldTools& tools);

}  // namespace fluxfront::eddy_current_retarder
