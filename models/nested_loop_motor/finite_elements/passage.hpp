#pragma once

#include "models/nested_loop_motor/finite_elements/coupling.hpp"
#include "models/nested_loop_motor/loads.hpp"
#include "models/nested_loop_motor/supply.hpp"

namespace fluxfront::nested_loop_motor::elements {

/// The circuits in their steady state, while one nest pitch passes, at any load angle. Values are
/// complex amplitudes over the supplies' common phase, but real with direct current in the CW.
class Passage {
 public:
  /// `machine` and `layout` outlive the passage.
  Passage(const Machine& machine, const Layout& layout, const Coupling& coupling,
          FieldTools& tools);

  /// Of the layout's positions.
  [[nodiscard]] Sampling sampling() const;
  /// At the machine's load angle: the real and the imaginary parts.
  [[nodiscard]] Eigen::MatrixXd currents(int position) const;
  [[nodiscard]] Means means() const;
  [[nodiscard]] double peak_loop_current() const;
  void fill_thrust(Outputs& outputs) const;

 private:
  /// Of the responses to the real and imaginary parts of the PW's source, and then of the CW's.
  using Weights = Eigen::Vector4cd;

  struct Instant {
    /// A column for each response.
    Eigen::MatrixXd currents;
    /// Of the windings.
    Eigen::Matrix4d linkages;
    /// Twice the work of the step that ends here, as a form over the responses.
    Eigen::Matrix4d work;
  };

  [[nodiscard]] bool is_imposed(int circuit) const;
  [[nodiscard]] Eigen::Matrix4d sources(int step) const;
  [[nodiscard]] Eigen::MatrixXd solve_free(Eigen::MatrixXd matrix,
                                           const Eigen::MatrixXd& right) const;
  /// Steps `currents` through the passage. Its last four columns feel the sources, and with
  /// `record` are all that it has.
  Eigen::MatrixXd pass(const Coupling& coupling, Eigen::MatrixXd currents, bool record,
                       FieldTools& tools);
  [[nodiscard]] Eigen::MatrixXd renumbered(const Coupling& coupling,
                                           const Eigen::MatrixXd& currents) const;
  [[nodiscard]] Weights weights(double load_angle) const;
  [[nodiscard]] double thrust(const Weights& weights, int step) const;
  [[nodiscard]] double mean_thrust(double load_angle) const;
  [[nodiscard]] WindingMeans winding_means(int winding) const;
  [[nodiscard]] Eigen::VectorXcd current(int step) const;

  const Machine& machine_;
  const Layout& layout_;
  Supplies supplies_;
  int steps_;
  double time_step_;
  double averaging_;
  Eigen::VectorXd resistances_;
  std::vector<Instant> instants_;
  /// Twice the energy that leaves with a nest, as a form over the responses.
  Eigen::Matrix4d wake_;
  /// The PW's phase at a load angle of 0.
  double neutral_phase_ = 0;
  Weights weights_;
};

}  // namespace fluxfront::nested_loop_motor::elements
