#pragma once

#include "fluxfront/assembly.hpp"
#include "models/eddy_current_retarder/retarder.hpp"

namespace fluxfront::eddy_current_retarder {

/// The shaft lies along z, and the middle of the coil at z = 0.
Result<Assembly> assemble(const Inputs& inputs);

}  // namespace fluxfront::eddy_current_retarder
