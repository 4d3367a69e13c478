#pragma once

#include <span>
#include <vector>

#include "fluxfront/model.hpp"

namespace fluxfront {

/// Moves a model's outputs at one operating point towards field solutions. It is the mean of a
/// Gaussian process over the inputs: a power law, and a smooth local term about each solution.
struct Correction {
  /// An input on which it depends. Beyond the bounds, their values hold.
  struct Feature {
    std::size_t input = 0;
    double lower = 0;
    double upper = 0;
  };

  struct Output {
    std::size_t output = 0;
    /// Otherwise the correction is the logarithm of a factor.
    bool additive = false;
    double mean = 0;
    /// One for each site.
    std::vector<double> weights;
  };

  std::vector<Feature> features;
  /// The `place` of each solution.
  std::vector<std::vector<double>> sites;
  /// The size of the local terms beside the power law.
  double locality = 0;
  std::vector<Output> outputs;

  /// Coordinates in which 1 is a large change: logarithms, for inputs that stay above 0.
  [[nodiscard]] std::vector<double> place(const InputValues& inputs) const;

  [[nodiscard]] double covariance(std::span<const double> one, std::span<const double> other) const;

  void apply(const InputValues& inputs, std::span<double> values) const;
};

/// A field solution, beside the uncorrected model.
struct FieldSample {
  InputValues inputs;
  std::vector<double> model;
  /// NaN for an output that the field does not give.
  std::vector<double> field;
};

/// Passes through every sample.
Correction interpolate_correction(const std::vector<FieldSample>& samples);

/// Smooths as much as best predicts the output `main` of each sample from the others.
Correction fit_correction(const std::vector<FieldSample>& samples, std::size_t main);

}  // namespace fluxfront
