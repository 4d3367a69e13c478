#include "models/pm_linear_brake/stop.hpp"

#include <algorithm>

#include "models/numerics/quadrature.hpp"

namespace fluxfront::pm_linear_brake {

double moving_mass(const Geometry& geometry) {
  return geometry.vehicle_mass + mover_mass(geometry);
}

double joint_factor(const Geometry& geometry) {
  const int section = geometry.section_groups;
  const int mover = geometry.pole_groups;
  // Pairs of the section's groups, each counted for as long as the mover covers both.
  int overlap = section * mover;
  for (int apart = 1; apart < std::min(section, mover); ++apart) {
    overlap += 2 * (section - apart) * (mover - apart);
  }
  return overlap / (section * square(mover));
}

double stopping_distance(const Geometry& geometry, const Circuits& circuits, double speed) {
  double integral = 0;
  for (const QuadratureNode& node : gauss_legendre(16)) {
    integral += speed / 2 * node.weight / damping(circuits, speed / 2 * (1 + node.position));
  }
  return moving_mass(geometry) / joint_factor(geometry) * integral;
}

}  // namespace fluxfront::pm_linear_brake
