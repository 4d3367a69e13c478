#include "models/nested_loop_motor/finite_elements/passage.hpp"

#include <Eigen/LU>
#include <algorithm>
#include <cmath>

namespace fluxfront::nested_loop_motor::elements {

Passage::Passage(const Machine& machine, const Layout& layout, const Coupling& coupling,
                 FieldTools& tools)
    : machine_(machine),
      layout_(layout),
      supplies_(supplies_of(machine)),
      steps_(layout.positions * layout.substeps),
      time_step_(machine.nest_pitch / (machine.inputs.speed * steps_)),
      averaging_(machine.inputs.mode == Mode::sync_dc ? 1 : 0.5),
      resistances_(coupling.circuits()) {
  const int count = coupling.circuits();
  for (int circuit = 0; circuit < count; ++circuit) {
    resistances_[circuit] =
        circuit < winding_circuits
            ? machine.windings[winding_of(circuit)].resistance
            : machine.loops[(circuit - winding_circuits) % machine.loops.size()].resistance;
  }
  // In the steady state a passage only turns the phase. That is solved in real and imaginary parts.
  const Eigen::MatrixXd map = renumbered(
      coupling, pass(coupling, Eigen::MatrixXd::Identity(count, count + 4), false, tools));
  const std::complex<double> turn = supplies_[pw].rotation(steps_ * time_step_);
  Eigen::MatrixXd matrix = turn.real() * Eigen::MatrixXd::Identity(2 * count, 2 * count);
  matrix.topLeftCorner(count, count) -= map.leftCols(count);
  matrix.bottomRightCorner(count, count) -= map.leftCols(count);
  matrix.diagonal(count).setConstant(-turn.imag());
  matrix.diagonal(-count).setConstant(turn.imag());
  const Eigen::MatrixXd forced = map.rightCols(4).reshaped(2 * count, 2);
  const Eigen::MatrixXd solved = matrix.partialPivLu().solve(forced);
  const Eigen::MatrixXd start = solved.reshaped(count, 4);
  const Eigen::MatrixXd end = pass(coupling, start, true, tools);
  wake_ = end.transpose() * coupling.inductances(layout.positions) * end -
          start.transpose() * coupling.inductances(0) * start;
  if (is_synchronous(machine.inputs.mode)) {
    neutral_phase_ =
        std::atan2(mean_thrust(pi) - mean_thrust(0), mean_thrust(pi / 2) - mean_thrust(3 * pi / 2));
  }
  weights_ = weights(machine.inputs.load_angle);
}

bool Passage::is_imposed(int circuit) const {
  return circuit < winding_circuits && supplies_[winding_of(circuit)].fixes_current();
}

Eigen::Matrix4d Passage::sources(int step) const {
  Eigen::Matrix4d values = Eigen::Matrix4d::Zero();
  for (int circuit = 0; circuit < winding_circuits; ++circuit) {
    const int winding = winding_of(circuit);
    const std::complex<double> value = supplies_[winding].at(step * time_step_)[circuit % 2];
    values(circuit, 2 * winding) = value.real();
    values(circuit, 2 * winding + 1) = value.imag();
  }
  return values;
}

// Where a current is imposed, `right` holds that current.
Eigen::MatrixXd Passage::solve_free(Eigen::MatrixXd matrix, const Eigen::MatrixXd& right) const {
  for (int circuit = 0; circuit < winding_circuits; ++circuit) {
    if (is_imposed(circuit)) {
      matrix.row(circuit).setZero();
      matrix(circuit, circuit) = 1;
    }
  }
  return matrix.partialPivLu().solve(right);
}

// The trapezoidal rule on d(L i)/dt + R i = e.
Eigen::MatrixXd Passage::pass(const Coupling& coupling, Eigen::MatrixXd currents, bool record,
                              FieldTools& tools) {
  const Eigen::VectorXd damping = resistances_ * time_step_ / 2;
  Eigen::MatrixXd before = coupling.inductances(0);
  if (record) {
    instants_.push_back({currents, before.topRows(4) * currents, Eigen::Matrix4d::Zero()});
  }
  for (int step = 1; step <= steps_; ++step) {
    tools.check_stop();
    Eigen::MatrixXd after = coupling.inductances(static_cast<double>(step) / layout_.substeps);
    Eigen::MatrixXd right = before * currents - damping.asDiagonal() * currents;
    const Eigen::Matrix4d now = sources(step);
    const Eigen::Matrix4d impulses = (sources(step - 1) + now) * time_step_ / 2;
    for (int circuit = 0; circuit < winding_circuits; ++circuit) {
      if (is_imposed(circuit)) {
        right.row(circuit).setZero();
      }
      right.row(circuit).tail(4) += (is_imposed(circuit) ? now : impulses).row(circuit);
    }
    Eigen::MatrixXd matrix = after;
    matrix.diagonal() += damping;
    Eigen::MatrixXd next = solve_free(std::move(matrix), right);
    if (record) {
      instants_.push_back(
          {next, after.topRows(4) * next, currents.transpose() * (after - before) * next});
    }
    currents = std::move(next);
    before = std::move(after);
  }
  return currents;
}

// Each nest takes the place of the next with its flux, and a new one joins without any.
Eigen::MatrixXd Passage::renumbered(const Coupling& coupling,
                                    const Eigen::MatrixXd& currents) const {
  const int loops = machine_.inputs.loops_per_nest;
  const int staying = (layout_.nests - 1) * loops;
  const Eigen::MatrixXd linkages = coupling.inductances(layout_.positions) * currents;
  Eigen::MatrixXd right = Eigen::MatrixXd::Zero(currents.rows(), currents.cols());
  right.bottomRows(staying) = linkages.middleRows(winding_circuits, staying);
  for (int circuit = 0; circuit < winding_circuits; ++circuit) {
    right.row(circuit) = (is_imposed(circuit) ? currents : linkages).row(circuit);
  }
  return solve_free(coupling.inductances(0), right);
}

Passage::Weights Passage::weights(double load_angle) const {
  const std::complex<double> advance =
      std::polar(1.0, is_synchronous(machine_.inputs.mode) ? neutral_phase_ + load_angle : 0);
  constexpr std::complex<double> j(0, 1);
  Weights values(advance, j * advance, 1.0, j);
  if (machine_.inputs.mode == Mode::sync_dc) {
    values.imag().setZero();
  }
  return values;
}

double Passage::thrust(const Weights& weights, int step) const {
  return averaging_ * weights.dot(instants_[step].work * weights).real() /
         (2 * machine_.inputs.speed * time_step_);
}

double Passage::mean_thrust(double load_angle) const {
  const Weights chosen = weights(load_angle);
  double sum = 0;
  for (int step = 1; step <= steps_; ++step) {
    sum += thrust(chosen, step);
  }
  return sum / steps_;
}

void Passage::fill_thrust(Outputs& outputs) const {
  outputs.thrust = mean_thrust(machine_.inputs.load_angle);
  outputs.pull_out_thrust = mean_thrust(pi / 2);
  const double least = mean_thrust(-pi / 2);
  outputs.thrust_offset = (mean_thrust(0) + outputs.pull_out_thrust + mean_thrust(pi) + least) / 4;
  outputs.thrust_amplitude = (outputs.pull_out_thrust - least) / 2;
  double variance = 0;
  for (int step = 1; step <= steps_; ++step) {
    variance += square(thrust(weights_, step) - outputs.thrust);
    if (machine_.inputs.mode != Mode::sync_dc) {
      // The force also pulsates with twice the supplies' phase.
      variance += std::norm(weights_.conjugate().dot(instants_[step].work * weights_) /
                            (4 * machine_.inputs.speed * time_step_)) /
                  2;
    }
  }
  outputs.thrust_ripple = std::sqrt(variance / steps_);
}

Sampling Passage::sampling() const {
  return {layout_.positions, layout_.substeps * time_step_, averaging_};
}

Eigen::MatrixXd Passage::currents(int position) const {
  Eigen::MatrixXd parts(4, 2);
  parts.col(0) = weights_.real();
  parts.col(1) = weights_.imag();
  return instants_[position * layout_.substeps].currents * parts;
}

Eigen::VectorXcd Passage::current(int step) const {
  return instants_[step].currents.lazyProduct(weights_);
}

double Passage::peak_loop_current() const {
  double peak = 0;
  for (int step = 0; step < steps_; ++step) {
    peak = std::max(
        peak, current(step).tail(resistances_.size() - winding_circuits).cwiseAbs().maxCoeff());
  }
  return peak;
}

WindingMeans Passage::winding_means(int winding) const {
  const Supply& supply = supplies_[winding];
  WindingMeans sums;
  std::complex<double> phasor;
  for (int step = 0; step < steps_; ++step) {
    const Eigen::Vector2cd middle = (current(step) + current(step + 1)).segment<2>(2 * winding) / 2;
    const Weights change = (instants_[step + 1].linkages - instants_[step].linkages) * weights_;
    const Eigen::Vector2cd voltage = change.segment<2>(2 * winding) / time_step_ +
                                     machine_.windings[winding].resistance * middle;
    sums.mean_square += middle.squaredNorm();
    sums.power += middle.dot(voltage).real();
    phasor += (voltage[0] + std::complex(0.0, supply.sense) * voltage[1]) *
              supply.rotation(-(step + 0.5) * time_step_);
  }
  const double share = averaging_ / steps_;
  return {.mean_square = share * sums.mean_square / 3,
          .power = share * sums.power,
          .voltage_amplitude = share * std::sqrt(2.0 / 3) * std::abs(phasor)};
}

Means Passage::means() const {
  const int loops = machine_.inputs.loops_per_nest;
  Means means{.windings = {winding_means(pw), winding_means(cw)},
              .loop_mean_squares = std::vector<double>(loops),
              .secondary_loss =
                  averaging_ * weights_.dot(wake_ * weights_).real() / (2 * steps_ * time_step_)};
  for (int step = 0; step < steps_; ++step) {
    const Eigen::VectorXcd middle = (current(step) + current(step + 1)) / 2;
    for (int circuit = winding_circuits; circuit < middle.size(); ++circuit) {
      const double part = averaging_ * std::norm(middle[circuit]) / steps_;
      const int nest = (circuit - winding_circuits) / loops;
      const double centre = layout_.entry + (nest + (step + 0.5) / steps_) * machine_.nest_pitch;
      means.secondary_loss += resistances_[circuit] * part;
      if (centre > 0 && centre < machine_.inputs.primary_length) {
        means.loop_mean_squares[(circuit - winding_circuits) % loops] +=
            part / machine_.nests_under_primary;
      }
    }
  }
  return means;
}

}  // namespace fluxfront::nested_loop_motor::elements
