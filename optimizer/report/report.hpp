#pragma once

#include "optimizer/store/stored_run.hpp"

namespace fluxfront {

inline const std::string report_file_name = "report.html";

/// One page that needs no network. The front has its `excesses`. Never runs an external model.
std::string report_page(const StoredRun& run, const std::vector<Milestone>& history);

}  // namespace fluxfront
