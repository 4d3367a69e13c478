#pragma once

#include <vector>

#include "fluxfront/model.hpp"
#include "models/numerics/constants.hpp"
#include "models/physics/bh_curve.hpp"
#include "models/physics/materials.hpp"

/// A homopolar eddy-current brake: two rings of rotor teeth inside a liquid-cooled steel tube.
/// docs/models/eddy_current_retarder.md has the equations.
namespace fluxfront::eddy_current_retarder {

/// How the ends of the rings of teeth are allowed for.
enum class Method { solid_ends, thin_sheet_ends };

enum class GridLevel { coarse = 1, standard = 2, fine = 4 };

/// How a B-H curve that stops short of saturation goes on.
enum class BhContinuation { air, saturating };

/// SI. model.cpp gives each member's meaning and range.
struct Inputs {
  double rotor_radius = 0.165;
  double air_gap = 0.001;
  int teeth = 16;
  double tooth_ratio = 0.3241;
  double tooth_height = 0.022;
  double tooth_length = 0.05;
  double coil_width = 0.05;
  double stator_thickness = 0.025;
  double hub_thickness = 0.045;
  double overhang = 0.015;
  double coil_clearance = 0.002;
  double fill_factor = 0.75;
  int turns = 100;
  double current = 100;
  double speed = 3000 * rpm;
  double steel_conductivity = materials::mild_steel::conductivity;
  double steel_temp_coeff = materials::mild_steel::resistivity_temp_coeff;
  double coolant_temperature = 353.15;
  double heat_transfer_coeff = 15000;
  double coil_temperature = 393.15;
  std::vector<double> bh_h{materials::mild_steel::field_strengths.begin(),
                           materials::mild_steel::field_strengths.end()};
  std::vector<double> bh_b{materials::mild_steel::flux_densities.begin(),
                           materials::mild_steel::flux_densities.end()};
  GridLevel grid_level = GridLevel::standard;
  BhContinuation bh_continuation = BhContinuation::air;
  double steel_saturation = materials::mild_steel::saturation;
  double coil_resistivity = materials::copper::resistivity;
  double coil_temp_coeff = materials::copper::resistivity_temp_coeff;
  double coil_density = materials::copper::density;
  double coil_specific_heat = materials::copper::specific_heat;
  double steel_density = materials::mild_steel::density;
  double steel_specific_heat = materials::mild_steel::specific_heat;
  /// 0 means not known.
  double steel_flux_limit = 0;
  Method method = Method::solid_ends;

  [[nodiscard]] BhCurve bh_curve() const { return {bh_h, bh_b}; }
};

struct Outputs {
  double torque = 0;
  double braking_power = 0;
  double loss = 0;
  double coil_voltage = 0;
  double mass = 0;
  double torque_per_mass = 0;
  double tooth_gap_flux_density = 0;
  double slot_gap_flux_density = 0;
  double yoke_flux = 0;
  double stator_flux_density = 0;
  double hub_flux_density = 0;
  double current_density = 0;
  double wall_heat_flux = 0;
  double wall_temperature = 0;
  double end_factor = 0;
  double end_ratio = 0;
  double outer_diameter = 0;
  double axial_length = 0;
  double bore_radius = 0;
  double tip_speed = 0;
  double grid_change = 0;
  double converged = 0;
  double iterations = 0;
  double peak_flux_density = 0;
  double coil_mass = 0;
  double coil_heat_capacity = 0;
  double coil_cooling_area = 0;
  double steel_mass = 0;
  double steel_heat_capacity = 0;
  double stator_mass = 0;
  double stator_heat_capacity = 0;
  double wetted_area = 0;
};

/// The output `mass`, which needs no field. The inputs have no fault.
double total_mass(const Inputs& inputs);

/// The steady state at one speed and current. Each input lies in its declared range.
Result<Outputs> evaluate(const Inputs& inputs);

}  // namespace fluxfront::eddy_current_retarder
