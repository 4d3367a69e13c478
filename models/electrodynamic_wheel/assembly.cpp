#include "models/electrodynamic_wheel/assembly.hpp"

#include "models/physics/rotor_assembly.hpp"

namespace fluxfront::electrodynamic_wheel {
namespace {

// Each face is two arcs, as the trough may span more than half a turn.
Outline trough_outline(const Inputs& inputs) {
  const double face = inputs.outer_radius + inputs.air_gap;
  const double back = face + inputs.track_thickness;
  const double half = inputs.track_arc / 2;
  const auto corner = [](double radius, double angle, double sweep) {
    return Corner{radius * std::sin(angle), -radius * std::cos(angle), sweep};
  };
  return {corner(back, -half, half), corner(back, 0, half),  corner(back, half, 0),
          corner(face, half, -half), corner(face, 0, -half), corner(face, -half, 0)};
}

}  // namespace

Result<Assembly> assemble(const Inputs& inputs) {
  if (auto fault = rotor_fault(inputs, 0)) {
    return *std::move(fault);
  }
  Assembly parts = assemble_rotor(inputs);
  parts.regions.push_back({.name = "track",
                           .stock = "track",
                           .look = Material::conductor,
                           .from = -inputs.width / 2,
                           .to = inputs.width / 2,
                           .outline = trough_outline(inputs)});
  parts.sections.front().title = "Across the track";
  parts.sections.back().title = "Along the track";
  parts.notes.emplace_back("The rotor spins about z and travels along it; y is up.");
  parts.notes.push_back(
      fmt::format("The track spans {:.4g} degrees about the axle, and runs on beyond the {:.4g} mm "
                  "that are drawn.",
                  inputs.track_arc / degree, 1e3 * inputs.width));
  return parts;
}

}  // namespace fluxfront::electrodynamic_wheel
