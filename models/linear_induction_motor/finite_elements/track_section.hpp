#pragma once

#include <array>
#include <vector>

#include "models/linear_induction_motor/arrays.hpp"
#include "models/linear_induction_motor/finite_elements/grid.hpp"

namespace fluxfront::linear_induction_motor::elements {

/// Finite elements on the track's cross-section, for one wave exp(j k x) at a time. The field is
/// H = T - grad(potential). T lies on the edges inside each conductor and has no part along x,
/// which leaves the current all three components. Rail and steel are insulated from each other.
class TrackSection {
 public:
  /// A component of H or of its curl, as a sum of unknowns. Those marked `along` carry a factor k.
  struct Term {
    std::array<int, 4> unknowns{-1, -1, -1, -1};
    std::array<double, 4> signs{1, -1, 1, -1};
    bool along = false;

    [[nodiscard]] Complex of(const Phasors& solution, double wavenumber) const;
    /// The transpose of `of`.
    void add_to(Phasors& load, double wavenumber, Complex value) const;
  };

  /// The integral of |H|^2 over a cell is the sum of each term's square times its weight.
  struct SteelCell {
    double area;
    /// Places in `steel_fields`.
    std::array<int, 8> terms;
    std::array<double, 8> weights;
  };

  /// A wave's equations, with all but the potentials on top of the rail eliminated.
  struct Factors {
    Phasors entries;
    /// The flux into the track over mu0, for those potentials.
    Eigen::MatrixXcd admittance;
  };

  /// The back iron, if any, has the relative `permeability`.
  TrackSection(const Machine& machine, const Grid& grid, double permeability);

  [[nodiscard]] int size() const { return static_cast<int>(first_.size()); }
  [[nodiscard]] const std::vector<Term>& steel_fields() const { return steel_fields_; }
  [[nodiscard]] const std::vector<SteelCell>& steel_cells() const { return steel_cells_; }

  [[nodiscard]] Factors factor(double wavenumber) const;
  /// Eliminates in `load`. Its last entries are then the flux that it sends out of the track's top.
  void reduce(const Factors& factors, Phasors& load) const;
  /// Turns a reduced load into the solution that has the potentials `top`.
  void complete(const Factors& factors, const Phasors& top, Phasors& load) const;

  /// Per length of track, in the rail and in the steel.
  [[nodiscard]] std::array<double, 2> joule_losses(const Phasors& solution,
                                                   double wavenumber) const;
  /// The integral of T through the rail at each node across it: its currents' stream function.
  [[nodiscard]] Phasors stream_function(const Phasors& solution) const;

 private:
  enum class Fill { air, rail, steel };

  struct Weighted {
    Term term;
    double weight;
    Fill fill;
  };

  [[nodiscard]] Fill fill_of(int row, int column) const;
  [[nodiscard]] double conductivity(Fill fill) const;
  void number_unknowns();
  void add_cell(int row, int column, std::vector<int>& steel_places);
  void assemble();
  [[nodiscard]] int entry(int row, int column) const { return diagonals_[row] - (row - column); }

  const Machine& machine_;
  const Grid& grid_;
  double permeability_;
  /// Of each node: its potential, and T on its edges along y and z, or -1.
  std::vector<std::array<int, 3>> unknowns_;
  std::vector<Weighted> fields_;
  std::vector<Weighted> currents_;
  std::vector<Term> steel_fields_;
  std::vector<SteelCell> steel_cells_;
  /// Each row of the symmetric matrix is stored from this column to the diagonal.
  std::vector<int> first_;
  std::vector<int> diagonals_;
  /// The parts of the matrix without and with k^2.
  std::array<Reals, 2> magnetic_;
  std::array<Reals, 2> resistive_;
};

}  // namespace fluxfront::linear_induction_motor::elements
