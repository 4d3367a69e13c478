#include "models/waves/magnet_ring.hpp"

namespace fluxfront::waves {
namespace {

// The Fourier coefficient of the magnetisation, which is uniform in each magnet.
double share_of(const Rotor& rotor, int order) {
  const double angle = pi * (order - 1) / rotor.magnets;
  return order == 1 ? 1 : std::sin(angle) / angle;
}

std::vector<int> orders_reaching(const Rotor& rotor, double air_gap, Mesh mesh) {
  // Only to choose them: the size of each order's field at the track.
  const auto size_of = [&](int order) {
    const int turns = std::abs(order);
    return std::abs(share_of(rotor, order)) * std::pow(1 + air_gap / rotor.outer_radius, -turns) *
           (1 - std::pow(rotor.inner_radius / rotor.outer_radius, turns + 1));
  };
  const double least = size_of(rotor.pole_pairs) * (mesh == Mesh::fine ? 0.015 : 0.04);
  std::vector<int> orders;
  // Those that turn against the working one leave the ring only near its ends.
  for (const int step : {0, 1, 2, 3, 4, 5, 6, 7, 8, -1, -2}) {
    const int order = rotor.pole_pairs + step * rotor.magnets;
    if (size_of(order) > least) {
      orders.push_back(order);
    }
  }
  return orders;
}

Grid ring_grid(const Rotor& rotor, double air_gap, int highest_order, Mesh mesh) {
  const double outer = rotor.outer_radius;
  const double inner = rotor.inner_radius;
  const double end = rotor.width / 2;
  const double far = 12 * (outer + air_gap + end);
  const double size = coarseness(mesh) * std::min({air_gap / 2, (outer - inner) / 4, end / 4,
                                                   outer / (2 * highest_order)});
  const double growth = 0.35 * coarseness(mesh);
  return {graded({0, end, far}, {{end, size}}, 1.5 * growth),
          graded({0, inner, outer, far}, {{inner, 3 * size}, {outer, size}}, growth)};
}

}  // namespace

std::vector<RingOrder> solve_ring(const Rotor& rotor, double air_gap, Mesh mesh,
                                  FieldTools& tools) {
  const std::vector<int> orders = orders_reaching(rotor, air_gap, mesh);
  const Grid grid = ring_grid(rotor, air_gap, std::ranges::max(orders), mesh);
  const Grid outside{grid.us, {std::ranges::find(grid.vs, rotor.outer_radius), grid.vs.end()}};
  if (outside.vs.empty()) {
    throw FieldFailure("The magnets are too thin to mesh.");
  }
  std::vector<double> magnetisations;
  magnetisations.reserve(orders.size());
  for (const int order : orders) {
    magnetisations.push_back(share_of(rotor, order) * rotor.remanence / mu0);
  }
  field::Parameters parameters;
  parameters.set("orders", std::vector<double>(orders.begin(), orders.end()))
      .set("magnetisations", magnetisations)
      .set("permeability", rotor.permeability)
      .set("sampled_us", subdivided(outside.us, 2))
      .set("sampled_vs", subdivided(outside.vs, 2));
  const auto zone_at = [&](double u, double v) {
    const bool inside = u < rotor.width / 2 && v > rotor.inner_radius && v < rotor.outer_radius;
    return inside ? Zone::magnet : Zone::air;
  };
  mesh_grid(tools, "magnet_ring", parameters, grid, zone_at, 2);
  field::run_getdp(tools, "magnet_ring", field::Matrix::symmetric);

  const auto count = std::ptrdiff_t(Samples::count(outside));
  const std::vector<double> values =
      field::sampled_values(tools.read("ring_potential.txt"), count * orders.size());
  std::vector<RingOrder> found;
  auto first = values.begin();
  for (const int order : orders) {
    found.push_back({order, {outside, {first, first + count}}});
    first += count;
  }
  return found;
}

}  // namespace fluxfront::waves
