#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace fluxfront {

/// The shortest digits that read back as the same double, in any locale.
std::string exact_digits(double value);

void append_exact_digits(std::string& text, double value);

/// A finite decimal number that fills all of `text`.
std::optional<double> parse_number(std::string_view text);

/// `value` times a power of ten, as if it had been typed so: 1.12 mm is exactly 0.00112 m.
double shift_decimal(double value, int power);

/// Rounds to 15 digits, so that 3 * 0.1 is 0.3.
double without_rounding_noise(double value);

}  // namespace fluxfront
