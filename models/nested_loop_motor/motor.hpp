#pragma once

#include <vector>

#include "fluxfront/model.hpp"
#include "models/numerics/constants.hpp"
#include "models/physics/materials.hpp"

/// A brushless doubly-fed linear machine: a short primary with a power winding (PW) and a control
/// winding (CW), over nests of short-circuited loops. docs/models/nested_loop_motor.md has the
/// equations.
namespace fluxfront::nested_loop_motor {

enum class Mode { async_cw_open, async_pw_shorted, sync_dc, sync_ac };

constexpr bool is_synchronous(Mode mode) { return mode == Mode::sync_dc || mode == Mode::sync_ac; }

inline constexpr Range speed_range{0.5, 40};

/// SI; voltages and currents are phase amplitudes. model.cpp gives each member's meaning and range.
struct Inputs {
  Mode mode = Mode::sync_ac;
  double speed = 6;
  double pw_frequency = 25;
  double cw_frequency = 50;
  double pw_voltage = 42.43;
  double cw_voltage = 169.71;
  double pw_current = 21.21;
  double cw_current = 23.5;
  double load_angle = 30 * degree;
  double primary_length = 0.9;
  double core_width = 0.125;
  double air_gap = 0.008;
  int slots = 48;
  int pw_pole_pairs = 2;
  int cw_pole_pairs = 4;
  int pw_turns = 16;
  int cw_turns = 31;
  int layers = 1;
  int pw_short_pitch = 0;
  int cw_short_pitch = 0;
  double slot_width_ratio = 0.6;
  double slot_depth = 0.035;
  double yoke_height = 0.022;
  double wedge_height = 0.003;
  double pw_slot_share = 0.4;
  double fill_factor = 0.45;
  int loops_per_nest = 3;
  double bar_width_ratio = 0.4;
  double bar_height = 0.010;
  double bar_recess = 0.002;
  double secondary_yoke_height = 0.022;
  double overhang = 0.02;
  double resistivity = materials::copper::rounded_resistivity;
  double end_permeance = 0.3;
  double iron_density = materials::electrical_steel::density;
  double copper_density = materials::copper::rounded_density;
  int refinement = 1;
  double winding_resistivity = materials::copper::rounded_resistivity;
  double winding_density = materials::copper::rounded_density;
  double winding_specific_heat = materials::copper::specific_heat;
  double secondary_resistivity = materials::copper::rounded_resistivity;
  double secondary_density = materials::copper::rounded_density;
  double secondary_specific_heat = materials::copper::specific_heat;
  double core_specific_heat = materials::electrical_steel::specific_heat;
  /// 0 means not known.
  double core_flux_limit = 0;
  std::vector<double> core_loss_frequencies;
  std::vector<double> core_loss_flux_densities;
  std::vector<double> core_loss_densities;
  double core_loss_factor = 1;
  /// Empty for ideal iron. Only finite elements use the curve.
  std::vector<double> core_bh_h;
  std::vector<double> core_bh_b;
};

struct Outputs {
  double thrust = 0;
  double thrust_ripple = 0;
  double thrust_offset = 0;
  double thrust_amplitude = 0;
  double pull_out_thrust = 0;
  double pw_loss = 0;
  double cw_loss = 0;
  double primary_loss = 0;
  double secondary_loss = 0;
  double loss = 0;
  double pw_power = 0;
  double cw_power = 0;
  double input_power = 0;
  double efficiency = 0;
  double apparent_power = 0;
  double power_factor = 0;
  double pw_current_rms = 0;
  double cw_current_rms = 0;
  double pw_voltage_peak = 0;
  double cw_voltage_peak = 0;
  double pw_actual_frequency = 0;
  double cw_actual_frequency = 0;
  double loop_frequency = 0;
  double loop_current_rms = 0;
  double loop_current_peak = 0;
  double pw_current_density = 0;
  double cw_current_density = 0;
  double loop_current_density = 0;
  double tooth_flux_density = 0;
  double yoke_flux_density = 0;
  double secondary_tooth_flux_density = 0;
  double secondary_yoke_flux_density = 0;
  double loop_inductance_centre = 0;
  double loop_inductance_edge = 0;
  double loop_inductance_outside = 0;
  double pw_resistance = 0;
  double cw_resistance = 0;
  double mass = 0;
  double secondary_mass_per_length = 0;
  double heat_flux = 0;
  double skin_ratio = 0;
  double opening_gap_ratio = 0;
  double narrowest_width = 0;
  double core_loss = 0;
  double teeth_loss = 0;
  double yoke_loss = 0;
  double secondary_teeth_loss = 0;
  double secondary_yoke_loss = 0;
  double winding_mass = 0;
  double winding_heat_capacity = 0;
  double winding_cooling_area = 0;
  double secondary_mass = 0;
  double secondary_heat_capacity = 0;
  double secondary_cooling_area = 0;
  double core_mass = 0;
  double core_heat_capacity = 0;
  double core_cooling_area = 0;
};

/// The periodic steady state at one speed. Each input lies in its declared range.
Result<Outputs> evaluate(const Inputs& inputs);

}  // namespace fluxfront::nested_loop_motor
