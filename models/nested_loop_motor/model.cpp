#include "models/nested_loop_motor/model.hpp"

#include <algorithm>

#include "fluxfront/declaration.hpp"
#include "models/nested_loop_motor/assembly.hpp"
#include "models/nested_loop_motor/finite_elements.hpp"
#include "models/nested_loop_motor/parts.hpp"
#include "models/nested_loop_motor/views.hpp"

namespace fluxfront::nested_loop_motor {
namespace {

using Motor = Declaration<Inputs, Outputs>;
constexpr bool design_only = true;

void declare_supply(Motor& model) {
  model.choice(&Inputs::mode,
               {.name = "mode",
                .origin = Origin::paper,
                .meaning = "How the power winding (PW) and the control winding (CW) are fed"},
               {{"async_cw_open", Mode::async_cw_open},
                {"async_pw_shorted", Mode::async_pw_shorted},
                {"sync_dc", Mode::sync_dc},
                {"sync_ac", Mode::sync_ac}});
  model.input(&Inputs::speed, {"speed", "m/s", speed_range, Origin::paper,
                               "Speed of the secondary past the primary"});
  model.input(&Inputs::pw_frequency,
              {"pw_frequency",
               "Hz",
               {-200, 200},
               Origin::paper,
               "PW frequency in async_cw_open; the sign is the phase sequence"});
  model.input(&Inputs::cw_frequency,
              {"cw_frequency",
               "Hz",
               {-200, 200},
               Origin::paper,
               "CW frequency in async_pw_shorted and sync_ac; the sign is the phase sequence"});
  model.input(&Inputs::pw_voltage,
              {"pw_voltage", "V", positive, Origin::paper, "Peak PW phase voltage in sync_ac"});
  model.input(&Inputs::cw_voltage,
              {"cw_voltage", "V", positive, Origin::paper, "Peak CW phase voltage in sync_ac"});
  model.input(&Inputs::pw_current, {"pw_current", "A", positive, Origin::paper,
                                    "Peak PW phase current in async_cw_open and sync_dc"});
  model.input(&Inputs::cw_current, {"cw_current", "A", positive, Origin::paper,
                                    "Peak CW phase current in async_pw_shorted; in sync_dc, the "
                                    "direct current into one phase and out of the other two"});
  model.input(&Inputs::load_angle, {"load_angle",
                                    "rad",
                                    {-pi, pi},
                                    Origin::assumed,
                                    "Load angle in the synchronous modes; pull-out is at 90 deg"});
}

void declare_primary(Motor& model) {
  model.input(&Inputs::primary_length,
              {"primary_length", "m", {0.3, 4}, Origin::paper, "Length of the primary core"});
  model.input(&Inputs::core_width,
              {"core_width", "m", {0.05, 0.5}, Origin::paper, "Width of both cores"});
  model.input(&Inputs::air_gap,
              {"air_gap", "m", {0.003, 0.02}, Origin::paper, "Gap between the two cores"});
  model.input(&Inputs::slots,
              {"slots",
               "1",
               {12, 216},
               Origin::paper,
               "Primary slots; a multiple of 6 times the pole pairs of each winding"});
  model.input(&Inputs::pw_pole_pairs,
              {"pw_pole_pairs", "1", {1, 16}, Origin::paper, "Pole pairs of the PW"});
  model.input(
      &Inputs::cw_pole_pairs,
      {"cw_pole_pairs", "1", {1, 16}, Origin::paper, "Pole pairs of the CW; not those of the PW"});
  model.input(&Inputs::pw_turns,
              {"pw_turns", "1", {1, 200}, Origin::paper, "Turns of one PW coil"});
  model.input(&Inputs::cw_turns,
              {"cw_turns", "1", {1, 200}, Origin::paper, "Turns of one CW coil"});
  model.input(&Inputs::layers, {"layers", "1", {1, 2}, Origin::inferred, "Layers of each winding"});
  model.input(&Inputs::pw_short_pitch,
              {"pw_short_pitch",
               "1",
               {0, 36},
               Origin::assumed,
               "Slots by which a PW coil is shortened; at most one phase belt"});
  model.input(&Inputs::cw_short_pitch,
              {"cw_short_pitch",
               "1",
               {0, 36},
               Origin::assumed,
               "Slots by which a CW coil is shortened; at most one phase belt"});
  model.input(&Inputs::slot_width_ratio,
              {"slot_width_ratio", "1", {0.3, 0.8}, Origin::assumed, "Slot width over slot pitch"});
  model.input(&Inputs::slot_depth,
              {"slot_depth", "m", {0.01, 0.1}, Origin::assumed, "Depth of a slot, wedge included"});
  model.input(&Inputs::yoke_height,
              {"yoke_height", "m", {0.005, 0.1}, Origin::assumed, "Height of the primary yoke"});
  model.input(&Inputs::wedge_height, {"wedge_height",
                                      "m",
                                      {0.001, 0.05},
                                      Origin::assumed,
                                      "Height of the slot wedge; at most half of slot_depth"});
  model.input(&Inputs::pw_slot_share, {"pw_slot_share",
                                       "1",
                                       {0.1, 0.9},
                                       Origin::assumed,
                                       "Fraction of the slot that the PW takes, next to the gap"});
  model.input(&Inputs::fill_factor, {"fill_factor",
                                     "1",
                                     {0.2, 0.7},
                                     Origin::assumed,
                                     "Fraction of copper in the wound part of a slot"});
}

void declare_secondary_and_materials(Motor& model) {
  model.input(&Inputs::loops_per_nest,
              {"loops_per_nest", "1", {1, 8}, Origin::paper, "Concentric loops in one nest"});
  model.input(&Inputs::bar_width_ratio,
              {"bar_width_ratio", "1", {0.15, 0.75}, Origin::assumed, "Bar width over bar pitch"});
  model.input(&Inputs::bar_height,
              {"bar_height", "m", {0.002, 0.03}, Origin::assumed, "Height of a bar"});
  model.input(&Inputs::bar_recess, {"bar_recess",
                                    "m",
                                    {0.0005, 0.01},
                                    Origin::assumed,
                                    "Depth of a bar's top below the surface"});
  model.input(&Inputs::secondary_yoke_height, {"secondary_yoke_height",
                                               "m",
                                               {0.005, 0.1},
                                               Origin::assumed,
                                               "Height of the secondary yoke"});
  model.input(&Inputs::overhang,
              {"overhang",
               "m",
               {0, 0.1},
               Origin::assumed,
               "Straight length of coils and bars outside the core, on each side"});
  model.input(&Inputs::resistivity, {"resistivity",
                                     "ohm*m",
                                     {1e-8, 6e-8},
                                     Origin::paper,
                                     "Resistivity of loops and windings together; any value but "
                                     "the default overrides their own"});
  model.input(&Inputs::end_permeance, {"end_permeance",
                                       "1",
                                       {0, 1},
                                       Origin::assumed,
                                       "Permeance coefficient of the end connections"});
  model.input(&Inputs::iron_density,
              {"iron_density", "kg/m^3", positive, Origin::assumed, "Density of the cores"});
  model.input(
      &Inputs::copper_density,
      {"copper_density", "kg/m^3", positive, Origin::assumed,
       "Density of loops and windings together; any value but the default overrides their own"});
  model.input(
      &Inputs::refinement,
      {"refinement", "1", {1, 8}, Origin::numerical, "Multiplies the number of time steps"});
}

void declare_ignored_inputs(Motor& model) {
  const auto used_in = [&](const std::string& input, const std::vector<Mode>& modes,
                           const std::string& names) {
    model.ignored_when(
        input,
        [modes](const Inputs& inputs) { return std::ranges::count(modes, inputs.mode) == 0; },
        "unless mode is " + names);
  };
  used_in("pw_frequency", {Mode::async_cw_open}, "async_cw_open");
  used_in("cw_frequency", {Mode::async_pw_shorted, Mode::sync_ac}, "async_pw_shorted or sync_ac");
  used_in("pw_voltage", {Mode::sync_ac}, "sync_ac");
  used_in("cw_voltage", {Mode::sync_ac}, "sync_ac");
  used_in("pw_current", {Mode::async_cw_open, Mode::sync_dc}, "async_cw_open or sync_dc");
  used_in("cw_current", {Mode::async_pw_shorted, Mode::sync_dc}, "async_pw_shorted or sync_dc");
  used_in("load_angle", {Mode::sync_dc, Mode::sync_ac}, "sync_dc or sync_ac");
  for (const char* input : {"pw_short_pitch", "cw_short_pitch"}) {
    model.ignored_when(
        input, [](const Inputs& inputs) { return inputs.layers == 1; }, "unless layers is 2");
  }
}

void declare_performance(Motor& model) {
  model.output(
      &Outputs::thrust,
      {"thrust", "N", "Mean force on the secondary along its motion; positive when motoring"});
  model.output(&Outputs::thrust_ripple,
               {"thrust_ripple", "N", "Rms deviation of the force from its mean, without cogging"});
  model.output(&Outputs::thrust_offset,
               {"thrust_offset", "N", "The part of the thrust that does not depend on load angle"});
  model.output(
      &Outputs::thrust_amplitude,
      {"thrust_amplitude", "N",
       "The part of the thrust that goes as the sine of the load angle; 0 in asynchronous modes"});
  model.output(&Outputs::pull_out_thrust,
               {"pull_out_thrust", "N",
                "Thrust at a load angle of 90 deg; the thrust itself in asynchronous modes"});
  model.output(&Outputs::pw_loss, {"pw_loss", "W", "Copper loss of the PW"});
  model.output(&Outputs::cw_loss, {"cw_loss", "W", "Copper loss of the CW"});
  model.output(&Outputs::primary_loss, {"primary_loss", "W", "Copper loss of both windings"});
  model.output(&Outputs::secondary_loss,
               {"secondary_loss", "W", "Loss in all loops, the wake included"});
  model.output(&Outputs::loss, {"loss", "W", "Primary loss, secondary loss and core loss"});
  model.output(&Outputs::pw_power, {"pw_power", "W", "Mean power into the PW"});
  model.output(&Outputs::cw_power, {"cw_power", "W", "Mean power into the CW"});
  model.output(&Outputs::input_power, {"input_power", "W", "Mean power into both windings"});
  model.output(
      &Outputs::efficiency,
      {"efficiency", "1", "Useful power over power taken, as motor or generator; otherwise 0"});
  model.output(&Outputs::apparent_power,
               {"apparent_power", "VA", "Apparent power of the supplied windings together"});
  model.output(&Outputs::power_factor,
               {"power_factor", "1", "Input power over apparent power, with its sign"});
  model.output(&Outputs::pw_current_rms, {"pw_current_rms", "A", "True rms PW phase current"});
  model.output(&Outputs::cw_current_rms, {"cw_current_rms", "A", "True rms CW phase current"});
  model.output(&Outputs::pw_voltage_peak,
               {"pw_voltage_peak", "V", "Peak PW phase voltage at its own frequency and sequence"});
  model.output(&Outputs::cw_voltage_peak,
               {"cw_voltage_peak", "V", "Peak CW phase voltage at its own frequency and sequence"});
  model.output(&Outputs::pw_actual_frequency,
               {"pw_actual_frequency", "Hz", "PW frequency, supplied or induced"});
  model.output(&Outputs::cw_actual_frequency,
               {"cw_actual_frequency", "Hz", "CW frequency, supplied or induced"});
  model.output(&Outputs::loop_frequency,
               {"loop_frequency", "Hz", "Frequency of the loop currents, with its sign"});
}

void declare_loading_and_size(Motor& model) {
  model.output(&Outputs::loop_current_rms,
               {"loop_current_rms", "A", "Rms current of the outer loop while under the primary"});
  model.output(&Outputs::loop_current_peak,
               {"loop_current_peak", "A", "Largest current in any loop"});
  model.output(&Outputs::pw_current_density,
               {"pw_current_density", "A/m^2", "Rms current density in the PW"});
  model.output(&Outputs::cw_current_density,
               {"cw_current_density", "A/m^2", "Rms current density in the CW"});
  model.output(&Outputs::loop_current_density,
               {"loop_current_density", "A/m^2",
                "Largest rms current density of a loop while under the primary"});
  model.output(&Outputs::tooth_flux_density,
               {"tooth_flux_density", "T",
                "Peak flux density in the primary teeth, without the two at the ends"});
  model.output(&Outputs::yoke_flux_density,
               {"yoke_flux_density", "T", "Peak flux density in the primary yoke"});
  model.output(&Outputs::secondary_tooth_flux_density,
               {"secondary_tooth_flux_density", "T", "Peak flux density in the secondary teeth"});
  model.output(&Outputs::secondary_yoke_flux_density,
               {"secondary_yoke_flux_density", "T", "Peak flux density in the secondary yoke"});
  model.output(&Outputs::loop_inductance_centre,
               {"loop_inductance_centre", "H",
                "Self-inductance of the outer loop under the middle of the core", design_only});
  model.output(&Outputs::loop_inductance_edge,
               {"loop_inductance_edge", "H",
                "Self-inductance of the outer loop centred on the core's edge", design_only});
  model.output(&Outputs::loop_inductance_outside,
               {"loop_inductance_outside", "H",
                "Self-inductance of the outer loop one nest pitch outside the core", design_only});
  model.output(&Outputs::pw_resistance,
               {"pw_resistance", "ohm", "PW resistance per phase", design_only});
  model.output(&Outputs::cw_resistance,
               {"cw_resistance", "ohm", "CW resistance per phase", design_only});
  model.output(&Outputs::mass, {"mass", "kg", "Iron and copper of the primary", design_only});
  model.output(&Outputs::secondary_mass_per_length,
               {"secondary_mass_per_length", "kg/m", "Iron and copper of one metre of secondary",
                design_only});
  model.output(&Outputs::heat_flux, {"heat_flux", "W/m^2", "Primary loss over the core's face"});
  model.output(&Outputs::skin_ratio, {"skin_ratio", "1", "Bar height over skin depth"});
  model.output(&Outputs::opening_gap_ratio,
               {"opening_gap_ratio", "1", "The wider slot opening over the gap", design_only});
  model.output(&Outputs::narrowest_width,
               {"narrowest_width", "m", "The narrowest slot or tooth on either side", design_only});
}

// Stored runs know a limit by its bounds, so those are the ones without a material.
void limit_flux(Motor& model, const std::string& name, double Outputs::*flux_density) {
  constexpr double usual = 1.7;
  model.limit({.name = name,
               .unit = "T",
               .reason = "The iron does not saturate in this model. core_flux_limit, which a "
                         "core_material sets, replaces 1.7 T",
               .fixed_bounds = Range{.upper = usual},
               .input_bound = "core_flux_limit"},
              [flux_density](const Inputs& inputs, const Outputs& outputs) {
                return Bounded{
                    .value = outputs.*flux_density,
                    .upper = inputs.core_flux_limit > 0 ? inputs.core_flux_limit : usual};
              });
}

void declare_limits(Motor& model) {
  model.limit(
      &Outputs::opening_gap_ratio, {.upper = 1.6},
      "Slots are line currents in a smooth gap; with wider openings thrust is up to 17 % low");
  limit_flux(model, "tooth_flux_density", &Outputs::tooth_flux_density);
  limit_flux(model, "yoke_flux_density", &Outputs::yoke_flux_density);
  limit_flux(model, "secondary_tooth_flux_density", &Outputs::secondary_tooth_flux_density);
  limit_flux(model, "secondary_yoke_flux_density", &Outputs::secondary_yoke_flux_density);
  model.limit(&Outputs::skin_ratio, {.upper = 1},
              "Current is uniform in a bar; at this limit its resistance is 9 % low");
  for (double Outputs::*frequency :
       {&Outputs::pw_actual_frequency, &Outputs::cw_actual_frequency}) {
    model.limit(
        frequency, {-100, 100},
        "Eddy currents in the windings are not modelled, nor is core loss without a loss table");
  }
}

void declare_views(Motor& model) {
  model.curve({"thrust_speed", "Thrust against speed, with the mode's supplies held"},
              thrust_speed_curve);
  model.curve({"thrust_angle", "Thrust against load angle; level in the asynchronous modes"},
              thrust_angle_curve);
  model.curve({"thrust_time",
               "Thrust against time, at one phase of the supplies and averaged over all. It is not "
               "extrapolated, so its mean nears thrust only as refinement rises"},
              thrust_time_curve);
  model.curve({"loop_current",
               "Amplitude of each loop's current against position, from entry to wake; loop 1 is "
               "innermost"},
              loop_current_curve);
  model.curve({"self_inductance", "Self-inductance of each loop against position"},
              self_inductance_curve);
  model.curve({"mutual_inductance", "Mutual inductances within a nest against position"},
              mutual_inductance_curve);
  model.curve({"neighbour_inductance",
               "Mutual inductance of each loop with its like in the nest ahead, against position"},
              neighbour_inductance_curve);
  model.draw(draw);
  model.assemble(assemble);
  model.field(solve_field);
}

}  // namespace

std::shared_ptr<const Model> model() {
  auto motor = std::make_shared<Motor>(
      About{.name = "nested_loop_motor",
            .summary = "Brushless doubly-fed linear machine with a short primary over nests of "
                       "short-circuited loops",
            .source = "Y. Zhang, J. Ge, W. Xu, H. Tang, Y. Gao, X. Chen, S. Su and Z. Bao, "
                      "\"Winding Function Theory Based Thrust Calculation on Nested-loop Secondary "
                      "Linear Machine Adapted to Linear Metro\", CES Trans. Electrical Machines "
                      "and Systems, 2023, doi 10.30941/CESTEMS.2023.00042",
            .accuracy =
                "Against 2-D finite elements, losses are within 3 % and flux densities within 7 %; "
                "ripple can be 27 % low. Thrust is within 3 % of abs(thrust_offset) + "
                "thrust_amplitude, so a small thrust has no relative accuracy. The paper's thrusts "
                "cannot be reproduced. Never compared with a measurement."},
      evaluate);
  declare_supply(*motor);
  declare_primary(*motor);
  declare_secondary_and_materials(*motor);
  declare_ignored_inputs(*motor);
  declare_performance(*motor);
  declare_loading_and_size(*motor);
  declare_parts(*motor);
  declare_limits(*motor);
  declare_views(*motor);
  return motor;
}

}  // namespace fluxfront::nested_loop_motor
