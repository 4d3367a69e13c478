#pragma once

#include <memory>
#include <pagmo/threading.hpp>
#include <pagmo/types.hpp>
#include <string>
#include <utility>
#include <vector>

namespace fluxfront {

struct Study;
struct Evaluation;
class Encoding;

enum class ConstraintHandling {
  /// No constraints, so any algorithm accepts the problem. Every objective of an infeasible
  /// design is 1e100 * (1 + violation), which ranks feasibility first, then by violation.
  ranked,
  /// The true objectives, then each constraint's value (met at 0 or less), then one more that is
  /// -1, or at least `failed_excess` for an evaluation that failed. A failed one has objectives of
  /// 1e100 and 0 for the other constraints.
  inequalities
};

/// A study as a pagmo problem: `pagmo::problem{StudyProblem{study}}`.
///
/// Objectives to maximise are negated. The decision vector holds the real variables in SI, then
/// the discrete ones as levels counted from 0; fractional levels are rounded.
class StudyProblem {
 public:
  /// Worse than any violation counts for.
  static constexpr double failed_excess = 1e6;

  /// Only because pagmo asks for one; unusable until assigned to.
  StudyProblem() = default;
  explicit StudyProblem(std::shared_ptr<const Study> study,
                        ConstraintHandling handling = ConstraintHandling::ranked);

  [[nodiscard]] pagmo::vector_double fitness(const pagmo::vector_double& genes) const;
  [[nodiscard]] std::pair<pagmo::vector_double, pagmo::vector_double> get_bounds() const;
  [[nodiscard]] pagmo::vector_double::size_type get_nobj() const;
  [[nodiscard]] pagmo::vector_double::size_type get_nic() const;
  [[nodiscard]] pagmo::vector_double::size_type get_nix() const;
  [[nodiscard]] pagmo::thread_safety get_thread_safety() const;
  [[nodiscard]] std::string get_name() const;

  /// The variables that a decision vector stands for, by name and in SI.
  [[nodiscard]] std::vector<std::pair<std::string, double>> variables(
      const pagmo::vector_double& genes) const;

  /// The fitness of a design that has been evaluated already.
  [[nodiscard]] pagmo::vector_double fitness_of(const Evaluation& evaluation) const;

 private:
  std::shared_ptr<const Study> study_;
  std::shared_ptr<const Encoding> encoding_;
  ConstraintHandling handling_ = ConstraintHandling::ranked;
};

}  // namespace fluxfront
