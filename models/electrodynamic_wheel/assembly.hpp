#pragma once

#include "models/electrodynamic_wheel/wheel.hpp"
#include "models/hardware.hpp"

namespace fluxfront::electrodynamic_wheel {

Result<Assembly> assemble(const Inputs& inputs);

}  // namespace fluxfront::electrodynamic_wheel
