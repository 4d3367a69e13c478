#pragma once

#include "fluxfront/assembly.hpp"

// Users' programs do not get these short names, which could clash with theirs.
namespace fluxfront {
using namespace hardware;
}  // namespace fluxfront
