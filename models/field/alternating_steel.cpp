#include "models/field/alternating_steel.hpp"

#include <algorithm>
#include <cmath>

#include "models/numerics/constants.hpp"

namespace fluxfront::field {
namespace {

BhCurve continued_as_air(BhCurve curve) {
  // The fundamental nears that slope slowly, so the points go far.
  constexpr int points = 24;
  for (int point = 0; point < points; ++point) {
    const double rise = 0.02 * std::pow(1.4, point);
    curve.b.push_back(curve.b.back() + rise);
    curve.h.push_back(curve.h.back() + rise / mu0);
  }
  return curve;
}

// The fundamentals of `responses` under sines, whose peaks replace `drives`.
void take_fundamentals(std::vector<double>& drives, std::vector<double>& responses) {
  constexpr int samples = 64;
  constexpr int cuts = 3;
  const PiecewiseLinear response(drives, responses);
  std::vector<double> peaks{0};
  responses = {0};
  for (std::size_t point = 1; point < drives.size(); ++point) {
    for (int cut = 1; cut <= cuts; ++cut) {
      peaks.push_back(std::lerp(drives[point - 1], drives[point], 1.0 * cut / cuts));
      responses.push_back(0);
      for (int sample = 0; sample < samples; ++sample) {
        const double sine = std::sin(pi / 2 * (sample + 0.5) / samples);
        responses.back() += 2 * sine * response.at(peaks.back() * sine) / samples;
      }
    }
  }
  drives = std::move(peaks);
}

}  // namespace

BhCurve under_sinusoidal_flux(const BhCurve& curve) {
  BhCurve result = continued_as_air(curve);
  take_fundamentals(result.b, result.h);
  return result;
}

BhCurve under_sinusoidal_field(const BhCurve& curve) {
  BhCurve result = continued_as_air(curve);
  take_fundamentals(result.h, result.b);
  return result;
}

Permeability::Permeability(const BhCurve& curve)
    : curve_(continued_as_air(curve)),
      field_(curve_.b, curve_.h),
      flux_density_(curve_.h, curve_.b),
      products_{0},
      initial_(curve.b[1] / (mu0 * curve.h[1])) {
  for (std::size_t point = 1; point < curve_.h.size(); ++point) {
    products_.push_back(curve_.b[point] * curve_.h[point]);
    highest_ = std::max(highest_, curve_.b[point] / (mu0 * curve_.h[point]));
  }
}

double Permeability::at_field(double h) const {
  return h > curve_.h[1] ? flux_density_.at(h) / (mu0 * h) : initial_;
}

double Permeability::at_flux_density(double b) const {
  return b > curve_.b[1] ? b / (mu0 * field_.at(b)) : initial_;
}

double Permeability::at_product(double product) const {
  if (!(product > products_[1])) {
    return initial_;
  }
  const auto point =
      std::upper_bound(products_.begin(), products_.end() - 1, product) - products_.begin();
  const double slope =
      (curve_.b[point] - curve_.b[point - 1]) / (curve_.h[point] - curve_.h[point - 1]);
  const double offset = curve_.b[point] - slope * curve_.h[point];
  const double b = (offset + std::sqrt(square(offset) + 4 * slope * product)) / 2;
  return square(b) / (mu0 * product);
}

}  // namespace fluxfront::field
