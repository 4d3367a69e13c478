#include "optimizer/search/automatic/goal.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace fluxfront::automatic {

double Goal::value(const Point& costs) const {
  return std::inner_product(costs.begin(), costs.end(), weights.begin(), 0.0);
}

bool Goal::allows(const Point& costs) const {
  return std::ranges::equal(costs, ceilings, [](double cost, std::optional<double> ceiling) {
    return cost <= ceiling.value_or(cost);
  });
}

Goal goal_near(const Frame& frame, const Point& shares, const Sample& from, double slack) {
  // Without a least weight, a cost would be left worse than it need be.
  constexpr double least_share = 0.01;
  const double total = std::accumulate(shares.begin(), shares.end(), 0.0);
  Goal goal;
  for (std::size_t axis = 0; axis < frame.axes; ++axis) {
    goal.weights[axis] = (total > 0 ? shares[axis] / total + least_share : 1) / frame.span(axis);
    if (from.feasible() && frame.axes > 1) {
      goal.ceilings[axis] = from.costs[axis] + slack * frame.span(axis);
    }
  }
  return goal;
}

Goal random_goal(const Frame& frame, const Sample& from, Random& random) {
  // Squared exponential deviates often leave an objective almost out, and so lead to the edges.
  Point shares{};
  for (std::size_t axis = 0; axis < frame.axes; ++axis) {
    shares[axis] = std::pow(std::log1p(-random.uniform()), 2);
  }
  return goal_near(frame, shares, from, random.magnitude(0.05, 1));
}

Goal goal_of_member(const Archive& archive, std::size_t member, double slack) {
  return goal_near(archive.frame(), archive.contribution_of(member).slopes,
                   *archive.members()[member], slack);
}

}  // namespace fluxfront::automatic
