#pragma once

#include "models/nested_loop_motor/air_gap.hpp"
#include "models/numerics/padded_matrix.hpp"

namespace fluxfront::nested_loop_motor {

/// The couplings of the windings, which do not depend on where the secondary is.
struct Primary {
  Primary(const Machine& machine, const AirGap& gap);

  /// Mapped positions: the slots, then a point behind the core, where the yoke carries no flux.
  std::vector<double> points;
  /// `Machine::slot_turns` as a matrix.
  PaddedMatrix turns;
  /// The kernel from each winding circuit (row) to each of `points`, up to the slot's opening.
  PaddedMatrix to_points;
  std::array<std::array<double, winding_circuits>, winding_circuits> inductance{};
};

/// One loop, by the places of its two bars in a `BarRow`.
struct LoopBars {
  int outgoing = 0;
  int returning = 0;
};

/// The bars of loop `loop`, counted outwards, in a nest whose first bar is `first_bar`.
inline LoopBars loop_bars(const Machine& machine, int first_bar, int loop) {
  const int middle = first_bar + machine.inputs.loops_per_nest;
  return {.outgoing = middle - 1 - loop, .returning = middle + loop};
}

/// The kernels of consecutive bars of the secondary, at one position. Each matrix has a row for
/// each bar.
struct BarRow {
  /// The row starts with a nest centred at `first_centre`, and holds `nests` of them.
  BarRow(const Machine& machine, const AirGap& gap, const Primary& primary, double first_centre,
         int nests);

  /// These are inductances over mu0 * core_width, without the end connections.
  [[nodiscard]] double between(LoopBars one, LoopBars other) const {
    const double* outgoing = to_bars[one.outgoing];
    const double* returning = to_bars[one.returning];
    return (outgoing[other.outgoing] - outgoing[other.returning]) -
           (returning[other.outgoing] - returning[other.returning]);
  }
  [[nodiscard]] double with_winding(LoopBars loop, int circuit) const {
    return to_windings[loop.outgoing][circuit] - to_windings[loop.returning][circuit];
  }

  PaddedMatrix to_bars;
  /// To `Primary::points`.
  PaddedMatrix to_points;
  PaddedMatrix to_windings;
};

/// The inductance between two loops of `row`, numbered nest by nest; a self-inductance if they are
/// the same.
double loop_inductance(const Machine& machine, const BarRow& row, int one, int other);

}  // namespace fluxfront::nested_loop_motor
