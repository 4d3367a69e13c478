#include "models/pm_linear_brake/parts.hpp"

#include "models/later.hpp"
#include "models/pm_linear_brake/geometry.hpp"

namespace fluxfront::pm_linear_brake {

void declare_parts(Declaration<Inputs, Outputs>& brake) {
  const Later<Inputs, Outputs> later{brake};
  constexpr bool of_design = true;
  constexpr Range densities{1000, 20000};
  constexpr Range specific_heats{100, 2000};

  later.input(&Inputs::coercivity,
              {"coercivity", "A/m", positive, Origin::assumed,
               "Intrinsic coercivity of the magnets, which limits demagnetising_field"});
  later.input(&Inputs::magnet_density,
              {"magnet_density", "kg/m^3", densities, Origin::assumed, "Density of the magnets"});
  later.input(&Inputs::magnet_specific_heat, {"magnet_specific_heat", "J/(kg*K)", specific_heats,
                                              Origin::assumed, "Specific heat of the magnets"});
  brake.part({.name = "magnet",
              .kinds = {MaterialKind::magnet},
              .properties = {{Property::remanence, "remanence"},
                             {Property::recoil_permeability, "recoil_permeability"},
                             {Property::coercivity, "coercivity"},
                             {Property::density, "magnet_density"},
                             {Property::specific_heat, "magnet_specific_heat"}},
              .moves_like = "n42"});
  later.output(&Outputs::magnet_mass,
               {"magnet_mass", "kg", "Mass of the four arrays of magnets", of_design});
  later.output(&Outputs::magnet_heat_capacity,
               {"magnet_heat_capacity", "J/K", "Heat capacity of the magnets, without the yokes"});
  later.output(
      &Outputs::magnet_cooling_area,
      {"magnet_cooling_area", "m^2",
       "Surface of the arrays that the yokes leave bare: the faces at the gaps, and the edges",
       of_design});

  later.input(&Inputs::coil_density,
              {"coil_density", "kg/m^3", densities, Origin::assumed, "Density of the wire"});
  later.input(&Inputs::coil_specific_heat, {"coil_specific_heat", "J/(kg*K)", specific_heats,
                                            Origin::assumed, "Specific heat of the wire"});
  brake.part({.name = "coil",
              .kinds = {MaterialKind::conductor},
              .properties = {{Property::conductivity, "conductivity"},
                             {Property::density, "coil_density"},
                             {Property::specific_heat, "coil_specific_heat"}},
              .moves_like = "copper"});
  later.output(&Outputs::coil_mass,
               {"coil_mass", "kg", "Mass of the wire in one section of both rows", of_design});
  later.output(
      &Outputs::coil_heat_capacity,
      {"coil_heat_capacity", "J/K",
       "Heat capacity of the wire in one section of both rows, which takes coil_loss only while "
       "the mover is in it"});
  later.output(&Outputs::coil_cooling_area,
               {"coil_cooling_area", "m^2",
                "Wound area of the top and bottom faces of one section of both rows", of_design});

  later.input(&Inputs::yoke_density,
              {"yoke_density", "kg/m^3", densities, Origin::assumed, "Density of the yokes"});
  later.input(&Inputs::yoke_flux_limit,
              {"yoke_flux_limit",
               "T",
               {.lower = 0.1, .upper = 2.5, .also = 0},
               Origin::assumed,
               "The yoke_flux_density up to which the yokes are taken as ideal iron; 0 for 1.7 T"});
  later.input(&Inputs::yoke_bh_h, {"yoke_bh_h",
                                   "A/m",
                                   {0, 1e8},
                                   Origin::assumed,
                                   "Field strengths of the yokes' B-H curve, rising from 0, for "
                                   "the finite elements only; none means mild steel"});
  later.input(&Inputs::yoke_bh_b, {"yoke_bh_b",
                                   "T",
                                   {0, 100},
                                   Origin::assumed,
                                   "Flux densities of the yokes' B-H curve, rising from 0"});
  brake.check_lists(yoke_curve_fault);
  brake.part({.name = "yoke",
              .kinds = {MaterialKind::solid_steel},
              .properties = {{Property::density, "yoke_density"},
                             {Property::flux_limit, "yoke_flux_limit"},
                             {Property::field_strengths, "yoke_bh_h"},
                             {Property::flux_densities, "yoke_bh_b"}}});
  later.output(&Outputs::yoke_mass, {"yoke_mass", "kg", "Mass of the four yokes", of_design});
}

}  // namespace fluxfront::pm_linear_brake
