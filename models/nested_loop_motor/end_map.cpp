#include "models/nested_loop_motor/end_map.hpp"

#include <cmath>

#include "models/numerics/constants.hpp"

namespace fluxfront::nested_loop_motor {
namespace {

// In gaps / pi. The end's effect falls exponentially inwards, and is lost in rounding here.
constexpr double deep_inside = -30;
// Newton's method converges quadratically, so the error after such a step is below rounding.
constexpr double last_step = 1e-7;
constexpr int most_steps = 50;

double corner_ratio(double core_height, double gap) {
  const double back = 1 + core_height / gap;
  return back + std::sqrt(square(back) - 1);
}

}  // namespace

EndMap::EndMap(double core_length, double core_height, double gap)
    : core_length_(core_length),
      gap_(gap),
      ratio_(corner_ratio(core_height, gap)),
      far_corner_(square(ratio_)),
      edge_constant_(((1 + far_corner_) / 2 - ratio_) * std::log(far_corner_ - 1)),
      shift_(1 - std::log(4 * far_corner_) +
             ((1 + far_corner_) * std::log1p(ratio_) - edge_constant_) / ratio_),
      closure_(pi * ratio_ * core_length / gap),
      circumference_(core_length + 2 * gap / pi * (std::log(closure_) + shift_)) {}

double EndMap::corner_root(double w) const { return std::sqrt((w + 1) * (w + far_corner_)); }

// The logarithm of the half plane's coordinate w. Distance is convex in it, so Newton converges.
double EndMap::solve_logarithm(double beyond_edge) const {
  double log_w = beyond_edge < 1 ? beyond_edge - shift_ : std::log(ratio_ * beyond_edge);
  const double corners = 1 + far_corner_;
  for (int step = 0; step < most_steps; ++step) {
    const double w = std::exp(log_w);
    const double root = corner_root(w);
    const double distance =
        log_w - std::log(2 * ratio_ * root + corners * w + 2 * far_corner_) +
        (root + corners / 2 * std::log(2 * (root + w) + corners) - edge_constant_) / ratio_;
    const double change = (beyond_edge - distance) * ratio_ / root;
    log_w += change;
    if (std::abs(change) < last_step) {
      break;
    }
  }
  return log_w;
}

EndMap::Point EndMap::operator()(double x) const {
  const double middle = core_length_ / 2;
  const double beyond_edge = pi * (std::abs(x - middle) - middle) / gap_;
  if (beyond_edge < deep_inside) {
    return {.position = x};
  }
  const double log_w = solve_logarithm(beyond_edge);
  const double w = std::exp(log_w);
  const double reach = middle + gap_ / pi * (log_w + shift_ - std::log1p(w / closure_));
  return {.position = x < middle ? middle - reach : middle + reach,
          .stretch = ratio_ / (corner_root(w) * (1 + w / closure_))};
}

}  // namespace fluxfront::nested_loop_motor
