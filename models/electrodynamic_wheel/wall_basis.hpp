#pragma once

#include <Eigen/Core>

#include "models/electrodynamic_wheel/resolution.hpp"

/// The trough's current is the curl of a vector potential T = (T_r, T_theta, 0), a sum of products
/// of a radial and an angular polynomial, chosen so that no current leaves the metal.
namespace fluxfront::electrodynamic_wheel {

/// Integrals of products of the radial functions through the wall, in u = ln(r / R).
///
/// The magnetic scalar potential has `radial_degree` + 2 Legendre polynomials. The current has the
/// radial family (`radial_degree` + 1 functions), followed by the angular one (`radial_degree`).
struct RadialIntegrals {
  RadialIntegrals(const Inputs& inputs, int radial_degree);

  // Potential by potential: the squared gradient, by its three directions.
  Eigen::MatrixXd gradient_radial;
  Eigen::MatrixXd gradient_angular;
  Eigen::MatrixXd gradient_axial;
  // Potential by current: the gradient times T.
  Eigen::MatrixXd coupling_radial;
  Eigen::MatrixXd coupling_angular;
  // Current by current: the squares of T_r, of T_theta and of the axial current.
  Eigen::MatrixXd square_radial;
  Eigen::MatrixXd square_angular;
  Eigen::MatrixXd square_axial_current;
};

/// The Fourier transforms of the angular functions: a row for each angular order of the field in
/// air, from 0, and a column for each function.
Eigen::MatrixXd angular_transforms(double half_arc, const Resolution& resolution);

/// The integral of the product of two angular functions of like parity, over the half arc.
double angular_overlap(int degree, int other_degree);

}  // namespace fluxfront::electrodynamic_wheel
