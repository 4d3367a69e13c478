#pragma once

#include <memory>

#include "optimizer/cluster/network.hpp"

namespace fluxfront {

/// Joins the other ranks if the environment shows a launch with several; null otherwise.
/// Throws std::runtime_error if they cannot work together, as each would then do the whole run.
/// Removes the launcher's variables, so that a model's program does not take itself for a rank.
std::unique_ptr<Network> join_launch();

}  // namespace fluxfront
