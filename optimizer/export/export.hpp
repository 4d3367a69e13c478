#pragma once

#include "optimizer/analysis/subject.hpp"

namespace fluxfront {

struct ExportOptions {
  /// Its ending chooses the format.
  Text file;
  /// The only one to draw, counting from 1.
  std::optional<std::size_t> section;
};

/// Writes the design as it stands at a point, and gives its evaluation, or why there is nothing to
/// write. `target` is what the subject was found by. Throws BadInput or std::system_error.
Result<Evaluation> export_design(const Subject& subject, const std::string& target,
                                 std::size_t point, const ExportOptions& options);

}  // namespace fluxfront
