#include "models/nested_loop_motor/finite_elements/side.hpp"

#include <algorithm>
#include <cmath>

namespace fluxfront::nested_loop_motor::elements {
namespace {

// Eigen takes right-hand sides one at a time, which is several times as slow.
constexpr int batch = 16;
using Batch = Eigen::Matrix<double, Eigen::Dynamic, batch, Eigen::RowMajor>;

void substitute(const Eigen::SparseMatrix<double>& lower, const Eigen::VectorXd& diagonal,
                Batch& values) {
  using Entry = Eigen::SparseMatrix<double>::InnerIterator;
  for (int column = 0; column < lower.cols(); ++column) {
    const Eigen::Matrix<double, 1, batch> known = values.row(column);
    for (Entry entry(lower, column); entry; ++entry) {
      values.row(entry.row()) -= entry.value() * known;
    }
  }
  for (auto column = lower.cols() - 1; column >= 0; --column) {
    Eigen::Matrix<double, 1, batch> sum = values.row(column) / diagonal[column];
    for (Entry entry(lower, column); entry; ++entry) {
      sum -= entry.value() * values.row(entry.row());
    }
    values.row(column) = sum;
  }
}

}  // namespace

Side::Side(const SideShape& shape, const Layout& layout)
    : shape_(shape),
      loads_(shape.x.cells() * shape.y.cells(), shape.sources),
      harmonics_(shape.x.cells(), 2 * layout.harmonics + 1) {
  const field::GradedAxis& x = shape.x;
  const field::GradedAxis& y = shape.y;
  find_iron();
  std::vector<Eigen::Triplet<double>> loads;
  for (const SideShape::Conductor& conductor : shape.conductors) {
    const int left = x.node_at(shape.core.slot_start(conductor.slot));
    const int right = x.node_at(x[left] + shape.core.slot_width);
    const int from = y.node_at(conductor.from);
    const int to = y.node_at(conductor.to);
    const double density = conductor.turns / ((x[right] - x[left]) * (y[to] - y[from]));
    for (int i = left; i < right; ++i) {
      for (int row = from; row < to; ++row) {
        for (int corner = 0; corner < 4; ++corner) {
          loads.emplace_back(unknown(i + corner % 2, row + corner / 2), conductor.source,
                             density * x.share(i, corner % 2) * y.share(row, corner / 2));
        }
      }
    }
  }
  loads_.setFromTriplets(loads.begin(), loads.end());
  for (int order = 0; order <= layout.harmonics; ++order) {
    std::vector<std::complex<double>> transforms = x.transforms(-2 * pi * order / layout.period);
    transforms.front() += transforms.back();
    const Eigen::Map<Eigen::VectorXcd> wrapped(transforms.data(), x.cells());
    harmonics_.col(2 * order) = wrapped.imag();
    harmonics_.col(std::max(2 * order - 1, 0)) = wrapped.real();
  }
}

void Side::find_iron() {
  const SlottedCore& core = shape_.core;
  const int repeat = shape_.x.cells() / shape_.repeats;
  for (int i = 0; i < shape_.x.cells(); ++i) {
    const double place = shape_.x.centre(i);
    const double along = place - core.slot_start(0);
    const bool slotted = along > 0 && std::fmod(along, core.pitch) < core.slot_width;
    for (int row = 0; row < shape_.y.cells(); ++row) {
      const double height = shape_.y.centre(row);
      if (i >= repeat) {
        groups_.push_back(group(i - repeat, row));
      } else if (place > core.start && place < core.end() && height < core.back &&
                 height > (slotted ? core.bottom : core.face)) {
        groups_.push_back(groups());
        areas_.push_back(shape_.x.width(i) * shape_.y.width(row));
      } else {
        groups_.push_back(-1);
      }
    }
  }
}

int Side::unknown(int i, int row) const {
  return row < shape_.y.cells() ? row * shape_.x.cells() + i % shape_.x.cells() : -1;
}

void Side::set_permeabilities(const Eigen::ArrayXd& permeabilities) {
  const field::GradedAxis& x = shape_.x;
  const field::GradedAxis& y = shape_.y;
  std::vector<Eigen::Triplet<double>> entries;
  const auto link = [&](int one, int other, double reluctance) {
    for (const int end : {one, other}) {
      if (end >= 0) {
        entries.emplace_back(end, end, reluctance);
      }
    }
    if (std::min(one, other) >= 0) {
      entries.emplace_back(std::max(one, other), std::min(one, other), -reluctance);
    }
  };
  for (int i = 0; i < x.cells(); ++i) {
    for (int row = 0; row < y.cells(); ++row) {
      const double reluctivity = group(i, row) < 0 ? 1 : 1 / permeabilities[group(i, row)];
      for (int end = 0; end < 2; ++end) {
        link(unknown(i, row + end), unknown(i + 1, row + end),
             reluctivity * y.share(row, end) / x.width(i));
        link(unknown(i + end, row), unknown(i + end, row + 1),
             reluctivity * x.share(i, end) / y.width(row));
      }
    }
  }
  Eigen::SparseMatrix<double> matrix(loads_.rows(), loads_.rows());
  matrix.setFromTriplets(entries.begin(), entries.end());
  if (factors_.rows() == 0) {
    factors_.analyzePattern(matrix);
  }
  factors_.factorize(matrix);
  if (factors_.info() != Eigen::Success) {
    throw FieldFailure("The field's equations are singular.");
  }
}

Eigen::MatrixXd Side::potentials(const Eigen::MatrixXd& inputs) const {
  Eigen::MatrixXd values = loads_ * inputs.topRows(shape_.sources);
  values.topRows(harmonics_.rows()) += harmonics_ * inputs.bottomRows(harmonics_.cols());
  const auto& order = factors_.permutationP().indices();
  Batch some = Batch::Zero(values.rows(), batch);
  for (Eigen::Index first = 0; first < values.cols(); first += batch) {
    const Eigen::Index count = std::min<Eigen::Index>(batch, values.cols() - first);
    for (int node = 0; node < values.rows(); ++node) {
      some.row(order[node]).head(count) = values.row(node).segment(first, count);
    }
    substitute(factors_.matrixL().nestedExpression(), factors_.vectorD(), some);
    for (int node = 0; node < values.rows(); ++node) {
      values.row(node).segment(first, count) = some.row(order[node]).head(count);
    }
  }
  return values;
}

Eigen::MatrixXd Side::compliance(FieldTools& tools) const {
  const Eigen::Index size = shape_.sources + harmonics_.cols();
  Eigen::MatrixXd matrix(size, size);
  for (Eigen::Index first = 0; first < size; first += batch) {
    tools.check_stop();
    const Eigen::Index count = std::min<Eigen::Index>(batch, size - first);
    const Eigen::MatrixXd solved =
        potentials(Eigen::MatrixXd::Identity(size, size).middleCols(first, count));
    matrix.block(0, first, shape_.sources, count) = loads_.transpose() * solved;
    matrix.block(shape_.sources, first, harmonics_.cols(), count) =
        harmonics_.transpose() * solved.topRows(harmonics_.rows());
  }
  return matrix;
}

std::complex<double> Side::at(const Eigen::VectorXcd& potential, int i, int row) const {
  return unknown(i, row) < 0 ? 0 : potential[unknown(i, row)];
}

double Side::flux_density(const Eigen::VectorXcd& potential, int i, int row) const {
  const double width = shape_.x.width(i);
  const double height = shape_.y.width(row);
  double sum = 0;
  for (int end = 0; end < 2; ++end) {
    sum += std::norm(at(potential, i + 1, row + end) - at(potential, i, row + end)) *
               shape_.y.share(row, end) / width +
           std::norm(at(potential, i + end, row + 1) - at(potential, i + end, row)) *
               shape_.x.share(i, end) / height;
  }
  return mu0 * std::sqrt(sum / (width * height));
}

}  // namespace fluxfront::nested_loop_motor::elements
