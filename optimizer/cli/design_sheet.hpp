#pragma once

#include "problems/study/evaluation.hpp"

// One evaluated design in full, for people and for programs.
namespace fluxfront {

/// Variables, every output at every point, formulas, objectives and constraints.
std::string design_sheet(const Study& study, const Evaluation& evaluation);

/// {"model", "inputs", "outputs", "limits_exceeded"} and all that `show` gives. With several
/// points, the keys of `inputs` and `outputs` are "point.name", and also "name" where all agree.
std::string design_sheet_json(const Study& study, const Evaluation& evaluation);

/// A warning for each validity limit that the design is beyond.
std::vector<std::string> limit_warnings(const Study& study, const Evaluation& evaluation);

/// Why the design has no result, and what is known of it.
std::string failure_text(const Study& study, const Impossible& failure);

}  // namespace fluxfront
