#include "models/electrodynamic_wheel/wall_basis.hpp"

#include <cmath>

#include "models/electrodynamic_wheel/bessel.hpp"
#include "models/electrodynamic_wheel/scales.hpp"
#include "models/numerics/quadrature.hpp"

namespace fluxfront::electrodynamic_wheel {
namespace {

using Eigen::MatrixXd;
using Eigen::VectorXd;

// The radial functions (columns) at the Gauss points (rows).
struct RadialSamples {
  VectorXd weight;
  VectorXd radius_squared;
  MatrixXd potential;
  MatrixXd potential_slope;
  MatrixXd radial;
  MatrixXd angular;
  MatrixXd axial_current;
};

RadialSamples sample(const Inputs& inputs, int degree) {
  const double inner_radius = track_radius(inputs);
  const double half_span = std::log1p(inputs.track_thickness / inner_radius) / 2;
  const int points = degree + 4;
  const MatrixXd potentials = MatrixXd::Zero(points, degree + 2);
  const MatrixXd currents = MatrixXd::Zero(points, 2 * degree + 1);
  RadialSamples at{VectorXd(points), VectorXd(points), potentials, potentials,
                   currents,         currents,         currents};

  for (int point = 0; point < points; ++point) {
    const auto [x, weight] = gauss_legendre(points)[point];
    at.weight(point) = weight * half_span;
    at.radius_squared(point) = square(inner_radius * std::exp(half_span * (x + 1)));
    auto legendre = at.potential.row(point);
    auto slope = at.potential_slope.row(point);
    legendre(0) = 1;
    legendre(1) = x;
    slope(1) = 1 / half_span;
    for (int l = 1; l <= degree; ++l) {
      legendre(l + 1) = ((2 * l + 1) * x * legendre(l) - l * legendre(l - 1)) / (l + 1);
      slope(l + 1) = slope(l - 1) + (2 * l + 1) * legendre(l) / half_span;
      at.angular(point, degree + l) = half_span * (legendre(l + 1) - legendre(l - 1)) / (2 * l + 1);
      at.axial_current(point, degree + l) = legendre(l);
    }
    for (int l = 0; l <= degree; ++l) {
      at.radial(point, l) = legendre(l);
      at.axial_current(point, l) = -legendre(l);
    }
  }
  return at;
}

MatrixXd integrals(const MatrixXd& left, const VectorXd& weight, const MatrixXd& right) {
  const MatrixXd weighted = weight.asDiagonal() * left;
  return weighted.transpose().lazyProduct(right);
}

}  // namespace

RadialIntegrals::RadialIntegrals(const Inputs& inputs, int radial_degree) {
  const RadialSamples at = sample(inputs, radial_degree);
  gradient_radial = integrals(at.potential_slope, at.weight, at.potential_slope);
  gradient_angular = integrals(at.potential, at.weight, at.potential);
  gradient_axial = integrals(at.potential, at.weight.cwiseProduct(at.radius_squared), at.potential);
  coupling_radial = integrals(at.potential_slope, at.weight, at.radial);
  coupling_angular = integrals(at.potential, at.weight, at.angular);
  square_radial = integrals(at.radial, at.weight, at.radial);
  square_angular = integrals(at.angular, at.weight, at.angular);
  square_axial_current =
      integrals(at.axial_current, at.weight.cwiseQuotient(at.radius_squared), at.axial_current);
}

MatrixXd angular_transforms(double half_arc, const Resolution& resolution) {
  const int highest_order = static_cast<int>(std::ceil(resolution.air_orders));
  MatrixXd transforms = MatrixXd::Zero(highest_order + 1, resolution.angular_degree + 1);
  transforms(0, 1) = 2 * half_arc / 3;
  std::vector<double> bessel(transforms.cols());
  for (int order = 1; order <= highest_order; ++order) {
    spherical_bessel(order * half_arc, bessel);
    for (int degree = 0; degree <= resolution.angular_degree; ++degree) {
      transforms(order, degree) = bessel[degree] * (2.0 / order);
    }
  }
  return transforms;
}

double angular_overlap(int degree, int other_degree) {
  const double centre = degree + other_degree + 1;
  const double product = (centre - 2) * centre * (centre + 2);
  if (degree == other_degree) {
    return 4 / product;
  }
  return std::abs(degree - other_degree) == 2 ? 2 / product : 0;
}

}  // namespace fluxfront::electrodynamic_wheel
