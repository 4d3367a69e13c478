#pragma once

#include "optimizer/report/reported_designs.hpp"
#include "optimizer/text/json.hpp"

namespace fluxfront {

/// A name, its SI unit, and the unit in which values up to `magnitude` are shown.
Json quantity_json(const Quantity& quantity, double magnitude);

/// Rounded, as these two are only looked at.
Json drawing_json(const Drawing& drawing);
Json curves_json(const Study& study, const std::vector<ReportedCurve>& curves);

Json field_picture_json(const Table& picture);
Json courses_json(const Study& study, const std::vector<Table>& courses);

}  // namespace fluxfront
