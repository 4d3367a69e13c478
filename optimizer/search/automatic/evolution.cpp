#include "optimizer/search/automatic/evolution.hpp"

#include <algorithm>
#include <numeric>

namespace fluxfront::automatic {
namespace {

/// Removes the non-dominated samples from `rest`, which is sorted by costs, and returns them.
Samples peel_front(Samples& rest) {
  Samples front;
  std::erase_if(rest, [&](const SamplePtr& sample) {
    const bool free = std::none_of(front.rbegin(), front.rend(), [&](const SamplePtr& earlier) {
      return covers(earlier->costs, sample->costs);
    });
    if (free) {
      front.push_back(sample);
    }
    return free;
  });
  return front;
}

/// The `count` samples of a front that have the most room around them, as NSGA-II measures it.
Samples least_crowded(const Samples& front, std::size_t count, std::size_t axes) {
  std::vector<double> room(front.size(), 0.0);
  Places order(front.size());
  std::iota(order.begin(), order.end(), 0);
  for (std::size_t axis = 0; axis < axes; ++axis) {
    const auto cost = [&](std::size_t place) { return front[place]->costs[axis] / 2; };
    std::ranges::stable_sort(order, {}, cost);
    const double span = cost(order.back()) - cost(order.front());
    room[order.front()] = room[order.back()] = HUGE_VAL;
    for (std::size_t i = 1; i + 1 < order.size() && span > 0; ++i) {
      room[order[i]] += (cost(order[i + 1]) - cost(order[i - 1])) / span;
    }
  }
  std::ranges::stable_sort(order, std::greater(), [&](std::size_t place) { return room[place]; });
  Samples kept;
  for (std::size_t i = 0; i < std::min(count, order.size()); ++i) {
    kept.push_back(front[order[i]]);
  }
  return kept;
}

/// Best first. Of equals the later wins, so that a population drifts across a plateau.
Samples survivors(Samples samples, std::size_t size, std::size_t axes) {
  std::ranges::reverse(samples);
  const auto infeasible =
      std::stable_partition(samples.begin(), samples.end(), std::mem_fn(&Sample::feasible));
  std::ranges::stable_sort(infeasible, samples.end(), {}, &Sample::shortfall);
  Samples rest(samples.begin(), infeasible);
  std::ranges::stable_sort(rest, {}, &Sample::costs);
  Samples kept;
  while (kept.size() < size && !rest.empty()) {
    const Samples front = least_crowded(peel_front(rest), size - kept.size(), axes);
    kept.insert(kept.end(), front.begin(), front.end());
  }
  kept.insert(kept.end(), infeasible, samples.end());
  kept.resize(std::min(size, kept.size()));
  return kept;
}

bool collapsed(const Samples& population) {
  const auto near_best = [&](const SamplePtr& sample) {
    return separation(sample->position, population.front()->position) < 1e-3;
  };
  return 2 * std::ranges::count_if(population, near_best) > std::ssize(population);
}

}  // namespace

Position differential_child(const Donors& donors, Random& random) {
  // Few coordinates suit variables that act apart; nearly all suit those that act together.
  const double crossover = random.chance(0.5) ? 0.9 : 0.15;
  // The whole difference between two valleys leads from one valley to the next.
  const double share = random.chance(0.2) ? 1 : random.between(0.3, 0.9);
  Position child = donors.target;
  const std::size_t certain = random.below(child.size());
  for (std::size_t i = 0; i < child.size(); ++i) {
    if (i == certain || random.chance(crossover)) {
      const double at = donors.base[i] + share * (donors.plus[i] - donors.minus[i]);
      const double bounded = std::clamp(at, 0.0, 1.0);
      child[i] = at == bounded || random.chance(0.3) ? bounded : (bounded + child[i]) / 2;
    }
  }
  return child;
}

Evolution::Evolution(State& state, const Samples& known, std::size_t size)
    : state_(state), size_(size) {
  state.population = survivors(known, size, state.objectives);
}

void Evolution::found(const Explorer& explorer, Random& random) {
  state_.population =
      survivors(explorer.ask(candidates_at(explorer.space.scatter(2 * size_, random))), size_,
                explorer.objectives);
}

void Evolution::add_generation(const Explorer& explorer, Random& random) {
  Samples population = state_.population;
  std::vector<Position> children;
  for (const SamplePtr& target : population) {
    const std::size_t one = random.below(size_);
    const std::size_t base = std::min(one, random.below(size_));
    const std::size_t plus = random.below(size_);
    const std::size_t minus = (plus + 1 + random.below(size_ - 1)) % size_;
    children.push_back(differential_child({target->position, population[base]->position,
                                           population[plus]->position, population[minus]->position},
                                          random));
    if (random.chance(0.2)) {
      explorer.space.mutate(children.back(), random.below(explorer.space.size()), random);
    }
  }
  std::ranges::copy(explorer.ask(candidates_at(std::move(children))),
                    std::back_inserter(population));
  state_.population = survivors(std::move(population), size_, explorer.objectives);
}

Wave Evolution::next_wave() {
  return {{state_.job([this](const Explorer& explorer, Random& random) {
    constexpr int generations = 4;
    if (state_.population.size() < size_ || collapsed(state_.population)) {
      found(explorer, random);
    }
    for (int generation = 0; generation < generations; ++generation) {
      add_generation(explorer, random);
    }
  })}};
}

}  // namespace fluxfront::automatic
