#include "problems/study/tolerances.hpp"

#include <boost/random/sobol.hpp>

namespace fluxfront {

std::vector<std::vector<double>> tolerance_samples(std::size_t tolerances) {
  std::vector<std::vector<double>> samples{std::vector<double>(tolerances, 0.0)};
  if (tolerances == 0) {
    return samples;
  }
  if (tolerances <= most_tolerances_with_corners) {
    for (std::size_t corner = 0; corner < (1U << tolerances); ++corner) {
      samples.emplace_back();
      for (std::size_t i = 0; i < tolerances; ++i) {
        samples.back().push_back((corner >> i & 1U) != 0 ? 1 : -1);
      }
    }
    return samples;
  }
  // The first 64 points take each of 64 levels once on every axis. The generator skips the first
  // point, which is the lowest corner. Levels are stretched so that both ends are reached.
  constexpr int bits = 6;
  constexpr int points = 1 << bits;
  boost::random::sobol sequence(tolerances);
  samples.emplace_back(tolerances, -1.0);
  for (int point = 1; point < points; ++point) {
    samples.emplace_back();
    for (std::size_t i = 0; i < tolerances; ++i) {
      const auto level = static_cast<double>(sequence() >> (64 - bits));
      samples.back().push_back(2 * level / (points - 1) - 1);
    }
  }
  return samples;
}

}  // namespace fluxfront
