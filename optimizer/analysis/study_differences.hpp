#pragma once

#include "optimizer/store/stored_run.hpp"

namespace fluxfront {

struct StudyDifference {
  /// "parameters.air_gap", "constraints", "default of remanence".
  std::string subject;
  /// What each run says; empty where it says nothing.
  std::array<std::string, 2> texts;
};

/// In what two runs were asked to do: their studies as written, whatever the order, comments and
/// spaces; their tables, budgets and defaults; and the program that ran them.
std::vector<StudyDifference> study_differences(const StoredRun& one, const StoredRun& other);

}  // namespace fluxfront
