#include "optimizer/search/automatic/space.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace fluxfront::automatic {
namespace {

/// Ratios of the upper to the lower bound: from the first on, the mapping is logarithmic; beyond
/// the second it bends no further, lest a token lower bound such as 1e-30 take all the room.
constexpr double least_warped_ratio = 200;
constexpr double most_warped_ratio = 1e12;

constexpr double least_fine_range = 7;

/// A solver's rounding leaves variables this close to the bound that it meant.
constexpr double at_bound = 1e-12;

}  // namespace

Space::Space(std::vector<double> lower, std::vector<double> upper, std::size_t integer_count)
    : lower_(std::move(lower)),
      upper_(std::move(upper)),
      pitches_(size()),
      warps_(size()),
      bends_(size()) {
  for (std::size_t i = 0; i < size(); ++i) {
    if (lower_[i] == upper_[i]) {
      continue;
    }
    const bool integer = i + integer_count >= size();
    bends_[i] = lower_[i] > 0 ? upper_[i] / lower_[i] - 1 : integer ? upper_[i] - lower_[i] : 1;
    if (integer) {
      integers_.push_back(i);
      pitches_[i] = 1 / (upper_[i] - lower_[i]);
      if (upper_[i] - lower_[i] >= least_fine_range) {
        fine_integers_.push_back(i);
      }
      continue;
    }
    reals_.push_back(i);
    if (lower_[i] > 0 && upper_[i] >= least_warped_ratio * lower_[i]) {
      warps_[i] = std::log(std::min(upper_[i] / lower_[i], most_warped_ratio));
      bends_[i] = 0;
    }
  }
}

Position Space::snapped(Position position) const {
  for (std::size_t i = 0; i < size(); ++i) {
    double& at = position[i];
    at = pitches_[i] > 0 ? std::round(at / pitches_[i]) * pitches_[i] : at;
    at = at > 1 - at_bound ? 1 : at >= at_bound ? at : 0;
  }
  return position;
}

std::vector<double> Space::genes_at(const Position& position) const {
  std::vector<double> genes(size());
  for (std::size_t i = 0; i < size(); ++i) {
    const double share =
        warps_[i] > 0 ? std::expm1(warps_[i] * position[i]) / std::expm1(warps_[i]) : position[i];
    const double gene = std::lerp(lower_[i], upper_[i], share);
    genes[i] = pitches_[i] > 0 ? std::round(gene) : gene;
  }
  return genes;
}

Position Space::position_of(const std::vector<double>& genes) const {
  Position position(size());
  for (std::size_t i = 0; i < size(); ++i) {
    if (lower_[i] < upper_[i]) {
      const double share = (genes[i] / 2 - lower_[i] / 2) / (upper_[i] / 2 - lower_[i] / 2);
      position[i] = warps_[i] > 0 ? std::log1p(share * std::expm1(warps_[i])) / warps_[i] : share;
    }
  }
  return snapped(std::move(position));
}

Position Space::logarithmic(Position position) const {
  std::ranges::transform(position, bends_, position.begin(), [](double at, double bend) {
    return bend > 0 ? std::log1p(bend * at) / std::log1p(bend) : at;
  });
  return position;
}

std::vector<double> Space::stretches(Position position) const {
  std::ranges::transform(position, bends_, position.begin(), [](double at, double bend) {
    return bend > 0 ? bend / (1 + bend * at) / std::log1p(bend) : 1;
  });
  return position;
}

std::vector<Position> Space::neighbours(const Position& position, std::size_t coordinate) const {
  std::vector<Position> found;
  for (const double sign : {-1.0, 1.0}) {
    if (position[coordinate] != (sign < 0 ? 0 : 1)) {
      Position next = position;
      next[coordinate] += sign * pitches_[coordinate];
      found.push_back(snapped(std::move(next)));
    }
  }
  return found;
}

double Space::evenly(std::size_t coordinate, double share) const {
  return share * (1 + pitches_[coordinate]) - pitches_[coordinate] / 2;
}

std::vector<Position> Space::scatter(std::size_t count, Random& random) const {
  std::vector<Position> positions(count, Position(size()));
  std::vector<double> strata(count);
  std::iota(strata.begin(), strata.end(), 0.0);
  for (std::size_t i = 0; i < size(); ++i) {
    random.shuffle(strata);
    for (std::size_t n = 0; n < count; ++n) {
      positions[n][i] = evenly(i, (strata[n] + random.uniform()) / static_cast<double>(count));
    }
  }
  return positions;
}

void Space::mutate(Position& position, std::size_t coordinate, Random& random) const {
  double& at = position[coordinate];
  const double kind = random.uniform();
  if (kind < 0.2) {
    at = evenly(coordinate, random.between(-0.1, 1.1));
    return;
  }
  // Most steps are long enough to reach the next valley; the rest work along a kink.
  const double length = kind < 0.8 ? random.magnitude(0.02, 0.3) : random.magnitude(1e-5, 0.02);
  const double sign = random.sign();
  at += (at == 0 ? 1 : at == 1 ? -1 : sign) * std::max(length, pitches_[coordinate]);
}

Position towards(Position one, const Position& other, double fraction) {
  std::ranges::transform(one, other, one.begin(), [fraction](double from, double to) {
    return from + fraction * (to - from);
  });
  return one;
}

double separation(const Position& one, const Position& other) {
  double largest = 0;
  for (std::size_t i = 0; i < one.size(); ++i) {
    largest = std::max(largest, std::abs(one[i] - other[i]));
  }
  return largest;
}

}  // namespace fluxfront::automatic
