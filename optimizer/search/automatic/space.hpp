#pragma once

#include <vector>

#include "optimizer/support/random.hpp"

namespace fluxfront::automatic {

/// A design in the unit cube.
using Position = std::vector<double>;

/// Places in a position.
using Coordinates = std::vector<std::size_t>;

/// Maps the unit cube to pagmo's decision vectors. A positive range that spans several decades
/// is mapped by its logarithm.
class Space {
 public:
  /// The last `integer_count` variables are integers. The bounds are finite.
  Space(std::vector<double> lower, std::vector<double> upper, std::size_t integer_count);

  [[nodiscard]] std::size_t size() const { return lower_.size(); }

  /// Both leave out variables that have one value.
  [[nodiscard]] const Coordinates& reals() const { return reals_; }
  [[nodiscard]] const Coordinates& integers() const { return integers_; }

  /// The integers with so many values that they act much as reals do.
  [[nodiscard]] const Coordinates& fine_integers() const { return fine_integers_; }

  /// The distance between neighbouring values of an integer; 0 for a real.
  [[nodiscard]] double pitch(std::size_t coordinate) const { return pitches_[coordinate]; }

  /// The nearest position that stands for a design.
  [[nodiscard]] Position snapped(Position position) const;

  [[nodiscard]] std::vector<double> genes_at(const Position& position) const;
  [[nodiscard]] Position position_of(const std::vector<double>& genes) const;

  /// The position on a scale that is logarithmic in the genes, from 0 to 1. A range that is not
  /// positive is bent as if it ran from 1 to 2, or for an integer as if it counted from 1.
  [[nodiscard]] Position logarithmic(Position position) const;
  /// The slope of `logarithmic` in each coordinate.
  [[nodiscard]] std::vector<double> stretches(Position position) const;

  /// The one or two positions at which an integer has its next value.
  [[nodiscard]] std::vector<Position> neighbours(const Position& position,
                                                 std::size_t coordinate) const;

  /// A Latin hypercube.
  [[nodiscard]] std::vector<Position> scatter(std::size_t count, Random& random) const;

  /// Changes one coordinate, by anything from a hair to its whole range.
  void mutate(Position& position, std::size_t coordinate, Random& random) const;

 private:
  /// Gives the first and last value of an integer as much of [0, 1] as the others.
  [[nodiscard]] double evenly(std::size_t coordinate, double share) const;

  std::vector<double> lower_;
  std::vector<double> upper_;
  std::vector<double> pitches_;
  /// The logarithm of the ratio of the longest to the shortest step; 0 for an even mapping.
  std::vector<double> warps_;
  /// The same for `logarithmic`, as the ratio less 1.
  std::vector<double> bends_;
  Coordinates reals_;
  Coordinates integers_;
  Coordinates fine_integers_;
};

/// `one`, moved by `fraction` of the way to `other`.
Position towards(Position one, const Position& other, double fraction);

/// The largest difference in any coordinate.
double separation(const Position& one, const Position& other);

}  // namespace fluxfront::automatic
