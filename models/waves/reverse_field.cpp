#include "models/waves/reverse_field.hpp"

#include "models/waves/grid.hpp"

namespace fluxfront::waves {

std::vector<double> reverse_fields(const Rotor& rotor, double air_gap, Screen screen,
                                   const Probes& probes, Mesh mesh, FieldTools& tools) {
  // The other magnets mirror these, or reverse them.
  const int segments = rotor.magnets / rotor.pole_pairs;
  const int turns = 1 + segments / (segments % 2 == 0 ? 4 : 2);
  const int screenings = screen == Screen::pipe ? 2 : 1;
  field::Parameters parameters;
  parameters.set("outer", rotor.outer_radius)
      .set("inner", rotor.inner_radius)
      .set("face", rotor.outer_radius + air_gap)
      .set("magnets", rotor.magnets)
      .set("pole_pairs", rotor.pole_pairs)
      .set("magnetisation", rotor.remanence / mu0)
      .set("permeability", rotor.permeability)
      .set("pipe", screen == Screen::pipe)
      .set("turns", turns)
      .set("depths", probes.depths)
      .set("arcs", probes.arcs)
      .set("coarseness", coarseness(mesh));
  field::make_mesh(tools, "reverse_field", parameters, 2);
  field::run_getdp(tools, "reverse_field", field::Matrix::symmetric);
  return field::sampled_values(tools.read("reverse_field.txt"),
                               probes.depths.size() * probes.arcs.size() * turns * screenings);
}

}  // namespace fluxfront::waves
