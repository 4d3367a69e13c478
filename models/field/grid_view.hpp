#pragma once

#include <array>
#include <functional>
#include <optional>
#include <span>
#include <string>

namespace fluxfront::field {

/// A cell's value from its place along each axis. Nothing leaves the cell out. It is asked
/// for once, along y fastest and z slowest.
using CellValue = std::function<std::optional<double>(int, int, int)>;

/// A file for Gmsh (.msh) with a tensor-product mesh and one view on it. With a single node along
/// z, the cells are flat.
std::string grid_view(const std::string& title, const std::array<std::span<const double>, 3>& nodes,
                      const CellValue& value);

}  // namespace fluxfront::field
