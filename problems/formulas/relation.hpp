#pragma once

#include <span>

#include "fluxfront/model.hpp"
#include "problems/formulas/program.hpp"

namespace fluxfront {

/// The excess that a comparison allows for rounding.
inline constexpr double rounding_allowance = 1e-9;

/// `smaller <= larger`, or `<` if strict.
struct Comparison {
  Slot smaller = 0;
  Slot larger = 0;
  bool strict = false;
  /// The size of the constant side, or 0 if neither side is constant.
  double scale = 0;

  /// By what share the comparison fails; it holds up to `rounding_allowance`.
  [[nodiscard]] double excess(std::span<const double> values) const;
};

Comparison make_comparison(const Program& program, Slot smaller, Slot larger, bool strict);

/// By what share of its nearer bound a value lies outside; negative inside.
double excess(const Bounded& bounded);

}  // namespace fluxfront
