#pragma once

#include <vector>

#include "models/pm_linear_brake/geometry.hpp"

// A coil on a grid, for the check by finite elements.
namespace fluxfront::pm_linear_brake::elements {

/// The middles of the cells of side `step` that cover -reach to reach. Their number is even.
std::vector<double> cell_middles(double reach, double step);

/// The width of cells that are `step` long. Wide coils get wide cells, which bounds their number.
double cell_width(const Geometry& geometry, double step);

/// The middles of those cells across a coil.
std::vector<double> sideways_middles(const Geometry& geometry, double step);

/// For each cell that a coil covers, with y running fastest, the mean share of the turns that
/// enclose it.
std::vector<double> enclosing_shares(const Geometry& geometry, double step);

/// Between a coil, with both its layers, and the coils 0, 1, 2 and more pitches away, without the
/// mover. By Neumann's formula.
std::vector<double> inductances_in_air(const Geometry& geometry, int cells_per_pitch);

}  // namespace fluxfront::pm_linear_brake::elements
