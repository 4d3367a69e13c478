#pragma once

#include <memory>

#include "fluxfront/model.hpp"

namespace fluxfront::linear_induction_motor {

std::shared_ptr<const Model> model();

}  // namespace fluxfront::linear_induction_motor
