#pragma once

#include "fluxfront/field.hpp"
#include "models/electrodynamic_wheel/wheel.hpp"

namespace fluxfront::electrodynamic_wheel {

FieldSolution solve_field(const Inputs& inputs, Mesh mesh, FieldTools& tools);

}  // namespace fluxfront::electrodynamic_wheel
