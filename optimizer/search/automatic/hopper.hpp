#pragma once

#include "optimizer/search/automatic/goal.hpp"
#include "optimizer/search/automatic/state.hpp"

namespace fluxfront::automatic {

/// A change of one coordinate that led over a ridge into a better valley.
struct Crossing {
  std::size_t coordinate = 0;
  double from = 0;
  double to = 0;
};

/// Changes a member one variable at a time, keeps what helps, and polishes the outcome. This leaves
/// a local front for a better one, and needs no smoothness. Ripples tend to repeat, so the length
/// and the end of each crossing are tried again elsewhere.
class Hopper {
 public:
  explicit Hopper(State& state) : state_(state) {}

  Wave next_wave();

  /// Whether it has lately found a better valley, and so more are likely.
  [[nodiscard]] bool busy() const { return busy_waves_ > 0; }

 private:
  void remember(const std::vector<Crossing>& found);

  State& state_;
  std::vector<Crossing> crossings_;
  int busy_waves_ = 0;
};

}  // namespace fluxfront::automatic
