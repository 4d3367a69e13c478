#pragma once

#include "fluxfront/field.hpp"
#include "models/plate_brake/brake.hpp"

namespace fluxfront::plate_brake {

FieldSolution solve_field(const Inputs& inputs, Mesh mesh, FieldTools& tools);

}  // namespace fluxfront::plate_brake
