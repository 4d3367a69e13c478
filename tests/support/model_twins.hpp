#pragma once

#include <Eigen/Dense>
#include <Eigen/SparseLU>
#include <boost/math/quadrature/gauss.hpp>
#include <boost/math/special_functions/bessel.hpp>
#include <random>

#include "models/eddy_current_retarder/field.hpp"
#include "models/eddy_current_retarder/network.hpp"
#include "models/electrodynamic_wheel/bessel.hpp"
#include "models/electrodynamic_wheel/lane_algebra.hpp"
#include "models/electrodynamic_wheel/plate.hpp"
#include "models/electrodynamic_wheel/source.hpp"
#include "models/electrodynamic_wheel/trough.hpp"
#include "models/nested_loop_motor/air_gap.hpp"
#include "models/numerics/quadrature.hpp"
#include "models/plate/shifted_system.hpp"
#include "models/pm_linear_brake/coil_spectrum.hpp"

/// Each hand-written kernel beside a twin that a library computes, for the tests that compare them
/// and the benchmarks that time them. A pair is made for a size. `kernel()` and `twin()` do the
/// work; after them, `found()` is the kernel's answer in the shape of the twin's, `expected`.
namespace fluxfront::twins {

using Eigen::ArrayXd;
using Eigen::MatrixXd;
using Eigen::VectorXd;
namespace retarder = eddy_current_retarder;
namespace wheel = electrodynamic_wheel;
using wheel::lane_count;
using wheel::LaneVector;
// As in the models; by default Boost works in long double, which would flatter the kernels.
using InDoubles = boost::math::policies::policy<boost::math::policies::promote_double<false>>;

inline MatrixXd random_matrix(int rows, int columns, int seed) {
  std::mt19937_64 random(seed);
  MatrixXd matrix(rows, columns);
  std::generate_n(matrix.data(), matrix.size(),
                  [&] { return std::uniform_real_distribution<>(-1, 1)(random); });
  return matrix;
}

/// With a positive definite symmetric part.
inline MatrixXd dominant_matrix(int order, int seed) {
  MatrixXd matrix = random_matrix(order, order, seed);
  matrix.diagonal().array() += 3 * std::sqrt(order);
  return matrix;
}

inline PaddedMatrix padded(const MatrixXd& matrix) {
  PaddedMatrix copy(matrix.rows(), matrix.cols());
  for (int i = 0; i < matrix.size(); ++i) {
    copy[i % matrix.rows()][i / matrix.rows()] = matrix(i);
  }
  return copy;
}

inline MatrixXd unpadded(const PaddedMatrix& matrix, int order) {
  return Eigen::Map<const MatrixXd, 0, Eigen::OuterStride<>>(matrix[0], order, order,
                                                             {matrix.all().stride})
      .transpose();
}

/// A row for each lane, and a column for each batch.
inline MatrixXd by_lane(const LaneVector& batches) {
  MatrixXd matrix(lane_count, batches.size());
  for (int i = 0; i < matrix.cols(); ++i) {
    batches[i].store_unaligned(&matrix(0, i));
  }
  return matrix;
}

inline LaneVector batches_of(const MatrixXd& by_lane) {
  LaneVector batches(by_lane.cols());
  for (int i = 0; i < by_lane.cols(); ++i) {
    batches[i] = Batch::load_unaligned(&by_lane(0, i));
  }
  return batches;
}

/// From `first` in the first lane to `last` in the last, in equal ratios.
inline Batch spread(double first, double last) {
  return wheel::gather(
      [=](int lane) { return first * std::pow(last / first, lane / (lane_count - 1.0)); });
}

/// One system in every lane. Without `coupling` there is nothing to reflect.
struct ShiftedSolve {
  static constexpr int order = plate::ShiftedSystem::order;
  int coupling;
  MatrixXd matrix =
      coupling * (random_matrix(order, order, 1) + random_matrix(order, order, 1).transpose()) +
      MatrixXd::Identity(order, order);
  Eigen::VectorXd load = coupling * random_matrix(order, 1, 2) + Eigen::VectorXd::Unit(order, 3);
  MatrixXd expected = MatrixXd(order, 2);
  plate::ShiftedSystem::Solution solution{};

  void kernel() {
    plate::ShiftedSystem system;
    plate::ShiftedSystem::Vector loads;
    for (int row = 0; row < order; ++row) {
      loads[row] = Batch(load[row]);
      for (int column = 0; column <= row; ++column) {
        system(row, column) = Batch(matrix(row, column));
      }
    }
    system.reduce(loads);
    solution = system.solve(Batch(30.0), loads);
  }
  void twin() {
    for (int lane = 0; lane < lane_count; ++lane) {
      Eigen::MatrixXcd shifted = std::complex<double>(0, 30) * matrix;
      shifted.diagonal().array() += 1;
      const Eigen::VectorXcd x = shifted.partialPivLu().solve(load.cast<std::complex<double>>());
      expected << x.real(), x.imag();
    }
  }
  [[nodiscard]] MatrixXd found() const {
    MatrixXd x(order, 2);
    for (int row = 0; row < order; ++row) {
      x.row(row) << solution[row].real().get(0), solution[row].imag().get(0);
    }
    return x;
  }
};

struct PaddedProduct {
  int order;
  MatrixXd left = random_matrix(order, order, 1);
  MatrixXd right = random_matrix(order, order, 2);
  MatrixXd expected = left;
  PaddedMatrix padded_left = padded(left);
  PaddedMatrix padded_right = padded(right);
  PaddedMatrix product = padded_left;

  void kernel() { multiply(padded_left.all(), padded_right.all(), product.all()); }
  void twin() { expected.noalias() = left * right; }
  [[nodiscard]] MatrixXd found() const { return unpadded(product, order); }
};

struct PaddedInverse {
  int order;
  MatrixXd matrix = dominant_matrix(order, 1);
  MatrixXd expected = matrix;
  Eigen::PartialPivLU<MatrixXd> factors{order};
  PaddedMatrix original = padded(matrix);
  PaddedMatrix inverse = original;
  bool inverted = false;

  void kernel() {
    inverse = original;
    inverted = invert(inverse.all());
  }
  void twin() { expected = factors.compute(matrix).inverse(); }
  [[nodiscard]] MatrixXd found() const { return unpadded(inverse, order) * (inverted ? 1 : 0); }
};

/// The twin searches by bisection. Both reach beyond the ends of the table.
struct LineLookUp {
  int points;
  ArrayXd x = ArrayXd::LinSpaced(points, 0, 1).cube();
  ArrayXd y = random_matrix(points, 1, 1);
  ArrayXd at = 0.5 + 0.6 * random_matrix(4000, 1, 2).array();
  ArrayXd offsets = at;
  ArrayXd slopes = at;
  ArrayXd line_slopes =
      (y.tail(points - 1) - y.head(points - 1)) / (x.tail(points - 1) - x.head(points - 1));
  MatrixXd expected{at.size(), 2};
  PiecewiseLinear lines{{x.begin(), x.end()}, {y.begin(), y.end()}};

  void kernel() {
    lines.lines_at({at.data(), at.data() + at.size()}, offsets.data(), slopes.data());
  }
  void twin() {
    for (int i = 0; i < at.size(); ++i) {
      const auto k = std::upper_bound(x.data() + 1, x.data() + points - 1, at[i]) - x.data() - 1;
      expected(i, 0) = y[k] - line_slopes[k] * x[k];
      expected(i, 1) = line_slopes[k];
    }
  }
  [[nodiscard]] MatrixXd found() const {
    return (MatrixXd(at.size(), 2) << offsets, slopes).finished();
  }
};

/// The integrand's pole is so near that only the very same rule gives the same sum.
template <int Points>
struct GaussRule {
  double pole;
  MatrixXd expected{1, 1};
  double sum = 0;

  void kernel() {
    sum = 0;
    for (const auto& [x, weight] : gauss_legendre(Points)) {
      sum += weight / (pole - x);
    }
  }
  void twin() {
    expected(0) = boost::math::quadrature::gauss<double, Points>::integrate(
        [this](double x) { return 1 / (pole - x); });
  }
  [[nodiscard]] MatrixXd found() const { return MatrixXd::Constant(1, 1, sum); }
};

/// The sizes are those of the default wheel, if `length` is 62.
struct LaneProduct {
  int length;
  int rows = 28;
  int columns = 45;
  MatrixXd left = random_matrix(length, rows, 1);
  MatrixXd right = random_matrix(length * columns, lane_count, 2);
  MatrixXd expected{rows * columns, lane_count};
  LaneVector lane_right = batches_of(right.transpose());
  LaneVector product = LaneVector(rows * columns);

  void kernel() {
    wheel::multiply_rows({left.data(), rows, length}, {lane_right.data(), columns, length},
                         {product.data(), rows, columns});
  }
  void twin() {
    for (int lane = 0; lane < lane_count; ++lane) {
      Eigen::Map<MatrixXd>(&expected(0, lane), columns, rows).noalias() =
          Eigen::Map<MatrixXd>(&right(0, lane), length, columns).transpose() * left;
    }
  }
  [[nodiscard]] MatrixXd found() const { return by_lane(product).transpose(); }
};

/// A positive definite matrix for each lane.
struct LaneMatrices {
  LaneMatrices(int order, int seed) {
    for (int lane = 0; lane < lane_count; ++lane) {
      each.emplace_back(dominant_matrix(order, seed + lane).selfadjointView<Eigen::Lower>());
    }
    for (int row = 0; row < order; ++row) {
      for (int column = 0; column <= row; ++column) {
        triangle.push_back(wheel::gather([&](int lane) { return each[lane](row, column); }));
      }
    }
  }
  std::vector<MatrixXd> each;
  LaneVector triangle;
};

struct LaneCholesky {
  int order;
  LaneMatrices matrices{order, 1};
  MatrixXd sides = random_matrix(order, lane_count, 2);
  MatrixXd expected = sides;
  std::vector<Eigen::LLT<MatrixXd>> factors = std::vector<Eigen::LLT<MatrixXd>>(lane_count);
  LaneVector lane_sides = batches_of(sides.transpose());
  LaneVector factor;
  LaneVector solution;

  void kernel() {
    factor = matrices.triangle;
    solution = lane_sides;
    wheel::factorise({factor.data(), order});
    wheel::solve_lower({factor.data(), order}, solution.data());
  }
  void twin() {
    for (int lane = 0; lane < lane_count; ++lane) {
      expected.col(lane) =
          factors[lane].compute(matrices.each[lane]).matrixL().solve(sides.col(lane));
    }
  }
  [[nodiscard]] MatrixXd found() const { return by_lane(solution).transpose(); }
};

struct LaneLanczos {
  explicit LaneLanczos(int size) : order(size) {
    cholesky.kernel();
    cholesky.twin();
  }
  int order;
  int steps = std::min(order, 10);
  LaneCholesky cholesky{order};
  LaneMatrices matrices{order, 100};
  MatrixXd expected{lane_count, 2 * steps};
  wheel::Tridiagonal reduced;

  void kernel() {
    reduced = wheel::lanczos({cholesky.factor.data(), order}, {matrices.triangle.data(), order},
                             cholesky.lane_sides, 10);
  }
  void twin() {
    MatrixXd basis(order, steps);
    for (int lane = 0; lane < lane_count; ++lane) {
      VectorXd next = cholesky.sides.col(lane);
      for (int step = 0; step < steps; ++step) {
        expected(lane, steps + step) = next.norm();
        basis.col(step) = next.normalized();
        next = matrices.each[lane] * cholesky.factors[lane].matrixU().solve(basis.col(step));
        cholesky.factors[lane].matrixL().solveInPlace(next);
        expected(lane, step) = next.dot(basis.col(step));
        for (int earlier = step; earlier >= 0; --earlier) {
          next -= next.dot(basis.col(earlier)) * basis.col(earlier);
        }
      }
    }
  }
  [[nodiscard]] MatrixXd found() const {
    return (MatrixXd(lane_count, 2 * steps) << by_lane(reduced.diagonal),
            by_lane(reduced.couplings))
        .finished();
  }
};

/// x K_n' / K_n and x I_n' / I_n, for as many orders.
struct BesselSlopes {
  int orders;
  Batch x = spread(0.1, 100);
  MatrixXd expected{lane_count, 2 * orders};
  LaneVector slopes;

  void kernel() {
    const wheel::DecayingBessel decaying(x, orders - 1);
    slopes = wheel::growing_log_slopes(x, orders - 1);
    for (int n = 0; n < orders; ++n) {
      slopes.push_back(decaying.log_slope(n));
    }
  }
  void twin() {
    for (int lane = 0; lane < lane_count; ++lane) {
      const double at = wheel::values_of(x)[lane];
      double i = boost::math::cyl_bessel_i(0, at, InDoubles());
      double k = boost::math::cyl_bessel_k(0, at, InDoubles());
      for (int n = 0; n < orders; ++n) {
        const double next_i = boost::math::cyl_bessel_i(n + 1, at, InDoubles());
        const double next_k = boost::math::cyl_bessel_k(n + 1, at, InDoubles());
        expected(lane, n) = at * next_i / std::exchange(i, next_i) + n;
        expected(lane, orders + n) = at * next_k / std::exchange(k, next_k) - n;
      }
    }
  }
  [[nodiscard]] MatrixXd found() const { return by_lane(slopes); }
};

/// At multiples of a half arc, below and above the orders.
struct SphericalBessel {
  int orders;
  MatrixXd expected{orders, 61};
  MatrixXd values = MatrixXd::Zero(orders, 61);

  void kernel() {
    for (int n = 0; n < values.cols(); ++n) {
      wheel::spherical_bessel(0.8 * (n + 1), {&values(0, n), &values(0, n) + orders});
    }
  }
  void twin() {
    for (int n = 0; n < values.cols(); ++n) {
      for (int order = 0; order < orders; ++order) {
        expected(order, n) = boost::math::sph_bessel(order, 0.8 * (n + 1), InDoubles());
      }
    }
  }
  [[nodiscard]] MatrixXd found() const { return values; }
};

/// The power series against the integral that it sums.
struct RotorSpectrum {
  int pole_pairs;
  wheel::Inputs inputs{.pole_pairs = pole_pairs};
  Batch wavenumbers = spread(1, 200);
  wheel::SourceSpectrum source{inputs, -1, 3, 200};
  MatrixXd expected{lane_count, 5};
  LaneVector flux_densities;

  void kernel() { flux_densities = source.flux_densities(wavenumbers); }
  void twin() {
    const int magnets = pole_pairs * inputs.segments_per_pole_pair;
    for (int i = 0; i < expected.size(); ++i) {
      const double k = wheel::values_of(wavenumbers)[i % lane_count];
      const int order = pole_pairs + (i / lane_count - 1) * magnets;
      const double at_track = k * (inputs.outer_radius + inputs.air_gap);
      const double slope = (boost::math::cyl_bessel_k(order - 1, at_track, InDoubles()) +
                            boost::math::cyl_bessel_k(order + 1, at_track, InDoubles())) /
                           2;
      const double shell = boost::math::quadrature::gauss<double, 15>::integrate(
          [&](double r) {
            return r * boost::math::cyl_bessel_i(std::abs(order - 1), k * r, InDoubles());
          },
          inputs.outer_radius - inputs.magnet_thickness, inputs.outer_radius);
      const double y = pi * (order - 1) / magnets;
      expected(i) = inputs.remanence * (order == 1 ? 1 : std::sin(y) / y) * k * k * slope * shell;
    }
  }
  [[nodiscard]] MatrixXd found() const { return by_lane(flux_densities); }
};

struct PlateReflection {
  int millimetres;
  Batch wavenumbers = spread(500, 5);
  Batch diffusions = spread(100, 1e5);
  MatrixXd expected{lane_count, 2};
  LaneVector parts = LaneVector(2);

  void kernel() {
    const auto [real, imaginary] =
        wheel::plate_reflection(wavenumbers, diffusions, millimetres * 1e-3);
    parts[0] = real;
    parts[1] = imaginary;
  }
  void twin() {
    for (int lane = 0; lane < lane_count; ++lane) {
      const double k = wheel::values_of(wavenumbers)[lane];
      const std::complex<double> drive(0, wheel::values_of(diffusions)[lane]);
      const auto inside = std::sqrt(k * k - drive);
      const auto reflection =
          drive / (2 * k * k - drive + 2 * k * inside / std::tanh(inside * (millimetres * 1e-3)));
      expected.row(lane) << reflection.real(), reflection.imag();
    }
  }
  [[nodiscard]] MatrixXd found() const { return by_lane(parts); }
};

/// The ladders of the default trough, at a frequency in rad/s for each lane.
struct LadderResponse {
  int top_frequency;
  wheel::Resolution resolution = wheel::resolution_for({});
  wheel::Ladders ladders =
      wheel::solve_trough({.recoil_permeability = 1}, resolution, {10}).front();
  Batch frequencies = spread(top_frequency / 100.0, top_frequency);
  MatrixXd expected{lane_count, 3};
  wheel::ModeSums<Batch> sums{};

  void kernel() { sums = wheel::mode_sums(ladders, resolution.frequency, frequencies); }
  void twin() {
    expected.setZero();
    for (int lane = 0; lane < lane_count; ++lane) {
      const double frequency = wheel::values_of(frequencies)[lane];
      const std::complex<double> shift(-resolution.frequency, frequency);
      for (const std::vector<wheel::Mesh>& ladder : ladders.by_parity) {
        const auto size = std::ssize(ladder);
        Eigen::MatrixXcd impedance = Eigen::MatrixXcd::Identity(size, size);
        Eigen::VectorXcd drive = Eigen::VectorXcd::Zero(size);
        drive[0] = ladder[0].coupling;
        for (int i = 0; i < size; ++i) {
          impedance(i, i) += shift * ladder[i].inductance;
          if (i > 0) {
            impedance(i, i - 1) = impedance(i - 1, i) = shift * ladder[i].coupling;
          }
        }
        const Eigen::VectorXcd currents = impedance.partialPivLu().solve(drive);
        for (int i = 0; i < size; ++i) {
          expected(lane, 0) -= frequency * ladder[i].lift * currents[i].imag();
          expected(lane, 1) += frequency * ladder[i].guidance * currents[i].real();
        }
        expected(lane, 2) += frequency * ladder[0].coupling * currents[0].real();
      }
    }
  }
  [[nodiscard]] MatrixXd found() const { return by_lane({sums.lift, sums.guidance, sums.braking}); }
};

inline VectorXd flattened(const retarder::NetworkVector& vector) {
  const int columns = vector.loops.columns();
  VectorXd flat(vector.loops.rings() * columns + retarder::through_fluxes);
  for (int ring = 0; ring < vector.loops.rings(); ++ring) {
    std::copy_n(vector.loops[ring], columns, &flat[ring * columns]);
  }
  std::ranges::copy(vector.through, &flat[flat.size() - retarder::through_fluxes]);
  return flat;
}

/// The matrix that `Jacobian` describes, in the order of `flattened`.
inline Eigen::SparseMatrix<double> sparse(const retarder::Jacobian& jacobian) {
  const int rings = jacobian.self.rings();
  const int columns = jacobian.self.columns();
  const int nodes = rings * columns;
  std::vector<Eigen::Triplet<double>> entries;
  for (int node = 0; node < nodes; ++node) {
    const int ring = node / columns;
    const int column = node % columns;
    const auto couple = [&](int other, const retarder::RingField& values, double drift = 0) {
      entries.emplace_back(node, other, values[ring][column] + drift);
      entries.emplace_back(other, node, values[ring][column] - drift);
    };
    const auto neighbour = [&](int outwards, int ahead) {
      return (ring + outwards) * columns + (column + ahead + columns) % columns;
    };
    entries.emplace_back(node, node, jacobian.self[ring][column]);
    couple(neighbour(0, 1), jacobian.ahead, jacobian.drift[ring]);
    if (ring + 1 < rings) {
      couple(neighbour(1, -1), jacobian.outward_behind);
      couple(neighbour(1, 0), jacobian.outward);
      couple(neighbour(1, 1), jacobian.outward_ahead);
    }
    couple(nodes, jacobian.border[0]);
    couple(nodes + 1, jacobian.border[1]);
  }
  for (int i = 0; i < 4; ++i) {
    entries.emplace_back(nodes + i / 2, nodes + i % 2, jacobian.corner[i / 2][i % 2]);
  }
  Eigen::SparseMatrix<double> matrix(nodes + 2, nodes + 2);
  matrix.setFromTriplets(entries.begin(), entries.end());
  return matrix;
}

/// The default retarder's equations at a grid level, a tenth short of their solution.
struct RetarderEquations {
  explicit RetarderEquations(int level)
      : inputs{.grid_level = static_cast<retarder::GridLevel>(level)} {
    add_multiple(fluxes, -0.1, field.fluxes);
    residual = residual_at(fluxes);
    network.find_jacobian(fluxes, field.conductivity, jacobian);
  }
  retarder::NetworkVector residual_at(const retarder::NetworkVector& point) {
    retarder::NetworkVector found = point;
    network.magnetise(point, machine.steel, machine.tooth_steel);
    network.find_residual(point, field.conductivity, found);
    return found;
  }
  retarder::Inputs inputs;
  retarder::Machine machine{inputs};
  retarder::Field field = std::get<retarder::Field>(solve_field(machine));
  retarder::Network network{machine, field.grid};
  retarder::NetworkVector fluxes = field.fluxes;
  retarder::NetworkVector residual = fluxes;
  retarder::Jacobian jacobian{field.grid.rings(), field.grid.columns};
};

/// The twin's ordering and pattern are found once, outside the timing.
struct RingSolve : RetarderEquations {
  using RetarderEquations::RetarderEquations;
  Eigen::SparseMatrix<double> matrix = sparse(jacobian);
  Eigen::SparseLU<Eigen::SparseMatrix<double>> factors{matrix};
  VectorXd side = -flattened(residual);
  VectorXd expected;
  retarder::RingSolver solver{field.grid.rings(), field.grid.columns};
  retarder::NetworkVector step = fluxes;
  bool solved = false;

  void kernel() { solved = solver.newton_step(jacobian, residual, step); }
  void twin() {
    factors.factorize(matrix);
    expected = factors.solve(side);
  }
  [[nodiscard]] MatrixXd found() const { return flattened(step) * (solved ? 1 : 0); }
};

/// The nested-loop motor's kernel between conductors on one side of the gap.
struct GapKernel {
  int points;
  nested_loop_motor::AirGap gap{nested_loop_motor::Machine({})};
  double round = gap.map().circumference();
  ArrayXd others = ArrayXd::LinSpaced(points, 0.01, round - 0.01);
  ArrayXd distance = others;
  ArrayXd kernels = others;
  MatrixXd expected = others;

  void kernel() { gap.same_side(0.003, {others.data(), others.data() + points}, kernels.data()); }
  void twin() {
    const double length = gap.effective_length();
    distance = (others - 0.003).min(round + 0.003 - others);
    expected = distance * (distance / round - 1) / (2 * length) -
               (1 - (distance * (-pi / length)).exp()).log() / pi;
  }
  [[nodiscard]] MatrixXd found() const { return kernels; }
};

/// The brake's recurrences for sines and cosines, against calling them at the same nodes.
struct CoilTransform {
  int magnet_millimetres;
  pm_linear_brake::Geometry geometry{{.magnet_width = magnet_millimetres * 1e-3}};
  pm_linear_brake::CoilSpectrum coil = coil_spectrum(geometry);
  MatrixXd expected = MatrixXd::Zero(coil.turn_area.rows(), coil.turn_area.cols());

  void kernel() { coil = coil_spectrum(geometry); }
  void twin() {
    using boost::math::quadrature::gauss;
    for (int i = 0; i < expected.size(); ++i) {
      const double u = coil.sideways_wavenumbers[i % expected.rows()];
      const double k = geometry.wavenumber(i / expected.rows());
      const auto over_radii = [&](double angle) {
        return gauss<double, 8>::integrate(
            [&, sine = std::sin(angle), cosine = std::cos(angle)](double r) {
              return r * cosine * std::cos(k * r * sine) *
                     std::sin(u * (geometry.straight_length / 2 + r * cosine));
            },
            geometry.outer_radius - geometry.side_width, geometry.outer_radius);
      };
      expected(i) =
          4 / (u * geometry.side_width) * gauss<double, 14>::integrate(over_radii, 0.0, pi / 2);
    }
  }
  [[nodiscard]] MatrixXd found() const { return coil.turn_area; }
};

}  // namespace fluxfront::twins
