#pragma once

#include "fluxfront/field.hpp"
#include "models/plate_wheel/wheel.hpp"

namespace fluxfront::plate_wheel {

FieldSolution solve_field(const Inputs& inputs, Mesh mesh, FieldTools& tools);

}  // namespace fluxfront::plate_wheel
