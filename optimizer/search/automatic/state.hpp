#pragma once

#include "optimizer/search/automatic/archive.hpp"
#include "optimizer/search/automatic/differences.hpp"

namespace fluxfront::automatic {

/// What the search's moves share. A move evaluates one wave of designs after another, and the
/// archive absorbs each at its end.
struct State {
  const Space& space;
  BatchEvaluator& evaluator;
  std::size_t objectives;

  Archive archive;
  Random random;
  /// Evolves apart from the archive, so that a polished local front cannot take it over.
  Samples population;
  double difference_step = finest_difference_step;
  /// How many evaluations a batch should have: the more, the slower the front changes.
  double batch_width = 1;

  /// A job that does `work` with random numbers of its own.
  Job job(std::function<void(const Explorer&, Random&)> work) {
    return [this, work = std::move(work), seed = random.bits()](const Ask& ask) {
      Random own(seed);
      work(Explorer{space, ask, objectives, difference_step}, own);
    };
  }

  /// How many local searches make a wave: fewer when a gradient is dear.
  [[nodiscard]] std::size_t searches_per_wave() const {
    return std::clamp<std::size_t>(130 / space.size(), 2, 12);
  }
};

}  // namespace fluxfront::automatic
