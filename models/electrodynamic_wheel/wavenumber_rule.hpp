#pragma once

#include <vector>

#include "models/electrodynamic_wheel/wheel.hpp"
#include "models/numerics/quadrature.hpp"

namespace fluxfront::electrodynamic_wheel {

/// Appends a four-point Gauss rule from `start` to `end`.
void add_panel(std::vector<QuadratureNode>& rule, double start, double end);

/// The rule for the forces' integral over the axial wavenumber. The weights include the squared
/// spectrum of the rotor's width, and the rule moves continuously with the inputs.
std::vector<QuadratureNode> wavenumber_rule(const Inputs& inputs);

}  // namespace fluxfront::electrodynamic_wheel
