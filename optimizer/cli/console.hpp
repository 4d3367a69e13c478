#pragma once

#include <string>
#include <vector>

#include "optimizer/cli/text_table.hpp"
#include "optimizer/store/columns.hpp"
#include "problems/diagnostics.hpp"

namespace fluxfront {

/// To standard output, ending in a newline. Control characters in users' text cannot steer the
/// terminal. Throws std::system_error if the output cannot be written.
void print_result(const std::string& text);

/// Likewise to standard error, but never throws.
void print_message(const std::string& text);

void print_warnings(const std::vector<Diagnostic>& warnings);

/// A row of names, one of units if there are any, and one for each design, starting with its id.
TextRows design_rows(const std::vector<DesignColumn>& columns, const EvaluationRefs& designs);

/// "0.4 s", "12 min".
std::string show_duration(double seconds);

}  // namespace fluxfront
