#include "optimizer/search/automatic/shortlist.hpp"

#include <algorithm>
#include <cmath>
#include <queue>

namespace fluxfront::automatic {
namespace {

Samples feasible_among(Samples samples) {
  std::erase_if(samples, [](const SamplePtr& sample) { return !sample->feasible(); });
  return samples;
}

bool lies_apart(const Sample& sample, double distance, const Samples& these, const Samples& those) {
  return distance_to_nearest(sample.position, these) > distance &&
         distance_to_nearest(sample.position, those) > distance;
}

}  // namespace

Samples most_gainful(const Samples& predicted, std::size_t count, const Archive& archive,
                     const Samples& evaluated) {
  Samples all = feasible_among(predicted);
  const std::size_t candidates = all.size();
  if (candidates == 0) {
    return {};
  }
  std::ranges::copy(feasible_among(archive.members()), std::back_inserter(all));
  Cloud cloud(costs_of(all), archive.frame().axes);
  const Places alive = cloud.non_dominated(all.size());
  archive.set_outliers_aside(cloud, alive);
  Frame frame = cloud.frame();
  frame.widen();
  Selection front(frame.axes, archive.full() ? all.size() - candidates : all.size());
  for (std::size_t place = candidates; place < all.size(); ++place) {
    front.add(place, frame.normalised(cloud[place]), false);
  }
  if (archive.full()) {
    front.measure();
  }

  // Gains fall as the front grows, so few need to be measured again.
  std::priority_queue<std::pair<double, std::size_t>> gains;
  for (const std::size_t place : alive) {
    if (place < candidates) {
      gains.emplace(HUGE_VAL, place);
    }
  }
  Samples chosen;
  while (!gains.empty() && chosen.size() < count) {
    const std::size_t place = gains.top().second;
    gains.pop();
    const Point point = frame.normalised(cloud[place]);
    const double gain = front.gain_of(point);
    if (gain > 0 && !gains.empty() && gain < gains.top().first) {
      gains.emplace(gain, place);
    } else if (gain > 0 && lies_apart(*all[place], least_novelty, chosen, evaluated)) {
      chosen.push_back(all[place]);
      front.take(place, point);
    }
  }
  return chosen;
}

void fill_up(Samples& chosen, std::size_t count, const Samples& predicted,
             const Samples& evaluated) {
  for (const double distance : {0.1, least_novelty}) {
    for (const SamplePtr& sample : predicted) {
      if (chosen.size() < count && lies_apart(*sample, distance, chosen, evaluated)) {
        chosen.push_back(sample);
      }
    }
  }
}

}  // namespace fluxfront::automatic
