#include "models/linear_induction_motor/model.hpp"

#include "models/linear_induction_motor/assembly.hpp"
#include "models/linear_induction_motor/finite_elements.hpp"
#include "models/linear_induction_motor/parts.hpp"
#include "models/linear_induction_motor/validity.hpp"
#include "models/linear_induction_motor/views.hpp"

namespace fluxfront::linear_induction_motor {
namespace {

using enum Origin;

void declare_primary(Motor& motor) {
  motor.choice(
      &Inputs::topology,
      {"topology",
       "1",
       {},
       paper,
       "One primary over a rail on back iron, or two facing each other across a bare rail"},
      {{"single_sided", Topology::single_sided}, {"double_sided", Topology::double_sided}});
  motor.choice(&Inputs::method,
               {"method",
                "1",
                {},
                numerical,
                "How the field is solved: in two dimensions with a slotted primary of its true "
                "length, with the paper's endless smooth one, or in three dimensions"},
               {{"finite_primary", Method::finite_primary},
                {"paper", Method::paper},
                {"three_dimensional", Method::three_dimensional}});
  motor.input(&Inputs::pole_pitch, {"pole_pitch", "m", {0.02, 0.4}, paper, "Length of one pole"});
  motor.input(&Inputs::pole_pairs,
              {"pole_pairs", "1", {1, 10}, paper, "Pole pairs of the winding"});
  motor.input(&Inputs::slots_per_pole_phase,
              {"slots_per_pole_phase", "1", {1, 4}, paper, "Slots for each pole and phase"});
  motor.input(&Inputs::coil_shortening,
              {"coil_shortening",
               "1",
               {0, 4},
               assumed,
               "Slots by which a coil spans less than a pole; at most slots_per_pole_phase"});
  motor.input(&Inputs::turns, {"turns", "1", {1, 500}, paper, "Turns of each coil"});
  motor.input(&Inputs::parallel_wires,
              {"parallel_wires", "1", {1, 100}, paper, "Strands in each turn"});
  motor.input(&Inputs::wire_diameter,
              {"wire_diameter", "m", {0.0001, 0.005}, paper, "Bare diameter of a strand"});
  motor.input(&Inputs::slot_width, {"slot_width",
                                    "m",
                                    {0.001, 0.85 * 0.4 / 3},
                                    paper,
                                    "Width of an open slot; at most 0.85 of the slot pitch"});
  motor.input(&Inputs::slot_depth, {"slot_depth", "m", {0.002, 0.2}, assumed, "Depth of a slot"});
  motor.input(&Inputs::yoke_height,
              {"yoke_height", "m", {0.001, 0.2}, assumed, "Height of the iron behind the slots"});
  motor.input(&Inputs::end_tooth_width, {"end_tooth_width",
                                         "m",
                                         {0.001, 0.2},
                                         inferred,
                                         "Length of iron beyond the last slot, at each end"});
  motor.input(&Inputs::motor_width,
              {"motor_width", "m", {0.01, 0.6}, paper, "Width of the iron across the track"});
  motor.input(&Inputs::end_winding_angle, {"end_winding_angle",
                                           "rad",
                                           {0, 70 * degree},
                                           assumed,
                                           "Angle between a diamond end winding and the track"});
}

void declare_track(Motor& motor) {
  motor.input(&Inputs::air_gap, {"air_gap",
                                 "m",
                                 {0.001, 0.03},
                                 paper,
                                 "Distance from tooth face to rail surface, on each side"});
  motor.input(&Inputs::rail_thickness,
              {"rail_thickness",
               "m",
               {0.0005, 0.02},
               paper,
               "Thickness of the whole conducting plate, in both topologies"});
  motor.input(
      &Inputs::rail_overhang,
      {"rail_overhang", "m", {0, 0.3}, assumed, "Width of rail beyond the core, on each side"});
  motor.input(
      &Inputs::back_iron_thickness,
      {"back_iron_thickness", "m", {0.001, 0.1}, paper, "Thickness of the iron under the rail"});
}

void declare_materials(Motor& motor) {
  motor.input(&Inputs::rail_conductivity,
              {"rail_conductivity",
               "S/m",
               {1, 1e8},
               assumed,
               "Conductivity of the rail; the default is aluminium alloy AW-5005 at 20 degC"});
  motor.input(&Inputs::wire_conductivity,
              {"wire_conductivity",
               "S/m",
               {1e7, 1e8},
               assumed,
               "Conductivity of the wire; copper has 58e6 S/m at 20 degC and 42e6 at 120 degC"});
  motor.input(
      &Inputs::end_permeance,
      {"end_permeance",
       "1",
       {0, 1},
       assumed,
       "Leakage permeance coefficient of the end windings, for the two-dimensional methods"});
  motor.input(&Inputs::iron_density, {"iron_density", "kg/m^3", positive, assumed,
                                      "Density of the primary's laminations"});
  motor.input(&Inputs::wire_density,
              {"wire_density", "kg/m^3", positive, assumed, "Density of the winding's conductor"});
  motor.input(&Inputs::rail_density,
              {"rail_density", "kg/m^3", positive, assumed, "Density of the rail"});
  motor.input(&Inputs::back_iron_density,
              {"back_iron_density", "kg/m^3", positive, assumed, "Density of the back iron"});
}

void declare_operating_point(Motor& motor) {
  motor.input(&Inputs::current, {"current", "A", positive, paper,
                                 "RMS phase current asked of the inverter; all coils of a phase, "
                                 "on both sides, are in series"});
  motor.input(&Inputs::speed,
              {"speed", "m/s", {0, 200}, assumed, "Speed of the primary along the rail"});
  motor.input(&Inputs::slip, {"slip",
                              "1",
                              {-1, 0.99},
                              assumed,
                              "Slip that sets the supply frequency, unless frequency is given"});
  motor.input(&Inputs::frequency, {"frequency",
                                   "Hz",
                                   {.lower = 1, .upper = 5000, .also = 0},
                                   assumed,
                                   "Supply frequency; 0 leaves it to slip"});
  motor.input(
      &Inputs::resolution,
      {"resolution",
       "1",
       {1, 4},
       numerical,
       "Refinement of the Fourier series and of the mesh across the track, to test convergence"});
}

void declare_real_track(Motor& motor) {
  motor.choice(&Inputs::back_iron,
               {"back_iron",
                "1",
                {},
                assumed,
                "What lies under the rail: lossless iron of infinite permeability, solid "
                "steel that conducts and saturates, or nothing"},
               {{"ideal", BackIron::ideal}, {"solid", BackIron::solid}, {"none", BackIron::none}});
  motor.input(&Inputs::back_iron_conductivity,
              {"back_iron_conductivity",
               "S/m",
               {1, 1e8},
               assumed,
               "Conductivity of solid back iron; the default is mild steel"});
  motor.input(&Inputs::back_iron_overhang, {"back_iron_overhang",
                                            "m",
                                            {0, 0.3},
                                            assumed,
                                            "Width of back iron beyond the core, on each side"});
  motor.choice(&Inputs::edge_correction,
               {"edge_correction",
                "1",
                {},
                paper,
                "Allowance for the rail's finite width; none, for the two-dimensional methods, "
                "takes rail_conductivity as an effective value that includes it"},
               {{"computed", EdgeCorrection::computed}, {"none", EdgeCorrection::none}});
}

void declare_inverter(Motor& motor) {
  constexpr Range voltage{.lower = 0.01, .upper = 1e5, .also = 0};
  motor.input(&Inputs::voltage_limit, {"voltage_limit", "V", voltage, assumed,
                                       "Highest RMS phase voltage, line to neutral; the current is "
                                       "lowered until it fits. 0 is no limit"});
  motor.input(&Inputs::dc_voltage, {"dc_voltage", "V", voltage, assumed,
                                    "Voltage of the inverter's DC link, which limits the phase "
                                    "voltage to 1/sqrt(6) of it. 0 is no limit"});
}

void declare_outputs(Motor& motor) {
  constexpr bool design_only = true;
  motor.output(&Outputs::thrust, {"thrust", "N", "Force along the travel; negative when braking"});
  motor.output(&Outputs::normal_force,
               {"normal_force", "N", "Pull of the rail on one primary; negative is lift"});
  motor.output(&Outputs::rail_loss,
               {"rail_loss", "W", "Joule loss in the rail and its back iron, wake included"});
  motor.output(&Outputs::winding_loss, {"winding_loss", "W", "AC loss in the winding"});
  motor.output(&Outputs::loss, {"loss", "W", "Rail loss, winding loss and core loss together"});
  motor.output(&Outputs::input_power,
               {"input_power", "W", "Real power drawn; negative when generating"});
  motor.output(&Outputs::apparent_power,
               {"apparent_power", "VA", "Apparent power of the three phases"});
  motor.output(&Outputs::efficiency,
               {"efficiency", "1", "Mechanical power over input power; 0 unless the motor drives"});
  motor.output(&Outputs::power_factor,
               {"power_factor", "1", "Input power over apparent power, with its sign"});
  motor.output(&Outputs::phase_voltage,
               {"phase_voltage", "V", "RMS voltage from line to neutral, positive sequence"});
  motor.output(&Outputs::mass,
               {"mass", "kg", "Mass of the iron and winding of all primaries", design_only});
  motor.output(&Outputs::track_mass_per_length,
               {"track_mass_per_length", "kg/m",
                "Mass of rail and back iron for each metre of track", design_only});
  motor.output(&Outputs::current_density,
               {"current_density", "A/m^2", "RMS current density in the wire"});
  motor.output(&Outputs::slot_fill,
               {"slot_fill", "1", "Fraction of a full slot that is bare conductor", design_only});
  motor.output(
      &Outputs::winding_heat_flux,
      {"winding_heat_flux", "W/m^2", "Winding loss over the plan area, end windings included"});
  motor.output(&Outputs::tooth_flux_density,
               {"tooth_flux_density", "T",
                "Peak flux density in the worst inner tooth, averaged over its section"});
  motor.output(
      &Outputs::yoke_flux_density,
      {"yoke_flux_density", "T", "Peak flux density in the yoke, averaged over its section"});
  motor.output(&Outputs::back_iron_flux_density,
               {"back_iron_flux_density", "T",
                "Peak flux density in the back iron, averaged over its section; 0 without one"});
  motor.output(&Outputs::supply_frequency,
               {"supply_frequency", "Hz", "Frequency as given, or as the slip sets it"});
  motor.output(&Outputs::operating_slip,
               {"operating_slip", "1", "Slip as given, or as the frequency sets it"});
  motor.output(&Outputs::motor_length,
               {"motor_length", "m", "Length of the primary's iron", design_only});
  motor.output(&Outputs::tooth_width,
               {"tooth_width", "m", "Slot pitch less slot width", design_only});
  motor.output(&Outputs::edge_factor, {"edge_factor", "1",
                                       "Fraction of the rail's conductivity that its finite width "
                                       "leaves, estimated for the fundamental",
                                       design_only});
  motor.output(&Outputs::slot_opening_ratio,
               {"slot_opening_ratio", "1", "Slot width over slot pitch", design_only});
  motor.output(&Outputs::slot_gap_ratio,
               {"slot_gap_ratio", "1", "Slot width over air gap", design_only});
  motor.output(&Outputs::slot_aspect_ratio,
               {"slot_aspect_ratio", "1", "Slot depth over slot width", design_only});
  motor.output(&Outputs::width_pitch_ratio,
               {"width_pitch_ratio", "1", "Motor width over pole pitch", design_only});
  motor.output(&Outputs::wire_skin_ratio,
               {"wire_skin_ratio", "1", "Strand diameter over skin depth"});
  motor.output(&Outputs::back_iron_loss,
               {"back_iron_loss", "W", "Part of rail_loss that is in solid back iron"});
  motor.output(
      &Outputs::end_drag_ratio,
      {"end_drag_ratio", "1",
       "Drag of the ends and slots over the net thrust; 0 at rest and unless the motor drives"});
  motor.output(&Outputs::phase_current,
               {"phase_current", "A",
                "RMS current that flows: the input current, or less where the voltage limits it"});
}

void declare_workshop_outputs(Motor& motor) {
  constexpr bool design_only = true;
  motor.output(&Outputs::copper_mass,
               {"copper_mass", "kg", "Mass of the bare wire of all primaries", design_only});
  motor.output(
      &Outputs::teeth_mass,
      {"teeth_mass", "kg", "Mass of the teeth of all primaries, end teeth included", design_only});
  motor.output(&Outputs::yoke_mass,
               {"yoke_mass", "kg", "Mass of the yokes of all primaries", design_only});
  motor.output(
      &Outputs::overall_width,
      {"overall_width", "m", "Width over the end windings, to the centre line of their conductors",
       design_only});
  motor.output(&Outputs::slot_count,
               {"slot_count", "1",
                "Slots in one primary, the half-filled ones at its ends included", design_only});
  motor.output(&Outputs::phase_resistance,
               {"phase_resistance", "ohm",
                "DC resistance of one phase, with all primaries in series, at wire_conductivity"});
  motor.output(
      &Outputs::wire_length,
      {"wire_length", "m", "Length of wire in all primaries, counting each strand, without leads",
       design_only});
}

void declare_views(Motor& motor) {
  motor.curve({"speed",
               "Forces and efficiency against speed at four supply frequencies, also with the gap "
               "0.5 mm narrower and wider"},
              speed_curve);
  motor.curve({"slip",
               "Forces, efficiency and power factor against slip at the given speed; from "
               "standstill, at the supply's synchronous speed"},
              slip_curve);
  motor.curve({"rail",
               "RMS flux density and current density along the middle of the rail's surface, from "
               "ahead of the motor to the end of its wake"},
              rail_curve);
  motor.draw(draw);
  motor.assemble(assemble);
  motor.field(solve_field);
}

}  // namespace

std::shared_ptr<const Model> model() {
  auto motor = std::make_shared<Motor>(
      About{.name = "linear_induction_motor",
            .summary = "Short-primary linear induction motor, single- or double-sided",
            .source = "S. Rametti, L. Pierrejean, A. Hodder and M. Paolone, \"Analytical Model of "
                      "Single-Sided Linear Induction Motors for High-Speed Applications\"",
            .accuracy =
                "With method three_dimensional and inside the validity limits, thrust is within "
                "3.2 %, rail loss within 6 %, voltage within 4 % and flux densities within 9 % of "
                "3-D finite elements, on solid steel too. Never compared with a measurement."},
      evaluate);
  declare_primary(*motor);
  declare_track(*motor);
  declare_materials(*motor);
  declare_operating_point(*motor);
  declare_real_track(*motor);
  declare_inverter(*motor);
  declare_outputs(*motor);
  declare_workshop_outputs(*motor);
  declare_parts(*motor);
  declare_validity(*motor);
  declare_views(*motor);
  motor->added_later({"back_iron", "back_iron_conductivity", "back_iron_overhang",
                      "edge_correction", "voltage_limit", "dc_voltage", "back_iron_loss",
                      "end_drag_ratio", "phase_current", "copper_mass", "teeth_mass", "yoke_mass",
                      "overall_width", "slot_count", "phase_resistance", "wire_length"});
  return motor;
}

}  // namespace fluxfront::linear_induction_motor
