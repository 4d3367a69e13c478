#include "models/linear_induction_motor/validity.hpp"

#include <algorithm>

namespace fluxfront::linear_induction_motor {
namespace {

bool double_sided(const Inputs& inputs) { return inputs.topology == Topology::double_sided; }

template <Method Chosen>
bool uses(const Inputs& inputs) {
  return inputs.method == Chosen;
}

void declare_cautions(Motor& motor) {
  motor.caution_when(
      "method", uses<Method::paper>,
      "The paper's method overstates thrust by up to 40 % and misses up to 40 % of the rail loss "
      "on some designs, and an optimiser will find those. Design with three_dimensional.");
  motor.caution_when(
      "rail_overhang",
      [](const Inputs& inputs) {
        return uses<Method::three_dimensional>(inputs) &&
               inputs.rail_overhang < inputs.air_gap + inputs.rail_thickness;
      },
      "rail_overhang is less than air_gap plus rail_thickness. The rail's edge is taken as thin, "
      "so thrust can be 8 % off.");
  motor.ignored_when(
      "slip", [](const Inputs& inputs) { return inputs.frequency > 0; },
      "because frequency is given");
  motor.ignored_when("end_permeance", uses<Method::three_dimensional>,
                     "because the method three_dimensional computes the field of the end windings");
  for (const char* input : {"back_iron", "back_iron_thickness", "back_iron_density",
                            "back_iron_overhang", "back_iron_conductivity"}) {
    motor.ignored_when(input, double_sided, "because a double-sided motor has no back iron");
  }
  for (const char* input : {"back_iron_thickness", "back_iron_density", "back_iron_overhang"}) {
    motor.ignored_when(
        input,
        [](const Inputs& inputs) {
          return !double_sided(inputs) && inputs.back_iron == BackIron::none;
        },
        "because back_iron is none");
  }
  motor.ignored_when(
      "back_iron_conductivity",
      [](const Inputs& inputs) {
        return !double_sided(inputs) && inputs.back_iron != BackIron::solid;
      },
      "unless back_iron is solid");
}

constexpr double saturation = 1.5;

double given_or_saturation(double flux_limit) { return flux_limit > 0 ? flux_limit : saturation; }

// Stored runs know a limit by its rule, so that names the bounds without a material.
void limit_primary_flux(Motor& motor, const std::string& name, double Outputs::*flux_density) {
  motor.limit({.name = name,
               .unit = "T",
               .rule = "at most 1.5 T, or 0.8 T above 400 Hz",
               .reason = "The iron is taken as linear. core_flux_limit, which a core_material "
                         "sets, replaces 1.5 T, and a loss table lifts the bound of 0.8 T",
               .input_bound = "core_flux_limit"},
              [flux_density](const Inputs& inputs, const Outputs& outputs) {
                const double linear = given_or_saturation(inputs.core_flux_limit);
                const bool hides_loss =
                    outputs.supply_frequency > 400 && inputs.core_loss_densities.empty();
                return Bounded{.value = outputs.*flux_density,
                               .upper = hides_loss ? std::min(0.8, linear) : linear};
              });
}

// At rest the ratio measures no drag, and the thrust is accurate whatever its value.
std::optional<Bounded> end_drag(const Inputs&, const Outputs& outputs) {
  if (outputs.operating_slip <= 0 && outputs.thrust <= 0) {
    return std::nullopt;
  }
  const double moving = std::min(1.0, (1 - outputs.operating_slip) / 0.1);
  // The two are equal there, unless the field has corrected the output.
  const bool is_small = outputs.end_drag_ratio > 0 && outputs.end_drag_ratio <= 1;
  return Bounded{
      .value = moving * (is_small ? outputs.end_drag_ratio : outputs.continued_end_drag_ratio),
      .upper = 0.2};
}

void declare_limits(Motor& motor) {
  motor.limit(
      {.name = "efficiency",
       .rule = "at least 0.4 wherever speed and slip are both above 0",
       .reason = "Below that, thrust is a small difference of drive and drag, and can be 50 % off",
       .replaced_by = "end_drag_ratio"},
      [](const Inputs& inputs, const Outputs& outputs) -> std::optional<Bounded> {
        if (inputs.speed > 0 && outputs.operating_slip > 0) {
          return Bounded{.value = outputs.efficiency, .lower = 0.4};
        }
        return std::nullopt;
      });
  motor.limit(&Outputs::slot_opening_ratio, {0.3, 0.7},
              "The slot model was checked only in this range");
  motor.limit({.name = "slot_gap_ratio",
               .rule = "at most 3, or 4 with the two-dimensional methods",
               .reason = "A rail this close to a wide slot changes the field in its mouth"},
              [](const Inputs& inputs, const Outputs& outputs) {
                return Bounded{.value = outputs.slot_gap_ratio,
                               .upper = uses<Method::three_dimensional>(inputs) ? 3.0 : 4.0};
              });
  motor.limit(&Outputs::slot_aspect_ratio, {1, 6},
              "Slots are taken as deep, with leakage flux straight across them");
  motor.limit(&Outputs::wire_skin_ratio, {.upper = 2},
              "The eddy loss in the strands is a low-frequency expansion");
  motor.limit({.name = "width_pitch_ratio",
               .rule = "at least 0.3, or 0.5 with the two-dimensional methods",
               .reason = "No narrower motor was checked, and the two-dimensional methods ignore "
                         "fringing at the sides"},
              [](const Inputs& inputs, const Outputs& outputs) {
                return Bounded{.value = outputs.width_pitch_ratio,
                               .lower = uses<Method::three_dimensional>(inputs) ? 0.3 : 0.5};
              });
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
  motor.limit(
      {.name = "back_iron_flux_density",
       .unit = "T",
       .reason =
           "Ideal iron cannot saturate, and steel that is saturated through gave up to 7 % too "
           "much thrust. back_iron_flux_limit, which a back_iron_material sets, replaces 1.5 T",
       .fixed_bounds = Range{.upper = saturation},
       .input_bound = "back_iron_flux_limit"},
      [](const Inputs& inputs, const Outputs& outputs) {
        return Bounded{.value = outputs.back_iron_flux_density,
                       .upper = given_or_saturation(inputs.back_iron_flux_limit)};
      });
  motor.limit(
      {.name = "end_drag_ratio",
       .rule = "at most 0.2 while driving",
       .reason = "Part of the drag at the ends is missed, so thrust comes out too high. Drag that "
                 "outweighs the drive counts too. The limit fades out between slip 0.9 and rest"},
      end_drag);
  motor.limit(
      {.name = "back_iron_loss",
       .unit = "W",
       .rule = "at most 0.25 of rail_loss",
       .reason =
           "Solid steel has one set of permeabilities for the whole track, which holds only while "
           "the steel carries little of the current"},
      [](const Inputs& inputs, const Outputs& outputs) -> std::optional<Bounded> {
        if (inputs.back_iron == BackIron::solid && !double_sided(inputs)) {
          return Bounded{.value = outputs.back_iron_loss, .upper = 0.25 * outputs.rail_loss};
        }
        return std::nullopt;
      });
}

void declare_other_accuracies(Motor& motor) {
  motor.accuracy_when(
      uses<Method::finite_primary>,
      "With method finite_primary, thrust on optimised designs is from 22 % below to 12 % above a "
      "3-D field on solid steel, and the true flux in the yoke is up to 1.8 times that shown. "
      "Thrust is within 2.5 % of 2-D finite elements with ideal iron, and from 12 % below to 4 % "
      "above one motor measured at standstill.");
  motor.accuracy_when(uses<Method::paper>,
                      "With method paper, thrust is up to 39 % and rail loss up to 42 % off 2-D "
                      "finite elements with ideal iron. The errors of two dimensions come on top, "
                      "as with finite_primary. Never compared with a measurement.");
}

}  // namespace

void declare_validity(Motor& motor) {
  declare_cautions(motor);
  declare_limits(motor);
  declare_other_accuracies(motor);
}

}  // namespace fluxfront::linear_induction_motor
