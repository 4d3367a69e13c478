#include "optimizer/search/automatic/hopper.hpp"

#include <algorithm>
#include <cmath>

#include "optimizer/search/automatic/compass.hpp"
#include "optimizer/search/automatic/descent.hpp"

namespace fluxfront::automatic {
namespace {

constexpr double shortest_crossing = 0.005;

/// One member's hops in one wave.
struct Walk {
  SamplePtr start;
  Goal goal;
  std::vector<Crossing> crossings;

  void run(const Explorer& explorer, const std::vector<Crossing>& known, Random& random) {
    constexpr int most_hops = 10;
    constexpr int most_in_vain = 4;
    SamplePtr best = start;
    for (int n = 0, in_vain = 0; n < most_hops && in_vain < most_in_vain; ++n) {
      const SamplePtr next = hop(explorer, best, known, random);
      in_vain = separation(next->position, best->position) > shortest_crossing ? 0 : in_vain + 1;
      best = next;
    }
    if (separation(best->position, start->position) > shortest_crossing) {
      find_crossings(explorer,
                     *descend(explorer, best, goal, {.iterations = 6, .tolerance = 1e-5}));
    }
  }

 private:
  static void change(const Space& space, Position& position, std::size_t coordinate,
                     const std::vector<Crossing>& known, Random& random) {
    double& at = position[coordinate];
    if (known.empty() || random.chance(0.4)) {
      space.mutate(position, coordinate, random);
      return;
    }
    const auto latest = std::find_if(known.rbegin(), known.rend(), [&](const Crossing& one) {
      return one.coordinate == coordinate;
    });
    if (latest != known.rend() && std::abs(latest->to - at) > shortest_crossing &&
        random.chance(0.5)) {
      at = latest->to;
    } else {
      const Crossing& crossing = random.pick(known);
      // It may have led over more than one ridge.
      const double ridges = random.chance(0.7) ? 1 : random.chance(0.5) ? 2 : 3;
      at += random.sign() * (crossing.to - crossing.from) / ridges;
    }
  }

  SamplePtr hop(const Explorer& explorer, const SamplePtr& from, const std::vector<Crossing>& known,
                Random& random) const {
    constexpr std::size_t tries = 24;
    const std::size_t first = random.below(explorer.space.size());
    std::vector<Change> changes;
    for (std::size_t n = 0; n < tries; ++n) {
      const std::size_t i = (first + n) % explorer.space.size();
      Position position = from->position;
      change(explorer.space, position, i, known, random);
      changes.push_back({i, position[i]});
    }
    return try_changes(explorer, from, changes, goal);
  }

  /// There was a ridge if going part of the way back is worse than going all of it.
  void find_crossings(const Explorer& explorer, const Sample& end) {
    constexpr std::array shares_of_the_way{0.0, 0.4};
    std::vector<Position> back;
    for (const std::size_t i : explorer.space.reals()) {
      if (end.feasible() && std::abs(end.position[i] - start->position[i]) > shortest_crossing) {
        crossings.push_back({i, start->position[i], end.position[i]});
        for (const double share : shares_of_the_way) {
          back.push_back(end.position);
          back.back()[i] = std::lerp(start->position[i], end.position[i], share);
        }
      }
    }
    const Samples samples = explorer.ask(candidates_at(std::move(back)));
    std::vector<Crossing> over_ridges;
    for (std::size_t n = 0; n < crossings.size(); ++n) {
      const Sample& before = *samples[2 * n];
      const Sample& between = *samples[2 * n + 1];
      if (!before.failed && !between.failed &&
          goal.value(between.costs) > goal.value(before.costs) &&
          goal.value(before.costs) > goal.value(end.costs)) {
        over_ridges.push_back(crossings[n]);
      }
    }
    crossings = std::move(over_ridges);
  }
};

}  // namespace

Wave Hopper::next_wave() {
  // A member that has already left the local front contributes most, and gains should add up.
  const std::size_t member = state_.archive.best_drawn(16, state_.random);
  const Walk planned{state_.archive.members()[member], goal_of_member(state_.archive, member, 0)};
  return {{state_.job([this, planned](const Explorer& explorer, Random& random) {
    Walk walk = planned;
    walk.run(explorer, crossings_, random);
    remember(walk.crossings);
  })}};
}

void Hopper::remember(const std::vector<Crossing>& found) {
  constexpr std::size_t most_remembered = 64;
  constexpr int waves_after_a_crossing = 3;
  busy_waves_ = found.empty() ? std::max(0, busy_waves_ - 1) : waves_after_a_crossing;
  crossings_.insert(crossings_.end(), found.begin(), found.end());
  if (crossings_.size() > most_remembered) {
    crossings_.erase(crossings_.begin(), crossings_.end() - most_remembered);
  }
}

}  // namespace fluxfront::automatic
