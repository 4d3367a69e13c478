#pragma once

#include <memory>

#include "fluxfront/model.hpp"

namespace fluxfront::pm_linear_brake {

std::shared_ptr<const Model> model();

}  // namespace fluxfront::pm_linear_brake
