#include "problems/units/numbers.hpp"

#include <array>
#include <charconv>
#include <cmath>

namespace fluxfront {
namespace {

template <typename... Format>
void append_digits(std::string& text, double value, Format... format) {
  std::array<char, 32> buffer{};
  const auto written = std::to_chars(buffer.begin(), buffer.end(), value, format...);
  text.append(buffer.begin(), written.ptr);
}

}  // namespace

void append_exact_digits(std::string& text, double value) {
  if (value == std::trunc(value) && std::abs(value) < 1e15) {
    // Counts stay counts (100000, not 1e+05), and adding 0 drops the sign of -0.
    append_digits(text, value + 0.0, std::chars_format::fixed);
  } else {
    append_digits(text, value, std::chars_format::general);
  }
}

std::string exact_digits(double value) {
  std::string text;
  append_exact_digits(text, value);
  return text;
}

std::optional<double> parse_number(std::string_view text) {
  if (text.starts_with('+') && !text.starts_with("+-")) {
    text.remove_prefix(1);
  }
  double value = 0;
  const char* end = text.data() + text.size();
  const auto read = std::from_chars(text.data(), end, value);
  if (read.ec != std::errc() || read.ptr != end || !std::isfinite(value)) {
    return std::nullopt;
  }
  return value;
}

double shift_decimal(double value, int power) {
  if (power == 0 || !std::isfinite(value)) {
    return value;
  }
  std::string text;
  append_digits(text, value, std::chars_format::scientific);
  const std::size_t exponent_start = text.find('e') + 1;
  const int exponent = std::stoi(text.substr(exponent_start)) + power;
  return parse_number(text.substr(0, exponent_start) + std::to_string(exponent))
      .value_or(value * std::pow(10.0, power));
}

double without_rounding_noise(double value) {
  std::string text;
  append_digits(text, value, std::chars_format::scientific, 14);
  return parse_number(text).value_or(value);
}

}  // namespace fluxfront
