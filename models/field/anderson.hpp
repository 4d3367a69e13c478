#pragma once

#include <Eigen/Core>

namespace fluxfront::field {

/// Anderson's acceleration of a fixed-point iteration.
class Anderson {
 public:
  /// `depth` earlier steps are remembered.
  explicit Anderson(int depth) : depth_(depth) {}

  /// The next state, where one plain step takes `state` to `mapped`. `weights` make the entries of
  /// their difference comparable.
  Eigen::VectorXd next(const Eigen::VectorXd& state, const Eigen::VectorXd& mapped,
                       const Eigen::VectorXd& weights);

 private:
  int depth_;
  int steps_ = 0;
  Eigen::VectorXd last_residual_;
  Eigen::VectorXd last_mapped_;
  Eigen::MatrixXd residual_changes_;
  Eigen::MatrixXd mapped_changes_;
};

/// Keeps logarithms of permeabilities within 1 of the plain step, and above that of air. Cells with
/// little energy have no say in the acceleration, which could throw them far.
inline Eigen::VectorXd near_plain_step(const Eigen::VectorXd& accelerated,
                                       const Eigen::VectorXd& plain) {
  return accelerated.array().max(plain.array() - 1).min(plain.array() + 1).max(0.0);
}

}  // namespace fluxfront::field
