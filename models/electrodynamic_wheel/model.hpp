#pragma once

#include <memory>

#include "fluxfront/model.hpp"

namespace fluxfront::electrodynamic_wheel {

std::shared_ptr<const Model> model();

}  // namespace fluxfront::electrodynamic_wheel
