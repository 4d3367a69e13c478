#pragma once

#include "optimizer/front/cloud.hpp"
#include "optimizer/search/automatic/sample.hpp"
#include "optimizer/search/surrogate/kriging.hpp"

namespace fluxfront::automatic {

/// Predicts samples from those that were evaluated.
class Surrogate {
 public:
  /// At least two of `evaluated` did not fail. The latest come last.
  Surrogate(const Space& space, const Samples& evaluated, std::size_t objectives);

  /// How many values it predicts. Constraints that repeat another or are never near are left out.
  [[nodiscard]] std::size_t size() const { return fitted_.size(); }

  /// It fails if the nearest evaluated design did. See `Kriging::values_at` for `caution`.
  [[nodiscard]] SamplePtr predict(Position position, double caution) const;

  /// Those of the reals, at a predicted sample.
  [[nodiscard]] Slopes slopes_at(const Sample& sample, double caution) const;

 private:
  const Space& space_;
  std::size_t objectives_;
  Samples failed_;
  Samples sound_;
  /// Places among a sample's values.
  Places fitted_;
  Kriging kriging_;
};

}  // namespace fluxfront::automatic
