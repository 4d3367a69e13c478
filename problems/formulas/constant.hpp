#pragma once

#include "problems/formulas/term.hpp"

namespace fluxfront {

/// A number with a unit, or a formula of such numbers.
struct Constant {
  double value = 0;
  /// Its dimension and sense; the slot means nothing.
  Term type;
};

/// With `difference`, 10 degC is 10 K. Throws BadInput.
Constant read_constant(const Text& text, bool difference = false);

/// As `read_constant`, in SI, checked against `si_unit`. Errors call it `name`.
double read_quantity(const Text& text, const std::string& si_unit, const std::string& name,
                     bool difference = false);

/// A whole number from `least` to `most`, written as 20000, 2e4 or 20_000.
std::size_t read_count(const Text& text, const std::string& name, std::size_t least,
                       std::size_t most);

}  // namespace fluxfront
