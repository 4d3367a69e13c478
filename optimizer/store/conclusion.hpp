#pragma once

#include "optimizer/store/run_record.hpp"

namespace fluxfront {

/// What is said of a finished run's convergence.
struct Conclusion {
  /// "Converged", "Not converged" or "In doubt".
  std::string word;
  std::string text;
  bool more_may_help = false;
};

Conclusion conclusion_of(const RunRecord& record, std::size_t objectives);

}  // namespace fluxfront
