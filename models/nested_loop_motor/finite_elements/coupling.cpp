#include "models/nested_loop_motor/finite_elements/coupling.hpp"

#include <Eigen/Cholesky>
#include <algorithm>
#include <cmath>

namespace fluxfront::nested_loop_motor::elements {

Coupling::Coupling(const Machine& machine, const Layout& layout, const Side& primary,
                   const Side& track, FieldTools& tools)
    : machine_(machine), layout_(layout), inductances_(layout.positions + 3) {
  const Eigen::MatrixXd above = primary.compliance(tools);
  const Eigen::MatrixXd below = track.compliance(tools);
  const int waves = 2 * layout.harmonics + 1;
  const int bars = layout.track.sources;
  for (int position = 0; position < layout.positions_per_bar; ++position) {
    tools.check_stop();
    Eigen::MatrixXd both = below.bottomRightCorner(waves, waves);
    turn(both, travel(position));
    both.transposeInPlace();
    turn(both, travel(position));
    both += above.bottomRightCorner(waves, waves);
    // The field in the gap closes the jump in the potential that the sources would leave.
    Eigen::MatrixXd jumps(waves, winding_circuits + bars);
    jumps.rightCols(bars) = -below.bottomLeftCorner(waves, bars);
    turn(jumps, travel(position));
    jumps.leftCols(winding_circuits) = above.bottomLeftCorner(waves, winding_circuits);
    const Eigen::LLT<Eigen::MatrixXd> factors(both);
    if (factors.info() != Eigen::Success) {
      throw FieldFailure("The equations that join the primary to the track are singular.");
    }
    gap_fields_.emplace_back(-factors.solve(jumps));
    Eigen::MatrixXd of_sources = jumps.transpose() * gap_fields_.back();
    of_sources.topLeftCorner(winding_circuits, winding_circuits) +=
        above.topLeftCorner(winding_circuits, winding_circuits);
    of_sources.bottomRightCorner(bars, bars) += below.topLeftCorner(bars, bars);
    for (int same = position - layout.positions_per_bar; same <= layout.positions + 1;
         same += layout.positions_per_bar) {
      if (same >= -1) {
        inductances_[same + 1] = circuit_inductances(of_sources, same);
      }
    }
  }
}

int Coupling::bars_passed(int position) const {
  return (position + layout_.positions_per_bar) / layout_.positions_per_bar - 1;
}

double Coupling::travel(int position) const {
  return position % layout_.positions_per_bar * machine_.nest_pitch / layout_.positions;
}

void Coupling::turn(Eigen::MatrixXd& rows, double travel) const {
  std::vector<std::complex<double>> turns;
  for (int order = 0; order <= layout_.harmonics; ++order) {
    turns.push_back(std::polar(1.0, 2 * pi * order * travel / layout_.period));
  }
  for (int column = 0; column < rows.cols(); ++column) {
    for (int order = 1; order <= layout_.harmonics; ++order) {
      const std::complex<double> turned =
          turns[order] * std::complex(rows(2 * order - 1, column), rows(2 * order, column));
      rows(2 * order - 1, column) = turned.real();
      rows(2 * order, column) = turned.imag();
    }
  }
}

std::array<int, 2> Coupling::sources_of(int circuit, int position) const {
  if (circuit < winding_circuits) {
    return {circuit, -1};
  }
  const int loops = machine_.inputs.loops_per_nest;
  const int bars = layout_.track.sources;
  const int loop = (circuit - winding_circuits) % loops;
  const int middle = 2 * (circuit - winding_circuits - loop) + loops + bars_passed(position) + bars;
  return {winding_circuits + (middle - 1 - loop) % bars, winding_circuits + (middle + loop) % bars};
}

Eigen::MatrixXd Coupling::circuit_inductances(const Eigen::MatrixXd& of_sources,
                                              int position) const {
  Eigen::MatrixXd matrix(circuits(), circuits());
  for (int one = 0; one < circuits(); ++one) {
    const auto [out, back] = sources_of(one, position);
    Eigen::VectorXd linkages = of_sources.col(out);
    if (back >= 0) {
      linkages -= of_sources.col(back);
    }
    for (int other = 0; other < circuits(); ++other) {
      const auto [plus, minus] = sources_of(other, position);
      matrix(other, one) =
          mu0 * machine_.inputs.core_width * (linkages[plus] - (minus < 0 ? 0 : linkages[minus]));
    }
    matrix(one, one) +=
        back < 0 ? machine_.windings[winding_of(one)].end_inductance
                 : machine_.loops[(one - winding_circuits) % machine_.loops.size()].end_inductance;
  }
  return (matrix + matrix.transpose()) / 2;
}

// The cubic through the four nearest positions.
Eigen::MatrixXd Coupling::inductances(double position) const {
  const int before = std::min(static_cast<int>(position), layout_.positions - 1);
  const double s = position - before;
  return -s * (s - 1) * (s - 2) / 6 * inductances_[before] +
         (s + 1) * (s - 1) * (s - 2) / 2 * inductances_[before + 1] -
         (s + 1) * s * (s - 2) / 2 * inductances_[before + 2] +
         (s + 1) * s * (s - 1) / 6 * inductances_[before + 3];
}

std::array<Eigen::MatrixXd, 2> Coupling::side_inputs(int position,
                                                     const Eigen::MatrixXd& currents) const {
  const int bars = layout_.track.sources;
  Eigen::MatrixXd sources(winding_circuits + bars, currents.cols());
  for (int circuit = 0; circuit < circuits(); ++circuit) {
    const auto [out, back] = sources_of(circuit, position);
    sources.row(out) = currents.row(circuit);
    if (back >= 0) {
      sources.row(back) = -currents.row(circuit);
    }
  }
  Eigen::MatrixXd gap = gap_fields_[position % layout_.positions_per_bar] * sources;
  std::array inputs{Eigen::MatrixXd(winding_circuits + gap.rows(), gap.cols()),
                    Eigen::MatrixXd(bars + gap.rows(), gap.cols())};
  inputs[0].topRows(winding_circuits) = sources.topRows(winding_circuits);
  inputs[0].bottomRows(gap.rows()) = gap;
  turn(gap, -travel(position));
  inputs[1].topRows(bars) = sources.bottomRows(bars);
  inputs[1].bottomRows(gap.rows()) = -gap;
  return inputs;
}

}  // namespace fluxfront::nested_loop_motor::elements
