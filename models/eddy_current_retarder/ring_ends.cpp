#include "models/eddy_current_retarder/ring_ends.hpp"

#include <cmath>

#include "models/eddy_current_retarder/machine.hpp"
#include "models/physics/edge_factor.hpp"

namespace fluxfront::eddy_current_retarder {
namespace {

// All seven are FITTED, together, to the 3-D fields that
// tests/data/fields/eddy_current_retarder.json marks as "fitted".
namespace fitted {
constexpr double end_exponent = 1.27;
constexpr double end_exponent_per_ratio = 0.47;
constexpr double face_gain = 1.79;
constexpr double face_saturation = 0.81;
constexpr double air_reach = 0.87;
constexpr double crowding = 0.42;
constexpr double share_lost_to_depth = 0.12;
}  // namespace fitted

// Assumed: about where a tooth saturates.
constexpr double tooth_saturation = 2;
// Assumed: a usual depth of the eddy currents, times the teeth's wavenumber.
constexpr double usual_depth = 0.3;

// From hub to stator past the teeth: across the coil window, and round the outer end.
double bypass_permeance(const Inputs& inputs, const Geometry& geometry) {
  const double height = geometry.window_height;
  const double overhang_arc = pi * inputs.overhang / 2;
  return mu0 * (geometry.stator_radius + geometry.root_radius) *
         (pi * inputs.coil_width / (4 * height) + 2 * std::log1p(overhang_arc / height) +
          std::log1p(pi * inputs.stator_thickness / (height + overhang_arc)));
}

double tooth_end_permeance(const Inputs& inputs) {
  return 8 * mu0 * inputs.tooth_ratio * inputs.rotor_radius *
         std::log1p(pi * inputs.tooth_height / (2 * inputs.air_gap));
}

// Russell and Norsworthy's factor for a sheet that reaches unequally far on its two sides.
double unequal_edge_factor(double wavenumber, double width, double one_side, double other_side) {
  const double span = wavenumber * width;
  const double inside = std::tanh(span);
  const double one = std::tanh(wavenumber * one_side);
  const double other = std::tanh(wavenumber * other_side);
  return 1 - (2 * (1 - 1 / std::cosh(span)) + (one + other) * inside) /
                 (span * (inside * (1 + one * other) + one + other));
}

RingEnds solid_ends(const Inputs& inputs, const Geometry& geometry) {
  // Outside, the currents also close over the stator's end face, of which half is assumed to count.
  // Inside, none cross the middle of the coil.
  const double sheet_factor =
      unequal_edge_factor(inputs.teeth / geometry.stator_radius, inputs.tooth_length,
                          inputs.overhang + inputs.stator_thickness / 2, inputs.coil_width / 2);
  const double ideal_gap_field = mu0 * inputs.turns * inputs.current / (2 * inputs.air_gap);
  const double drive = ideal_gap_field / (ideal_gap_field + tooth_saturation);
  const double tallness = inputs.tooth_height / inputs.tooth_length;
  return {
      // A thick wall's loss goes as the cube of the wavenumbers' ratio, and a sheet's as the
      // square.
      .conductivity_factor = std::pow(
          sheet_factor, fitted::end_exponent + fitted::end_exponent_per_ratio * inputs.tooth_ratio),
      // The faces' flux also fringes sideways, until the teeth's corners saturate.
      .face_permeance = tooth_end_permeance(inputs) * fitted::face_gain *
                        std::exp(-fitted::face_saturation * drive),
      // Beside a tooth, the flux is already that of its face.
      .bypass_permeance = (1 - inputs.tooth_ratio) * bypass_permeance(inputs, geometry),
      .air_beside_tooth = fitted::air_reach * tallness,
      .crowding = 1 + fitted::crowding * tallness / (1 + tallness)};
}

}  // namespace

RingEnds ring_ends(const Inputs& inputs, const Geometry& geometry) {
  if (inputs.method == Method::solid_ends) {
    return solid_ends(inputs, geometry);
  }
  return {.conductivity_factor = edge_factor(inputs.teeth / geometry.stator_radius,
                                             inputs.tooth_length, inputs.overhang),
          .face_permeance = tooth_end_permeance(inputs),
          .bypass_permeance = bypass_permeance(inputs, geometry)};
}

double active_share(const Inputs& inputs, const Geometry& geometry, double depth) {
  if (inputs.method == Method::thin_sheet_ends) {
    return 1;
  }
  const double relative = depth * inputs.teeth / geometry.stator_radius;
  return 1 - fitted::share_lost_to_depth * relative / (relative + usual_depth);
}

}  // namespace fluxfront::eddy_current_retarder
