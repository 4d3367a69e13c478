#pragma once

#include "fluxfront/assembly.hpp"
#include "models/plate_wheel/wheel.hpp"

namespace fluxfront::plate_wheel {

Result<Assembly> assemble(const Inputs& inputs);

}  // namespace fluxfront::plate_wheel
