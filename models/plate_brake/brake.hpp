#pragma once

#include "fluxfront/model.hpp"
#include "models/physics/bh_curve.hpp"
#include "models/physics/materials.hpp"
#include "models/plate/plate.hpp"

/// A finite row of magnets that moves over a solid plate, or two rows astride a fin.
/// model.cpp says what each member means, and docs/models/plate_brake.md has the equations.
namespace fluxfront::plate_brake {

enum class Layout { plate, backed_plate, fin };
enum class Pattern { halbach, alternating };
enum class Yoke { none, steel };

inline constexpr int most_pole_pairs = 16;

struct Inputs {
  Layout layout = Layout::plate;
  Pattern pattern = Pattern::halbach;
  Yoke yoke = Yoke::none;
  double pole_pitch = 0.05;
  int pole_pairs = 3;
  double pole_ratio = 0.5;
  double magnet_width = 0.06;
  double magnet_thickness = 0.02;
  double remanence = 1.3;
  double recoil_permeability = materials::ndfeb::recoil_permeability;
  double coercivity = 0;
  double magnet_density = materials::ndfeb::density;
  double magnet_specific_heat = materials::ndfeb::specific_heat;
  double yoke_thickness = 0.01;
  double yoke_density = materials::mild_steel::density;
  double yoke_flux_limit = 1.5;
  double air_gap = 0.006;
  double track_thickness = 0.008;
  double track_overhang = 0.015;
  double conductivity = 2.5e7;
  double track_density = materials::aluminium_alloy::density;
  double track_specific_heat = materials::aluminium_alloy::specific_heat;
  double speed = 20;
  double vehicle_mass = 200;
  double entry_speed = 30;
  double exit_speed = 0;
  std::vector<double> bh_h{materials::mild_steel::field_strengths.begin(),
                           materials::mild_steel::field_strengths.end()};
  std::vector<double> bh_b{materials::mild_steel::flux_densities.begin(),
                           materials::mild_steel::flux_densities.end()};
  double yoke_saturation = materials::mild_steel::saturation;
};

struct Outputs {
  double drag = 0;
  double lift = 0;
  double loss = 0;
  double lift_to_drag = 0;
  double static_pull = 0;
  double damping_coefficient = 0;
  double critical_speed = 0;
  double peak_force = 0;
  double stopping_distance = 0;
  double peak_deceleration = 0;
  double efficiency = 0;
  double track_temperature_rise = 0;
  double array_length = 0;
  double mass = 0;
  double yoke_mass = 0;
  double magnet_mass = 0;
  double magnet_heat_capacity = 0;
  double magnet_cooling_area = 0;
  double demagnetising_field = 0;
  double track_width = 0;
  double track_mass_per_length = 0;
  double track_heat_capacity_per_length = 0;
  double track_cooling_area_per_length = 0;
  double yoke_flux_density = 0;
  double gap_ratio = 0;
  double width_ratio = 0;
  double thickness_ratio = 0;
  double track_aspect = 0;
  double yoke_reach = 0;
};

/// What the outputs need from the eddy currents.
struct Braking {
  double drag = 0;
  double lift = 0;
  double static_pull = 0;
  double damping_coefficient = 0;
  double critical_speed = 0;
  double peak_force = 0;
  /// Of the stop: its largest drag, and its length for each kilogram.
  double hardest_force = 0;
  double distance_per_mass = 0;
};

Outputs outputs_from(const Inputs& inputs, const Braking& braking);

Result<Outputs> evaluate(const Inputs& inputs);

inline int array_count(const Inputs& inputs) { return inputs.layout == Layout::fin ? 2 : 1; }

inline double array_length(const Inputs& inputs) {
  return 2 * inputs.pole_pairs * inputs.pole_pitch;
}

/// What one array faces. By symmetry, a fin's mid-plane acts as ideal steel.
inline plate::Plate faced_plate(const Inputs& inputs) {
  return {.magnet_width = inputs.magnet_width,
          .overhang = inputs.track_overhang,
          .thickness = inputs.track_thickness / array_count(inputs),
          .conductivity = inputs.conductivity,
          .backed = inputs.layout != Layout::plate};
}

/// The heating of the conductor under the magnets, where they pass with this drag.
inline double temperature_rise(const Inputs& inputs, double drag) {
  return plate::ratio(drag, inputs.track_density * inputs.track_specific_heat *
                                inputs.track_thickness * inputs.magnet_width);
}

}  // namespace fluxfront::plate_brake
