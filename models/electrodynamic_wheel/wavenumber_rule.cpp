#include "models/electrodynamic_wheel/wavenumber_rule.hpp"

#include <algorithm>
#include <cmath>

#include "models/electrodynamic_wheel/scales.hpp"

namespace fluxfront::electrodynamic_wheel {
namespace {

// With spin and travel, one wave stands still on the track, and the forces dip sharply around it.
struct Dip {
  double centre = 0;
  double width = unbounded;
};

Dip dip_of(const Inputs& inputs) {
  if (inputs.speed == 0) {
    return {};
  }
  const double centre = std::abs(inputs.pole_pairs * inputs.rotor_speed / inputs.speed);
  const double reynolds_number =
      mu0 * inputs.conductivity * inputs.track_thickness * std::abs(inputs.speed);
  return {centre, 2 * std::hypot(pole_wavenumber(inputs), centre) / reynolds_number};
}

}  // namespace

void add_panel(std::vector<QuadratureNode>& rule, double start, double end) {
  const double half = (end - start) / 2;
  for (const QuadratureNode& node : gauss_legendre(4)) {
    rule.push_back({start + half * (1 + node.position), half * node.weight});
  }
}

std::vector<QuadratureNode> wavenumber_rule(const Inputs& inputs) {
  const Dip dip = dip_of(inputs);
  const double last = highest_wavenumber(inputs);
  // The width's spectrum is followed through four lobes, and then replaced by its mean.
  const double lobe = 2 * pi / inputs.width;
  const double last_lobe_end = 4 * lobe;

  std::vector<QuadratureNode> rule;
  for (double start = 0; start < last;) {
    const double length = std::min(std::max(pole_wavenumber(inputs), start),
                                   std::max(dip.width, std::abs(start - dip.centre))) /
                          2;
    const double end = start < last_lobe_end
                           ? std::min({start + std::min(length, lobe), last_lobe_end, last})
                           : std::min(start + std::min(length, start), last);
    add_panel(rule, start, end);
    start = end;
  }
  for (auto& [wavenumber, weight] : rule) {
    const double numerator =
        wavenumber < last_lobe_end ? square(2 * std::sin(wavenumber * inputs.width / 2)) : 2;
    weight *= numerator / square(wavenumber);
  }
  return rule;
}

}  // namespace fluxfront::electrodynamic_wheel
