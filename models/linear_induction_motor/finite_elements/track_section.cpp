#include "models/linear_induction_motor/finite_elements/track_section.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace fluxfront::linear_induction_motor::elements {

Complex TrackSection::Term::of(const Phasors& solution, double wavenumber) const {
  Complex sum;
  for (std::size_t i = 0; i < unknowns.size(); ++i) {
    sum += unknowns[i] < 0 ? 0 : signs[i] * solution[unknowns[i]];
  }
  return along ? wavenumber * sum : sum;
}

void TrackSection::Term::add_to(Phasors& load, double wavenumber, Complex value) const {
  for (std::size_t i = 0; i < unknowns.size(); ++i) {
    if (unknowns[i] >= 0) {
      load[unknowns[i]] += signs[i] * (along ? wavenumber : 1) * value;
    }
  }
}

TrackSection::TrackSection(const Machine& machine, const Grid& grid, double permeability)
    : machine_(machine), grid_(grid), permeability_(permeability) {
  number_unknowns();
  std::vector<int> steel_places(3 * unknowns_.size(), -1);
  for (int row = 0; row < grid.depth.cells(); ++row) {
    for (int column = 0; column < grid.z.cells(); ++column) {
      add_cell(row, column, steel_places);
    }
  }
  assemble();
}

TrackSection::Fill TrackSection::fill_of(int row, int column) const {
  if (row < 0 || row >= grid_.depth.cells() || column >= grid_.z.cells()) {
    return Fill::air;
  }
  // The cell before the first is its mirror image.
  const double across = grid_.z.centre(std::max(column, 0));
  const double under_rail = -grid_.depth.centre(row) - machine_.rail_depth;
  if (under_rail < 0) {
    return across < machine_.motor_width / 2 + machine_.rail_overhang ? Fill::rail : Fill::air;
  }
  return machine_.sides == 2 || (under_rail < machine_.back_iron_thickness &&
                                 across < machine_.back_iron_width / 2)
             ? Fill::steel
             : Fill::air;
}

double TrackSection::conductivity(Fill fill) const {
  if (fill == Fill::steel && machine_.back_iron == BackIron::solid) {
    return machine_.back_iron_conductivity;
  }
  return fill == Fill::rail ? machine_.rail_conductivity : 0;
}

// From the bottom up, so that the potentials on top of the rail come last.
void TrackSection::number_unknowns() {
  int count = 0;
  for (int row = 0; row < grid_.depth.size(); ++row) {
    for (int column = 0; column < grid_.z.size(); ++column) {
      const Fill fill = fill_of(row, column);
      const bool conducts = conductivity(fill) > 0;
      std::array<int, 3>& own = unknowns_.emplace_back();
      own[0] = count++;
      own[1] = conducts && fill_of(row, column - 1) == fill ? count++ : -1;
      own[2] = conducts && fill_of(row - 1, column) == fill ? count++ : -1;
    }
  }
  first_.resize(count);
}

void TrackSection::add_cell(int row, int column, std::vector<int>& steel_places) {
  const Fill fill = fill_of(row, column);
  const double sigma = conductivity(fill);
  const double height = grid_.depth.width(row);
  const double width = grid_.z.width(column);
  const int above = grid_.z.size();
  const int corner = row * above + column;
  SteelCell steel{.area = height * width, .terms = {}, .weights = {}};
  int added = 0;
  const auto add = [&](int node, int axis, const Term& term, double weight) {
    fields_.push_back({term, weight, fill});
    if (fill == Fill::steel) {
      int& place = steel_places[3 * node + axis];
      if (place < 0) {
        place = static_cast<int>(steel_fields_.size());
        steel_fields_.push_back(term);
      }
      steel.terms[added] = place;
      steel.weights[added++] = weight;
    }
  };
  const auto add_edge = [&](int node, int axis, int next, double weight) {
    const int source = unknowns_[node][axis];
    add(node, axis, {.unknowns = {unknowns_[node][0], unknowns_[next][0], source, -1}}, weight);
    if (source >= 0) {
      currents_.push_back(
          {{.unknowns = {source, -1, -1, -1}, .along = true}, weight / sigma, fill});
    }
  };
  for (int end = 0; end < 2; ++end) {
    const int level = corner + end * above;
    for (int side = 0; side < 2; ++side) {
      add(level + side, 0, {.unknowns = {unknowns_[level + side][0], -1, -1, -1}, .along = true},
          grid_.depth.share(row, end) * grid_.z.share(column, side));
    }
    add_edge(corner + end, 1, corner + end + above, grid_.z.share(column, end) / height);
    add_edge(level, 2, level + 1, grid_.depth.share(row, end) / width);
  }
  if (sigma > 0) {
    currents_.push_back({{.unknowns = {unknowns_[corner][1], unknowns_[corner + 1][1],
                                       unknowns_[corner + above][2], unknowns_[corner][2]}},
                         1 / (sigma * steel.area),
                         fill});
  }
  if (fill == Fill::steel) {
    steel_cells_.push_back(steel);
  }
}

void TrackSection::assemble() {
  const auto for_pairs = [](const Term& term, const auto& visit) {
    for (std::size_t a = 0; a < term.unknowns.size(); ++a) {
      for (std::size_t b = 0; b < term.unknowns.size(); ++b) {
        if (term.unknowns[b] >= 0 && term.unknowns[a] >= term.unknowns[b]) {
          visit(term.unknowns[a], term.unknowns[b], term.signs[a] * term.signs[b]);
        }
      }
    }
  };
  std::iota(first_.begin(), first_.end(), 0);
  for (const auto* terms : {&fields_, &currents_}) {
    for (const Weighted& part : *terms) {
      for_pairs(part.term,
                [&](int row, int column, double) { first_[row] = std::min(first_[row], column); });
    }
  }
  int stored = 0;
  for (int row = 0; row < size(); ++row) {
    stored += row - first_[row] + 1;
    diagonals_.push_back(stored - 1);
  }
  magnetic_.fill(Reals::Zero(stored));
  resistive_ = magnetic_;
  const auto add = [&](std::array<Reals, 2>& matrix, const Term& term, double weight) {
    for_pairs(term, [&](int row, int column, double sign) {
      matrix[term.along ? 1 : 0][entry(row, column)] += sign * weight;
    });
  };
  for (const Weighted& part : fields_) {
    add(magnetic_, part.term, part.weight * (part.fill == Fill::steel ? permeability_ : 1));
  }
  for (const Weighted& part : currents_) {
    add(resistive_, part.term, part.weight);
  }
}

// L D L^T, with 1/D on the diagonal. The real and imaginary parts are each definite, so there is
// no need to pivot.
TrackSection::Factors TrackSection::factor(double wavenumber) const {
  const double seen = machine_.angular_frequency + wavenumber * machine_.speed;
  // A wave that keeps pace with the track drives no current.
  const double rate = std::copysign(std::max(std::abs(seen), 1e-9), seen);
  const int top = grid_.z.size();
  const int inner = size() - top;
  Factors factors{Phasors(magnetic_[0].size()), Eigen::MatrixXcd(top, top)};
  Phasors& entries = factors.entries;
  entries.real() = magnetic_[0] + square(wavenumber) * magnetic_[1];
  entries.imag() = (resistive_[0] + square(wavenumber) * resistive_[1]) / (-mu0 * rate);
  for (int row = 0; row < size(); ++row) {
    for (int column = first_[row]; column < row; ++column) {
      const int from = std::max(first_[row], first_[column]);
      const int count = std::min(column, inner) - from;
      entries[entry(row, column)] -=
          (entries.segment(entry(row, from), count) * entries.segment(entry(column, from), count))
              .sum();
    }
    Complex pivot = entries[diagonals_[row]];
    for (int column = first_[row]; column < std::min(row, inner); ++column) {
      Complex& value = entries[entry(row, column)];
      const Complex scaled = value * entries[diagonals_[column]];
      pivot -= value * scaled;
      value = scaled;
    }
    entries[diagonals_[row]] = row < inner ? 1.0 / pivot : pivot;
    for (int column = inner; column <= row; ++column) {
      factors.admittance(row - inner, column - inner) =
          factors.admittance(column - inner, row - inner) = entries[entry(row, column)];
    }
  }
  return factors;
}

void TrackSection::reduce(const Factors& factors, Phasors& load) const {
  const int inner = size() - grid_.z.size();
  for (int row = 0; row < size(); ++row) {
    const int from = first_[row];
    const int count = std::min(row, inner) - from;
    load[row] -=
        (factors.entries.segment(entry(row, from), count) * load.segment(from, count)).sum();
  }
}

void TrackSection::complete(const Factors& factors, const Phasors& top, Phasors& load) const {
  const int inner = size() - grid_.z.size();
  for (int row = 0; row < inner; ++row) {
    load[row] *= factors.entries[diagonals_[row]];
  }
  load.tail(top.size()) = top;
  for (int row = size() - 1; row > 0; --row) {
    const int from = first_[row];
    const int count = std::min(row, inner) - from;
    const Complex value = load[row];
    load.segment(from, count) -= value * factors.entries.segment(entry(row, from), count);
  }
}

std::array<double, 2> TrackSection::joule_losses(const Phasors& solution, double wavenumber) const {
  std::array<double, 2> losses{};
  for (const Weighted& part : currents_) {
    losses[part.fill == Fill::steel ? 1 : 0] +=
        part.weight * std::norm(part.term.of(solution, wavenumber));
  }
  return losses;
}

Phasors TrackSection::stream_function(const Phasors& solution) const {
  const int columns = grid_.z.size();
  Phasors sums = Phasors::Zero(columns);
  for (int node = grid_.depth.node_at(-machine_.rail_depth) * columns; node < std::ssize(unknowns_);
       ++node) {
    sums[node % columns] += unknowns_[node][1] < 0 ? 0 : solution[unknowns_[node][1]];
  }
  return sums;
}

}  // namespace fluxfront::linear_induction_motor::elements
