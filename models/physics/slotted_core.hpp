#pragma once

#include <array>
#include <string>

#include "fluxfront/assembly.hpp"

// What the motors' assemblies have in common.
namespace fluxfront {

/// A lamination with open slots. `bottom` and `back` lie on the same side of `face`.
struct SlottedCore {
  double start = 0;
  /// From each end to the nearest slot.
  double end_tooth = 0;
  int slots = 0;
  double pitch = 0;
  double slot_width = 0;
  double face = 0;
  double bottom = 0;
  double back = 0;

  [[nodiscard]] double slot_start(int slot) const { return start + end_tooth + slot * pitch; }
  [[nodiscard]] double end() const { return slot_start(slots - 1) + slot_width + end_tooth; }

  [[nodiscard]] Outline outline() const {
    Outline corners{{start, back}, {start, face}};
    for (int slot = 0; slot < slots; ++slot) {
      const double left = slot_start(slot);
      const double right = left + slot_width;
      corners.insert(corners.end(), {{left, face}, {left, bottom}, {right, bottom}, {right, face}});
    }
    corners.insert(corners.end(), {{end(), face}, {end(), back}});
    return corners;
  }
};

/// Belts of 60 degrees run +A, -C, +B, -A, +C, -B.
inline std::string phase_of_belt(int belt) { return std::array{"A", "C", "B"}[belt % 3]; }

inline char sign_of_belt(int belt) { return belt % 2 == 0 ? '+' : '-'; }

}  // namespace fluxfront
