#pragma once

#include <array>
#include <string>
#include <vector>

#include "fluxfront/drawing.hpp"

// A device as it is built, in metres and radians. Exports and meshes are made from it.
namespace fluxfront::hardware {

/// Across z, the coordinates (u, v) are (x, y); across y, (x, z); across x, (y, z).
enum class Axis { x, y, z };

struct Corner {
  double u = 0;
  double v = 0;
  /// The edge to the next corner is an arc that turns anticlockwise by this, at most pi either way.
  double sweep = 0;
};

/// Closed, in either direction, and not crossing itself.
using Outline = std::vector<Corner>;

/// One solid: an outline with holes, extruded along an axis. No two overlap.
struct Region {
  /// Unique: "magnet 3".
  std::string name;
  /// A `Stock::name`.
  std::string stock;
  Material look = Material::iron;
  Axis along = Axis::z;
  double from = 0;
  double to = 0;
  Outline outline;
  std::vector<Outline> holes;
  /// A magnet's direction, as a unit vector in (x, y, z).
  std::array<double, 3> magnetisation{};
  /// A `Winding::phase`, for a conductor that belongs to one.
  std::string phase;
};

/// A line of the bill of materials.
struct Stock {
  std::string name;
  /// The `PartInfo::name` that gives its material, if any.
  std::string part;
  /// What it is where the study names no material: "copper".
  std::string usual_material;
  double density = 0;
  /// The fraction of its regions' volume that is material, as in a winding.
  double fill = 1;
  /// Whether the output `mass` counts it. A track usually is not.
  bool in_mass = true;
};

/// A line of the winding table.
struct Winding {
  std::string phase;
  /// Of each coil.
  double turns = 0;
  /// Of one turn's conductor.
  double wire_area = 0;
  /// Where the coils lie, their senses and how they are connected.
  std::string coils;
};

/// A distance between two points of a section, measured along u or along v.
struct Distance {
  /// The input or output that it shows, if there is one.
  std::string name;
  bool along_v = false;
  std::array<double, 2> from{};
  std::array<double, 2> to{};
};

/// A cut across `normal` at the coordinate `at`, which must not lie in a face.
struct Section {
  std::string title;
  Axis normal = Axis::z;
  double at = 0;
  std::vector<Distance> dimensions;
};

struct Assembly {
  std::vector<Stock> stocks;
  std::vector<Region> regions;
  std::vector<Winding> windings;
  std::vector<Section> sections;
  /// Short sentences for the workshop: the axes, counts and angles, and what is simplified.
  std::vector<std::string> notes;
};

Outline rectangle(double u, double v, double width, double height);

/// About the origin.
Outline circle(double radius);

/// Of a ring about the origin; `span` is at most pi. An inner radius of 0 gives a slice.
Outline sector(double inner_radius, double outer_radius, double start, double span);

/// Positive if the outline runs anticlockwise.
double signed_area(const Outline& outline);

double volume(const Region& region);

}  // namespace fluxfront::hardware
