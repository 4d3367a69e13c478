#pragma once

#include <cstddef>
#include <vector>

namespace fluxfront {

/// Up to this many tolerances, every corner is evaluated.
inline constexpr std::size_t most_tolerances_with_corners = 5;

/// The deviations, from -1 to 1, at which every design is evaluated: the centre, then all the
/// corners for a few tolerances, or 64 Sobol points for many.
std::vector<std::vector<double>> tolerance_samples(std::size_t tolerances);

}  // namespace fluxfront
