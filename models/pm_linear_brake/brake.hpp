#pragma once

#include <vector>

#include "fluxfront/model.hpp"
#include "models/numerics/constants.hpp"
#include "models/physics/materials.hpp"

/// Four Halbach arrays on a mover, above and below two rows of shorted three-phase coils.
/// x runs along the track, y sideways and z up, from the centre of the centred mover.
/// docs/models/pm_linear_brake.md has the equations.
namespace fluxfront::pm_linear_brake {

enum class Method { finite, periodic };

/// SI. The defaults are the paper's brake; model.cpp gives each input's meaning and range.
struct Inputs {
  Method method = Method::finite;
  double pole_pitch = 0.054;
  int pole_groups = 2;
  double side_magnet_ratio = 14.0 / 54;
  double magnet_width = 0.100;
  double magnet_thickness = 0.012;
  double yoke_thickness = 0.015;
  double remanence = 1.422;
  double recoil_permeability = materials::ndfeb::recoil_permeability;
  double air_gap = 0.002;
  double coil_thickness = 0.006;
  double layer_gap = 0.002;
  double coil_spacing = 0.003;
  double coil_side_ratio = 27.0 / 69;
  double straight_ratio = 1;
  int turns = 22;
  double fill_factor = 0.85;
  double conductivity = materials::copper::conductivity;
  int section_groups = 4;
  double external_resistance = 0;
  double side_clearance = 0.040;
  double speed = 1;
  double lateral_offset = 0;
  double vertical_offset = 0;
  double roll = 0;
  double pitch = 0;
  double yaw = 0;
  double vehicle_mass = 50;
  double entry_speed = 15;
  double coercivity = materials::ndfeb::coercivity;
  double magnet_density = materials::ndfeb::density;
  double magnet_specific_heat = materials::ndfeb::specific_heat;
  double coil_density = materials::copper::density;
  double coil_specific_heat = materials::copper::specific_heat;
  double yoke_density = materials::mild_steel::density;
  double yoke_flux_limit = 0;
  /// Empty for mild steel.
  std::vector<double> yoke_bh_h;
  std::vector<double> yoke_bh_b;
};

/// The ranges that the curves sweep, where no collision comes first.
inline constexpr Range lateral_offsets{-0.050, 0.050};
inline constexpr Range vertical_offsets{-0.015, 0.015};
inline constexpr Range tilts{-5 * degree, 5 * degree};
inline constexpr Range yaws{-15 * degree, 15 * degree};

/// SI, for the whole brake: two rows and four arrays.
struct Outputs {
  double braking_force = 0;
  double lateral_force = 0;
  double vertical_force = 0;
  double force_ripple = 0;
  double peak_current = 0;
  double rms_current = 0;
  double current_density = 0;
  double loss = 0;
  double coil_loss = 0;
  double phase_resistance = 0;
  double phase_inductance = 0;
  double emf_constant = 0;
  double damping_coefficient = 0;
  double critical_speed = 0;
  double peak_force = 0;
  double stopping_distance = 0;
  double peak_deceleration = 0;
  double efficiency = 0;
  double mover_mass = 0;
  double mass = 0;
  double track_copper_mass = 0;
  double coil_temperature_rise = 0;
  double yoke_flux_density = 0;
  double demagnetising_field = 0;
  double min_clearance = 0;
  double lateral_clearance = 0;
  double section_margin = 0;
  double stop_sections = 0;
  double coil_window = 0;
  double instant_deceleration = 0;
  double mean_track_force = 0;
  double induced_voltage = 0;
  double entry_voltage = 0;
  double wire_area = 0;
  double magnet_mass = 0;
  double magnet_heat_capacity = 0;
  double magnet_cooling_area = 0;
  double coil_mass = 0;
  double coil_heat_capacity = 0;
  double coil_cooling_area = 0;
  double yoke_mass = 0;
};

/// The steady state at `speed` and the stop from `entry_speed`, at one attitude.
/// A collision is impossible, and reports both clearances.
Result<Outputs> evaluate(const Inputs& inputs);

}  // namespace fluxfront::pm_linear_brake
