#pragma once

#include "optimizer/search/automatic/differences.hpp"

namespace fluxfront::automatic {

/// Moves the reals of an infeasible sample as little as will meet the constraints, by the slopes
/// that it carries and so at one evaluation a step. Returns the nearest to feasible that it saw.
SamplePtr repair(const Explorer& explorer, SamplePtr sample);

/// Looks ever farther around a failed sample for one that does not fail, changing only reals.
SamplePtr escape_failure(const Explorer& explorer, SamplePtr sample, Random& random);

}  // namespace fluxfront::automatic
