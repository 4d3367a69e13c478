#include "optimizer/search/automatic/sample.hpp"

#include <algorithm>
#include <cmath>

namespace fluxfront::automatic {

void Sample::assess(std::size_t objectives) {
  std::copy_n(values.begin(), objectives, costs.begin());
  failed = !std::ranges::all_of(values, [](double value) { return std::isfinite(value); });
  violation = failed ? HUGE_VAL : 0;
  for (std::size_t i = objectives; i < values.size() && !failed; ++i) {
    violation += std::max(0.0, values[i]);
  }
}

std::vector<Point> costs_of(const Samples& samples) {
  std::vector<Point> points;
  points.reserve(samples.size());
  for (const SamplePtr& sample : samples) {
    points.push_back(sample->costs);
  }
  return points;
}

double distance_to_nearest(const Position& position, const Samples& samples) {
  double least = HUGE_VAL;
  for (const SamplePtr& sample : samples) {
    double sum = 0;
    for (std::size_t i = 0; i < position.size(); ++i) {
      sum += (position[i] - sample->position[i]) * (position[i] - sample->position[i]);
    }
    least = std::min(least, sum);
  }
  return std::sqrt(least);
}

}  // namespace fluxfront::automatic
