#pragma once

#include "optimizer/report/reported_designs.hpp"
#include "optimizer/text/json.hpp"

namespace fluxfront {

/// Adds "verification" to each of `designs` that the run has solves for, and "files" to those that
/// can be built. `designs` has an entry for each of `reported`.
void add_workshop_json(const StoredRun& run, const std::vector<ReportedDesign>& reported,
                       Json& designs);

}  // namespace fluxfront
