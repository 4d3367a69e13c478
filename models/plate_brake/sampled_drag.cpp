#include "models/plate_brake/sampled_drag.hpp"

#include <algorithm>

#include "models/numerics/quadrature.hpp"
#include "models/numerics/spacing.hpp"

// The logarithm of the damping is smooth and even in asinh(speed / knee), and is interpolated by
// one polynomial through Chebyshev's points.
namespace fluxfront::plate_brake {
namespace {

// Only to place the samples: where the currents of the fundamental begin to screen it.
double screening_speed(const Inputs& inputs) {
  const plate::Plate track = faced_plate(inputs);
  const double k = pi / inputs.pole_pitch;
  const double decay = std::hypot(k, pi / track.width());
  return decay * (decay + (track.backed ? 1 : 2) / track.thickness) /
         (k * mu0 * track.conductivity);
}

}  // namespace

SampledDrag::SampledDrag(const Inputs& inputs, Mesh mesh)
    : knee_(0.7 * screening_speed(inputs)),
      top_speed_(std::max(inputs.entry_speed, 4 * screening_speed(inputs))) {
  const double span = stretched(top_speed_);
  const int count =
      static_cast<int>(std::ceil(mesh == Mesh::fine ? 3 + 1.2 * span : 2.5 + 0.7 * span));
  for (int i = 0; i < count; ++i) {
    speeds_.push_back(speed_at(span * std::sin(pi * (2 * i + 1) / (4 * count))));
  }
}

void SampledDrag::add(double drag) {
  if (drag <= 0) {
    throw FieldFailure("The field gives no drag at a speed of the stop.");
  }
  log_dampings_.push_back(std::log(drag / speeds_.at(log_dampings_.size())));
}

double SampledDrag::damping(double speed) const {
  const auto place = [&](double of) { return square(stretched(of)); };
  double sum = 0;
  for (std::size_t i = 0; i < speeds_.size(); ++i) {
    double term = log_dampings_.at(i);
    for (const double other : speeds_) {
      if (other != speeds_[i]) {
        term *= (place(speed) - place(other)) / (place(speeds_[i]) - place(other));
      }
    }
    sum += term;
  }
  return std::exp(sum);
}

double SampledDrag::hardest_speed(double slow, double fast) const {
  std::vector<double> tried = evenly_spaced(stretched(slow), stretched(fast), 4000);
  for (double& place : tried) {
    place = speed_at(place);
  }
  tried.back() = fast;
  return std::ranges::max(tried, {}, [&](double speed) { return drag(speed); });
}

double SampledDrag::distance_per_mass(double slow, double fast) const {
  const double half_span = (stretched(fast) - stretched(slow)) / 2;
  double sum = 0;
  for (const auto& [position, weight] : gauss_legendre(24)) {
    const double speed = speed_at(stretched(slow) + half_span * (position + 1));
    sum += weight * std::hypot(speed, knee_) / damping(speed);
  }
  return half_span * sum;
}

}  // namespace fluxfront::plate_brake
