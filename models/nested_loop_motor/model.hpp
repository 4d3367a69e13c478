#pragma once

#include <memory>

#include "fluxfront/model.hpp"

namespace fluxfront::nested_loop_motor {

std::shared_ptr<const Model> model();

}  // namespace fluxfront::nested_loop_motor
