#pragma once

#include "optimizer/dispatch/dispatcher.hpp"
#include "optimizer/text/files.hpp"
#include "optimizer/verification/verdict.hpp"

namespace fluxfront {

struct VerifyOptions {
  /// The place in `Study::points` of the only one to solve.
  std::optional<std::size_t> point;
  bool coarse_only = false;
  /// Where the solvers' files are left. Stored solves are then made again.
  Path keep;
  /// Told of each solve as it ends, from any thread but from one at a time.
  std::function<void(const std::string&)> on_progress = [](const std::string&) {};
  std::function<void(const std::string&)> on_warning = [](const std::string&) {};
};

/// Throws BadInput unless the study's model can solve its field. `source` names the study.
void require_field_solution(const Study& study, const std::string& source);

/// The knee and the extremes of a front that is not empty, each once.
std::vector<Evaluation> highlights_of(const Study& study, const std::vector<Evaluation>& front);

/// Solves what `store` lacks, and compares. The designs have results and excesses. Throws
/// Interrupted, and std::runtime_error if a solver is missing.
std::vector<Verdict> verify_designs(const Study& study, const std::vector<Evaluation>& designs,
                                    SolveStore& store, Dispatcher& dispatcher,
                                    const VerifyOptions& options);

/// What `verify --json` prints.
std::string verdicts_json_text(const Study& study, const std::vector<Verdict>& verdicts,
                               double tolerance);

}  // namespace fluxfront
