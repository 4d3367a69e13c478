#include "optimizer/search/automatic/tunnel.hpp"

#include <algorithm>
#include <cmath>

#include "optimizer/search/automatic/descent.hpp"

namespace fluxfront::automatic {
namespace {

/// Whether a constraint that fails on the straight way is met again farther on.
bool passes_barrier(const Explorer& explorer, const Sample& from, const Sample& to) {
  constexpr int count = 12;
  std::vector<Position> way;
  for (int n = 1; n <= count; ++n) {
    way.push_back(towards(from.position, to.position, 1.0 * n / count));
  }
  std::vector<bool> broken(from.values.size());
  for (const SamplePtr& sample : explorer.ask(candidates_at(std::move(way)))) {
    for (std::size_t i = explorer.objectives; i < broken.size() && !sample->failed; ++i) {
      if (broken[i] && sample->values[i] <= 0) {
        return true;
      }
      broken[i] = sample->values[i] > 0;
    }
  }
  return false;
}

}  // namespace

// The front may lie before only a small piece of what is beyond. So descents may leave their
// member's part of it, or go on from an earlier end to an extreme.
std::pair<SamplePtr, Goal> Tunnel::plan_descent(const SamplePtr& member) const {
  const Frame& frame = state_.archive.frame();
  Random& random = state_.random;
  Goal goal{.unconstrained = true};
  if (busy() && random.chance(0.6)) {
    const std::size_t axis = random.below(frame.axes);
    goal.weights[axis] = 1 / frame.span(axis);
    return {random.pick(ends_), goal};
  }
  const Goal near = random_goal(frame, *member, random);
  goal.weights = near.weights;
  if (random.chance(0.5)) {
    goal.ceilings = near.ceilings;
  }
  return {member, goal};
}

Wave Tunnel::next_wave() {
  const SamplePtr member = state_.random.pick(state_.archive.members());
  const auto push = [this, member, plan = plan_descent(member)](const Explorer& explorer,
                                                                Random& /*random*/) {
    constexpr std::size_t most_ends = 8;
    constexpr int waves_after_a_barrier = 3;
    if (ends_.size() == most_ends) {
      ends_.erase(ends_.begin());
    }
    ends_.push_back(descend(explorer, plan.first, plan.second, {.iterations = 7, .tolerance = 1e-3},
                            explorer.space.fine_integers()));

    const bool barrier = passes_barrier(explorer, *member, *ends_.back());
    barriers_ahead_ += barrier ? 1 : -1;
    busy_waves_ = barrier ? waves_after_a_barrier : std::max(0, busy_waves_ - 1);
  };
  return {{state_.job(push)}, [this] { return busy() ? sample_between() : Wave(); }};
}

Position Tunnel::somewhere_between() const {
  Random& random = state_.random;
  const Position& member = random.pick(state_.archive.members())->position;
  const Position& one = (random.chance(0.5) ? ends_.back() : random.pick(ends_))->position;
  const Position& other = random.pick(ends_)->position;
  const double depth = random.uniform();
  if (random.chance(0.7)) {
    const double across = random.chance(0.5) ? 0 : random.between(-1.5, 1);
    return towards(member, towards(one, other, across), depth);
  }
  // The difference between two ends leads along the front.
  Position position = towards(member, one, depth / 2);
  const double along = random.between(-1, 1);
  for (std::size_t i = 0; i < position.size(); ++i) {
    position[i] += along * (one[i] - other[i]);
  }
  return position;
}

Wave Tunnel::sample_between() const {
  constexpr std::size_t count = 64;
  std::vector<Position> positions(count);
  std::ranges::generate(positions, [this] { return somewhere_between(); });
  const auto samples = std::make_shared<Samples>();
  return {{[=](const Ask& ask) { *samples = ask(candidates_at(positions)); }},
          [this, samples] { return pull_back(*samples); }};
}

// It prefers those that lie far from the front and break their constraints little.
Wave Tunnel::pull_back(const Samples& samples) const {
  constexpr std::size_t count = 2;
  const Samples& members = state_.archive.members();
  std::vector<std::pair<double, std::size_t>> merits;
  for (std::size_t n = 0; n < samples.size(); ++n) {
    const Sample& sample = *samples[n];
    const auto hides = [&](const SamplePtr& member) {
      return member->feasible() && covers(member->costs, sample.costs);
    };
    if (!sample.failed && !sample.feasible() && std::ranges::none_of(members, hides)) {
      const double merit =
          distance_to_nearest(sample.position, members) / std::pow(sample.violation, 0.25);
      merits.emplace_back(merit * state_.random.magnitude(1, 10), n);
    }
  }
  std::ranges::sort(merits, std::greater());
  Wave wave;
  for (std::size_t n = 0; n < std::min(count, merits.size()); ++n) {
    wave.jobs.push_back(state_.job(
        [start = samples[merits[n].second]](const Explorer& explorer, Random& /*random*/) {
          descend(explorer, start, Goal(), {.iterations = 3, .tolerance = 1e-9});
        }));
  }
  return wave;
}

}  // namespace fluxfront::automatic
