#pragma once

#include "optimizer/text/json.hpp"
#include "problems/study/evaluation.hpp"

namespace fluxfront {

/// The variables by name.
Json variables_json(const Study& study, const Design& design);

/// {"inputs": ..., "outputs": ...} at one point. A failed evaluation has the outputs that are
/// known.
Json point_json(const Study& study, const OperatingPoint& point, const Evaluation& evaluation);

/// {"id", "variables", "objectives", "formulas", "points"}, in SI.
Json design_json(const Study& study, const Evaluation& evaluation);

}  // namespace fluxfront
