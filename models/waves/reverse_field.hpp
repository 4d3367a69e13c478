#pragma once

#include "fluxfront/field.hpp"
#include "models/physics/rotor_assembly.hpp"

namespace fluxfront::waves {

/// A perfect conductor at the air gap. A rotor is solved both with its pipe and without.
enum class Screen { pipe, plate };

/// Places in a magnet, from 0 to 1 across its thickness outwards, and across its arc.
struct Probes {
  std::vector<double> depths;
  std::vector<double> arcs;
};

/// The field against the magnetisation in the lowest magnet of a long, permeable rotor. It is given
/// for each depth at each arc, and that for each magnet that can be the lowest.
std::vector<double> reverse_fields(const Rotor& rotor, double air_gap, Screen screen,
                                   const Probes& probes, Mesh mesh, FieldTools& tools);

}  // namespace fluxfront::waves
