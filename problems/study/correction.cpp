#include "problems/study/correction.hpp"

#include <Eigen/Cholesky>
#include <algorithm>
#include <cmath>
#include <numeric>

namespace fluxfront {
namespace {

std::vector<Correction::Feature> varying_inputs(const std::vector<FieldSample>& samples) {
  // An optimiser goes beyond the samples, and the trend is trusted for this much of their span.
  constexpr double reach = 0.25;
  std::vector<Correction::Feature> features;
  for (std::size_t input = 0; input < samples.front().inputs.numbers.size(); ++input) {
    double low = unbounded;
    double high = -unbounded;
    for (const FieldSample& sample : samples) {
      low = std::min(low, sample.inputs.numbers[input]);
      high = std::max(high, sample.inputs.numbers[input]);
    }
    if (low > 1e-3 * high && low < high) {
      const double factor = std::pow(high / low, reach);
      features.push_back({input, low / factor, high * factor});
    } else if (low < high) {
      features.push_back({input, low - reach * (high - low), high + reach * (high - low)});
    }
  }
  return features;
}

/// What is to be learnt of an output, about its mean, is left in `weights`.
std::optional<Correction::Output> departures(const std::vector<FieldSample>& samples,
                                             std::size_t output) {
  double largest = 0;
  for (const FieldSample& sample : samples) {
    if (std::isnan(sample.field[output])) {
      return std::nullopt;
    }
    largest = std::max({largest, std::abs(sample.field[output]), std::abs(sample.model[output])});
  }
  // Such as a force at rest, whose ratio would be noise.
  const auto vanishes = [&](const FieldSample& sample) {
    return std::abs(sample.field[output]) + std::abs(sample.model[output]) <= 1e-6 * largest;
  };
  const auto log_ratio = [&](const FieldSample& sample) {
    return std::log(sample.field[output] / sample.model[output]);
  };
  Correction::Output found{.output = output};
  found.additive = !std::ranges::all_of(samples, [&](const FieldSample& sample) {
    return vanishes(sample) || std::abs(log_ratio(sample)) < std::log(5);
  });
  double count = 0;
  for (const FieldSample& sample : samples) {
    found.weights.push_back(found.additive     ? sample.field[output] - sample.model[output]
                            : vanishes(sample) ? std::nan("")
                                               : log_ratio(sample));
    if (!std::isnan(found.weights.back())) {
      found.mean += (found.weights.back() - found.mean) / ++count;
    }
  }
  for (double& departure : found.weights) {
    departure = std::isnan(departure) ? 0 : departure - found.mean;
  }
  return found;
}

/// `missed` gets the squares by which the other samples miss each one's `main`.
Correction regress(const std::vector<FieldSample>& samples, double locality, double noise,
                   std::size_t main, double& missed) {
  Correction correction{.features = varying_inputs(samples), .locality = locality};
  for (const FieldSample& sample : samples) {
    correction.sites.push_back(correction.place(sample.inputs));
  }
  const auto count = static_cast<Eigen::Index>(samples.size());
  const Eigen::MatrixXd covariances =
      Eigen::MatrixXd::NullaryExpr(count, count, [&](Eigen::Index i, Eigen::Index j) {
        return correction.covariance(correction.sites[i], correction.sites[j]) +
               (i == j ? noise : 0);
      });
  const Eigen::MatrixXd inverse = covariances.ldlt().solve(Eigen::MatrixXd::Identity(count, count));
  missed = 0;
  for (std::size_t output = 0; output < samples.front().model.size(); ++output) {
    auto found = departures(samples, output);
    if (!found) {
      continue;
    }
    const std::vector<double> wanted = found->weights;
    for (Eigen::Index i = 0; i < count; ++i) {
      found->weights[i] = std::inner_product(wanted.begin(), wanted.end(), &inverse(0, i), 0.0);
      missed += output == main ? std::pow(found->weights[i] / inverse(i, i), 2) : 0;
    }
    correction.outputs.push_back(std::move(*found));
  }
  return correction;
}

}  // namespace

std::vector<double> Correction::place(const InputValues& inputs) const {
  std::vector<double> found;
  found.reserve(features.size());
  for (const auto& [input, lower, upper] : features) {
    const double value = std::clamp(inputs.numbers[input], lower, upper);
    found.push_back(lower > 0 ? std::log(value / std::sqrt(lower * upper))
                              : (2 * value - lower - upper) / std::max(-lower, upper));
  }
  return found;
}

double Correction::covariance(std::span<const double> one, std::span<const double> other) const {
  double product = 0;
  double squared_distance = 0;
  for (std::size_t i = 0; i < one.size(); ++i) {
    product += one[i] * other[i];
    squared_distance += (one[i] - other[i]) * (one[i] - other[i]);
  }
  return 1 + product + locality * std::exp(-squared_distance);
}

void Correction::apply(const InputValues& inputs, std::span<double> values) const {
  const std::vector<double> here = place(inputs);
  std::vector<double> nearness(sites.size());
  std::ranges::transform(sites, nearness.begin(),
                         [&](const std::vector<double>& site) { return covariance(here, site); });
  for (const Output& one : outputs) {
    const double change =
        std::inner_product(nearness.begin(), nearness.end(), one.weights.begin(), one.mean);
    double& value = values[one.output];
    value = one.additive ? value + change : value * std::exp(change);
  }
}

Correction interpolate_correction(const std::vector<FieldSample>& samples) {
  double unused = 0;
  return regress(samples, 1, 1e-9, 0, unused);
}

// All outputs share the smoothing, so that products and ratios among them stay true.
Correction fit_correction(const std::vector<FieldSample>& samples, std::size_t main) {
  Correction best;
  double least = unbounded;
  for (const double locality : {0.0, 0.1, 0.5}) {
    for (const double noise : {0.3, 0.1, 0.03, 0.01}) {
      double missed = 0;
      Correction tried = regress(samples, locality, noise, main, missed);
      if (missed < least) {
        least = missed;
        best = std::move(tried);
      }
    }
  }
  return best;
}

}  // namespace fluxfront
