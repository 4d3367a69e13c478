#include "models/electrodynamic_wheel/model.hpp"

#include <fmt/format.h>

#include <cmath>

#include "fluxfront/declaration.hpp"
#include "models/electrodynamic_wheel/assembly.hpp"
#include "models/electrodynamic_wheel/curves.hpp"
#include "models/electrodynamic_wheel/finite_elements.hpp"
#include "models/electrodynamic_wheel/parts.hpp"
#include "models/electrodynamic_wheel/scales.hpp"

namespace fluxfront::electrodynamic_wheel {
namespace {

using Wheel = Declaration<Inputs, Outputs>;

void declare_inputs(Wheel& wheel) {
  using enum Origin;
  wheel.input(&Inputs::outer_radius,
              {"outer_radius", "m", {0.04, 0.2}, paper, "Outer radius of the magnets"});
  wheel.input(&Inputs::magnet_thickness,
              {"magnet_thickness", "m", positive, paper, "Radial thickness of the magnets"});
  wheel.input(&Inputs::width, {"width", "m", positive, paper, "Axial length of the rotor"});
  wheel.input(&Inputs::pole_pairs, {"pole_pairs", "1", {1, 8}, paper, "Pole pairs of the rotor"});
  wheel.input(&Inputs::segments_per_pole_pair,
              {"segments_per_pole_pair", "1", {3, 8}, paper, "Magnets in each pole pair"});
  wheel.input(&Inputs::remanence,
              {"remanence", "T", {0.2, 1.5}, paper, "Remanence of the magnets"});
  wheel.input(&Inputs::air_gap,
              {"air_gap", "m", positive, paper, "Radial gap from the magnets to the track"});
  wheel.input(&Inputs::track_thickness,
              {"track_thickness", "m", {0.002, 0.04}, paper, "Thickness of the track's wall"});
  wheel.input(&Inputs::track_arc, {"track_arc", "rad", Range{90 * degree, 270 * degree}, paper,
                                   "Angle that the track spans, centred under the rotor"});
  wheel.input(&Inputs::conductivity,
              {"conductivity", "S/m", {1e7, 6e7}, paper, "Electrical conductivity of the track"});
  wheel.input(&Inputs::rotor_speed, {"rotor_speed", "rad/s", Range{-12000 * rpm, 12000 * rpm},
                                     assumed, "Spin of the rotor"});
  wheel.input(&Inputs::speed,
              {"speed", "m/s", {-150, 150}, paper, "Speed of travel along the rotor's axis"});
  wheel.choice(&Inputs::formulation,
               {.name = "formulation",
                .origin = numerical,
                .meaning = "The curved wall with its edges, or the paper's wall without edges; "
                           "both keep the gap the same all round the arc"},
               {{"trough", Formulation::trough}, {"paper", Formulation::paper}});
  wheel.input(&Inputs::magnet_density, {"magnet_density", "kg/m^3", positive, assumed,
                                        "Density of the magnets (sintered NdFeB)"});
  wheel.input(&Inputs::track_density, {"track_density", "kg/m^3", positive, assumed,
                                       "Density of the track (aluminium alloy)"});
  wheel.input(&Inputs::track_specific_heat,
              {"track_specific_heat", "J/(kg*K)", positive, assumed, "Specific heat of the track"});
  wheel.input(&Inputs::sleeve_stress,
              {"sleeve_stress", "Pa", positive, assumed,
               "Working hoop stress of the sleeve that holds the magnets (carbon fibre)"});
  wheel.input(&Inputs::sleeve_density,
              {"sleeve_density", "kg/m^3", positive, assumed, "Density of the sleeve"});
  const auto without_edges = [](const Inputs& inputs) {
    return inputs.formulation == Formulation::paper;
  };
  wheel.caution_when(
      "formulation", without_edges,
      "The paper's wall has no edges: its lift is 9 % low at the defaults, and far more "
      "wrong with few poles or a short arc. Design and optimise with trough.");
  wheel.accuracy_when(without_edges,
                      "With formulation paper, forces and loss are up to 34 % below finite "
                      "elements on the reference cases. On random designs, lift is from 29 % too "
                      "low to four times too high. Never compared with a measurement.");
}

void declare_outputs(Wheel& wheel) {
  wheel.output(&Outputs::lift, {"lift", "N", "Upward force, away from the middle of the trough"});
  wheel.output(&Outputs::guidance_force,
               {"guidance_force", "N",
                "Steady push across the track, against the motion that the rotor's lowest point "
                "has at positive rotor_speed; not a centring force"});
  wheel.output(&Outputs::drag,
               {"drag", "N", "Axial force against positive speed; fast spin can make it negative"});
  wheel.output(&Outputs::torque, {"torque", "N*m", "Braking torque against positive rotor_speed"});
  wheel.output(&Outputs::loss, {"loss", "W", "Joule heat in the track, from spin and travel"});
  wheel.output(&Outputs::shaft_power, {"shaft_power", "W", "Torque times rotor_speed"});
  wheel.output(&Outputs::mass, {.name = "mass",
                                .unit = "kg",
                                .meaning = "Mass of the magnets, without hub, sleeve or motor",
                                .design_only = true});
  wheel.output(&Outputs::lift_to_weight, {"lift_to_weight", "1", "Lift over the magnets' weight"});
  wheel.output(&Outputs::lift_per_watt, {"lift_per_watt", "N/W", "Lift over loss"});
  wheel.output(&Outputs::guidance_ratio,
               {"guidance_ratio", "1", "Magnitude of the guidance force over lift"});
  wheel.output(&Outputs::rim_speed, {"rim_speed", "m/s", "Speed of the rim due to spin"});
  wheel.output(&Outputs::inner_radius, {.name = "inner_radius",
                                        .unit = "m",
                                        .meaning = "Inner radius of the magnets",
                                        .design_only = true});
  wheel.output(&Outputs::clearance,
               {"clearance", "m", "Air gap less the sleeve that this rotor_speed needs"});
  wheel.output(&Outputs::track_mass_per_length, {.name = "track_mass_per_length",
                                                 .unit = "kg/m",
                                                 .meaning = "Mass of each metre of track",
                                                 .design_only = true});
  wheel.output(&Outputs::track_heating_rate,
               {"track_heating_rate", "K/s",
                "Mean heating of the metal under the rotor, if no heat left it"});
}

void limit_proportion(Wheel& wheel, const std::string& name, double Inputs::*length,
                      const Range& radii) {
  wheel.limit({.name = name,
               .unit = "m",
               .rule = fmt::format("{} to {} times outer_radius", radii.lower, radii.upper),
               .reason = "The model was compared with finite elements only in this range"},
              [length, radii](const Inputs& inputs, const Outputs&) {
                return Bounded{inputs.*length, radii.lower * inputs.outer_radius,
                               radii.upper * inputs.outer_radius};
              });
}

void limit_demagnetisation(Wheel& wheel) {
  wheel.limit({.name = "demagnetising_field",
               .unit = "A/m",
               .rule = fmt::format("at most {} times coercivity, if that is known",
                                   materials::knee_fraction),
               .reason = "Beyond the knee of its curve a magnet loses remanence for good"},
              [](const Inputs& inputs, const Outputs& outputs) -> std::optional<Bounded> {
                if (inputs.coercivity > 0) {
                  return Bounded{.value = outputs.demagnetising_field,
                                 .upper = materials::knee_fraction * inputs.coercivity};
                }
                return std::nullopt;
              });
}

void declare_curves(Wheel& wheel) {
  wheel.curve({"source_field",
               "The rotor's own radial flux density at the track's face, over angle and axial "
               "position"},
              source_field);
  wheel.curve({"spin", "Forces, torque and loss against rotor_speed, at the design's speed"},
              spin_curve);
  wheel.curve({"travel", "Forces, torque and loss against speed, at the design's rotor_speed"},
              travel_curve);
  wheel.curve({"map", "Forces, torque and loss over rotor_speed and speed"}, force_map);
}

Material magnet_material(int segment, int segments) {
  const double outwards = std::cos(2 * pi * segment / segments);
  if (std::abs(outwards) < 0.6) {
    return Material::magnet_side;
  }
  return outwards > 0 ? Material::magnet_north : Material::magnet_south;
}

View cross_section(const Inputs& inputs) {
  View view{.title = "Across the track"};
  view.shapes.emplace_back(Sectors{.material = Material::conductor,
                                   .inner_radius = track_radius(inputs),
                                   .outer_radius = track_radius(inputs) + inputs.track_thickness,
                                   .start = -(pi + inputs.track_arc) / 2,
                                   .span = inputs.track_arc});
  const int segments = inputs.segments_per_pole_pair;
  const double span = 2 * pi / (inputs.pole_pairs * segments);
  for (int segment = 0; segment < segments; ++segment) {
    view.shapes.emplace_back(Sectors{.material = magnet_material(segment, segments),
                                     .inner_radius = inputs.outer_radius - inputs.magnet_thickness,
                                     .outer_radius = inputs.outer_radius,
                                     .start = (segment - 0.5) * span - pi / 2,
                                     .span = span,
                                     .count = inputs.pole_pairs,
                                     .pitch = segments * span});
  }
  return view;
}

View axial_section(const Inputs& inputs) {
  const double track_length = inputs.width + 2 * inputs.outer_radius;
  const Rectangles track{.material = Material::conductor,
                         .x = -track_length / 2,
                         .y = -track_radius(inputs) - inputs.track_thickness,
                         .width = track_length,
                         .height = inputs.track_thickness};
  const Rectangles bottom{.material = Material::magnet_north,
                          .x = -inputs.width / 2,
                          .y = -inputs.outer_radius,
                          .width = inputs.width,
                          .height = inputs.magnet_thickness};
  const int segments = inputs.segments_per_pole_pair;
  Rectangles top = bottom;
  top.material = magnet_material(inputs.pole_pairs * segments / 2, segments);
  top.y = inputs.outer_radius - inputs.magnet_thickness;
  return {.title = "Along the track", .shapes = {track, bottom, top}};
}

}  // namespace

std::shared_ptr<const Model> model() {
  auto wheel = std::make_shared<Wheel>(
      About{
          .name = "electrodynamic_wheel",
          .summary = "A Halbach rotor that hovers in a curved metal trough, and travels along its "
                     "axis; for a flat plate, see plate_wheel",
          .source = "J. Duan, W. Zhang, S. Xiao, K. Zhang and J. K. Sykulski, \"Investigation of "
                    "the Characteristics of the Electrodynamic Wheel Suspension Device with "
                    "two-DOF Motion\", manuscript, 2020",
          .accuracy =
              "With formulation trough, lift, torque and loss are within 1.2 % of finite elements, "
              "and guidance force within 2.6 %. Both take the permeable ring as endless, which "
              "puts a narrow rotor's forces about 2 % low. Never compared with a measurement."},
      evaluate);
  declare_inputs(*wheel);
  declare_outputs(*wheel);
  declare_parts(*wheel);
  limit_proportion(*wheel, "magnet_thickness", &Inputs::magnet_thickness, {0.1, 0.8});
  limit_proportion(*wheel, "width", &Inputs::width, {0.3, 5});
  limit_proportion(*wheel, "air_gap", &Inputs::air_gap, {0.04, 0.45});
  limit_demagnetisation(*wheel);
  declare_curves(*wheel);
  wheel->draw([](const Inputs& inputs) {
    return Drawing{cross_section(inputs), axial_section(inputs)};
  });
  wheel->assemble(assemble);
  wheel->field(solve_field);
  return wheel;
}

}  // namespace fluxfront::electrodynamic_wheel
