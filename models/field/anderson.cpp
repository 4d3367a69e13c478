#include "models/field/anderson.hpp"

#include <Eigen/Cholesky>
#include <algorithm>
#include <limits>

namespace fluxfront::field {

Eigen::VectorXd Anderson::next(const Eigen::VectorXd& state, const Eigen::VectorXd& mapped,
                               const Eigen::VectorXd& weights) {
  const Eigen::VectorXd residual = mapped - state;
  if (steps_ == 0) {
    residual_changes_.resize(state.size(), depth_);
    mapped_changes_.resize(state.size(), depth_);
  } else {
    residual_changes_.col((steps_ - 1) % depth_) = residual - last_residual_;
    mapped_changes_.col((steps_ - 1) % depth_) = mapped - last_mapped_;
  }
  last_residual_ = residual;
  last_mapped_ = mapped;
  const int known = std::min(steps_++, depth_);
  Eigen::MatrixXd gram(known, known);
  Eigen::VectorXd mixture(known);
  for (int i = 0; i < known; ++i) {
    const Eigen::VectorXd weighted = residual_changes_.col(i).cwiseProduct(weights.cwiseAbs2());
    mixture[i] = weighted.dot(residual);
    for (int other = 0; other <= i; ++other) {
      gram(i, other) = weighted.dot(residual_changes_.col(other));
    }
    // Successive steps are nearly parallel.
    gram(i, i) += 1e-6 * gram(i, i) + std::numeric_limits<double>::min();
  }
  if (known == 0) {
    return mapped;
  }
  mixture = Eigen::LLT<Eigen::MatrixXd>(gram).solve(mixture);
  return mapped - mapped_changes_.leftCols(known) * mixture;
}

}  // namespace fluxfront::field
