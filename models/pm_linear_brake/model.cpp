#include "models/pm_linear_brake/model.hpp"

#include "fluxfront/declaration.hpp"
#include "models/pm_linear_brake/assembly.hpp"
#include "models/pm_linear_brake/finite_elements.hpp"
#include "models/pm_linear_brake/parts.hpp"
#include "models/pm_linear_brake/views.hpp"

namespace fluxfront::pm_linear_brake {
namespace {

using Brake = Declaration<Inputs, Outputs>;
using enum Origin;

void declare_mover(Brake& brake) {
  brake.input(
      &Inputs::pole_pitch,
      {"pole_pitch", "m", {0.025, 0.1}, paper, "Length of one pole; the coil pitch is 4/3 of it"});
  brake.input(&Inputs::pole_groups,
              {"pole_groups", "1", {1, 6}, assumed, "Groups of four poles in each array"});
  brake.input(&Inputs::side_magnet_ratio,
              {"side_magnet_ratio",
               "1",
               {0.05, 0.6},
               paper,
               "Length of a magnet that points along the track, over the pole pitch"});
  brake.input(
      &Inputs::magnet_width,
      {"magnet_width", "m", {0.04, 0.25}, paper, "Width of magnets and yokes, across the track"});
  brake.input(&Inputs::magnet_thickness, {"magnet_thickness",
                                          "m",
                                          {0.004, 0.03},
                                          paper,
                                          "Thickness of the magnets, from air gap to yoke"});
  brake.input(
      &Inputs::yoke_thickness,
      {"yoke_thickness", "m", {0.004, 0.04}, paper, "Thickness of the steel behind each array"});
  brake.input(&Inputs::remanence, {"remanence",
                                   "T",
                                   {0.1, 1.6},
                                   fitted,
                                   "Remanence of the magnets; the default, fitted to the paper's "
                                   "force at 1 m/s, is about that of grade N50"});
  brake.input(
      &Inputs::recoil_permeability,
      {"recoil_permeability", "1", {1, 1.15}, assumed, "Relative permeability of the magnets"});
  brake.input(&Inputs::air_gap, {"air_gap",
                                 "m",
                                 {0.0005, 0.015},
                                 paper,
                                 "Gap from magnet face to coil face, with the mover centred"});
}

void declare_track(Brake& brake) {
  brake.input(&Inputs::coil_thickness, {"coil_thickness",
                                        "m",
                                        {0.0015, 0.012},
                                        paper,
                                        "Thickness of one of the two layers of coils"});
  brake.input(&Inputs::layer_gap,
              {"layer_gap", "m", {0, 0.006}, paper, "Gap between the two layers of coils"});
  brake.input(&Inputs::coil_spacing,
              {"coil_spacing", "m", {0.001, 0.01}, paper, "Gap between neighbouring coils"});
  brake.input(&Inputs::coil_side_ratio,
              {"coil_side_ratio",
               "1",
               {0.15, 0.48},
               paper,
               "Width of a coil's side, over the coil's length along the track"});
  brake.input(&Inputs::straight_ratio, {"straight_ratio",
                                        "1",
                                        {0.6, 1.3},
                                        paper,
                                        "Length of a coil's straight part, over the magnet width"});
  brake.input(&Inputs::turns, {"turns", "1", {1, 200}, paper, "Turns of a coil in one layer"});
  brake.input(&Inputs::fill_factor,
              {"fill_factor",
               "1",
               {0.3, 0.9},
               fitted,
               "Fraction of copper in a coil side; the default is fitted to the paper's current"});
  brake.input(&Inputs::conductivity,
              {"conductivity",
               "S/m",
               {5e6, 100e6},
               assumed,
               "Conductivity of the coils; the default is copper at 20 degC"});
  brake.input(&Inputs::section_groups,
              {"section_groups",
               "1",
               {2, 40},
               paper,
               "Groups of three coils that are in series in one section of a row"});
  brake.input(&Inputs::external_resistance, {"external_resistance",
                                             "ohm",
                                             {0, 10},
                                             paper,
                                             "Resistor in series with each phase of each section"});
  brake.input(&Inputs::side_clearance, {"side_clearance",
                                        "m",
                                        {0.005, 0.2},
                                        assumed,
                                        "Distance from the mover's web to the edge of the coils"});
}

void declare_motion(Brake& brake) {
  brake.input(
      &Inputs::speed,
      {"speed", "m/s", {0, 60}, paper, "Speed at which the steady forces and currents are found"});
  const std::vector<std::pair<Freedom, std::string>> freedoms{
      {{"lateral_offset", "m", &Inputs::lateral_offset, lateral_offsets},
       "Shift of the mover towards +y"},
      {{"vertical_offset", "m", &Inputs::vertical_offset, vertical_offsets},
       "Shift of the mover upwards"},
      {{"roll", "rad", &Inputs::roll, tilts},
       "Right-handed turn of the mover about x, along the track"},
      {{"pitch", "rad", &Inputs::pitch, tilts},
       "Right-handed turn of the mover about y, across the track"},
      {{"yaw", "rad", &Inputs::yaw, yaws}, "Right-handed turn of the mover about z, the vertical"}};
  for (const auto& [freedom, meaning] : freedoms) {
    brake.input(freedom.member, {freedom.name, freedom.unit, freedom.range, paper, meaning});
    brake.curve(
        {freedom.name, "The three forces against " + freedom.name + ", as far as a collision"},
        [swept = freedom](const Inputs& inputs) { return attitude_curve(inputs, swept); });
  }
  brake.input(&Inputs::vehicle_mass, {"vehicle_mass",
                                      "kg",
                                      {0, 5000},
                                      assumed,
                                      "Mass of all that is stopped, apart from magnets and yokes"});
  brake.input(&Inputs::entry_speed,
              {"entry_speed", "m/s", {0.1, 60}, assumed, "Speed at which the stop begins"});
}

constexpr bool design_only = true;

void declare_steady_outputs(Brake& brake) {
  brake.output(&Outputs::braking_force,
               {"braking_force", "N",
                "Mean force against the motion, at speed, in the middle of a section"});
  brake.output(&Outputs::lateral_force,
               {"lateral_force", "N", "Mean force on the mover towards +y, at speed"});
  brake.output(&Outputs::vertical_force,
               {"vertical_force", "N", "Mean upward force on the mover, at speed"});
  brake.output(&Outputs::force_ripple,
               {"force_ripple", "1",
                "Peak-to-peak braking force over its mean, in the middle of a section"});
  brake.output(&Outputs::peak_current,
               {"peak_current", "A", "Largest phase current in either row, at speed"});
  brake.output(&Outputs::rms_current,
               {"rms_current", "A", "Rms phase current of the more heavily loaded row, at speed"});
  brake.output(&Outputs::current_density,
               {"current_density", "A/m^2",
                "Rms current density in the wire of the more heavily loaded row"});
  brake.output(&Outputs::loss, {"loss", "W", "Braking force times speed"});
  brake.output(&Outputs::coil_loss,
               {"coil_loss", "W", "The part of the loss that heats the coils, not the resistors"});
  brake.output(&Outputs::phase_resistance,
               {"phase_resistance", "ohm",
                "Phase resistance of one section, with its external resistor", design_only});
  brake.output(&Outputs::phase_inductance,
               {"phase_inductance", "H",
                "Phase inductance of one section, mutual inductance included; mean of the rows"});
  brake.output(
      &Outputs::emf_constant,
      {"emf_constant", "V*s/m", "Peak fundamental phase voltage over speed; mean of the rows"});
  brake.output(&Outputs::damping_coefficient,
               {"damping_coefficient", "N*s/m", "Braking force over speed, near standstill"});
  brake.output(
      &Outputs::critical_speed,
      {"critical_speed", "m/s", "Speed at which reactance equals resistance and the force peaks"});
  brake.output(&Outputs::peak_force, {"peak_force", "N", "Braking force at the critical speed"});
}

void declare_stop_and_design_outputs(Brake& brake) {
  brake.output(
      &Outputs::stopping_distance,
      {"stopping_distance", "m", "Distance from entry_speed to rest, on a chain of sections"});
  brake.output(&Outputs::peak_deceleration,
               {"peak_deceleration", "m/s^2",
                "Largest deceleration in the stop, averaged over a pole pitch of travel"});
  brake.output(
      &Outputs::efficiency,
      {"efficiency", "1", "Mean deceleration over the distance, as a fraction of its peak"});
  brake.output(&Outputs::mover_mass,
               {"mover_mass", "kg", "Mass of magnets and yokes", design_only});
  brake.output(&Outputs::mass,
               {"mass", "kg", "Mass of the mover, and of the copper of one section of both rows",
                design_only});
  brake.output(&Outputs::track_copper_mass,
               {"track_copper_mass", "kg",
                "Mass of the coils of a track as long as the stop and the mover together"});
  brake.output(
      &Outputs::coil_temperature_rise,
      {.name = "coil_temperature_rise",
       .unit = "K",
       .meaning = "Heating of the coils in one stop, at the hottest place, without cooling",
       .difference = true});
  brake.output(
      &Outputs::yoke_flux_density,
      {"yoke_flux_density", "T",
       "Index of the yokes' saturation; local peaks are up to 1.5 times as high", design_only});
  brake.output(&Outputs::demagnetising_field,
               {"demagnetising_field", "A/m",
                "Mean reverse field in a main magnet, with the current of a very high speed"});
  brake.output(&Outputs::min_clearance,
               {"min_clearance", "m", "Least height between a magnet and the coils"});
  brake.output(&Outputs::lateral_clearance,
               {"lateral_clearance", "m", "Least distance between the web and the coils"});
  brake.output(
      &Outputs::section_margin,
      {"section_margin", "1", "Groups by which a section is longer than the mover", design_only});
  brake.output(&Outputs::stop_sections,
               {"stop_sections", "1", "Stopping distance over the length of a section"});
  brake.output(&Outputs::coil_window,
               {"coil_window", "m", "Width of the hole in a coil", design_only});
}

void declare_later_outputs(Brake& brake) {
  brake.output(&Outputs::instant_deceleration,
               {"instant_deceleration", "m/s^2",
                "Largest deceleration at any instant of the stop, jolts included. The periodic "
                "method has no jolts, and gives peak_deceleration"});
  brake.output(&Outputs::mean_track_force,
               {"mean_track_force", "N",
                "Braking force at speed, averaged along the track with its joints; the force for "
                "a mission to integrate"});
  brake.output(&Outputs::induced_voltage,
               {"induced_voltage", "V",
                "Peak fundamental voltage induced in a phase of a section, at speed. An open "
                "section has 1.73 times this between its terminals"});
  brake.output(&Outputs::entry_voltage,
               {"entry_voltage", "V", "induced_voltage at entry_speed, the highest of the stop"});
  brake.output(&Outputs::wire_area,
               {"wire_area", "m^2", "Cross-section of the bare wire", design_only});
  brake.added_later({"instant_deceleration", "mean_track_force", "induced_voltage", "entry_voltage",
                     "wire_area"});
}

void declare_limits(Brake& brake) {
  brake.limit(&Outputs::section_margin, {.lower = 1},
              "In a shorter section the currents never reach a steady state");
  brake.limit(&Outputs::stop_sections, {.lower = 2},
              "The stop's accuracy is known only where it crosses joints between sections");
  brake.limit({.name = "entry_speed",
               .unit = "m/s",
               .rule = "at most 10 times critical_speed, with the finite method",
               .reason = "Beyond that, both decelerations can be 25 % low"},
              [](const Inputs& inputs, const Outputs& outputs) -> std::optional<Bounded> {
                if (inputs.method == Method::finite) {
                  return Bounded{.value = inputs.entry_speed, .upper = 10 * outputs.critical_speed};
                }
                return std::nullopt;
              });
  // Stored runs know these two by their fixed bounds, which are therefore the defaults'.
  constexpr double usual_flux_limit = 1.7;
  brake.limit({.name = "yoke_flux_density",
               .unit = "T",
               .reason = "The yokes are taken as ideal iron; saturation lowers the force. "
                         "yoke_flux_limit, which a yoke_material sets, replaces 1.7 T",
               .fixed_bounds = Range{.upper = usual_flux_limit},
               .input_bound = "yoke_flux_limit"},
              [](const Inputs& inputs, const Outputs& outputs) {
                return Bounded{.value = outputs.yoke_flux_density,
                               .upper = inputs.yoke_flux_limit > 0 ? inputs.yoke_flux_limit
                                                                   : usual_flux_limit};
              });
  brake.limit(
      {.name = "demagnetising_field",
       .unit = "A/m",
       .reason = "The magnets are taken as linear. The bound is 0.8 times coercivity, so it "
                 "moves from 800 kA/m with magnet_material and magnet_temperature",
       .fixed_bounds = Range{.upper = materials::knee_fraction * Inputs{}.coercivity},
       .input_bound = "0.8 times coercivity"},
      [](const Inputs& inputs, const Outputs& outputs) {
        return Bounded{.value = outputs.demagnetising_field,
                       .upper = materials::knee_fraction * inputs.coercivity};
      });
}

void declare_method(Brake& brake) {
  brake.choice(&Inputs::method,
               {.name = "method",
                .origin = numerical,
                .meaning = "finite steps the mover through real sections and their joints; "
                           "periodic takes the steady state in an endless winding, and is quicker"},
               {{"finite", Method::finite}, {"periodic", Method::periodic}});
  brake.earlier_choice("method", "periodic");
  brake.added_later({"method"});
  brake.accuracy_when(
      [](const Inputs& inputs) { return inputs.method == Method::periodic; },
      "Against a time-stepping model, force is up to 6.5 % low (10 % with short coils in short "
      "sections) and stopping distance within 9 %. It has no jolts, and misses up to 99 % of the "
      "ripple. With a remanence of 1.44 T, force is within 3 % of the paper's measurements, which "
      "end at 0.3 m/s, but 21 % above its calculation at 5 m/s.");
}

}  // namespace

std::shared_ptr<const Model> model() {
  auto brake = std::make_shared<Brake>(
      About{.name = "pm_linear_brake",
            .summary = "Permanent-magnet brake over shorted three-phase coils in the track, which "
                       "resistors tune; for a solid fin, see plate_brake",
            .source =
                "L. Cui, G. Ma, P. Asef, Z. Su, P. Feng, G. Huang, S. Xu and J. Luo, \"Analytical "
                "Modeling of Multi-DOF Permanent Magnet Linear Braking via Equivalent Circuit "
                "Method\"",
            .accuracy =
                "Against a boundary-element model, with the mover centred, force and stopping "
                "distance are within 1.1 %, ripple within 18 % of itself, and decelerations within "
                "1.6 %, but up to 25 % low from ten times the critical speed. Against finite "
                "elements with steel yokes, force is up to 3 % high, and yoke_flux_density up to "
                "44 % low. With two inputs "
                "fitted to the paper, force is within 2 % of its measurements, which end at 0.3 "
                "m/s, but 19 % above its calculation at 5 m/s."},
      evaluate);
  brake->curve({"waveforms",
                "Phase currents of the more heavily loaded row, and braking force, against time"},
               waveform_curve);
  brake->curve({"speed", "Braking force against speed"}, speed_curve);
  brake->curve({"stop", "Speed and deceleration against distance, from entry_speed to rest"},
               stop_curve);
  brake->draw(draw);
  brake->assemble(assemble);
  brake->field(solve_finite_elements);
  declare_mover(*brake);
  declare_track(*brake);
  declare_motion(*brake);
  declare_steady_outputs(*brake);
  declare_stop_and_design_outputs(*brake);
  declare_later_outputs(*brake);
  declare_method(*brake);
  declare_parts(*brake);
  declare_limits(*brake);
  return brake;
}

}  // namespace fluxfront::pm_linear_brake
