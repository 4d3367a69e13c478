#include <boost/test/unit_test.hpp>
#include <cmath>
#include <random>

#include "models/numerics/constants.hpp"
#include "problems/formulas/constant.hpp"
#include "problems/units/display.hpp"
#include "problems/units/numbers.hpp"
#include "tests/support/refusal.hpp"

namespace fluxfront {

using testing::check_refused;

BOOST_AUTO_TEST_CASE(spellings_of_one_quantity_have_the_same_bits) {
  const std::vector<std::tuple<std::string, double, std::vector<std::string>>> cases{
      {"m",
       0.005,
       {"5 mm", "5mm", "0.5 cm", "5000 um", "5000 µm", "5000 μm", "0.005", "5e-3 m", "5\u00A0mm",
        "+5 mm", ".005"}},
      {"m", 0.00112, {"1.12 mm"}},
      {"m", 0.00508, {"0.2 in", "0.2 inch", "0.2 inches", "0.2\"", "200 mil"}},
      {"m", -0.01, {"-10 mm", "\u221210 mm"}},
      {"rad", 45 * degree, {"45°", "45 deg", "45 DEG", "45º"}},
      {"K", 353.15, {"80 °C", "80degC", "80 ℃", "176 degF", "353.15 K"}},
      {"K", 253.15, {"-20 degC", "\u221220 °C"}},
      {"A/m^2", 8e6, {"8 A/mm^2", "8 A/mm²", "8 A/mm2", "8 MA/m^2", "8 A*mm^-2", "8 A·mm⁻²"}},
      {"rad/s", 3000 * rpm, {"3000 rpm", "3000 RPM", "3_000 rpm"}},
      {"m/s", 100, {"360 km/h", "100 m/s"}},
      {"N*m", 400, {"400 N·m", "400 Nm", "400 N*m", "0.4 kNm"}},
      {"ohm", 0.5, {"0.5 Ω", "0.5 \u2126", "0.5 ohm", "500 mΩ", "0.5 Ohm"}},
      {"S/m", 58e6, {"58 MS/m"}},
      {"W/(m^2*K)", 15000, {"15 kW/(m^2*K)", "15000 W/m^2/K", "15 kW/(m²·°C)"}},
      {"1/K", 0.0038, {"0.0038 1/K", "0.0038/K", "0.0038 K^-1", "0.38 %/K"}},
      {"1", 0.03, {"3 %", "3%"}},
      {"1", 10, {"010", "1e1", "10."}},
      {"s", 600, {"10 min"}},
  };
  for (const auto& [unit, value, spellings] : cases) {
    for (const std::string& spelling : spellings) {
      BOOST_TEST(read_quantity({spelling}, unit, "x") == value, spelling);
    }
  }
  BOOST_TEST(read_quantity({"3000 r/min"}, "rad/s", "x") == 3000 * rpm,
             boost::test_tools::tolerance(1e-15));
  BOOST_TEST(read_quantity({"1 Oe"}, "A/m", "x") == 79.57747, boost::test_tools::tolerance(1e-6));
  BOOST_TEST(read_quantity({"10 degC"}, "K", "x", true) == 10);
  BOOST_TEST(read_quantity({"0"}, "rad/s", "x") == 0);
}

BOOST_AUTO_TEST_CASE(ambiguous_quantities_are_refused_by_cause) {
  const std::vector<std::array<std::string, 3>> cases{
      {"0,5 mm", "m", "decimal point"}, {"5 kg", "m", "dimensions"},
      {"50 Hz", "rad/s", "rpm"},        {"3000 rpm", "Hz", "2 pi"},
      {"3000", "rad/s", "3000 rpm"},    {"3000 1/min", "rad/s", "r/min"},
      {"45", "rad", "45 deg"},          {"80 C", "K", "degC"},
      {"400 N m", "N*m", "N*m"},        {"5 mmm", "m", "Did you mean \"mm\""},
      {"5 Mm", "m", "unknown unit"},    {"1e999", "1", "too large"},
      {"1/0", "1", "no finite value"},  {"1O0", "1", "unknown unit"},
      {"", "1", "should stand"},        {"20 degC + 20 degC", "K", "difference in K"},
      {"1 000", "1", "cannot be read"}, {"1.2.3", "1", "cannot be read"},
  };
  for (const auto& entry : cases) {
    check_refused([&] { read_quantity({entry[0]}, entry[1], "x"); }, entry[2]);
  }
}

BOOST_AUTO_TEST_CASE(counts_are_whole) {
  BOOST_TEST(read_count({"1e4"}, "n", 1, 100000) == 10000U);
  BOOST_TEST(read_count({"20_000"}, "n", 1, 100000) == 20000U);
  check_refused([] { read_count({"2.5"}, "n", 1, 10); }, "whole number");
  check_refused([] { read_count({"20.000"}, "n", 1, 100000); }, "could mean");
  check_refused([] { read_count({"11"}, "n", 1, 10); }, "limit of 10");
}

BOOST_AUTO_TEST_CASE(formulas_follow_the_rules_of_arithmetic) {
  const std::vector<std::pair<std::string, double>> cases{
      {"-2^2", -4},
      {"2^3^2", 512},
      {"2^-1", 0.5},
      {"(-2)^2", 4},
      {"1 - 2 - 3", -4},
      {"8 / 4 / 2", 1},
      {"2 + 3 * 4", 14},
      {"2**3", 8},
      {"min(3, 1, 2) + max(1, 5)", 6},
      {"abs(-3) + floor(1.7) + ceil(1.2) + round(2.5)", 9},
      {"sqrt(16 mm^2) / 1 mm", 4},
      {"exp(log(3))", 3},
      {"sin(30 deg) + cos(pi) + tan(atan(2))", 1.5},
      {"atan2(1 mm, 1 mm) / pi", 0.25},
      {"mu0 * 1 A/m / 1 T / pi", 4e-7},
      {"2 * 3 N/min(2, 4) / 1 N", 3}};
  for (const auto& [formula, value] : cases) {
    BOOST_TEST(std::abs(read_quantity({formula}, "1", "x") / value - 1) < 1e-14, formula);
  }
}

BOOST_AUTO_TEST_CASE(dimensions_are_checked_in_formulas) {
  const std::vector<std::pair<std::string, std::string>> cases{
      {"1 m + 1 kg", "dimensions"},
      {"sin(1 m)", "plain number"},
      {"2^(1 m)", "exponent"},
      {"min(1 m, 1 s)", "dimensions"},
      {"sqr(4)", "sqrt"},
      {"atan2(1)", "takes 2"},
      {"(1 + 2", "closing bracket"},
      {std::string(300, '(') + "1" + std::string(300, ')'), "too deeply"},
      {std::string(300, '-') + "1", "too deeply"}};
  for (const auto& entry : cases) {
    check_refused([&] { read_constant({entry.first}); }, entry.second);
  }
}

BOOST_AUTO_TEST_CASE(shown_values_read_back) {
  std::mt19937_64 random(1);
  for (const std::string unit :
       {"m", "rad", "rad/s", "A/m^2", "N", "W/m^2", "H", "ohm", "kg", "1/K", "1"}) {
    for (int i = 0; i < 50; ++i) {
      const double value = std::exp(std::uniform_real_distribution<>(-25, 25)(random));
      BOOST_TEST(std::abs(read_quantity({show_quantity(value, unit, 12)}, unit, "x") / value - 1) <
                 1e-11);
      BOOST_TEST(parse_number(exact_digits(value)).value() == value);
    }
  }
  BOOST_TEST(show_quantity(0.005, "m") == "5 mm");
  BOOST_TEST(exact_digits(100000) == "100000");
}

}  // namespace fluxfront
