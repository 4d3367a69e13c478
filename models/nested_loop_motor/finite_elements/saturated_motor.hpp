#pragma once

#include <memory>

#include "models/nested_loop_motor/finite_elements/iron_record.hpp"
#include "models/nested_loop_motor/finite_elements/passage.hpp"

namespace fluxfront::nested_loop_motor::elements {

/// The field and the circuits together, with the iron's permeabilities iterated on its B-H curve.
class SaturatedMotor {
 public:
  /// Solves, or throws FieldFailure. The arguments outlive the motor.
  SaturatedMotor(const Machine& machine, Mesh mesh, FieldTools& tools);

  /// Those that the field changes.
  [[nodiscard]] const Outputs& outputs() const { return outputs_; }
  /// The primary (0) or the track (1).
  [[nodiscard]] const Side& side(int index) const { return *sides_[index]; }
  /// Its potential at position 0.
  [[nodiscard]] const Eigen::VectorXcd& potential(int index) const { return potentials_[index]; }

 private:
  using Records = std::array<IronRecord, 2>;

  /// With the primary's permeabilities first. Fills the outputs.
  Records solve(const Eigen::ArrayXd& permeabilities);
  void fill_loop_inductances(const Coupling& coupling);
  void saturate();

  const Machine& machine_;
  FieldTools& tools_;
  Layout layout_;
  std::array<std::unique_ptr<Side>, 2> sides_;
  std::array<Eigen::VectorXcd, 2> potentials_;
  /// The sum over the positions of the integral of |B|^2 over the relative permeability.
  double energy_ = 0;
  Outputs outputs_;
};

}  // namespace fluxfront::nested_loop_motor::elements
