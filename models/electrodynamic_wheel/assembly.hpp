#pragma once

#include "fluxfront/assembly.hpp"
#include "models/electrodynamic_wheel/wheel.hpp"

namespace fluxfront::electrodynamic_wheel {

Result<Assembly> assemble(const Inputs& inputs);

}  // namespace fluxfront::electrodynamic_wheel
