#pragma once

#include <memory>
#include <pagmo/problem.hpp>

#include "fluxfront/study_problem.hpp"
#include "optimizer/search/ledger.hpp"
#include "problems/study/encoding.hpp"

namespace fluxfront {

/// Thrown through an algorithm when the ledger has no evaluations left.
struct BudgetSpent {};

/// Thrown through an algorithm that has long asked only for designs that are known.
struct NothingNew {};

/// A pagmo batch evaluator that gets a study's fitness from a ledger. Copies share their state.
class LedgerBfe {
 public:
  /// Only because pagmo asks for one; unusable until assigned to.
  LedgerBfe() = default;
  LedgerBfe(const std::shared_ptr<const Study>& study, ConstraintHandling handling, Ledger& ledger);

  /// Both hold one vector after another. The problem is taken to be `problem()`.
  pagmo::vector_double operator()(const pagmo::problem& /*problem*/,
                                  const pagmo::vector_double& genes) const {
    return fitness(genes);
  }
  [[nodiscard]] pagmo::vector_double fitness(const pagmo::vector_double& genes) const;

  [[nodiscard]] const StudyProblem& problem() const { return state_->problem; }
  [[nodiscard]] const Encoding& encoding() const { return state_->encoding; }

 private:
  struct State {
    StudyProblem problem;
    Encoding encoding;
    Ledger& ledger;
    std::size_t known_in_a_row = 0;
  };

  std::shared_ptr<State> state_;
};

}  // namespace fluxfront
