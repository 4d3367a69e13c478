#pragma once

#include "optimizer/verification/verdict.hpp"

// A verdict in words and rounded figures, alike on a terminal, in the report and on a data sheet.
// Each table starts with its headings.
namespace fluxfront {

using WordRows = std::vector<std::vector<std::string>>;

/// "At cruise: 3-D, nonlinear".
std::string point_heading(const Study& study, const PointCheck& check);

/// Name, model, field, error and the field's own error. A name may end in a mark such as "[1]".
WordRows output_rows(const Study& study, const Verdict& verdict, const PointCheck& check);

/// What those marks stand for.
std::vector<std::string> caveat_lines(const Verdict& verdict);

/// Name, model, field and error. Empty if the field changes none.
WordRows objective_rows(const Study& study, const Verdict& verdict);

/// Text, and margin by the model and by the field, of those that the field changes or finds broken.
/// Empty for none.
WordRows margin_rows(const Study& study, const Verdict& verdict);

}  // namespace fluxfront
