#pragma once

#include <cstddef>
#include <memory>
#include <vector>

namespace fluxfront {

/// Gaussian-process regression of several outputs on the same sites (Rasmussen and Williams,
/// "Gaussian Processes for Machine Learning"). The outputs share one kernel, so one factorisation
/// serves all. Each gets the transform and the linear trend that make its values likeliest.
class Kriging {
 public:
  using Vector = std::vector<double>;

  /// A point in two systems of coordinates, both from 0 to 1. A trend in the logarithmic ones fits
  /// the logarithm of a power law exactly.
  struct Site {
    Vector plain;
    Vector logarithmic;
  };

  /// `values` has a row for each of `sites`, of which there are at least two, the latest last.
  /// In a row, `objectives` come first, and then constraints that are met at 0 or less.
  Kriging(const std::vector<Site>& sites, const std::vector<Vector>& values,
          std::size_t objectives);

  /// Constraints stay transformed, which keeps their sign and makes them straighter. Each is
  /// raised by `caution` times its typical error at such a distance from the sites.
  [[nodiscard]] Vector values_at(const Site& site, double caution) const;

  /// For each plain coordinate, the slope of each value. `stretches` are the slopes of the
  /// logarithmic coordinates.
  [[nodiscard]] std::vector<Vector> slopes_at(const Site& site, const Vector& stretches,
                                              double caution) const;

 private:
  struct Fit;
  std::shared_ptr<const Fit> fit_;
};

}  // namespace fluxfront
