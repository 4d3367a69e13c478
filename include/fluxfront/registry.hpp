#pragma once

#include <memory>
#include <vector>

#include "fluxfront/model.hpp"

namespace fluxfront {

/// The models that a study may name. A program adds its own with `push_back`.
using Registry = std::vector<std::shared_ptr<const Model>>;

/// The devices that come with fluxfront.
Registry built_in_models();

}  // namespace fluxfront
