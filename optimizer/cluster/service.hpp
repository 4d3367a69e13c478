#pragma once

#include "fluxfront/registry.hpp"
#include "optimizer/cluster/network.hpp"

namespace fluxfront {

/// The life of every rank but 0: it evaluates what it is sent, until it is told to leave.
void serve_rank_zero(Network& network, const Registry& models);

}  // namespace fluxfront
