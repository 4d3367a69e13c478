#pragma once

#include "optimizer/report/report.hpp"

namespace fluxfront {

/// All that the page shows, as JSON. page/data.js declares its shape.
std::string page_data(const StoredRun& run, const std::vector<Milestone>& history,
                      CurveScope scope);

}  // namespace fluxfront
