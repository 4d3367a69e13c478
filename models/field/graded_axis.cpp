#include "models/field/graded_axis.hpp"

#include <algorithm>
#include <cmath>

namespace fluxfront::field {
namespace {

// Cells that grow away from a feature.
struct Ramp {
  double first;
  double growth;
  double largest;

  [[nodiscard]] double cells_in(double distance) const {
    const double growing = std::min(distance, (largest - first) / growth);
    return std::log1p(growth * growing / first) / growth + (distance - growing) / largest;
  }

  [[nodiscard]] double length_of(double cells) const {
    const double growing = std::min(cells, std::log(largest / first) / growth);
    return first * std::expm1(growth * growing) / growth + (cells - growing) * largest;
  }
};

// In order, without near twins, and with no size larger than its neighbours allow.
std::vector<AxisFeature> reconciled(std::vector<AxisFeature> features, double growth,
                                    double largest) {
  constexpr double twin_distance = 0.01;
  std::ranges::sort(features, {}, &AxisFeature::at);
  std::vector<AxisFeature> kept;
  for (AxisFeature feature : features) {
    feature.size = std::min(feature.size, largest);
    if (!kept.empty()) {
      const double distance = feature.at - kept.back().at;
      feature.size = std::min(feature.size, kept.back().size + growth * distance);
      if (distance < twin_distance * std::min(feature.size, kept.back().size)) {
        kept.back().size = std::min(feature.size, kept.back().size);
        continue;
      }
    }
    kept.push_back(feature);
  }
  for (std::size_t i = kept.size() - 1; i > 0; --i) {
    kept[i - 1].size =
        std::min(kept[i - 1].size, kept[i].size + growth * (kept[i].at - kept[i - 1].at));
  }
  return kept;
}

// The integral of (1 - s) exp(-j angle s) from 0 to 1.
std::complex<double> half_hat(double angle) {
  return std::abs(angle) < 1e-3
             ? std::complex<double>(0.5 - (angle * angle) / 24, -angle / 6)
             : (std::complex<double>(1, -angle) - std::polar(1.0, -angle)) / (angle * angle);
}

}  // namespace

GradedAxis::GradedAxis(std::vector<AxisFeature> features, double growth, double largest) {
  features = reconciled(std::move(features), growth, largest);
  for (std::size_t i = 0; i + 1 < features.size(); ++i) {
    const AxisFeature& low = features[i];
    const AxisFeature& high = features[i + 1];
    const Ramp up{low.size, growth, largest};
    const Ramp down{high.size, growth, largest};
    const double length = high.at - low.at;
    const double meeting = std::clamp((length + (high.size - low.size) / growth) / 2, 0.0, length);
    const double rising = up.cells_in(meeting);
    const double total = rising + down.cells_in(length - meeting);
    // The margin is no round number, or rounding would give equal intervals different counts.
    const int count = std::max(1, static_cast<int>(std::ceil(total - 0.1234)));
    const auto place = [&](double cell) {
      const double done = total * cell / count;
      return done <= rising ? low.at + up.length_of(done) : high.at - down.length_of(total - done);
    };
    for (int cell = 0; cell < count; ++cell) {
      nodes_.push_back(place(cell));
      splits_.push_back(place(cell + 0.5));
    }
  }
  nodes_.push_back(features.back().at);
}

std::vector<std::complex<double>> GradedAxis::transforms(double wavenumber) const {
  std::vector<std::complex<double>> sums(nodes_.size());
  for (int cell = 0; cell < cells(); ++cell) {
    const std::complex<double> hat = half_hat(wavenumber * width(cell)) * width(cell);
    sums[cell] += std::polar(1.0, -wavenumber * nodes_[cell]) * hat;
    sums[cell + 1] += std::polar(1.0, -wavenumber * nodes_[cell + 1]) * std::conj(hat);
  }
  return sums;
}

int GradedAxis::cell_at(double place) const {
  return static_cast<int>(std::upper_bound(nodes_.begin() + 1, nodes_.end() - 1, place) -
                          nodes_.begin() - 1);
}

int GradedAxis::node_at(double place) const {
  const int cell = cell_at(place);
  return place < centre(cell) ? cell : cell + 1;
}

}  // namespace fluxfront::field
