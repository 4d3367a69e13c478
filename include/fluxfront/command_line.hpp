#pragma once

#include "fluxfront/registry.hpp"

namespace fluxfront {

/// The whole `fluxfront` program, with these models. Returns its exit status.
int command_line(int argc, const char* const* argv, const Registry& models = built_in_models());

}  // namespace fluxfront
