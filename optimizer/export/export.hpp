#pragma once

#include "optimizer/analysis/subject.hpp"
#include "optimizer/export/data_sheet.hpp"

namespace fluxfront {

struct ExportOptions {
  /// Its ending chooses the format.
  Text file;
  /// The only one to draw, counting from 1.
  std::optional<std::size_t> section;
};

/// Writes the design as it stands at a point, and gives it, or why there is nothing to write.
/// `target` is what the subject was found by. Throws BadInput or std::system_error.
Result<BuiltDesign> export_design(const Subject& subject, const std::string& target,
                                  std::size_t point, const ExportOptions& options);

/// The file and the bill of materials, as `export --json` prints them.
std::string export_json_text(const BuiltDesign& design, const ExportOptions& options);

}  // namespace fluxfront
