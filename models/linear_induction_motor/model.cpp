#include "models/linear_induction_motor/model.hpp"

#include "fluxfront/declaration.hpp"
#include "models/linear_induction_motor/views.hpp"

namespace fluxfront::linear_induction_motor {
namespace {

using Motor = Declaration<Inputs, Outputs>;
using enum Origin;

bool double_sided(const Inputs& inputs) { return inputs.topology == Topology::double_sided; }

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
                "A slotted primary of its true length, or the paper's endless smooth one"},
               {{"finite_primary", Method::finite_primary}, {"paper", Method::paper}});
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
              {"yoke_height", "m", {0.001, 0.2}, assumed, "Iron behind the slots"});
  motor.input(
      &Inputs::end_tooth_width,
      {"end_tooth_width", "m", {0.001, 0.2}, inferred, "Iron beyond the last slot, at each end"});
  motor.input(&Inputs::motor_width,
              {"motor_width", "m", {0.01, 0.6}, paper, "Width of the iron across the track"});
  motor.input(&Inputs::end_winding_angle, {"end_winding_angle",
                                           "rad",
                                           {0, 70 * degree},
                                           assumed,
                                           "Angle between a diamond end winding and the track"});
}

void declare_track(Motor& motor) {
  motor.input(
      &Inputs::air_gap,
      {"air_gap", "m", {0.001, 0.03}, paper, "From tooth face to rail surface, on each side"});
  motor.input(
      &Inputs::rail_thickness,
      {"rail_thickness", "m", {0.0005, 0.02}, paper, "Of the whole plate, in both topologies"});
  motor.input(
      &Inputs::rail_overhang,
      {"rail_overhang", "m", {0, 0.3}, assumed, "Rail beyond the primary's iron, on each side"});
  motor.input(&Inputs::back_iron_thickness,
              {"back_iron_thickness", "m", {0.001, 0.1}, paper, "Iron under the rail"});
}

void declare_materials(Motor& motor) {
  motor.input(&Inputs::rail_conductivity, {"rail_conductivity",
                                           "S/m",
                                           {1, 1e8},
                                           assumed,
                                           "The default is aluminium alloy AW-5005 at 20 degC"});
  motor.input(&Inputs::wire_conductivity,
              {"wire_conductivity",
               "S/m",
               {1e7, 1e8},
               assumed,
               "The default is copper at 20 degC; at 120 degC it is 42e6 S/m"});
  motor.input(
      &Inputs::end_permeance,
      {"end_permeance", "1", {0, 1}, assumed, "Leakage permeance coefficient of the end windings"});
  motor.input(&Inputs::iron_density,
              {"iron_density", "kg/m^3", positive, assumed, "Of the primary's laminations"});
  motor.input(&Inputs::wire_density,
              {"wire_density", "kg/m^3", positive, assumed, "Of the winding's conductor"});
  motor.input(&Inputs::rail_density, {"rail_density", "kg/m^3", positive, assumed, "Of the rail"});
  motor.input(&Inputs::back_iron_density,
              {"back_iron_density", "kg/m^3", positive, assumed, "Of the back iron"});
}

void declare_operating_point(Motor& motor) {
  motor.input(&Inputs::current,
              {"current", "A", positive, paper,
               "RMS phase current; all coils of a phase, on both sides, are in series"});
  motor.input(&Inputs::speed, {"speed", "m/s", {0, 200}, assumed, "Of the primary along the rail"});
  motor.input(
      &Inputs::slip,
      {"slip", "1", {-1, 0.99}, assumed, "Sets the supply frequency, unless frequency is given"});
  motor.input(&Inputs::frequency, {"frequency",
                                   "Hz",
                                   {.lower = 1, .upper = 5000, .also = 0},
                                   assumed,
                                   "Supply frequency; 0 leaves it to slip"});
  motor.input(
      &Inputs::resolution,
      {"resolution", "1", {1, 4}, numerical, "Refines the Fourier series, to test convergence"});
}

void declare_cautions(Motor& motor) {
  motor.caution_when(
      "method", [](const Inputs& inputs) { return inputs.method == Method::paper; },
      "The paper's method overstates thrust by up to 40 % and misses up to 40 % of the rail loss "
      "on "
      "some designs, and an optimiser will find those. Design with finite_primary.");
  motor.ignored_when(
      "slip", [](const Inputs& inputs) { return inputs.frequency > 0; },
      "because frequency is given");
  for (const char* input : {"back_iron_thickness", "back_iron_density"}) {
    motor.ignored_when(input, double_sided, "because a double-sided motor has no back iron");
  }
}

void declare_outputs(Motor& motor) {
  constexpr bool design_only = true;
  motor.output(&Outputs::thrust, {"thrust", "N", "Force along the travel; negative when braking"});
  motor.output(&Outputs::normal_force,
               {"normal_force", "N", "Pull of the rail on one primary; negative is lift"});
  motor.output(&Outputs::rail_loss, {"rail_loss", "W", "Joule loss in the rail, wake included"});
  motor.output(&Outputs::winding_loss, {"winding_loss", "W", "AC loss in the winding"});
  motor.output(&Outputs::loss, {"loss", "W", "Rail loss and winding loss together"});
  motor.output(&Outputs::input_power,
               {"input_power", "W", "Real power drawn; negative when generating"});
  motor.output(&Outputs::apparent_power, {"apparent_power", "VA", "Of the three phases"});
  motor.output(&Outputs::efficiency,
               {"efficiency", "1", "Mechanical power over input power; 0 unless the motor drives"});
  motor.output(&Outputs::power_factor,
               {"power_factor", "1", "Input power over apparent power, with its sign"});
  motor.output(&Outputs::phase_voltage,
               {"phase_voltage", "V", "RMS, line to neutral, positive sequence"});
  motor.output(&Outputs::mass, {"mass", "kg", "Iron and winding of all primaries", design_only});
  motor.output(&Outputs::track_mass_per_length,
               {"track_mass_per_length", "kg/m", "Rail and back iron", design_only});
  motor.output(&Outputs::current_density, {"current_density", "A/m^2", "RMS, in the wire"});
  motor.output(&Outputs::slot_fill,
               {"slot_fill", "1", "Share of a full slot that is bare conductor", design_only});
  motor.output(
      &Outputs::winding_heat_flux,
      {"winding_heat_flux", "W/m^2", "Winding loss over the plan area, end windings included"});
  motor.output(
      &Outputs::tooth_flux_density,
      {"tooth_flux_density", "T", "Peak in the worst inner tooth, averaged over its section"});
  motor.output(&Outputs::yoke_flux_density,
               {"yoke_flux_density", "T", "Peak in the yoke, averaged over its section"});
  motor.output(&Outputs::back_iron_flux_density,
               {"back_iron_flux_density", "T",
                "Peak in the back iron, averaged over its section; 0 if double-sided"});
  motor.output(&Outputs::supply_frequency,
               {"supply_frequency", "Hz", "As given, or as the slip sets it"});
  motor.output(&Outputs::operating_slip,
               {"operating_slip", "1", "As given, or as the frequency sets it"});
  motor.output(&Outputs::motor_length, {"motor_length", "m", "Of the primary's iron", design_only});
  motor.output(&Outputs::tooth_width,
               {"tooth_width", "m", "Slot pitch less slot width", design_only});
  motor.output(&Outputs::edge_factor,
               {"edge_factor", "1", "Share of the rail's conductivity that its finite width leaves",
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
}

constexpr double saturation = 1.5;

void limit_primary_flux(Motor& motor, const std::string& name, double Outputs::*flux_density) {
  motor.limit({.name = name,
               .unit = "T",
               .rule = "at most 1.5 T, or 0.8 T above 400 Hz",
               .reason = "The iron is taken as linear and free of core loss"},
              [flux_density](const Inputs&, const Outputs& outputs) {
                return Bounded{.value = outputs.*flux_density,
                               .upper = outputs.supply_frequency > 400 ? 0.8 : saturation};
              });
}

void declare_limits(Motor& motor) {
  motor.limit(
      {.name = "efficiency",
       .rule = "at least 0.4 wherever speed and slip are both above 0",
       .reason = "Below that, thrust is a small difference of drive and drag, and can be 50 % off"},
      [](const Inputs& inputs, const Outputs& outputs) -> std::optional<Bounded> {
        if (inputs.speed > 0 && outputs.operating_slip > 0) {
          return Bounded{.value = outputs.efficiency, .lower = 0.4};
        }
        return std::nullopt;
      });
  motor.limit(&Outputs::slot_opening_ratio, {0.3, 0.7},
              "The slot model was checked only in this range");
  motor.limit(&Outputs::slot_gap_ratio, {.upper = 4},
              "A rail this close to a wide slot changes the field in its mouth");
  motor.limit(&Outputs::slot_aspect_ratio, {1, 6},
              "Slots are taken as deep, with leakage flux straight across them");
  motor.limit(&Outputs::wire_skin_ratio, {.upper = 2},
              "The eddy loss in the strands is a low-frequency expansion");
  motor.limit(&Outputs::width_pitch_ratio, {.lower = 0.5},
              "The field is two-dimensional, and fringing at the sides is ignored");
  motor.limit(
      {.name = "end_tooth_width",
       .unit = "m",
       .rule = "at least tooth_width",
       .reason =
           "The flux in the end teeth is not computed, so narrower ones could saturate unseen"},
      [](const Inputs& inputs, const Outputs& outputs) {
        return Bounded{.value = inputs.end_tooth_width, .lower = outputs.tooth_width};
      });
  limit_primary_flux(motor, "tooth_flux_density", &Outputs::tooth_flux_density);
  limit_primary_flux(motor, "yoke_flux_density", &Outputs::yoke_flux_density);
  motor.limit(&Outputs::back_iron_flux_density, {.upper = saturation},
              "The iron is taken as linear");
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
               "RMS flux density and current density along the rail's surface, from ahead of the "
               "motor to the end of its wake"},
              rail_curve);
  motor.draw(draw);
}

}  // namespace

std::shared_ptr<const Model> model() {
  auto motor = std::make_shared<Motor>(
      About{.name = "linear_induction_motor",
            .summary = "Short-primary linear induction motor, single- or double-sided",
            .source = "S. Rametti, L. Pierrejean, A. Hodder and M. Paolone, \"Analytical Model of "
                      "Single-Sided Linear Induction Motors for High-Speed Applications\"",
            .accuracy =
                "Inside the validity limits, thrust is within 2.5 %, rail loss within 4 % and "
                "efficiency within 1 point of 2-D finite elements with ideal iron. Width "
                "effects and end windings are estimates. Never compared with a measurement."},
      evaluate);
  declare_primary(*motor);
  declare_track(*motor);
  declare_materials(*motor);
  declare_operating_point(*motor);
  declare_cautions(*motor);
  declare_outputs(*motor);
  declare_limits(*motor);
  declare_views(*motor);
  return motor;
}

}  // namespace fluxfront::linear_induction_motor
