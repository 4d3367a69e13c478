#pragma once

#include <optional>
#include <set>

#include "optimizer/search/automatic/descent.hpp"
#include "optimizer/search/automatic/state.hpp"

namespace fluxfront::automatic {

/// Seeks the best value of each objective alone: polishes the best design, then tries each of its
/// neighbouring integers, and when those are done, starts from elsewhere.
class ExtremeSearch {
 public:
  explicit ExtremeSearch(State& state) : state_(state), progress_(state.objectives) {}

  Wave next_wave();

  /// Whether a best design awaits polishing, or has neighbours that are untried.
  [[nodiscard]] bool busy() const;

  /// Whether, for each objective, a best design has had every integer one up and one down.
  [[nodiscard]] bool thorough() const;

  /// Where polishing has ended since the last call.
  Samples take_polished();

 private:
  /// A change of one or two integers.
  struct Step {
    Position position;
    /// The fine integers that did not change.
    Coordinates relaxed;
  };
  struct Progress {
    /// One for each axis, because the jobs of a wave run on several threads.
    SamplePtr polish_end;
    /// The best value when polishing last began.
    std::optional<double> polished;
    /// Whether the only objective is yet to be polished to its last digits.
    bool rough = false;
    std::set<Position> tried;
    bool thorough = false;
  };

  [[nodiscard]] bool unpolished(std::size_t axis) const;
  [[nodiscard]] Position key_of(const Step& step) const;
  [[nodiscard]] std::vector<Step> untried_steps(std::size_t axis, const Position& from,
                                                const Coordinates& integers) const;
  [[nodiscard]] std::vector<Step> untried_steps(std::size_t axis) const;
  [[nodiscard]] Goal goal_of(std::size_t axis) const;
  [[nodiscard]] Effort trial_effort(std::size_t axis) const;

  Job gauge_noise();
  Wave searches();
  Job polish(std::size_t axis);
  Job try_step(std::size_t axis, const Step& step);
  Job retry_step(std::size_t axis);
  Job restart(std::size_t axis);

  State& state_;
  std::vector<Progress> progress_;
  /// The difference steps that the noise has called for, in order.
  std::vector<double> steps_;
};

}  // namespace fluxfront::automatic
