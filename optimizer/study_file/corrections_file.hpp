#pragma once

#include "problems/diagnostics.hpp"
#include "problems/study/study.hpp"

// The file that a study's `corrections` names. docs/verification.md gives its format.
namespace fluxfront {

/// The corrections of the study's points, and the reserves of its constraints.
std::string corrections_text(const Study& study);

/// The inverse. Throws BadInput if the file is damaged, or is for another model or other points.
void read_corrections(const std::string& bytes, const Place& place, Study& study);

}  // namespace fluxfront
