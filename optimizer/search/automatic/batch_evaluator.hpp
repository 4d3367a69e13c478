#pragma once

#include <functional>
#include <utility>

#include "optimizer/search/automatic/sample.hpp"

namespace fluxfront::automatic {

/// A position, and whether its sample is a candidate for the front or serves a gradient alone.
struct Request {
  Position position;
  bool candidate = true;
};

std::vector<Request> candidates_at(std::vector<Position> positions);

/// The layout of pagmo's fitness vector.
struct FitnessLayout {
  std::size_t objectives = 1;
  std::size_t equalities = 0;
  /// One for each equality, then one for each inequality.
  std::vector<double> tolerances;
};

/// Turns positions into samples, within a budget.
class BatchEvaluator {
 public:
  /// From decision vectors, one after another, to fitness vectors, one after another.
  using BatchFitness = std::function<std::vector<double>(const std::vector<double>&)>;

  BatchEvaluator(const Space& space, FitnessLayout layout, BatchFitness fitness, std::size_t budget)
      : space_(space), layout_(std::move(layout)), fitness_(std::move(fitness)), budget_(budget) {}

  /// Each position is snapped to the nearest design. Those beyond the budget get no sample.
  Samples evaluate(const std::vector<Request>& requests);

  /// Makes a sample of a design that was evaluated before the search.
  [[nodiscard]] SamplePtr adopt(std::vector<double> genes, std::vector<double> fitness) const;

  [[nodiscard]] std::size_t spent() const { return spent_; }
  [[nodiscard]] bool exhausted() const { return spent_ == budget_; }

 private:
  void interpret(Sample& sample) const;

  const Space& space_;
  FitnessLayout layout_;
  BatchFitness fitness_;
  std::size_t budget_;
  std::size_t spent_ = 0;
};

}  // namespace fluxfront::automatic
