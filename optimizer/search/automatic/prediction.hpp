#pragma once

#include "optimizer/search/automatic/state.hpp"

namespace fluxfront::automatic {

/// With more variables, a surrogate would cost much and learn little.
inline constexpr std::size_t most_surrogate_variables = 50;

/// Searches a surrogate of the evaluations so far, and evaluates only the designs that it predicts
/// to gain most. That takes far fewer evaluations than the other moves, and far more time for each.
class SurrogateSearch {
 public:
  /// `known` are the first samples to fit.
  SurrogateSearch(State& state, const Samples& known);

  Wave next_wave();

  /// Whether it has had all the waves that a search has time for.
  [[nodiscard]] bool retired() const;

 private:
  void add_novel(const Samples& samples);
  void update_evaluated();
  [[nodiscard]] std::size_t batch_size() const;
  [[nodiscard]] std::vector<Position> proposals() const;

  State& state_;
  /// What the surrogate is fitted to: the front, and the latest of its own samples.
  Samples evaluated_;
  std::size_t waves_ = 0;
};

}  // namespace fluxfront::automatic
