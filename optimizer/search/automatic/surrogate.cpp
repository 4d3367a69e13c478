#include "optimizer/search/automatic/surrogate.hpp"

#include <algorithm>
#include <set>

namespace fluxfront::automatic {
namespace {

Samples those_that(const Samples& samples, bool failed) {
  Samples found = samples;
  std::erase_if(found, [&](const SamplePtr& sample) { return sample->failed != failed; });
  return found;
}

Kriging::Site site_at(const Space& space, const Position& position) {
  return {position, space.logarithmic(position)};
}

Places worth_fitting(const Samples& sound, std::size_t objectives) {
  Places places;
  std::set<std::vector<double>> seen;
  for (std::size_t place = 0; place < sound.front()->values.size(); ++place) {
    std::vector<double> column;
    for (const SamplePtr& sample : sound) {
      column.push_back(sample->values[place]);
    }
    const auto [lowest, highest] = std::ranges::minmax(column);
    if (place < objectives || (2 * highest > lowest && seen.insert(column).second)) {
      places.push_back(place);
    }
  }
  return places;
}

Kriging fitted_to(const Space& space, const Samples& sound, const Places& places,
                  std::size_t objectives) {
  std::vector<Kriging::Site> sites;
  std::vector<Kriging::Vector> values;
  for (const SamplePtr& sample : sound) {
    sites.push_back(site_at(space, sample->position));
    Kriging::Vector& row = values.emplace_back();
    for (const std::size_t place : places) {
      row.push_back(sample->values[place]);
    }
  }
  return {sites, values, objectives};
}

}  // namespace

Surrogate::Surrogate(const Space& space, const Samples& evaluated, std::size_t objectives)
    : space_(space),
      objectives_(objectives),
      failed_(those_that(evaluated, true)),
      sound_(those_that(evaluated, false)),
      fitted_(worth_fitting(sound_, objectives)),
      kriging_(fitted_to(space, sound_, fitted_, objectives)) {}

SamplePtr Surrogate::predict(Position position, double caution) const {
  auto sample = std::make_shared<Sample>();
  sample->position = space_.snapped(std::move(position));
  sample->values = kriging_.values_at(site_at(space_, sample->position), caution);
  sample->assess(objectives_);
  const double failure = distance_to_nearest(sample->position, failed_);
  sample->failed = sample->failed ||
                   (!failed_.empty() && failure < distance_to_nearest(sample->position, sound_));
  return sample;
}

Slopes Surrogate::slopes_at(const Sample& sample, double caution) const {
  Slopes slopes{sample.position, kriging_.slopes_at(site_at(space_, sample.position),
                                                    space_.stretches(sample.position), caution)};
  // The step to an integer's next value says more than a tangent.
  for (const std::size_t i : space_.integers()) {
    slopes.columns[i].clear();
  }
  return slopes;
}

}  // namespace fluxfront::automatic
