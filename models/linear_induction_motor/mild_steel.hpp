#pragma once

#include <array>

#include "models/numerics/constants.hpp"

namespace fluxfront::linear_induction_motor {

struct PeakValues {
  double field;
  double flux_density;

  [[nodiscard]] double product() const { return field * flux_density; }
  [[nodiscard]] double permeability() const { return flux_density / (mu0 * field); }
};

/// The fundamental of the flux density against the peak of a sinusoidal field.
using FundamentalCurve = std::array<PeakValues, 12>;

/// Not a static curve: the fundamental that a sinusoidal field drives in AISI 1010 steel.
inline constexpr FundamentalCurve mild_steel{{{200, 0.167},
                                              {400, 0.412},
                                              {700, 0.807},
                                              {1200, 1.239},
                                              {2e3, 1.550},
                                              {4e3, 1.880},
                                              {8e3, 2.107},
                                              {16e3, 2.293},
                                              {32e3, 2.457},
                                              {80e3, 2.613},
                                              {320e3, 2.941},
                                              {2e6, 5.053}}};

}  // namespace fluxfront::linear_induction_motor
