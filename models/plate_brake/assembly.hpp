#pragma once

#include "fluxfront/assembly.hpp"
#include "models/plate_brake/brake.hpp"

namespace fluxfront::plate_brake {

/// One magnet of the upper array, with x from the middle of the array.
struct Block {
  double start = 0;
  double end = 0;
  /// Its direction. One of the two is 0, and the other 1 or -1.
  double forwards = 0;
  double upwards = 0;
};

/// In the order of x.
std::vector<Block> blocks_of(const Inputs& inputs);

Result<Assembly> assemble(const Inputs& inputs);

}  // namespace fluxfront::plate_brake
