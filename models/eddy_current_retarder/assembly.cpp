#include "models/eddy_current_retarder/assembly.hpp"

#include <fmt/format.h>

#include <cmath>

#include "models/eddy_current_retarder/machine.hpp"

namespace fluxfront::eddy_current_retarder {
namespace {

// The first tooth is centred on the y axis.
Outline toothed_outline(const Inputs& inputs, const Geometry& geometry) {
  const double pitch = 2 * pi / inputs.teeth;
  const double arc = inputs.tooth_ratio * pitch;
  Outline outline;
  const auto add = [&](double radius, double angle, double sweep) {
    outline.push_back({radius * std::cos(angle), radius * std::sin(angle), sweep});
  };
  for (int tooth = 0; tooth < inputs.teeth; ++tooth) {
    const double start = (pi - arc) / 2 + tooth * pitch;
    add(geometry.root_radius, start, 0);
    add(inputs.rotor_radius, start, arc);
    add(inputs.rotor_radius, start + arc, 0);
    add(geometry.root_radius, start + arc, pitch - arc);
  }
  return outline;
}

std::vector<Region> solids(const Inputs& inputs, const Geometry& geometry) {
  const auto solid = [](const char* name, const char* stock, double from, double to,
                        Outline outline, double hole) {
    return Region{.name = name,
                  .stock = stock,
                  .from = from,
                  .to = to,
                  .outline = std::move(outline),
                  .holes = {circle(hole)}};
  };
  const double inner = geometry.ring_start;
  const double outer = geometry.ring_end;
  const double clearance = inputs.coil_clearance;
  const Outline teeth = toothed_outline(inputs, geometry);
  Region coil = solid("coil", "coil", clearance - inner, inner - clearance,
                      circle(geometry.stator_radius - clearance), geometry.root_radius + clearance);
  coil.look = Material::copper;
  coil.phase = "field";
  return {solid("stator", "stator", -geometry.stator_end, geometry.stator_end,
                circle(geometry.back_radius), geometry.stator_radius),
          solid("tooth ring 1", "rotor", -outer, -inner, teeth, geometry.hole_radius),
          solid("hub", "rotor", -inner, inner, circle(geometry.root_radius), geometry.hole_radius),
          solid("tooth ring 2", "rotor", inner, outer, teeth, geometry.hole_radius), coil};
}

Section across_the_teeth(const Inputs& inputs, const Geometry& geometry) {
  const double back = geometry.back_radius;
  return {"Across a ring of teeth",
          Axis::z,
          (geometry.ring_start + geometry.ring_end) / 2,
          {{"outer_diameter", false, {-back, 0}, {back, 0}},
           {"bore_radius", false, {0, 0}, {geometry.hole_radius, 0}},
           {"rotor_radius", true, {0, 0}, {0, inputs.rotor_radius}},
           {"air_gap", true, {0, inputs.rotor_radius}, {0, geometry.stator_radius}}}};
}

Section along_the_shaft(const Inputs& inputs, const Geometry& geometry) {
  const double root = geometry.root_radius;
  const double tip = inputs.rotor_radius;
  const double bore = geometry.stator_radius;
  const double back = geometry.back_radius;
  const double inner = geometry.ring_start;
  const double outer = geometry.ring_end;
  const double end = geometry.stator_end;
  return {"Along the shaft, through a tooth",
          Axis::x,
          0,
          {{"axial_length", true, {back, -end}, {back, end}},
           {"coil_width", true, {tip, -inner}, {tip, inner}},
           {"tooth_length", true, {tip, inner}, {tip, outer}},
           {"overhang", true, {tip, outer}, {bore, end}},
           {"hub_thickness", false, {geometry.hole_radius, outer}, {root, outer}},
           {"tooth_height", false, {root, outer}, {tip, outer}},
           {"stator_thickness", false, {bore, end}, {back, end}}}};
}

}  // namespace

Result<Assembly> assemble(const Inputs& inputs) {
  if (auto fault = design_fault(inputs)) {
    return std::move(*fault);
  }
  const Geometry geometry(inputs);
  const double pitch = 360.0 / inputs.teeth;
  return Assembly{
      .stocks = {{"stator", "steel", "mild steel", inputs.steel_density},
                 {"rotor", "steel", "mild steel", inputs.steel_density},
                 {"coil", "coil", "copper", inputs.coil_density, inputs.fill_factor}},
      .regions = solids(inputs, geometry),
      .windings =
          {{"field", static_cast<double>(inputs.turns), geometry.copper_section / inputs.turns,
            "One ring coil round the hub, fixed to the stator. Direct current, either way."}},
      .sections = {across_the_teeth(inputs, geometry), along_the_shaft(inputs, geometry)},
      .notes = {
          "The rotor turns about z. Its two rings of teeth and its hub are one magnetic part.",
          fmt::format("Each ring has {} teeth with radial flanks, {:.4g} deg wide at a pitch of "
                      "{:.4g} deg. The rings are in line.",
                      inputs.teeth, inputs.tooth_ratio * pitch, pitch),
          fmt::format("The coil has {:.4g} mm of clearance on all four sides.",
                      1e3 * inputs.coil_clearance),
          "The stator must be solid: it carries the eddy currents, and coolant wets its bore.",
          "Shaft, bearings, housing and the coil's support are not included."}};
}

}  // namespace fluxfront::eddy_current_retarder
