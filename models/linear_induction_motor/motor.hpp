#pragma once

#include <vector>

#include "fluxfront/model.hpp"
#include "models/numerics/constants.hpp"
#include "models/physics/materials.hpp"

/// A short, slotted, three-phase primary over a conducting rail. The primary is at rest, centred on
/// x = 0; the rail and the field move towards +x. Phasors are RMS, with time factor exp(j w t).
/// docs/models/linear_induction_motor.md has the equations.
namespace fluxfront::linear_induction_motor {

enum class Topology { single_sided, double_sided };

enum class Method { finite_primary, paper, three_dimensional };

enum class BackIron { ideal, solid, none };

enum class EdgeCorrection { computed, none };

/// SI. The defaults are the paper's motor; model.cpp gives each input's meaning and range.
struct Inputs {
  Topology topology = Topology::single_sided;
  Method method = Method::three_dimensional;
  double pole_pitch = 0.045;
  int pole_pairs = 3;
  int slots_per_pole_phase = 1;
  int coil_shortening = 0;
  int turns = 15;
  int parallel_wires = 2;
  double wire_diameter = 0.00112;
  double slot_width = 0.008;
  double slot_depth = 0.020;
  double yoke_height = 0.010;
  double end_tooth_width = 0.021;
  double motor_width = 0.040;
  double end_winding_angle = 45 * degree;
  double air_gap = 0.005;
  double rail_thickness = 0.002;
  double rail_overhang = 0.020;
  double back_iron_thickness = 0.003;
  double rail_conductivity = 30e6;
  double wire_conductivity = materials::copper::conductivity;
  double end_permeance = 0.3;
  double iron_density = materials::electrical_steel::density;
  double wire_density = materials::copper::density;
  double rail_density = materials::aluminium_alloy::density;
  double back_iron_density = materials::mild_steel::density;
  double current = 15;
  double speed = 50;
  double slip = 0.25;
  /// 0 means that `slip` sets the frequency.
  double frequency = 0;
  double resolution = 1;
  BackIron back_iron = BackIron::ideal;
  double back_iron_conductivity = 5e6;
  double back_iron_overhang = 0;
  EdgeCorrection edge_correction = EdgeCorrection::computed;
  /// 0 means no limit.
  double voltage_limit = 0;
  double dc_voltage = 0;
  double wire_specific_heat = materials::copper::specific_heat;
  double rail_specific_heat = materials::aluminium_alloy::specific_heat;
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
  double back_iron_specific_heat = materials::mild_steel::specific_heat;
  double back_iron_flux_limit = 0;
  /// Empty for the model's own mild steel.
  std::vector<double> back_iron_bh_h;
  std::vector<double> back_iron_bh_b;
};

/// SI time averages, for both primaries together unless model.cpp says otherwise.
struct Outputs {
  double thrust = 0;
  double normal_force = 0;
  double rail_loss = 0;
  double winding_loss = 0;
  double loss = 0;
  double input_power = 0;
  double apparent_power = 0;
  double efficiency = 0;
  double power_factor = 0;
  double phase_voltage = 0;
  double mass = 0;
  double track_mass_per_length = 0;
  double current_density = 0;
  double slot_fill = 0;
  double winding_heat_flux = 0;
  double tooth_flux_density = 0;
  double yoke_flux_density = 0;
  double back_iron_flux_density = 0;
  double supply_frequency = 0;
  double operating_slip = 0;
  double motor_length = 0;
  double tooth_width = 0;
  double edge_factor = 0;
  double slot_opening_ratio = 0;
  double slot_gap_ratio = 0;
  double slot_aspect_ratio = 0;
  double width_pitch_ratio = 0;
  double wire_skin_ratio = 0;
  double back_iron_loss = 0;
  double end_drag_ratio = 0;
  double phase_current = 0;
  double copper_mass = 0;
  double teeth_mass = 0;
  double yoke_mass = 0;
  double overall_width = 0;
  double slot_count = 0;
  double phase_resistance = 0;
  double wire_length = 0;
  double core_loss = 0;
  double teeth_loss = 0;
  double yoke_loss = 0;
  double winding_heat_capacity = 0;
  double winding_cooling_area = 0;
  double core_mass = 0;
  double core_heat_capacity = 0;
  double core_cooling_area = 0;
  double rail_mass = 0;
  double rail_heat_capacity = 0;
  double rail_cooling_area = 0;
  double back_iron_mass = 0;
  double back_iron_heat_capacity = 0;
  double back_iron_cooling_area = 0;
  /// For the validity limit: `end_drag_ratio` up to 1, and from there on 2 - thrust / drag, which
  /// joins it smoothly and keeps rising when the thrust turns negative.
  double continued_end_drag_ratio = 0;
};

/// One operating point of one design.
Result<Outputs> evaluate(const Inputs& inputs);

}  // namespace fluxfront::linear_induction_motor
