#pragma once

#include <array>
#include <string>

namespace fluxfront {

/// The exponents of kg, m, s, A and K.
struct Dimension {
  std::array<double, 5> exponents{};

  [[nodiscard]] Dimension power(double exponent) const;
  [[nodiscard]] bool is_number() const { return *this == Dimension(); }

  Dimension operator*(const Dimension& other) const;
  Dimension operator/(const Dimension& other) const { return *this * other.power(-1); }
  /// Allows for rounding, so that (m^(1/3))^3 is m.
  bool operator==(const Dimension& other) const;
};

inline constexpr Dimension per_time{{0, 0, -1, 0, 0}};
inline constexpr Dimension kelvin{{0, 0, 0, 0, 1}};

/// What dimensions cannot tell apart, but a user must not mix up.
enum class Sense {
  plain,
  /// An angle or a rotational speed.
  angular,
  /// A frequency in Hz.
  cyclic,
  /// A temperature that was written in degC or degF.
  relative_scale,
  temperature,
  temperature_difference
};

}  // namespace fluxfront
