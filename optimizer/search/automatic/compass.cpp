#include "optimizer/search/automatic/compass.hpp"

#include <algorithm>
#include <map>

namespace fluxfront::automatic {
namespace {

bool improves(const Goal& goal, const Sample& sample, const Sample& on) {
  if (!sample.feasible() || !on.feasible()) {
    return sample.shortfall() < on.shortfall();
  }
  return goal.allows(sample.costs) && goal.value(sample.costs) < goal.value(on.costs);
}

void run_compass(const Explorer& explorer, SamplePtr best, const Goal& goal, Random& random) {
  constexpr int most_rounds_in_vain = 6;
  constexpr double shrinking = 8;
  constexpr double worthwhile = 2e-3;
  constexpr double shortest = 1e-17;
  Coordinates open = explorer.space.reals();
  std::vector<double> lengths(explorer.space.size(), random.magnitude(0.02, 0.2));
  double mark = goal.value(best->costs);
  for (int in_vain = 0; in_vain < most_rounds_in_vain && !open.empty();) {
    std::vector<Change> changes;
    for (const std::size_t i : open) {
      changes.push_back({i, best->position[i] - lengths[i]});
      changes.push_back({i, best->position[i] + lengths[i]});
    }
    const SamplePtr next = try_changes(explorer, best, changes, goal);
    for (const std::size_t i : open) {
      const bool moved = next->position[i] != best->position[i];
      lengths[i] *= moved ? random.between(0.7, 1.4) : 1 / shrinking;
    }
    std::erase_if(open, [&](std::size_t i) { return lengths[i] < shortest; });
    best = next;
    const bool gained = goal.value(best->costs) < mark - worthwhile;
    mark = gained ? goal.value(best->costs) : mark;
    in_vain = gained ? 0 : in_vain + 1;
  }
}

}  // namespace

Wave compass_search(State& state) {
  const std::size_t member = state.archive.best_drawn(8, state.random);
  const SamplePtr start = state.archive.members()[member];
  const Goal goal = goal_of_member(state.archive, member, 0);
  return {{state.job([=](const Explorer& explorer, Random& random) {
    run_compass(explorer, start, goal, random);
  })}};
}

SamplePtr try_changes(const Explorer& explorer, const SamplePtr& from,
                      const std::vector<Change>& changes, const Goal& goal) {
  std::vector<Position> positions;
  for (const Change& change : changes) {
    positions.emplace_back(from->position)[change.coordinate] = change.to;
  }
  const Samples samples = explorer.ask(candidates_at(std::move(positions)));
  std::map<std::size_t, SamplePtr> helpful;
  SamplePtr best = from;
  for (std::size_t n = 0; n < changes.size(); ++n) {
    if (improves(goal, *samples[n], *from)) {
      SamplePtr& kept = helpful[changes[n].coordinate];
      kept = !kept || improves(goal, *samples[n], *kept) ? samples[n] : kept;
      best = improves(goal, *samples[n], *best) ? samples[n] : best;
    }
  }
  if (helpful.size() < 2) {
    return best;
  }
  Position merged = from->position;
  for (const auto& [coordinate, sample] : helpful) {
    merged[coordinate] = sample->position[coordinate];
  }
  const SamplePtr all = explorer.sample_at(std::move(merged));
  return improves(goal, *all, *best) ? all : best;
}

}  // namespace fluxfront::automatic
