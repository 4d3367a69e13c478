#include "optimizer/report/report.hpp"

namespace fluxfront {

std::string report_page(const StoredRun& run, const std::vector<Milestone>& /*history*/) {
  return "<!doctype html><title>fluxfront</title><p>The front has " +
         std::to_string(run.front.size()) + " designs: see front.csv.\n";
}

}  // namespace fluxfront
