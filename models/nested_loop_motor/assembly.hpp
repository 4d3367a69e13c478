#pragma once

#include "fluxfront/assembly.hpp"
#include "models/nested_loop_motor/machine.hpp"
#include "models/physics/slotted_core.hpp"

// x runs along the track, y up from its top, and z across it from its middle.
namespace fluxfront::nested_loop_motor {

SlottedCore primary_core(const Machine& machine);

/// `nests` of them, from x = 0.
SlottedCore track_core(const Machine& machine, int nests);

/// The parts of a design that `evaluate` accepts, over a piece of track as long as the primary.
Result<Assembly> assemble(const Inputs& inputs);

}  // namespace fluxfront::nested_loop_motor
