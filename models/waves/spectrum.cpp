#include "models/waves/spectrum.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "models/numerics/constants.hpp"
#include "models/numerics/quadrature.hpp"
#include "models/waves/grid.hpp"

namespace fluxfront::waves {
namespace {

struct SpectralLine {
  double wavenumber = 0;
  double step = 0;
  Profile profile;
  double power = 0;
};

double overlap(const Profile& one, const Profile& other) {
  return std::inner_product(one.begin(), one.end(), other.begin(), 0.0);
}

std::vector<SpectralLine> lines_between(const Spectrum& spectrum, double from, double to) {
  const int panels = 1 + static_cast<int>((to - from) * spectrum.extent / 6);
  const double half = (to - from) / (2 * panels);
  std::vector<SpectralLine> lines;
  for (int panel = 0; panel < panels; ++panel) {
    for (const auto& [position, weight] : gauss_legendre(8)) {
      const double k = from + half * (2 * panel + 1 + position);
      const Profile profile = spectrum.at(k);
      lines.push_back({k, half * weight, profile, half * weight * overlap(profile, profile)});
    }
  }
  return lines;
}

// The lines' mean profile, by their power and by a weight that is 1 at `node` and 0 at `other`.
Profile profile_near(const std::vector<SpectralLine>& lines, double node, double other) {
  const Profile& leading = std::ranges::max_element(lines, {}, &SpectralLine::power)->profile;
  Profile mean(leading.size());
  for (const SpectralLine& line : lines) {
    const double weight =
        line.step * overlap(line.profile, leading) * (line.wavenumber - other) / (node - other);
    for (std::size_t i = 0; i < mean.size(); ++i) {
      mean[i] += weight * line.profile[i];
    }
  }
  const double norm = std::sqrt(overlap(mean, mean));
  for (double& value : mean) {
    value /= norm;
  }
  return mean;
}

// The spectrum oscillates but the track's response is smooth, so a band gets the two-point Gauss
// rule whose measure is the spectrum's power.
void add_band(const Spectrum& spectrum, double from, double to, std::vector<Wave>& found) {
  const std::vector<SpectralLine> lines = lines_between(spectrum, from, to);
  const auto moment = [&](double centre, int degree) {
    double sum = 0;
    for (const SpectralLine& line : lines) {
      sum += line.power * std::pow(line.wavenumber - centre, degree);
    }
    return sum;
  };
  const double power = moment(0, 0);
  const double mean = moment(0, 1) / power;
  const double lean = moment(mean, 3) / (2 * moment(mean, 2));
  const double reach = std::sqrt(moment(mean, 2) / power + square(lean));
  for (const double side : {-reach, reach}) {
    const double node = mean + lean + side;
    found.push_back({.order = spectrum.order,
                     .wavenumber = node,
                     .weight = spectrum.share * power * (side - lean) / (2 * side),
                     .profile = profile_near(lines, node, node - 2 * side),
                     .decay = std::hypot(node, spectrum.across)});
  }
}

}  // namespace

double Wave::strength(double air_gap) const {
  return weight * square(decay) * std::exp(-decay * air_gap);
}

std::vector<Wave> condensed(const Spectrum& spectrum, const Motion& motion,
                            double sheet_conductance, Mesh mesh) {
  const double growth = (spectrum.is_weak ? 1.2 : 0.7) * coarseness(mesh);
  std::vector<Spot> spots{{0, growth * spectrum.across / 2}};
  if (motion.speed != 0) {
    const double still = -spectrum.order * motion.spin / motion.speed;
    const double screening = 2 * std::hypot(still, spectrum.across) / (mu0 * sheet_conductance);
    spots.push_back({still, growth * screening / std::abs(motion.speed)});
  }
  // No wave may have the wavenumber 0, where its equations are singular.
  const std::vector<double> edges = graded(
      {spectrum.lowest, std::clamp(0.0, spectrum.lowest, spectrum.highest), spectrum.highest},
      spots, growth);
  std::vector<Wave> found;
  for (std::size_t i = 1; i < edges.size(); ++i) {
    add_band(spectrum, edges[i - 1], edges[i], found);
  }
  return found;
}

std::vector<std::size_t> strongest(const std::vector<Wave>& all, double air_gap, Mesh mesh) {
  const auto strength = [&](std::size_t place) { return all[place].strength(air_gap); };
  std::vector<std::size_t> places(all.size());
  std::iota(places.begin(), places.end(), 0);
  double total = 0;
  for (const std::size_t place : places) {
    total += strength(place);
  }
  if (!std::isnormal(total)) {
    throw FieldFailure("The magnets' field at the track is too weak to resolve.");
  }
  std::ranges::sort(places, std::greater(), strength);
  double spare = total * (mesh == Mesh::fine ? 3e-4 : 2e-3);
  while ((spare -= strength(places.back())) > 0) {
    places.pop_back();
  }
  return places;
}

std::vector<Wave> picked(const std::vector<Wave>& all, const std::vector<std::size_t>& places) {
  std::vector<Wave> found;
  found.reserve(places.size());
  for (const std::size_t place : places) {
    found.push_back(all[place]);
  }
  return found;
}

}  // namespace fluxfront::waves
