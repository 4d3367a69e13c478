#pragma once

#include <optional>

#include "optimizer/search/automatic/archive.hpp"

namespace fluxfront::automatic {

/// The least weighted sum of costs, with some of them held below a ceiling.
struct Goal {
  Point weights{};
  std::array<std::optional<double>, most_axes> ceilings;
  /// If set, it is sought as if there were no constraints.
  bool unconstrained = false;

  [[nodiscard]] double value(const Point& costs) const;
  [[nodiscard]] bool allows(const Point& costs) const;
};

/// `shares` weigh the normalised costs, none of which may rise by more than `slack` above `from`.
Goal goal_near(const Frame& frame, const Point& shares, const Sample& from, double slack);

/// As `goal_near`, with random shares and slack.
Goal random_goal(const Frame& frame, const Sample& from, Random& random);

/// As `goal_near`, in the direction in which a member gains the most hypervolume.
Goal goal_of_member(const Archive& archive, std::size_t member, double slack);

}  // namespace fluxfront::automatic
