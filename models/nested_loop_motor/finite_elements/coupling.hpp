#pragma once

#include "models/nested_loop_motor/finite_elements/side.hpp"

namespace fluxfront::nested_loop_motor::elements {

/// The two sides, joined across the gap at each position of the track. Only the phases of the
/// harmonics move, so nothing is meshed or factorised again and the inductances are smooth.
/// The circuits are the windings', and then the loops of each nest from the inside out.
class Coupling {
 public:
  /// `machine` and `layout` outlive the coupling.
  Coupling(const Machine& machine, const Layout& layout, const Side& primary, const Side& track,
           FieldTools& tools);

  [[nodiscard]] int circuits() const {
    return winding_circuits + layout_.nests * machine_.inputs.loops_per_nest;
  }

  /// With the end connections, at any position from 0 to the layout's `positions`.
  [[nodiscard]] Eigen::MatrixXd inductances(double position) const;

  /// The inputs of the primary and of the track, for each column of the circuits' currents. The
  /// track is meshed over one bar pitch of travel, so its bars are renumbered by `bars_passed`.
  [[nodiscard]] std::array<Eigen::MatrixXd, 2> side_inputs(int position,
                                                           const Eigen::MatrixXd& currents) const;
  [[nodiscard]] int bars_passed(int position) const;

 private:
  /// The places among all sources where a circuit runs out and back. A winding has no second: -1.
  [[nodiscard]] std::array<int, 2> sources_of(int circuit, int position) const;
  /// Takes the harmonics in `rows` from the track's frame to the primary's, after `travel`.
  void turn(Eigen::MatrixXd& rows, double travel) const;
  [[nodiscard]] double travel(int position) const;
  [[nodiscard]] Eigen::MatrixXd circuit_inductances(const Eigen::MatrixXd& of_sources,
                                                    int position) const;

  const Machine& machine_;
  const Layout& layout_;
  /// From the sources to the harmonics of H, at each position in a bar pitch.
  std::vector<Eigen::MatrixXd> gap_fields_;
  /// From position -1 on.
  std::vector<Eigen::MatrixXd> inductances_;
};

}  // namespace fluxfront::nested_loop_motor::elements
