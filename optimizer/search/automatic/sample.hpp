#pragma once

#include <memory>
#include <vector>

#include "optimizer/front/point.hpp"
#include "optimizer/search/automatic/space.hpp"

namespace fluxfront::automatic {

/// Finite differences of a sample's values.
struct Slopes {
  Position at;
  /// For each coordinate, the slope of each value; empty where it was not measured.
  std::vector<std::vector<double>> columns;
};

/// An evaluated design.
struct Sample {
  Position position;
  /// As pagmo had them.
  std::vector<double> genes;
  std::vector<double> fitness;

  /// The objectives, then constraints that are met at 0 or less. Not to be used if `failed`.
  std::vector<double> values;
  Point costs{};
  double violation = 0;
  bool failed = false;

  /// Measured here or at a design that this one came from; may be null.
  std::shared_ptr<const Slopes> slopes;
  /// How many local searches led here or started here.
  int refinements = 0;

  /// Sets the costs, the violation and `failed` from the values.
  void assess(std::size_t objectives);

  [[nodiscard]] bool feasible() const { return !failed && violation == 0; }

  /// Less is nearer to feasible.
  [[nodiscard]] std::pair<bool, double> shortfall() const { return {failed, violation}; }
};

using SamplePtr = std::shared_ptr<Sample>;
using Samples = std::vector<SamplePtr>;

std::vector<Point> costs_of(const Samples& samples);

/// Euclidean, in the unit cube; infinite if there are no samples.
double distance_to_nearest(const Position& position, const Samples& samples);

}  // namespace fluxfront::automatic
