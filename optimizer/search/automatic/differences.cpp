#include "optimizer/search/automatic/differences.hpp"

#include <algorithm>
#include <cmath>
#include <span>

namespace fluxfront::automatic {
namespace {

constexpr std::size_t step_choices = 6;
constexpr std::size_t points_per_step = 3;

double nth_step(std::size_t choice) { return finest_difference_step * std::pow(10.0, choice); }

/// How much the successive differences of one value disagree, as a share of their size.
double roughness(const Sample& origin, std::span<const SamplePtr> line, std::size_t value) {
  double lowest = HUGE_VAL;
  double highest = -HUGE_VAL;
  double previous = origin.values[value];
  for (const SamplePtr& sample : line) {
    lowest = std::min(lowest, sample->values[value] - previous);
    highest = std::max(highest, sample->values[value] - previous);
    previous = sample->values[value];
  }
  const double size = std::max(std::abs(lowest), std::abs(highest));
  return size > 0 ? (highest - lowest) / size : 1;
}

}  // namespace

SamplePtr Explorer::sample_at(Position position) const {
  return ask({{std::move(position)}}).front();
}

std::shared_ptr<const Slopes> Explorer::slopes_at(const Sample& sample,
                                                  const Coordinates& coordinates,
                                                  const Position& leaning) const {
  const bool known = sample.slopes && sample.slopes->at == sample.position;
  const auto slopes = std::make_shared<Slopes>(known          ? *sample.slopes
                                               : exact_slopes ? exact_slopes(sample)
                                                              : Slopes{sample.position});
  slopes->columns.resize(space.size());
  // Where the first side fails, the other is tried; where both do, the slope stays 0.
  Coordinates open = coordinates;
  std::erase_if(open, [&](std::size_t i) { return !slopes->columns[i].empty(); });
  for (const double side : {1.0, -1.0}) {
    std::vector<Request> requests;
    for (const std::size_t i : open) {
      const double at = sample.position[i];
      const double step = std::max(difference_step, space.pitch(i));
      const bool down = at + step > 1 + 1e-9 || (leaning[i] < at && at - step > -1e-9);
      requests.push_back({sample.position, space.pitch(i) > 0});
      requests.back().position[i] += side * (down ? -step : step);
    }
    const Samples probes = open.empty() ? Samples() : ask(std::move(requests));
    Coordinates failed;
    for (std::size_t n = 0; n < open.size(); ++n) {
      std::vector<double>& column = slopes->columns[open[n]];
      column.assign(sample.values.size(), 0.0);
      const double step = probes[n]->position[open[n]] - sample.position[open[n]];
      if (probes[n]->failed || step == 0) {
        failed.push_back(open[n]);
        continue;
      }
      for (std::size_t value = 0; value < column.size(); ++value) {
        column[value] = (probes[n]->values[value] - sample.values[value]) / step;
      }
    }
    open = std::move(failed);
  }
  return slopes;
}

std::optional<double> measure_difference_step(const Space& space, Position position, const Ask& ask,
                                              Random& random) {
  // An optimum has no slope to measure, so the line starts a little away from it.
  Position direction(space.size());
  for (const std::size_t i : space.reals()) {
    direction[i] = (position[i] < 0.5 ? 1 : -1) * random.between(0.1, 1);
    position[i] += direction[i] * random.between(0, 0.03);
  }
  std::vector<Request> requests{{position, false}};
  for (std::size_t choice = 0; choice < step_choices; ++choice) {
    for (std::size_t n = 1; n <= points_per_step; ++n) {
      requests.push_back({position, false});
      for (const std::size_t i : space.reals()) {
        requests.back().position[i] += static_cast<double>(n) * nth_step(choice) * direction[i];
      }
    }
  }
  const Samples samples = ask(std::move(requests));
  if (std::ranges::any_of(samples, &Sample::failed)) {
    return std::nullopt;
  }
  // A value that is smooth at no step (a constant, a staircase) has no say.
  constexpr double smooth = 0.003;
  constexpr double usable = 0.1;
  std::size_t needed = 0;
  for (std::size_t value = 0; value < samples.front()->values.size(); ++value) {
    std::pair<double, std::size_t> best{usable, 0};
    for (std::size_t choice = 0; choice < step_choices; ++choice) {
      const auto line = std::span(samples).subspan(1 + choice * points_per_step, points_per_step);
      best = std::min(best, {std::max(smooth, roughness(*samples.front(), line, value)), choice});
    }
    needed = std::max(needed, best.second);
  }
  return nth_step(needed);
}

}  // namespace fluxfront::automatic
