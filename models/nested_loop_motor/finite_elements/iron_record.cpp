#include "models/nested_loop_motor/finite_elements/iron_record.hpp"

#include <algorithm>
#include <cmath>

namespace fluxfront::nested_loop_motor::elements {

void IronRecord::add(const Eigen::VectorXcd& potential, int first_slot) {
  const SideShape& shape = side_.shape();
  const SlottedCore& core = shape.core;
  const int bottom = shape.y.node_at(core.bottom);
  const int back = shape.y.node_at(core.back);
  auto& in_yoke = yoke_potentials_.emplace_back(core.slots);
  std::complex<double> before;
  for (int slot = 0; slot < core.slots; ++slot) {
    const int middle = shape.x.node_at(core.slot_start(slot) + core.slot_width / 2);
    const std::complex<double> at_bottom = side_.at(potential, middle, bottom);
    const std::complex<double> yoke = at_bottom - side_.at(potential, middle, back);
    in_yoke[(slot + core.slots - first_slot) % core.slots] = yoke;
    peaks_.yoke = std::max(peaks_.yoke, mu0 * std::abs(yoke) / (core.back - core.bottom));
    if (slot > 0) {
      peaks_.tooth = std::max(peaks_.tooth,
                              mu0 * std::abs(at_bottom - before) / (core.pitch - core.slot_width));
    }
    before = at_bottom;
  }
  for (int row = 0; row < back; ++row) {
    for (int i = 0; i < shape.x.cells(); ++i) {
      if (side_.group(i, row) >= 0) {
        flux_densities_[side_.group(i, row)].push_back(
            static_cast<float>(side_.flux_density(potential, i, row)));
      }
    }
  }
}

double IronRecord::sum_of_squares(int group) const {
  double sum = 0;
  for (const float density : flux_densities_[group]) {
    sum += square(density);
  }
  return sum;
}

// The waveform is scaled so that the mean of H B stays, which settles whether the surroundings fix
// B or H. The bisection is on the logarithm of the permeability.
double IronRecord::next_permeability(const field::Permeability& steel, int group,
                                     double present) const {
  constexpr int halvings = 14;
  const double squares = sum_of_squares(group);
  if (squares == 0) {
    return steel.initial();
  }
  double low = 1;
  double high = steel.highest();
  for (int step = 0; step < halvings; ++step) {
    const double trial = std::sqrt(low * high);
    const double scale = std::sqrt(trial / present);
    double sum = 0;
    for (const float density : flux_densities_[group]) {
      sum += square(density) / steel.at_flux_density(scale * density);
    }
    (trial * sum < squares ? low : high) = trial;
  }
  return std::sqrt(low * high);
}

}  // namespace fluxfront::nested_loop_motor::elements
