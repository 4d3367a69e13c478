#include "models/nested_loop_motor/periodicity.hpp"

#include <Eigen/LU>

namespace fluxfront::nested_loop_motor {

PaddedMatrix periodic_state(const Window& window, const PaddedMatrix& transition,
                            const PaddedMatrix& forced, std::complex<double> multiplier) {
  // The entering nest has no flux, so it is left out.
  std::vector<int> unknowns;
  for (int circuit = 0; circuit < window.size().circuits; ++circuit) {
    if (predecessor(window, circuit) >= 0) {
      unknowns.push_back(circuit);
    }
  }
  const auto count = std::ssize(unknowns);
  Eigen::MatrixXcd matrix(count, count);
  Eigen::MatrixX2cd sources(count, 2);
  for (Eigen::Index row = 0; row < count; ++row) {
    const int before = predecessor(window, unknowns[row]);
    for (Eigen::Index column = 0; column < count; ++column) {
      matrix(row, column) = -transition[unknowns[column]][before];
    }
    matrix(row, row) += multiplier;
    for (const int source : {pw, cw}) {
      sources(row, source) = {forced[2 * source][before], forced[2 * source + 1][before]};
    }
  }
  const Eigen::MatrixX2cd solved = matrix.partialPivLu().solve(sources);

  PaddedMatrix state(parts, window.size().circuits);
  for (Eigen::Index row = 0; row < count; ++row) {
    for (const int source : {pw, cw}) {
      state[2 * source][unknowns[row]] = solved(row, source).real();
      state[2 * source + 1][unknowns[row]] = solved(row, source).imag();
    }
  }
  return state;
}

}  // namespace fluxfront::nested_loop_motor
