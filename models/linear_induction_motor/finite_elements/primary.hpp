#pragma once

#include "models/linear_induction_motor/finite_elements/grid.hpp"
#include "models/linear_induction_motor/finite_elements/network.hpp"

namespace fluxfront::linear_induction_motor::elements {

/// The slotted core, its winding at 1 A and the air round them, above the rail. The field is
/// H = T - grad(potential), where the curl of T is the winding's current.
class Primary {
 public:
  /// A cell of the core, by its lowest corner.
  struct Cell {
    int i;
    int row;
    int plane;
  };

  /// Both outlive the primary.
  Primary(const Machine& machine, const Grid& grid);

  [[nodiscard]] const std::vector<Cell>& iron() const { return iron_; }
  [[nodiscard]] bool in_teeth(const Cell& cell) const { return cell.row < slot_bottom_; }
  [[nodiscard]] double volume(const Cell& cell) const;

  /// For a relative permeability in each cell of `iron`.
  [[nodiscard]] Network network(const Reals& permeabilities) const;

  /// A potential that leaves no field in the iron.
  [[nodiscard]] Phasors first_guess() const;

  /// The flux out of each node, over mu0. It is 0 in a solution, but for what the track takes.
  [[nodiscard]] Phasors outflow(const Network& network, const Phasors& potential) const;

  /// The integral of conj(H) B over mu0.
  [[nodiscard]] double energy(const Network& network, const Phasors& potential) const;

  /// The mean of |H|^2 in each cell of `iron`.
  [[nodiscard]] Reals squared_fields(const Phasors& potential) const;

  /// Peak fluxes per unit width, as `PerAmpere` holds them.
  struct Fluxes {
    std::vector<double> teeth;
    std::vector<double> yoke;
  };
  [[nodiscard]] Fluxes fluxes(const Reals& permeabilities, const Phasors& potential) const;

 private:
  void add_winding(const Machine& machine);

  /// The integral of H along the edge from `node`.
  [[nodiscard]] Complex drop(const Phasors& potential, int axis, int node) const;

  /// Calls `visit(node, permeance)` for a cell's four edges along `axis`, as if it were air.
  template <typename Visit>
  void for_edges(const Cell& cell, int axis, const Visit& visit) const;

  const Machine& machine_;
  const Grid& grid_;
  int face_;
  int slot_bottom_;
  int side_;
  Network air_;
  std::vector<Cell> iron_;
  /// The integral of T along each edge.
  std::array<Phasors, 3> source_;
};

}  // namespace fluxfront::linear_induction_motor::elements
