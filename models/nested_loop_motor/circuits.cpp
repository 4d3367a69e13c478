#include "models/nested_loop_motor/circuits.hpp"

#include <algorithm>

#include "models/nested_loop_motor/periodicity.hpp"

namespace fluxfront::nested_loop_motor {
namespace {

// A value for each part and each winding circuit.
using WindingState = std::array<std::array<double, winding_circuits>, parts>;

// The trapezoidal rule on the state y = linkage - resistance * time_step * current / 2.
// A circuit whose current is fixed keeps y = 0 and is uncoupled in the matrices.
class Stepper {
 public:
  Stepper(const Window& window, const Supplies& supplies, int stride)
      : window_(window),
        supplies_(supplies),
        stride_(stride),
        steps_(window.size().steps / stride),
        time_step_(window.machine().nest_pitch / (window.machine().inputs.speed * steps_)),
        circuits_(window.size().circuits),
        order_(round_up(circuits_, row_block)),
        inverses_(steps_ * order_, order_),
        right_side_(parts, order_) {
    const Machine& machine = window.machine();
    for (int circuit = 0; circuit < circuits_; ++circuit) {
      const double resistance =
          circuit < winding_circuits
              ? machine.windings[winding_of(circuit)].resistance
              : machine.loops[(circuit - winding_circuits) % machine.loops.size()].resistance;
      step_resistance_.push_back(time_step_ * resistance);
    }
    for (int circuit = 0; circuit < order_; ++circuit) {
      if (circuit >= circuits_ ||
          (circuit < winding_circuits && supplies[winding_of(circuit)].fixes_current())) {
        fixed_.push_back(circuit);
      }
    }
    for (int step = 0; step <= steps_; ++step) {
      sources_.push_back(sources_at(step * time_step_));
    }
  }

  std::optional<Period> solve() {
    PaddedMatrix transition(order_, order_);
    PaddedMatrix scratch(order_, order_);
    PaddedMatrix forced(parts, order_);
    for (int circuit = 0; circuit < circuits_; ++circuit) {
      transition[circuit][circuit] = std::ranges::binary_search(fixed_, circuit) ? 0 : 1;
    }
    for (int step = 0; step < steps_; ++step) {
      if (!factorise(step)) {
        return std::nullopt;
      }
      multiply(transition.all(), inverses_.block(step, order_), scratch.all());
      subtract_resistive_drop(transition.all(), scratch.all());
      advance(step, forced, scratch.block(0, parts));
    }

    const std::complex<double> multiplier = supplies_[pw].rotation(steps_ * time_step_);
    PaddedMatrix state = periodic_state(window_, transition, forced, multiplier);
    Period period{.steps = steps_,
                  .time_step = time_step_,
                  .currents = {(steps_ + 1) * parts, order_},
                  .linkages = {(steps_ + 1) * parts, order_}};
    for (int step = 0; step < steps_; ++step) {
      advance(step, state, period.currents.block(step + 1, parts));
    }
    fill_first_currents(period, multiplier);
    fill_linkages_and_work(period);
    return period;
  }

 private:
  [[nodiscard]] MatrixRows<const double> inductance(int step) const {
    return window_.inductance(step * stride_);
  }

  [[nodiscard]] WindingState sources_at(double time) const {
    WindingState sources{};
    for (const int winding : {pw, cw}) {
      const auto axes = supplies_[winding].at(time);
      for (int axis = 0; axis < 2; ++axis) {
        sources[2 * winding][2 * winding + axis] = axes[axis].real();
        sources[2 * winding + 1][2 * winding + axis] = axes[axis].imag();
      }
    }
    return sources;
  }

  bool factorise(int step) {
    const MatrixRows<const double> next = inductance(step + 1);
    const MatrixRows<double> matrix = inverses_.block(step, order_);
    std::copy(next[0], next[order_], matrix[0]);
    for (int circuit = 0; circuit < circuits_; ++circuit) {
      matrix[circuit][circuit] += step_resistance_[circuit] / 2;
    }
    for (const int circuit : fixed_) {
      for (int other = 0; other < order_; ++other) {
        matrix[circuit][other] = matrix[other][circuit] = other == circuit ? 1 : 0;
      }
    }
    return invert(matrix);
  }

  void subtract_resistive_drop(MatrixRows<double> state, MatrixRows<const double> currents) const {
    for (int row = 0; row < state.rows; ++row) {
      for (int circuit = 0; circuit < circuits_; ++circuit) {
        state[row][circuit] -= step_resistance_[circuit] * currents[row][circuit];
      }
    }
  }

  // Moves `state` from `step` to the next, and gives the currents there.
  void advance(int step, PaddedMatrix& state, MatrixRows<double> currents) {
    const WindingState& source = sources_[step + 1];
    for (int part = 0; part < parts; ++part) {
      const int winding = part / 2;
      const Feed feed = supplies_[winding].feed;
      const int alpha = 2 * winding;
      if (feed == Feed::voltage) {
        for (const int circuit : {alpha, alpha + 1}) {
          state[part][circuit] +=
              time_step_ * (sources_[step][part][circuit] + source[part][circuit]) / 2;
        }
      }
      std::copy_n(state[part], order_, right_side_[part]);
      if (feed == Feed::current) {
        const MatrixRows<const double> next = inductance(step + 1);
        for (int circuit = 0; circuit < circuits_; ++circuit) {
          right_side_[part][circuit] -= next[alpha][circuit] * source[part][alpha] +
                                        next[alpha + 1][circuit] * source[part][alpha + 1];
        }
        for (const int circuit : fixed_) {
          right_side_[part][circuit] = 0;
        }
      }
    }
    multiply(right_side_.all(), inverses_.block(step, order_), currents);
    subtract_resistive_drop(state.all(), currents);
    for (int circuit = 0; circuit < winding_circuits; ++circuit) {
      if (supplies_[winding_of(circuit)].feed == Feed::current) {
        for (int part = 0; part < parts; ++part) {
          currents[part][circuit] = source[part][circuit];
        }
      }
    }
  }

  void fill_first_currents(Period& period, std::complex<double> multiplier) const {
    const MatrixRows<double> last = period.currents.block(steps_, parts);
    for (int circuit = 0; circuit < circuits_; ++circuit) {
      const int before = predecessor(window_, circuit);
      for (int real = 0; real < parts && before >= 0; real += 2) {
        const std::complex<double> current =
            std::complex(last[real][before], last[real + 1][before]) * std::conj(multiplier);
        period.currents[real][circuit] = current.real();
        period.currents[real + 1][circuit] = current.imag();
      }
    }
  }

  void fill_linkages_and_work(Period& period) const {
    for (int step = 0; step <= steps_; ++step) {
      add_product(period.currents.block(step, parts), inductance(step),
                  period.linkages.block(step, parts));
    }
    // L is symmetric, so i[k]' L[k] i[k+1] is the linkage at k times the current at k + 1.
    period.work.resize(steps_);
    for (int step = 0; step < steps_; ++step) {
      const MatrixRows<double> current = period.currents.block(step, parts);
      const MatrixRows<double> linkage = period.linkages.block(step, parts);
      std::array<std::array<double, parts>, parts> work{};
      for (int circuit = 0; circuit < circuits_; ++circuit) {
        for (int now = 0; now < parts; ++now) {
          for (int next = 0; next < parts; ++next) {
            work[now][next] += current[now][circuit] * linkage[parts + next][circuit] -
                               linkage[now][circuit] * current[parts + next][circuit];
          }
        }
      }
      period.work[step] = work;
    }
  }

  const Window& window_;
  const Supplies& supplies_;
  int stride_;
  int steps_;
  double time_step_;
  int circuits_;
  int order_;
  std::vector<double> step_resistance_;
  /// Current-fed and open circuits, and the padding; in rising order.
  std::vector<int> fixed_;
  std::vector<WindingState> sources_;
  /// For each step, the inverse of inductance + step_resistance / 2 at its end.
  PaddedMatrix inverses_;
  PaddedMatrix right_side_;
};

}  // namespace

std::optional<Period> solve_period(const Window& window, const Supplies& supplies, int stride) {
  return Stepper(window, supplies, stride).solve();
}

}  // namespace fluxfront::nested_loop_motor
