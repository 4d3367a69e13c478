#pragma once

#include "models/hardware.hpp"

// Each gives a whole file, in millimetres.
namespace fluxfront {

/// ISO 10303-214: an assembly with a named solid for each region.
std::string step_file(const Assembly& assembly, const std::string& title);

/// DXF R12: closed polylines, with a layer for each stock and phase. The first section has its true
/// coordinates, and the others lie below it.
std::string dxf_file(const Assembly& assembly);

/// The sections with their dimensions. `notes` are lines below them.
std::string dimensioned_svg(const Assembly& assembly, const std::string& title,
                            const std::vector<std::string>& notes);

}  // namespace fluxfront
