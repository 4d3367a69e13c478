#pragma once

#include <memory>
#include <string>
#include <vector>

#include "fluxfront/registry.hpp"

namespace fluxfront {

/// A checked and compiled study. Give it to a `StudyProblem` (fluxfront/study_problem.hpp).
struct Study;

struct OpenOptions {
  /// "NAME=VALUE", as `--set` takes them.
  std::vector<std::string> settings;
  Registry models = built_in_models();
  /// Lets the study run the program that is its model.
  bool allow_command = false;
};

/// Reads a study file. Throws std::invalid_argument, with a line for each error in it.
std::shared_ptr<const Study> open_study(const std::string& path, const OpenOptions& options = {});

}  // namespace fluxfront
