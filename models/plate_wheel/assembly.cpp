#include "models/plate_wheel/assembly.hpp"

#include "models/physics/rotor_assembly.hpp"

namespace fluxfront::plate_wheel {

Result<Assembly> assemble(const Inputs& inputs) {
  if (auto fault = rotor_fault(inputs, 0)) {
    return *std::move(fault);
  }
  const double length = 3 * inputs.outer_radius;
  const double edge = track_of(inputs).width() / 2;
  const double face = -axle_height(inputs);
  const double back = face - inputs.track_thickness;
  Assembly parts = assemble_rotor(inputs);
  parts.regions.push_back(
      {.name = "track",
       .stock = "track",
       .look = Material::conductor,
       .from = -edge,
       .to = edge,
       .outline = rectangle(-length / 2, back, length, inputs.track_thickness)});
  parts.sections.front().title = "Along the track";
  Section& across = parts.sections.back();
  across.title = "Across the track";
  across.dimensions.push_back({"track_width", true, {back, -edge}, {back, edge}});
  if (inputs.track_overhang > 0) {
    across.dimensions.push_back({"track_overhang", true, {face, inputs.width / 2}, {face, edge}});
  }
  parts.notes.emplace_back("The rotor spins about z and travels along x; y is up.");
  parts.notes.push_back(fmt::format(
      "The track is centred under the rotor, and runs on beyond the {:.4g} mm that are drawn.",
      1e3 * length));
  return parts;
}

}  // namespace fluxfront::plate_wheel
