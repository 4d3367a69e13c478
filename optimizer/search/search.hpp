#pragma once

#include <memory>
#include <vector>

#include "optimizer/search/ledger.hpp"
#include "problems/study/search_settings.hpp"

namespace fluxfront {

enum class SearchEnd {
  budget_spent,
  /// The front no longer improved.
  converged,
  /// No design was left to try.
  exhausted
};

/// Searches until the ledger's budget is spent or no more is to be gained.
///
/// It starts from the ledger's evaluations, if it has any, and from `first_designs`, which lie in
/// the bounds. What it asks of the ledger depends on these arguments and the results alone, never
/// on time or threads, so that an interrupted search can be replayed. The ledger's exceptions pass.
/// `auto` sets `turns_taken` as soon as every kind of move has had its turn.
SearchEnd search(const std::shared_ptr<const Study>& study, const SearchSettings& settings,
                 const std::vector<Design>& first_designs, Ledger& ledger, bool& turns_taken);

}  // namespace fluxfront
