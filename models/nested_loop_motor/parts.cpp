#include "models/nested_loop_motor/parts.hpp"

#include "models/later.hpp"
#include "models/physics/core_part.hpp"

namespace fluxfront::nested_loop_motor {
namespace {

void declare_part_inputs(const Later<Inputs, Outputs>& later) {
  later.input(&Inputs::winding_resistivity, {"winding_resistivity",
                                             "ohm*m",
                                             {1e-8, 1e-7},
                                             Origin::assumed,
                                             "Resistivity of both windings"});
  later.input(&Inputs::winding_density, {"winding_density", "kg/m^3", positive, Origin::assumed,
                                         "Density of the windings' conductor"});
  later.input(&Inputs::winding_specific_heat,
              {"winding_specific_heat", "J/(kg*K)", positive, Origin::assumed,
               "Specific heat of the windings' conductor"});
  later.model.part({.name = "winding",
                    .kinds = {MaterialKind::conductor},
                    .properties = {{Property::resistivity, "winding_resistivity"},
                                   {Property::density, "winding_density"},
                                   {Property::specific_heat, "winding_specific_heat"}},
                    .moves_like = "copper"});
  later.input(&Inputs::secondary_resistivity, {"secondary_resistivity",
                                               "ohm*m",
                                               {1e-8, 1e-7},
                                               Origin::assumed,
                                               "Resistivity of the loops"});
  later.input(&Inputs::secondary_density,
              {"secondary_density", "kg/m^3", positive, Origin::assumed, "Density of the loops"});
  later.input(&Inputs::secondary_specific_heat, {"secondary_specific_heat", "J/(kg*K)", positive,
                                                 Origin::assumed, "Specific heat of the loops"});
  later.model.part({.name = "secondary",
                    .kinds = {MaterialKind::conductor},
                    .properties = {{Property::resistivity, "secondary_resistivity"},
                                   {Property::density, "secondary_density"},
                                   {Property::specific_heat, "secondary_specific_heat"}},
                    .moves_like = "copper"});
  declare_core_part(later.model);
  later.model.check_lists(core_fault<Inputs>);
  for (const std::string part : {"winding", "secondary"}) {
    for (const char* input : {"_resistivity", "_temperature", "_material"}) {
      later.model.ignored_when(
          part + input,
          [](const Inputs& inputs) { return inputs.resistivity != Inputs{}.resistivity; },
          "on the resistance, because resistivity is given for windings and loops together");
    }
    later.model.ignored_when(
        part + "_density",
        [](const Inputs& inputs) { return inputs.copper_density != Inputs{}.copper_density; },
        "because copper_density is given for windings and loops together");
  }
}

void declare_part_outputs(const Later<Inputs, Outputs>& later) {
  constexpr bool of_design = true;
  later.output(&Outputs::core_loss,
               {"core_loss", "W",
                "Loss in the iron of both sides; 0 without a core_material or a loss table"});
  later.output(&Outputs::teeth_loss,
               {"teeth_loss", "W", "Part of core_loss that is in the primary teeth"});
  later.output(&Outputs::yoke_loss,
               {"yoke_loss", "W", "Part of core_loss that is in the primary yoke"});
  later.output(&Outputs::secondary_teeth_loss,
               {"secondary_teeth_loss", "W", "Part of core_loss that is in the secondary teeth"});
  later.output(&Outputs::secondary_yoke_loss,
               {"secondary_yoke_loss", "W", "Part of core_loss that is in the secondary yoke"});
  later.output(&Outputs::winding_mass,
               {"winding_mass", "kg", "Mass of the bare wire of both windings", of_design});
  later.output(&Outputs::winding_heat_capacity,
               {"winding_heat_capacity", "J/K", "Heat capacity of the bare wire of both windings"});
  later.output(&Outputs::winding_cooling_area,
               {"winding_cooling_area", "m^2",
                "Surface of the windings that is open to the air: the end connections' envelope "
                "and the slots' mouths",
                of_design});
  later.output(&Outputs::secondary_mass,
               {"secondary_mass", "kg",
                "Mass of the loops in a piece of track as long as the primary", of_design});
  later.output(&Outputs::secondary_heat_capacity,
               {"secondary_heat_capacity", "J/K", "Heat capacity of those loops"});
  later.output(&Outputs::secondary_cooling_area,
               {"secondary_cooling_area", "m^2",
                "Surface of those loops that is open to the air: all round outside the core, and "
                "the top inside it",
                of_design});
  later.output(&Outputs::core_mass, {"core_mass", "kg", "Mass of the primary's iron", of_design});
  later.output(&Outputs::core_heat_capacity,
               {"core_heat_capacity", "J/K", "Heat capacity of the primary's iron", of_design});
  later.output(&Outputs::core_cooling_area, {"core_cooling_area", "m^2",
                                             "Surface of the primary's iron that is open to the "
                                             "air: back, ends, tooth faces and the yoke's sides",
                                             of_design});
}

}  // namespace

void declare_parts(Declaration<Inputs, Outputs>& model) {
  declare_part_inputs({model});
  declare_part_outputs({model});
}

}  // namespace fluxfront::nested_loop_motor
