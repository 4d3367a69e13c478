#include "fluxfront/assembly.hpp"

#include <cmath>

#include "models/numerics/constants.hpp"

namespace fluxfront::hardware {

Outline rectangle(double u, double v, double width, double height) {
  return {{u, v}, {u + width, v}, {u + width, v + height}, {u, v + height}};
}

Outline circle(double radius) { return {{radius, 0, pi}, {-radius, 0, pi}}; }

Outline sector(double inner_radius, double outer_radius, double start, double span) {
  const auto at = [](double radius, double angle, double sweep) {
    return Corner{radius * std::cos(angle), radius * std::sin(angle), sweep};
  };
  Outline outline{at(outer_radius, start, span), at(outer_radius, start + span, 0)};
  if (inner_radius > 0) {
    outline.push_back(at(inner_radius, start + span, -span));
  }
  outline.push_back(at(inner_radius, start, 0));
  return outline;
}

double signed_area(const Outline& outline) {
  double area = 0;
  for (std::size_t i = 0; i < outline.size(); ++i) {
    const Corner& from = outline[i];
    const Corner& to = outline[(i + 1) % outline.size()];
    area += (from.u * to.v - to.u * from.v) / 2;
    if (from.sweep != 0) {
      const double radius = std::hypot(to.u - from.u, to.v - from.v) / 2 / std::sin(from.sweep / 2);
      area += radius * radius * (from.sweep - std::sin(from.sweep)) / 2;
    }
  }
  return area;
}

double volume(const Region& region) {
  double area = std::abs(signed_area(region.outline));
  for (const Outline& hole : region.holes) {
    area -= std::abs(signed_area(hole));
  }
  return area * (region.to - region.from);
}

}  // namespace fluxfront::hardware
