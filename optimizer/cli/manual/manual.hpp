#pragma once

#include "optimizer/cli/command.hpp"

// Both are made from the declarations that the parser uses, so they cannot drift from it.
namespace fluxfront {

/// fluxfront(1), in roff.
std::string man_page(const std::vector<Command>& commands, const Registry& models);

/// A script for bash to source.
std::string bash_completion(const std::vector<Command>& commands, const Registry& models);

}  // namespace fluxfront
