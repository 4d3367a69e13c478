#pragma once

#include <array>

#include "models/physics/bh_curve.hpp"
#include "models/pm_linear_brake/brake.hpp"

namespace fluxfront::pm_linear_brake {

/// The space harmonics of the winding that carry current. In a star without a neutral, multiples
/// of three do not.
inline constexpr std::array harmonic_orders{1, 2, 4, 5, 7, 8, 10, 11, 13, 14, 16, 17, 19, 20, 22};
inline constexpr int harmonics = harmonic_orders.size();
/// The place in `harmonic_orders` of the wave that matches the magnets.
inline constexpr int fundamental = 1;

template <typename Value>
using PerHarmonic = std::array<Value, harmonics>;

/// For the row at +y, then the row at -y.
template <typename Value>
using PerRow = std::array<Value, 2>;

struct Vector {
  double x = 0;
  double y = 0;
  double z = 0;
};

/// The mover's own axes, in the track's.
struct Axes {
  Vector along;
  Vector sideways;
  Vector up;
};

/// The inputs, and the quantities that follow from them without a field solution.
struct Geometry : Inputs {
  explicit Geometry(const Inputs& inputs);

  /// Along the track, of the entry `harmonic` of `harmonic_orders`.
  [[nodiscard]] double wavenumber(int harmonic) const {
    return 2 * pi * harmonic_orders[harmonic] / group_length;
  }

  /// Four poles, or three coils.
  double group_length;
  double section_length;
  /// Main magnets in one array.
  int poles;
  double side_magnet_length;
  double main_magnet_length;
  double mover_length;

  double coil_pitch;
  /// Of a coil's round ends.
  double outer_radius;
  /// Of the bundle of turns.
  double side_width;
  double mean_radius;
  double straight_length;
  /// Across the track, round ends included.
  double coil_span;
  double turn_length;
  double wire_area;

  /// Heights above the mid-plane of a row.
  double coil_face;
  double magnet_face;
  double yoke_face;
  /// From the middle of the track to the middle of a row.
  double row_offset;

  Axes axes;
  /// The centre of each pair of arrays, from the centre of its row.
  PerRow<Vector> displacements;
};

/// The least distances between mover and coils. Zero or less is a collision.
struct Clearances {
  double vertical = 0;
  double lateral = 0;

  [[nodiscard]] bool collide() const { return vertical <= 0 || lateral <= 0; }
};

Clearances clearances(const Geometry& geometry);

/// Of one phase of one section, without the external resistor.
double coil_resistance(const Geometry& geometry);

BhCurve yoke_curve(const Inputs& inputs);
std::optional<std::string> yoke_curve_fault(const Inputs& inputs);

/// Of all four arrays.
double magnet_mass(const Geometry& geometry);
double yoke_mass(const Geometry& geometry);

/// Magnets and yokes.
double mover_mass(const Geometry& geometry);

/// Of both rows.
double copper_mass_per_length(const Geometry& geometry);

}  // namespace fluxfront::pm_linear_brake
