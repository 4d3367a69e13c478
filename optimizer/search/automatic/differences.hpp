#pragma once

#include <optional>

#include "optimizer/search/automatic/lockstep.hpp"

namespace fluxfront::automatic {

/// What a job needs to explore around a design.
struct Explorer {
  const Space& space;
  const Ask& ask;
  std::size_t objectives = 1;
  double difference_step = 0;
  /// If set, it gives the slopes that need no differences.
  std::function<Slopes(const Sample&)> exact_slopes;

  [[nodiscard]] SamplePtr sample_at(Position position) const;

  /// One-sided differences at `sample`, which did not fail. An integer steps to its neighbour on
  /// the side of `leaning`. What the sample's own slopes already say is not measured again.
  [[nodiscard]] std::shared_ptr<const Slopes> slopes_at(const Sample& sample,
                                                        const Coordinates& coordinates,
                                                        const Position& leaning) const;
};

/// The best difference step for functions that are exact to rounding.
inline constexpr double finest_difference_step = 1e-7;

/// The shortest step at which differences near `position` rise clear of the functions' noise;
/// nothing if an evaluation fails.
std::optional<double> measure_difference_step(const Space& space, Position position, const Ask& ask,
                                              Random& random);

}  // namespace fluxfront::automatic
