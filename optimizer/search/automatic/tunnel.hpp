#pragma once

#include "optimizer/search/automatic/goal.hpp"
#include "optimizer/search/automatic/state.hpp"

namespace fluxfront::automatic {

/// Crosses infeasible regions, after Fan and others, "Push and pull search for solving constrained
/// multi-objective optimization problems". It descends as if there were no constraints. If that
/// passes a barrier, it samples the ground between the front and the ends of such descents, and
/// pulls samples that would extend the front back to the nearest feasible design.
class Tunnel {
 public:
  explicit Tunnel(State& state) : state_(state) {}

  Wave next_wave();

  /// Whether it has lately passed a barrier.
  [[nodiscard]] bool busy() const { return busy_waves_ > 0; }

  /// Whether most of its descents have passed one, so that a calm front says little.
  [[nodiscard]] bool among_barriers() const { return barriers_ahead_ > 0; }

 private:
  [[nodiscard]] std::pair<SamplePtr, Goal> plan_descent(const SamplePtr& member) const;
  [[nodiscard]] Position somewhere_between() const;
  [[nodiscard]] Wave sample_between() const;
  [[nodiscard]] Wave pull_back(const Samples& samples) const;

  State& state_;
  /// Of the latest descents.
  Samples ends_;
  int busy_waves_ = 0;
  /// The descents that passed a barrier, less those that did not.
  int barriers_ahead_ = 0;
};

}  // namespace fluxfront::automatic
