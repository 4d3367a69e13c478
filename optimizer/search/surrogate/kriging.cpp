#include "optimizer/search/surrogate/kriging.hpp"

#include <Eigen/Cholesky>
#include <Eigen/Core>
#include <algorithm>
#include <array>
#include <cmath>

#include "optimizer/search/surrogate/transform.hpp"

namespace fluxfront {

namespace {

using Eigen::ArrayXd;
using Eigen::Index;
using Eigen::MatrixXd;
using Eigen::VectorXd;

Eigen::Map<const VectorXd> mapped(const Kriging::Vector& vector) {
  return {vector.data(), std::ssize(vector)};
}

/// A constant, then the plain coordinates, then the logarithmic ones.
VectorXd trend_terms(const Kriging::Site& site) {
  VectorXd terms(1 + 2 * site.plain.size());
  terms << 1, mapped(site.plain).array() - 0.5, mapped(site.logarithmic).array() - 0.5;
  return terms;
}

/// The diagonal of the unit cube.
double kernel_length(const Kriging::Site& site) { return std::sqrt(site.plain.size()); }

VectorXd location(const Kriging::Site& site) {
  return mapped(site.logarithmic) / kernel_length(site);
}

/// Errors grow about as this power of the distance to the nearest site, but are never quite 0.
constexpr double error_power = 1.5;
constexpr double least_growth = 1e-3;

/// `locations` has a row for each site.
ArrayXd distances_from(const VectorXd& location, const MatrixXd& locations) {
  ArrayXd squares = ArrayXd::Zero(locations.rows());
  for (Index i = 0; i < location.size(); ++i) {
    squares += (locations.col(i).array() - location[i]).square();
  }
  return squares.sqrt();
}

/// Matérn's kernel of order 5/2, at distances in its own length.
struct Kernel {
  explicit Kernel(ArrayXd at) : distances(std::move(at)), decay((-distances).exp()) {}

  [[nodiscard]] VectorXd values() const { return (1 + distances + distances.square() / 3) * decay; }

  /// Its slope over the distance.
  [[nodiscard]] VectorXd slopes() const { return (1 + distances) * decay / -3; }

  ArrayXd distances;
  ArrayXd decay;
};

/// A prior for the trend's coefficients, and what follows from it for any output.
struct TrendPrior {
  Eigen::LLT<MatrixXd> normal_equations;
  double log_determinant = 0;
};

/// Each kind of term is all but absent, about as large as the kernel's part, or all but free.
std::vector<TrendPrior> trend_priors(const MatrixXd& terms) {
  constexpr double free_precision = 1e-7;
  constexpr std::array precisions{1e2, 1e-1, free_precision};
  const Index dimensions = terms.cols() / 2;
  const MatrixXd products = terms.transpose() * terms;
  std::vector<TrendPrior> priors;
  for (const double plain : precisions) {
    for (const double logarithmic : precisions) {
      VectorXd diagonal(terms.cols());
      diagonal << free_precision, VectorXd::Constant(dimensions, plain),
          VectorXd::Constant(dimensions, logarithmic);
      const Eigen::LLT<MatrixXd> factors(products + MatrixXd(diagonal.asDiagonal()));
      if (factors.info() == Eigen::Success) {
        priors.push_back({factors, 2 * factors.matrixLLT().diagonal().array().log().sum() -
                                       diagonal.array().log().sum()});
      }
    }
  }
  return priors;
}

/// The sites' part in a fit. Multiplied by the inverse of the kernel's Cholesky factor, or
/// whitened, the errors of a trend are independent, and the rest is linear regression.
class Regression {
 public:
  Regression(const std::vector<Kriging::Site>& sites, const MatrixXd& locations)
      : terms_(locations.rows(), 1 + 2 * locations.cols()), gaps_(locations.rows()) {
    constexpr double nugget = 1e-9;
    MatrixXd kernel(locations.rows(), locations.rows());
    for (Index i = 0; i < locations.rows(); ++i) {
      const ArrayXd distances = distances_from(locations.row(i), locations);
      kernel.col(i) = Kernel(distances).values();
      kernel(i, i) += nugget;
      gaps_[i] = i > 0 ? distances.head(i).minCoeff() : 0;
      terms_.row(i) = trend_terms(sites[i]);
    }
    factors_.compute(kernel);
    factors_.matrixL().solveInPlace(terms_);
    priors_ = trend_priors(terms_);
  }

  struct Output {
    Transform transform;
    VectorXd trend;
    /// Whitened, of the trend.
    VectorXd residuals;
  };

  [[nodiscard]] Output likeliest(const Kriging::Vector& values, bool constraint) const {
    Output best{{}, VectorXd::Zero(terms_.cols()), VectorXd::Zero(terms_.rows())};
    double least_deviance = HUGE_VAL;
    for (const Transform& transform : transforms_for(values, constraint)) {
      VectorXd whitened = mapped(values).unaryExpr(transform);
      const double mean = whitened.mean();
      whitened = factors_.matrixL().solve(VectorXd(whitened.array() - mean));
      const double total = whitened.squaredNorm();
      const auto count = static_cast<double>(values.size());
      const VectorXd moments = terms_.transpose() * whitened;
      double log_jacobian = 0;
      for (const double value : values) {
        log_jacobian += std::log(transform.slope(value));
      }
      for (const TrendPrior& prior : priors_) {
        const VectorXd trend = prior.normal_equations.solve(moments);

        const double unexplained = std::max({total - trend.dot(moments), 1e-13 * total, 1e-200});
        const double deviance = (count - 1) * (std::log(unexplained) - 2 * log_jacobian / count) +
                                prior.log_determinant;
        if (deviance < least_deviance) {
          least_deviance = deviance;
          best = {transform, trend, whitened - terms_ * trend};
          best.trend[0] += mean;
        }
      }
    }
    return best;
  }

  [[nodiscard]] VectorXd weights(const Output& output) const {
    return factors_.matrixU().solve(output.residuals);
  }

  /// The median error in predicting one of the latest sites from those before, by their distance.
  [[nodiscard]] double error_slope(const Output& output) const {
    constexpr Index latest = 24;
    const Index count = std::min(latest, gaps_.size() / 2);
    ArrayXd slopes = (output.residuals.array().abs() * factors_.matrixLLT().diagonal().array() /
                      gaps_.max(1e-9).pow(error_power))
                         .tail(count);
    std::nth_element(slopes.data(), slopes.data() + count / 2, slopes.data() + count);
    return slopes[count / 2];
  }

 private:
  Eigen::LLT<MatrixXd> factors_;
  /// Whitened.
  MatrixXd terms_;
  /// From each site to the nearest before it.
  ArrayXd gaps_;
  std::vector<TrendPrior> priors_;
};

}  // namespace

struct Kriging::Fit {
  MatrixXd locations;
  /// A column or an entry for each output.
  MatrixXd weights;
  MatrixXd trends;
  VectorXd error_slopes;
  /// One for each objective.
  std::vector<Transform> transforms;

  /// Transformed.
  [[nodiscard]] VectorXd means(const Site& site, const Kernel& kernel, double caution) const {
    return weights.transpose() * kernel.values() + trends.transpose() * trend_terms(site) +
           caution * (std::pow(kernel.distances.minCoeff(), error_power) + least_growth) *
               error_slopes;
  }
};

Kriging::Kriging(const std::vector<Site>& sites, const std::vector<Vector>& values,
                 std::size_t objectives) {
  const Index dimensions = std::ssize(sites.front().plain);
  const Index outputs = std::ssize(values.front());
  Fit fit{MatrixXd(sites.size(), dimensions), MatrixXd(sites.size(), outputs),
          MatrixXd(1 + 2 * dimensions, outputs), VectorXd::Zero(outputs)};
  for (Index i = 0; i < std::ssize(sites); ++i) {
    fit.locations.row(i) = location(sites[i]);
  }
  const Regression regression(sites, fit.locations);
  Vector column(sites.size());
  for (Index j = 0; j < outputs; ++j) {
    std::ranges::transform(values, column.begin(), [j](const Vector& row) { return row[j]; });
    const bool constraint = fit.transforms.size() == objectives;
    const Regression::Output output = regression.likeliest(column, constraint);
    fit.weights.col(j) = regression.weights(output);
    fit.trends.col(j) = output.trend;
    if (constraint) {
      fit.error_slopes[j] = regression.error_slope(output);
    } else {
      fit.transforms.push_back(output.transform);
    }
  }
  fit_ = std::make_shared<Fit>(std::move(fit));
}

Kriging::Vector Kriging::values_at(const Site& site, double caution) const {
  const VectorXd means =
      fit_->means(site, Kernel(distances_from(location(site), fit_->locations)), caution);
  Vector values(means.begin(), means.end());
  std::ranges::transform(fit_->transforms, values, values.begin(), &Transform::inverse);
  return values;
}

std::vector<Kriging::Vector> Kriging::slopes_at(const Site& site, const Vector& stretches,
                                                double caution) const {
  const Fit& fit = *fit_;
  const VectorXd at = location(site);
  const Kernel kernel(distances_from(at, fit.locations));
  const VectorXd means = fit.means(site, kernel, caution);
  const VectorXd kernel_slopes = kernel.slopes();
  Index nearest = 0;
  const double gap = kernel.distances.minCoeff(&nearest);
  const double margin_slope = gap > 0 ? caution * error_power * std::pow(gap, error_power - 2) : 0;
  VectorXd untransforming = VectorXd::Ones(means.size());
  for (Index j = 0; j < std::ssize(fit.transforms); ++j) {
    untransforming[j] = 1 / fit.transforms[j].slope(fit.transforms[j].inverse(means[j]));
  }
  std::vector<Vector> slopes;
  for (Index i = 0; i < at.size(); ++i) {
    const VectorXd offsets = at[i] - fit.locations.col(i).array();
    const VectorXd by_location =
        fit.weights.transpose() * VectorXd(kernel_slopes.cwiseProduct(offsets)) +
        margin_slope * offsets[nearest] * fit.error_slopes;
    const VectorXd by_logarithm =
        by_location / kernel_length(site) + fit.trends.row(1 + at.size() + i).transpose();
    const VectorXd column = untransforming.cwiseProduct(fit.trends.row(1 + i).transpose() +
                                                        stretches[i] * by_logarithm);
    slopes.emplace_back(column.begin(), column.end());
  }
  return slopes;
}

}  // namespace fluxfront
