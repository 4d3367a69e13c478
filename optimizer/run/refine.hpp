#pragma once

#include "optimizer/dispatch/executor.hpp"
#include "optimizer/store/stored_run.hpp"
#include "optimizer/verification/verify.hpp"

namespace fluxfront {

struct RefineOptions {
  /// The most points to solve, counting each instant of a mission.
  std::optional<std::size_t> solves;
  std::optional<Path> out;
  VerifyOptions verifying;
};

struct Refined {
  StoredRun run;
  /// Of the last round: the knee and the extremes first.
  std::vector<Verdict> checks;
};

/// Solves designs of a front, fits corrections, searches again and repeats. The solves are kept in
/// `folder`, so that another call after an interruption makes none of them again. Throws BadInput,
/// Interrupted, or std::runtime_error if the solver fails.
Refined refine_run(const Path& folder, const StudyOptions& study_options, const Executor& executor,
                   const RefineOptions& options);

}  // namespace fluxfront
