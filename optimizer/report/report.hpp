#pragma once

#include "optimizer/store/stored_run.hpp"

namespace fluxfront {

inline const std::string report_file_name = "report.html";

/// At which operating points the model's curves are computed. They are most of a report's cost.
enum class CurvePoints {
  /// The one that the first objective with a point names.
  main,
  /// That one and the others, up to eight in all.
  all
};

/// One page that needs no network. The front has its `excesses`. Never runs an external model.
/// Once an interruption has been requested, it leaves out the curves and says so.
std::string report_page(const StoredRun& run, const std::vector<Milestone>& history,
                        CurvePoints curve_points = CurvePoints::main);

}  // namespace fluxfront
