#pragma once

#include <optional>

#include "models/field/alternating_steel.hpp"
#include "models/linear_induction_motor/finite_elements/track_section.hpp"

namespace fluxfront::linear_induction_motor::elements {

/// A value for each node across the track (rows), and each node along it or each wave (columns).
using Sheet = Eigen::MatrixXcd;

inline Eigen::Map<Eigen::VectorXd> as_reals(Sheet& sheet) {
  return {reinterpret_cast<double*>(sheet.data()), 2 * sheet.size()};
}

/// The law of solid back iron, or nothing.
std::optional<field::Permeability> solid_steel(const Machine& machine);

/// The permeability of the back iron in the track's matrices.
double reference_permeability(const std::optional<field::Permeability>& steel);

/// The moving track, as a Fourier series along it. Saturation couples the long waves through a
/// polarisation: what B differs by, point by point, from that of the reference permeability.
/// Fields are for 1 A, and integrals for one primary's whole width.
class Track {
 public:
  /// The arguments outlive the track.
  Track(const Machine& machine, const Grid& grid, const std::optional<field::Permeability>& steel,
        FieldTools& tools);

  /// The flux over mu0 that enters the track at each node of its top, for the potentials there,
  /// without polarisation.
  [[nodiscard]] Sheet inflow(const Sheet& top) const;
  /// The same for the flux `polarised` alone, which is by waves.
  [[nodiscard]] Sheet inflow_of(const Sheet& polarised) const;
  /// For the multigrid: the size of the fundamental's flux, per length and per uniform potential.
  [[nodiscard]] Reals typical_admittance() const;

  /// The size of what `saturate` gives.
  [[nodiscard]] Sheet no_polarisation() const;
  /// Solves the steel under the potentials `top` at a phase current, to a relative `tolerance`.
  /// Gives the flux that its polarisation draws, by waves.
  Sheet saturate(const Sheet& top, double current, double tolerance);

  struct Exchange {
    /// The integral of conj(H) B over the track.
    Complex energy;
    double thrust = 0;
    double normal_force = 0;
  };
  [[nodiscard]] Exchange exchange(const Sheet& top, const Sheet& polarised) const;

  struct Interior {
    double rail_loss = 0;
    double steel_loss = 0;
    /// The largest peak under a slot, in half the back iron.
    double steel_flux = 0;
    /// The stream function of the rail's currents, at the nodes of its top.
    Sheet stream;
  };
  [[nodiscard]] Interior interior(const Sheet& top) const;

 private:
  /// From the `count` waves that begin at `first` to values at `places`.
  [[nodiscard]] Sheet synthesis(int first, int count, const std::vector<double>& places) const;
  [[nodiscard]] Sheet wave_inflow(const Sheet& waves) const;
  [[nodiscard]] Phasors reduced_load(int coupled) const;
  [[nodiscard]] Sheet polarisation_of(const Sheet& fields, double current) const;

  const Machine& machine_;
  const Grid& grid_;
  const std::optional<field::Permeability>& steel_;
  FieldTools& tools_;
  TrackSection section_;
  /// Odd multiples of pi over the period, so that none is 0.
  std::vector<double> wavenumbers_;
  /// From the nodes along the track to the waves' amplitudes.
  Sheet analysis_;
  /// Only coupled waves keep their entries.
  std::vector<TrackSection::Factors> factors_;
  int first_coupled_ = 0;
  int coupled_ = 0;
  /// From the coupled waves to even samples of the period.
  Sheet to_samples_;
  /// Of each of the section's steel fields, weighted, in each coupled wave.
  Sheet polarisation_;
};

}  // namespace fluxfront::linear_induction_motor::elements
