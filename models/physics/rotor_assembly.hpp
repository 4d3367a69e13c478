#pragma once

#include "fluxfront/assembly.hpp"
#include "models/physics/rotor.hpp"

namespace fluxfront {

/// A Halbach ring about the z axis. Its first magnet is the lowest, and points down.
struct Rotor {
  double outer_radius = 0;
  double inner_radius = 0;
  double width = 0;
  int pole_pairs = 0;
  int magnets = 0;
  double remanence = 0;
  double permeability = 1;
  double rotor_speed = 0;
  double rim_speed = 0;
};

template <typename Inputs>
Rotor rotor_of(const Inputs& inputs) {
  return {.outer_radius = inputs.outer_radius,
          .inner_radius = inputs.outer_radius - inputs.magnet_thickness,
          .width = inputs.width,
          .pole_pairs = inputs.pole_pairs,
          .magnets = inputs.pole_pairs * inputs.segments_per_pole_pair,
          .remanence = inputs.remanence,
          .permeability = inputs.recoil_permeability,
          .rotor_speed = inputs.rotor_speed,
          .rim_speed = std::abs(inputs.rotor_speed) * inputs.outer_radius};
}

/// The magnets, their notes, and two untitled sections: across the axle and through it.
Assembly assemble_magnets(const Rotor& rotor, double density, double sleeve);

/// All of a wheel but the region of its stock "track", and the titles of its sections.
template <typename Inputs>
Assembly assemble_rotor(const Inputs& inputs) {
  const Rotor rotor = rotor_of(inputs);
  Assembly parts = assemble_magnets(rotor, inputs.magnet_density, sleeve_thickness(inputs, rotor));
  parts.stocks.push_back({.name = "track",
                          .part = "track",
                          .usual_material = "aluminium alloy",
                          .density = inputs.track_density,
                          .in_mass = false});
  const double face = -inputs.outer_radius - inputs.air_gap;
  const double back = face - inputs.track_thickness;
  std::vector<Dimension>& across = parts.sections.front().dimensions;
  across.push_back({"air_gap", true, {0, face}, {0, -inputs.outer_radius}});
  across.push_back({"track_thickness", true, {0, back}, {0, face}});
  parts.sections.back().dimensions.push_back(
      {"air_gap", false, {face, 0}, {-inputs.outer_radius, 0}});
  return parts;
}

}  // namespace fluxfront
