#pragma once

#include "models/hardware.hpp"

// Plane geometry that all exports share.
namespace fluxfront {

/// The axes of u and v across `normal`, as places in (x, y, z).
std::array<std::size_t, 2> axes_across(Axis normal);

/// The edge from a corner whose sweep is not 0.
struct Arc {
  Arc(const Corner& from, const Corner& to);

  /// Whether the direction `angle` from the centre meets it.
  [[nodiscard]] bool covers(double angle) const;

  std::array<double, 2> centre{};
  double radius = 0;
  double start = 0;
  double sweep = 0;
};

struct Box {
  std::array<double, 2> low{1e300, 1e300};
  std::array<double, 2> high{-1e300, -1e300};

  void include(std::array<double, 2> point);
  void include(const Outline& outline);
  [[nodiscard]] double size(std::size_t axis) const { return high.at(axis) - low.at(axis); }
};

/// What a section shows of one region, in the section's coordinates.
struct CutFace {
  const Region* region = nullptr;
  /// The outer one, then its holes.
  std::vector<Outline> outlines;
};

std::vector<CutFace> cut_faces(const Assembly& assembly, const Section& section);

Box box_around(const std::vector<CutFace>& faces);

}  // namespace fluxfront
