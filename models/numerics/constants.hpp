#pragma once

#include <numbers>

namespace fluxfront {

inline constexpr double pi = std::numbers::pi;
inline constexpr double mu0 = 4e-7 * pi;
inline constexpr double degree = pi / 180;
inline constexpr double rpm = pi / 30;

constexpr double square(double x) { return x * x; }

}  // namespace fluxfront
