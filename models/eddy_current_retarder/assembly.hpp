#pragma once

#include "models/eddy_current_retarder/retarder.hpp"
#include "models/hardware.hpp"

namespace fluxfront::eddy_current_retarder {

/// The shaft lies along z, and the middle of the coil at z = 0.
Result<Assembly> assemble(const Inputs& inputs);

}  // namespace fluxfront::eddy_current_retarder
