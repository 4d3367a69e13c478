#include "models/plate_wheel/model.hpp"

#include "models/plate/parts.hpp"
#include "models/plate_wheel/assembly.hpp"
#include "models/plate_wheel/finite_elements.hpp"
#include "models/plate_wheel/views.hpp"

namespace fluxfront::plate_wheel {
namespace {

using Wheel = Declaration<Inputs, Outputs>;
using enum Origin;
using plate::design_only;
using plate::top_speed;

constexpr double top_spin = 60000 * rpm;

void declare_rotor(Wheel& wheel) {
  wheel.input(&Inputs::outer_radius,
              {"outer_radius", "m", {0.02, 0.3}, assumed, "Outer radius of the magnets"});
  wheel.input(&Inputs::magnet_thickness,
              {"magnet_thickness", "m", {0.002, 0.24}, assumed, "Radial thickness of the magnets"});
  wheel.input(&Inputs::width,
              {"width", "m", {0.005, 1.5}, assumed, "Length of the rotor along its axle"});
  wheel.input(&Inputs::pole_pairs, {"pole_pairs", "1", {1, 8}, assumed, "Pole pairs of the rotor"});
  wheel.input(&Inputs::segments_per_pole_pair,
              {"segments_per_pole_pair", "1", {3, 8}, assumed, "Magnets in each pole pair"});
  wheel.input(&Inputs::air_gap, {"air_gap",
                                 "m",
                                 {0.0005, 0.15},
                                 assumed,
                                 "Gap from the lowest point of the magnets to the plate"});
  wheel.input(&Inputs::sleeve_stress,
              {"sleeve_stress", "Pa", positive, assumed,
               "Working hoop stress of the sleeve that holds the magnets (carbon fibre)"});
  wheel.input(&Inputs::sleeve_density,
              {"sleeve_density", "kg/m^3", positive, assumed, "Density of the sleeve"});
}

void declare_motion(Wheel& wheel) {
  wheel.input(&Inputs::rotor_speed, {"rotor_speed",
                                     "rad/s",
                                     {-top_spin, top_spin},
                                     assumed,
                                     "Spin, positive as a wheel that rolls forwards"});
  wheel.input(&Inputs::speed,
              {"speed", "m/s", {-top_speed, top_speed}, assumed, "Forward speed of the axle"});
}

void declare_operation(Wheel& wheel) {
  wheel.output(&Outputs::lift, {"lift", "N", "Mean force away from the plate"});
  wheel.output(
      &Outputs::thrust,
      {"thrust", "N",
       "Mean forward force; a hovering wheel has it too, and a braking one a negative one"});
  wheel.output(
      &Outputs::torque,
      {"torque", "N*m", "Torque that the shaft supplies, in the sense of positive rotor_speed"});
  wheel.output(&Outputs::shaft_power, {"shaft_power", "W", "Torque times rotor_speed"});
  wheel.output(&Outputs::loss,
               {"loss", "W", "Heat in the plate: shaft power less thrust times speed"});
  wheel.output(
      &Outputs::efficiency,
      {"efficiency", "1",
       "Thrust times speed over shaft power when driving, the inverse when regenerating, else 0"});
  wheel.output(
      &Outputs::stiffness,
      {"stiffness", "N/m", "Rise of the steady lift as the gap closes; says nothing of damping"});
  wheel.output(&Outputs::lift_to_weight, {"lift_to_weight", "1", "Lift over the magnets' weight"});
  wheel.output(&Outputs::lift_per_watt, {"lift_per_watt", "N/W", "Lift over loss"});
  wheel.output(&Outputs::rim_speed, {"rim_speed", "m/s", "Speed of the rim due to spin"});
  wheel.output(&Outputs::slip_speed,
               {"slip_speed", "m/s", "rotor_speed times outer_radius, less speed"});
  wheel.output(&Outputs::clearance,
               {"clearance", "m", "Air gap less the sleeve that this rotor_speed needs"});
  wheel.output(&Outputs::track_heating_rate, {"track_heating_rate", "K/s",
                                              "Mean heating of the plate under the rotor's width "
                                              "and footprint_length, if no heat left it"});
}

void declare_sizes(Wheel& wheel) {
  wheel.output(
      &Outputs::footprint_length,
      {"footprint_length", "m", "Length of plate that takes the heat at any moment", design_only});
  wheel.output(&Outputs::inner_radius,
               {"inner_radius", "m", "Inner radius of the magnets", design_only});
  wheel.output(&Outputs::mass,
               {"mass", "kg", "Mass of the magnets, without hub, sleeve or motor", design_only});
  plate::declare_part_outputs(wheel);
  wheel.output(&Outputs::gap_ratio, {"gap_ratio", "1", "Air gap over outer radius", design_only});
  wheel.output(&Outputs::width_ratio, {"width_ratio", "1", "Width over outer radius", design_only});
  wheel.output(&Outputs::thickness_ratio,
               {"thickness_ratio", "1", "Magnet thickness over outer radius", design_only});
  wheel.output(&Outputs::track_aspect,
               {"track_aspect", "1", "Thickness of the plate over its width", design_only});
}

void declare_limits(Wheel& wheel) {
  wheel.limit(&Outputs::gap_ratio, valid_gap_ratios, plate::compared_only_here);
  wheel.limit(&Outputs::width_ratio, {0.2, 5}, plate::compared_only_here);
  wheel.limit(&Outputs::thickness_ratio, {0.1, 0.8}, plate::compared_only_here);
  plate::declare_part_limits(wheel);
  // The forces depend on conductivity only through its products with the two speeds.
  wheel.limit({.name = "skin_effect",
               .rule = "at most 1: conductivity over 60 MS/m, times the larger of speed over 150 "
                       "m/s and rotor_speed over 60000 rpm",
               .reason = plate::compared_only_here},
              [](const Inputs& inputs, const Outputs&) {
                const double fastest = std::max(std::abs(inputs.speed) / top_speed,
                                                std::abs(inputs.rotor_speed) / top_spin);
                return Bounded{.value = fastest * inputs.conductivity / plate::top_conductivity,
                               .upper = 1};
              });
}

}  // namespace

std::shared_ptr<const Model> model() {
  auto wheel = std::make_shared<Wheel>(
      About{.name = "plate_wheel",
            .summary = "A Halbach rotor that hovers over a flat metal plate, and drives or brakes "
                       "in the direction that it would roll",
            .source = "No paper: a Fourier solution for a finite rotor, with a Galerkin solution "
                      "for the plate's edges",
            .accuracy = "Against 3-D fields from finite elements, lift and loss are from 3.3 % low "
                        "to 0.4 % high, stiffness is within 2 %, and thrust within 2.2 % of the "
                        "whole force; the median errors are at most 0.5 %. Never compared with a "
                        "measurement."},
      evaluate);
  declare_rotor(*wheel);
  plate::declare_magnet_material(*wheel);
  plate::declare_track(*wheel);
  declare_motion(*wheel);
  declare_operation(*wheel);
  declare_sizes(*wheel);
  declare_limits(*wheel);
  wheel->curve(
      {"spin",
       "Forces, torque, loss and efficiency against rotor_speed, to 50 m/s of slip either way"},
      spin_curve);
  wheel->curve({"travel", "The same against speed, at the design's slip_speed"}, travel_curve);
  wheel->curve({"air_gap", "Lift and stiffness against air_gap, between its validity limits"},
               gap_curve);
  wheel->curve({"track_overhang", "Lift, thrust and loss against track_overhang"}, overhang_curve);
  wheel->draw(draw);
  wheel->assemble(assemble);
  wheel->field(solve_field);
  return wheel;
}

}  // namespace fluxfront::plate_wheel
