#pragma once

#include <xsimd/xsimd.hpp>

namespace fluxfront::eddy_current_retarder {

/// Neighbouring columns of a ring, which the network's loops treat together.
using Batch = xsimd::batch<double>;
inline constexpr int lanes = Batch::size;

inline Batch load(const double* first) { return Batch::load_unaligned(first); }

}  // namespace fluxfront::eddy_current_retarder
