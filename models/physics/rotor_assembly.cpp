#include "models/physics/rotor_assembly.hpp"

namespace fluxfront {
namespace {

Region rotor_magnet(const Rotor& rotor, int index) {
  const double span = 2 * pi / rotor.magnets;
  const double turn = (1 - rotor.pole_pairs) * index * span;
  const double outwards = std::cos(rotor.pole_pairs * index * span);
  const Material pole = outwards > 0 ? Material::magnet_north : Material::magnet_south;
  return {.name = fmt::format("magnet {}", index + 1),
          .stock = "magnet",
          .look = std::abs(outwards) < 0.6 ? Material::magnet_side : pole,
          .from = -rotor.width / 2,
          .to = rotor.width / 2,
          .outline =
              sector(rotor.inner_radius, rotor.outer_radius, (index - 0.5) * span - pi / 2, span),
          .magnetisation = {std::sin(turn), -std::cos(turn), 0}};
}

}  // namespace

Assembly assemble_magnets(const Rotor& rotor, double density, double sleeve) {
  Assembly parts{.stocks = {{.name = "magnet",
                             .part = "magnet",
                             .usual_material = "sintered NdFeB",
                             .density = density}}};
  for (int index = 0; index < rotor.magnets; ++index) {
    parts.regions.push_back(rotor_magnet(rotor, index));
  }
  const double outer = rotor.outer_radius;
  const double inner = rotor.inner_radius;
  const double end = rotor.width / 2;
  parts.sections = {{.normal = Axis::z,
                     .dimensions = {{"outer_radius", false, {0, 0}, {outer, 0}},
                                    {"inner_radius", false, {-inner, 0}, {0, 0}},
                                    {"magnet_thickness", true, {0, inner}, {0, outer}}}},
                    // Just off the middle, where an odd number of magnets has a joint.
                    {.normal = Axis::x,
                     .at = inner / 100,
                     .dimensions = {{"width", true, {outer, -end}, {outer, end}},
                                    {"magnet_thickness", false, {inner, end}, {outer, end}}}}};
  parts.notes = {
      fmt::format("The ring has {} magnets of {:.4g} degrees, {} to a pole pair, each magnetised "
                  "in one direction.",
                  rotor.magnets, 360.0 / rotor.magnets, rotor.magnets / rotor.pole_pairs),
      fmt::format("Magnet 1 is the lowest and points outwards; going anticlockwise, each points "
                  "{:.4g} degrees further clockwise from its own radius.",
                  360.0 * rotor.pole_pairs / rotor.magnets),
      fmt::format("The non-magnetic hub and the sleeve are not drawn; at {:.0f} rpm the sleeve "
                  "takes {:.3g} mm of the air gap.",
                  std::abs(rotor.rotor_speed) / rpm, 1e3 * sleeve)};
  return parts;
}

}  // namespace fluxfront
