#include "optimizer/search/automatic/refinement.hpp"

#include <algorithm>
#include <cmath>

#include "optimizer/search/automatic/descent.hpp"

namespace fluxfront::automatic {
namespace {

// Short searches, and often: other designs would overtake a long one.
constexpr Effort push_effort{.iterations = 4, .tolerance = 3e-4};

}  // namespace

Wave push_front(State& state) {
  const Archive& archive = state.archive;
  const Samples& members = archive.members();
  // What a push can gain is in proportion to what the member adds, and fades with each.
  constexpr double fading = 0.25;
  std::vector<std::tuple<double, double, std::size_t>> order;
  for (std::size_t member = 0; member < members.size(); ++member) {
    const double volume = archive.contribution_of(member).volume;
    order.emplace_back(-volume * std::pow(fading, members[member]->refinements), -volume, member);
  }
  std::ranges::sort(order);
  order.resize(std::min(order.size(), state.searches_per_wave()));
  std::vector<Job> jobs;
  for (const auto& [priority, negated_volume, member] : order) {
    const SamplePtr start = members[member];
    ++start->refinements;
    const double spacing = std::pow(-negated_volume, 1.0 / static_cast<double>(state.objectives));
    const Goal goal = goal_of_member(archive, member, state.random.uniform() * spacing);
    const Coordinates relaxed = state.random.chance(0.5)   ? Coordinates()
                                : state.random.chance(0.5) ? state.space.fine_integers()
                                                           : state.space.integers();
    jobs.push_back(state.job([=](const Explorer& explorer, Random& /*random*/) {
      descend(explorer, start, goal, push_effort, relaxed);
    }));
  }
  return {jobs};
}

}  // namespace fluxfront::automatic
