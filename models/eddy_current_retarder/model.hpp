#pragma once

#include <memory>

#include "fluxfront/model.hpp"

namespace fluxfront::eddy_current_retarder {

std::shared_ptr<const Model> model();

}  // namespace fluxfront::eddy_current_retarder
