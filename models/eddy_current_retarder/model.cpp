#include "models/eddy_current_retarder/model.hpp"

#include <algorithm>

#include "fluxfront/declaration.hpp"
#include "models/eddy_current_retarder/assembly.hpp"
#include "models/eddy_current_retarder/finite_elements.hpp"
#include "models/eddy_current_retarder/machine.hpp"
#include "models/eddy_current_retarder/parts.hpp"
#include "models/eddy_current_retarder/steel_advice.hpp"
#include "models/eddy_current_retarder/views.hpp"

namespace fluxfront::eddy_current_retarder {
namespace {

using Retarder = Declaration<Inputs, Outputs>;
constexpr bool design_only = true;

void declare_geometry(Retarder& model) {
  model.input(&Inputs::rotor_radius,
              {"rotor_radius", "m", {0.05, 0.4}, Origin::assumed, "Radius at the tooth tips"});
  model.input(
      &Inputs::air_gap,
      {"air_gap", "m", {0.0003, 0.005}, Origin::assumed, "Radial gap between teeth and stator"});
  model.input(&Inputs::teeth,
              {"teeth", "1", {4, 48}, Origin::paper, "Teeth in each of the two rings"});
  model.input(&Inputs::tooth_ratio,
              {"tooth_ratio", "1", {0.1, 0.8}, Origin::paper, "Tooth arc over tooth pitch"});
  model.input(&Inputs::tooth_height, {"tooth_height",
                                      "m",
                                      {0.002, 0.18},
                                      Origin::fitted,
                                      "Radial height of a tooth; 0.04 to 0.45 of rotor_radius"});
  model.input(
      &Inputs::tooth_length,
      {"tooth_length", "m", {0.01, 0.2}, Origin::assumed, "Axial length of one ring of teeth"});
  model.input(&Inputs::coil_width,
              {"coil_width", "m", {0.01, 0.15}, Origin::assumed, "Axial space between the rings"});
  model.input(&Inputs::stator_thickness, {"stator_thickness",
                                          "m",
                                          {0.004, 0.08},
                                          Origin::assumed,
                                          "Radial thickness of the stator tube"});
  model.input(&Inputs::hub_thickness,
              {"hub_thickness",
               "m",
               {0.001375, 0.3648},
               Origin::assumed,
               "Radial thickness of the hub; 0.05 to 0.95 of the radius at the tooth roots"});
  model.input(
      &Inputs::overhang,
      {"overhang", "m", {0.0001, 0.05}, Origin::assumed, "Length of stator beyond each ring"});
  model.input(&Inputs::coil_clearance, {"coil_clearance",
                                        "m",
                                        {0, 0.01},
                                        Origin::assumed,
                                        "Clearance on each of the coil's four sides"});
  model.input(&Inputs::fill_factor, {"fill_factor",
                                     "1",
                                     {0.3, 0.9},
                                     Origin::assumed,
                                     "Fraction of copper in the coil's section"});
  model.input(&Inputs::turns, {"turns", "1", {1, 2000}, Origin::paper, "Turns of the coil"});
}

void declare_operation(Retarder& model) {
  model.input(&Inputs::current, {"current",
                                 "A",
                                 {0, most_ampere_turns},
                                 Origin::paper,
                                 "Coil current; turns times current is at most 100000 A"});
  model.input(&Inputs::speed, {"speed", "rad/s", {0, 1000}, Origin::paper, "Speed of the rotor"});
  model.input(&Inputs::steel_conductivity, {"steel_conductivity",
                                            "S/m",
                                            {1e6, 1.2e7},
                                            Origin::assumed,
                                            "Conductivity of the stator at 20 degC"});
  model.input(&Inputs::steel_temp_coeff,
              {"steel_temp_coeff",
               "1/K",
               {0, 0.007},
               Origin::assumed,
               "Temperature coefficient of the stator's resistivity; 0 turns thermal fade off"});
  model.input(
      &Inputs::coolant_temperature,
      {"coolant_temperature", "K", {233, 573}, Origin::assumed, "Temperature of the coolant"});
  model.input(&Inputs::heat_transfer_coeff,
              {"heat_transfer_coeff",
               "W/(m^2*K)",
               {500, 1e5},
               Origin::assumed,
               "Heat transfer from the bore to the coolant; the least certain input"});
  model.input(&Inputs::coil_temperature, {"coil_temperature",
                                          "K",
                                          {233, 773},
                                          Origin::assumed,
                                          "Temperature of the coil's conductor"});
  model.input(&Inputs::bh_h, {"bh_h",
                              "A/m",
                              {0, 1e8},
                              Origin::assumed,
                              "Field strengths of the steel's B-H curve, rising from 0"});
  model.input(&Inputs::bh_b, {"bh_b",
                              "T",
                              {0, 100},
                              Origin::assumed,
                              "Flux densities of the steel's B-H curve, rising from 0"});
  model.check_lists([](const Inputs& inputs) { return bh_curve_fault(inputs.bh_curve()); });
  model.table(
      {.name = "bh_curve",
       .meaning = "The steel's B-H curve, as a file of two columns",
       .columns = {{"bh_h",
                    {"h", "bh_h", "field strength", "magnetic field strength", "field intensity",
                     "magnetic field intensity", "magnetising force", "magnetizing force"}},
                   {"bh_b",
                    {"b", "bh_b", "flux density", "magnetic flux density", "induction",
                     "magnetic induction"}}},
       .starts_at_origin = true});
  model.choice(
      &Inputs::grid_level,
      {.name = "grid_level",
       .origin = Origin::numerical,
       .meaning = "Fineness of the network: 1 for rough work, 4 to check a finished design"},
      {{"1", GridLevel::coarse}, {"2", GridLevel::standard}, {"4", GridLevel::fine}});
}

void declare_curve_end(Retarder& model) {
  model.choice(&Inputs::bh_continuation,
               {.name = "bh_continuation",
                .origin = Origin::assumed,
                .meaning = "How a B-H curve that stops short of saturation goes on: with the "
                           "slope of air, which understates torque, or towards steel_saturation"},
               {{"air", BhContinuation::air}, {"saturating", BhContinuation::saturating}});
  model.input(&Inputs::steel_saturation,
              {"steel_saturation",
               "T",
               {0.5, 2.5},
               Origin::assumed,
               "Polarisation B - mu0 H towards which a short B-H curve is continued; about 1.7 T "
               "for magnetic stainless steel"});
  model.ignored_when(
      "steel_saturation",
      [](const Inputs& inputs) {
        return inputs.bh_continuation == BhContinuation::air || !stops_short(inputs.bh_curve());
      },
      "unless the B-H curve stops short of saturation and bh_continuation is saturating");
  model.output(&Outputs::peak_flux_density,
               {"peak_flux_density", "T",
                "Highest flux density that is read from the B-H curve. It lies in a tooth's corner "
                "or a yoke, and depends on grid_level"});
  model.added_later({"bh_continuation", "steel_saturation", "peak_flux_density"});
}

void declare_outputs(Retarder& model) {
  model.output(&Outputs::torque, {"torque", "N*m", "Braking torque of the whole machine"});
  model.output(&Outputs::braking_power,
               {"braking_power", "W", "Heat released in the stator; not part of loss"});
  model.output(&Outputs::loss, {"loss", "W", "Copper loss of the coil"});
  model.output(&Outputs::coil_voltage, {"coil_voltage", "V", "Voltage across the coil"});
  model.output(&Outputs::mass,
               {"mass", "kg", "Mass of stator, hub, teeth and copper", design_only});
  model.output(&Outputs::torque_per_mass, {"torque_per_mass", "N*m/kg", "Torque over mass"});
  model.output(
      &Outputs::tooth_gap_flux_density,
      {"tooth_gap_flux_density", "T", "Flux density at the bore, over the middle of a tooth"});
  model.output(
      &Outputs::slot_gap_flux_density,
      {"slot_gap_flux_density", "T", "Flux density at the bore, over the middle of a slot"});
  model.output(&Outputs::yoke_flux,
               {"yoke_flux", "Wb", "Axial flux through stator and hub, between the rings"});
  model.output(&Outputs::stator_flux_density,
               {"stator_flux_density", "T", "Axial flux density in the stator"});
  model.output(&Outputs::hub_flux_density,
               {"hub_flux_density", "T", "Axial flux density in the hub"});
  model.output(&Outputs::current_density,
               {"current_density", "A/m^2", "Current density in the copper"});
  model.output(&Outputs::wall_heat_flux,
               {"wall_heat_flux", "W/m^2", "Mean heat flux through the wetted bore"});
  model.output(&Outputs::wall_temperature,
               {"wall_temperature", "K", "Mean temperature of the wetted bore"});
  model.output(&Outputs::end_factor,
               {"end_factor", "1",
                "Factor on the stator's conductivity for the ends of the eddy currents' paths",
                design_only});
  model.output(&Outputs::end_ratio,
               {"end_ratio", "1", "Tooth length over tooth pitch at the bore", design_only});
  model.output(&Outputs::outer_diameter,
               {"outer_diameter", "m", "Outer diameter of the stator", design_only});
  model.output(&Outputs::axial_length, {"axial_length", "m", "Length of the stator", design_only});
  model.output(&Outputs::bore_radius,
               {"bore_radius", "m", "Radius of the hole in the hub", design_only});
  model.output(&Outputs::tip_speed, {"tip_speed", "m/s", "Speed of the tooth tips"});
  model.output(&Outputs::grid_change,
               {"grid_change", "1",
                "Relative difference from the torque on the next coarser grid; 0 at level 1"});
  model.output(&Outputs::converged,
               {"converged", "1", "1 if the field converged; a design that did not is impossible"});
  model.output(&Outputs::iterations, {"iterations", "1", "Newton steps on all grid levels"});
}

// Stored runs know a limit by its bounds, so those are the ones without a material.
void limit_axial_flux(Retarder& model, const std::string& name, double Outputs::*flux_density,
                      const std::string& reason) {
  constexpr double usual = 1.8;
  model.limit({.name = name,
               .unit = "T",
               .reason = reason + ". steel_flux_limit, which a steel_material sets, replaces 1.8 T",
               .fixed_bounds = Range{.upper = usual},
               .input_bound = "steel_flux_limit"},
              [flux_density](const Inputs& inputs, const Outputs& outputs) {
                return Bounded{
                    .value = outputs.*flux_density,
                    .upper = inputs.steel_flux_limit > 0 ? inputs.steel_flux_limit : usual};
              });
}

void declare_limits(Retarder& model) {
  model.limit(&Outputs::grid_change, {.upper = 0.1},
              "Beyond it the grid's error has no known bound");
  limit_axial_flux(model, "stator_flux_density", &Outputs::stator_flux_density,
                   "The axial flux does not saturate the stator's skin in this model");
  limit_axial_flux(model, "hub_flux_density", &Outputs::hub_flux_density,
                   "The axial flux does not saturate the tooth roots in this model");
  model.limit(&Outputs::end_ratio, {.lower = 0.38},
              "Shorter teeth were not checked against a 3-D field");
  model.limit({.name = "tooth_height",
               .unit = "m",
               .rule = "tooth_height >= 9 * air_gap",
               .reason = "Lower teeth were not checked against a 3-D field"},
              [](const Inputs& inputs, const Outputs&) {
                return Bounded{.value = inputs.tooth_height, .lower = 9 * inputs.air_gap};
              });
  constexpr double narrowest_coil = 0.025;
  model.limit({.name = "coil_width",
               .unit = "m",
               .reason = "Closer rings were not checked against a 3-D field",
               .fixed_bounds = Range{.lower = narrowest_coil}},
              [](const Inputs& inputs, const Outputs&) {
                return Bounded{.value = inputs.coil_width, .lower = narrowest_coil};
              });
  model.limit(&Outputs::wall_temperature, {.upper = 523},
              "Boiling, hot spots and the loss of permeability are not modelled");
}

void declare_method(Retarder& model) {
  model.choice(
      &Inputs::method,
      {.name = "method",
       .origin = Origin::numerical,
       .meaning = "How the ends of the teeth are allowed for: solid_ends has seven constants "
                  "fitted to 3-D fields; thin_sheet_ends has none, and is less accurate"},
      {{"solid_ends", Method::solid_ends}, {"thin_sheet_ends", Method::thin_sheet_ends}});
  model.earlier_choice("method", "thin_sheet_ends");
  model.added_later({"method"});
  model.accuracy_when(
      [](const Inputs& inputs) { return inputs.grid_level == GridLevel::coarse; },
      "At grid_level 1, the grid alone puts torque -9 % to +5 % off, and no limit guards that. It "
      "adds to the error of finer grids against a nonlinear 3-D field solution: -8 % to +9 %, or "
      "-23 % to +28 % with thin_sheet_ends. Never compared with a measurement.");
  model.accuracy_when(
      [](const Inputs& inputs) { return inputs.method == Method::thin_sheet_ends; },
      "With thin_sheet_ends, torque is -23 % to +28 % from a nonlinear 3-D field solution on 60 "
      "designs, 9 % rms. It can be less than half the field's where the stator takes most of the "
      "ampere-turns. Never compared with a measurement.");
}

void limit_the_fit(Retarder& model) {
  model.limit({.name = "tooth_length",
               .unit = "m",
               .rule = "at least 15 * air_gap and tooth_height / 2, with solid_ends",
               .reason = "The field of shorter teeth is mostly that of their ends"},
              [](const Inputs& inputs, const Outputs&) -> std::optional<Bounded> {
                if (inputs.method != Method::solid_ends) {
                  return std::nullopt;
                }
                return Bounded{.value = inputs.tooth_length,
                               .lower = std::max(15 * inputs.air_gap, inputs.tooth_height / 2)};
              });
  model.limit({.name = "stator_drop",
               .unit = "1",
               .rule = "H(stator_flux_density) * (coil_width + tooth_length / 3) <= 0.2 * turns * "
                       "current, with solid_ends",
               .reason = "A stator that takes more of the ampere-turns can brake twice as hard as "
                         "the model says"},
              [](const Inputs& inputs, const Outputs& outputs) -> std::optional<Bounded> {
                if (inputs.method != Method::solid_ends) {
                  return std::nullopt;
                }
                const double drop =
                    field_strength(steel_curve(inputs)).at(outputs.stator_flux_density) *
                    (inputs.coil_width + inputs.tooth_length / 3);
                return Bounded{.value = drop > 0 ? drop / (inputs.turns * inputs.current) : 0,
                               .upper = 0.2};
              });
}

void declare_views(Retarder& model) {
  model.curve({"torque_speed", "Torque against speed, at four fractions of the current"},
              torque_speed_curve);
  model.curve(
      {"gap_field",
       "Flux density at the bore over one pitch from a tooth's leading edge, at rest and at speed"},
      gap_field_curve);
  model.curve({"skin_depth", "Skin depth over one pitch from a tooth's leading edge"},
              skin_depth_curve);
  model.curve({"magnetisation",
               "The steel's field strength and relative permeability against flux density"},
              magnetisation_curve);
  model.draw(draw);
  model.assemble(assemble);
  model.field(solve_finite_elements);
}

}  // namespace

std::shared_ptr<const Model> model() {
  auto retarder = std::make_shared<Retarder>(
      About{.name = "eddy_current_retarder",
            .summary = "Liquid-cooled homopolar eddy-current brake with two rings of rotor teeth",
            .source = "Device after a paper on a liquid-cooled eddy-current brake, Int. J. Applied "
                      "Electromagnetics and Mechanics, doi 10.3233/JAE-220246. The equations are "
                      "derived from first principles and the dimensions are assumed.",
            .accuracy = "Seven constants are fitted to nonlinear 3-D field solutions. On 60 "
                        "others, from 500 to 3000 rpm, torque is within -8 % to +9 %, 3.2 % rms, "
                        "and within 5 % on 53. The dimensions are assumed, and the paper's torque "
                        "cannot be reproduced. Never compared with a measurement."},
      evaluate);
  declare_geometry(*retarder);
  declare_operation(*retarder);
  declare_outputs(*retarder);
  declare_limits(*retarder);
  declare_curve_end(*retarder);
  declare_parts(*retarder);
  declare_method(*retarder);
  limit_the_fit(*retarder);
  declare_views(*retarder);
  return with_steel_advice(retarder);
}

}  // namespace fluxfront::eddy_current_retarder
