#pragma once

#include "problems/study/definitions.hpp"
#include "problems/study/study.hpp"

namespace fluxfront {

/// Passes on the model's cautions, such as an input that is set but has no effect.
void report_cautions(const Study& study, const StudyText& text, const Definitions& names,
                     Diagnostics& diagnostics);

}  // namespace fluxfront
