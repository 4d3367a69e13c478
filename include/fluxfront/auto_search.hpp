#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <pagmo/bfe.hpp>
#include <pagmo/population.hpp>
#include <string>

namespace fluxfront {

struct AutoSearchOptions {
  /// The most fitness evaluations in one call of `evolve`. It stops sooner once it has converged.
  std::size_t evaluations = 20000;
  /// The most designs that `evolve` returns.
  std::size_t front_size = 100;
  /// Of the evolutionary part of the search; at least 4.
  std::size_t population = 40;
  std::uint64_t seed = 1;
};

/// fluxfront's search as a pagmo algorithm: `pagmo::algorithm{AutoSearch{}}`.
///
/// It opens with a surrogate. Then it takes turns at evolution, at SLSQP from the best designs with
/// moves to neighbouring integers and across infeasible regions, and at selection by hypervolume.
/// The problem has finite bounds and one to six objectives, and may have constraints and integers.
/// A fitness that is not finite counts as a failed evaluation.
class AutoSearch {
 public:
  /// Throws std::invalid_argument for a front size of 0 or a population below 4.
  explicit AutoSearch(AutoSearchOptions options = {});

  /// Starts from the designs of `population`, which may be empty. Returns the front, whatever the
  /// size of `population`; or, if nothing is feasible, the designs that come nearest.
  ///
  /// The result depends on the arguments and options alone. Throws std::invalid_argument for a
  /// problem that it cannot take; exceptions from an evaluation pass.
  [[nodiscard]] pagmo::population evolve(const pagmo::population& population) const;

  /// Evaluates batches with `bfe`, in place of one design after another.
  void set_bfe(const pagmo::bfe& bfe) { bfe_ = bfe; }
  void set_seed(unsigned seed) { options_.seed = seed; }
  [[nodiscard]] std::string get_name() const { return "fluxfront auto search"; }

 private:
  AutoSearchOptions options_;
  std::optional<pagmo::bfe> bfe_;
};

}  // namespace fluxfront
