#pragma once

#include "optimizer/store/stored_run.hpp"

namespace fluxfront {

inline const std::string report_file_name = "report.html";

/// Which of the model's curves a report holds. They are most of its cost.
enum class CurveScope {
  /// All of the knee's, and the smallest one for the extremes and the reference design, at the
  /// first operating point that an objective names, or else at the fastest.
  brief,
  /// All curves of all those designs, at up to sixteen operating points.
  full
};

/// One page that needs no network. The front has its `excesses`. Never runs an external model.
/// Once a stop has been requested, it leaves out the curves and says so.
std::string report_page(const StoredRun& run, const std::vector<Milestone>& history,
                        CurveScope scope = CurveScope::brief);

/// Writes the full page of a run that was opened for reading.
void write_report(StoredRun run, const Path& path);

}  // namespace fluxfront
