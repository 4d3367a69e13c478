#pragma once

#include "models/linear_induction_motor/motor.hpp"

namespace fluxfront::linear_induction_motor {

/// The inputs, and the quantities that follow from them without a field solution. Inputs of a back
/// iron that is not there are put back to their defaults.
struct Machine : Inputs {
  explicit Machine(const Inputs& inputs);

  /// Primaries: 1 or 2.
  int sides;
  double slot_pitch;
  /// In slots.
  int coil_span;
  /// Coils and slots of one primary.
  int coils;
  int slots;
  double length;
  /// Of the travelling field: pi / pole pitch.
  double fundamental_wavenumber;
  double supply_frequency;
  double angular_frequency;
  /// The rail that one primary sees. The mid-plane of a double-sided rail acts as ideal iron.
  double rail_depth;
  /// What is left of the rail's conductivity, as its currents must also run along the track.
  double edge_factor;
  double effective_conductivity;
  /// The gap under a smooth primary that carries the same flux.
  double carter_gap;
  /// Of one strand.
  double wire_area;
  /// Of one end of one turn.
  double end_winding_length;
  /// Across the track, with both end windings.
  double winding_width;
  /// How far the end windings stand out from the core. Even a straight one needs room to turn.
  double end_winding_reach;
  /// 0 where there is none.
  double back_iron_width;
  /// Of all strands together.
  double wire_length;
};

/// What is wrong with the core's tables or the back iron's B-H curve, if anything.
std::optional<std::string> steel_fault(const Inputs& inputs);

/// How finely the field is resolved.
struct Discretisation {
  /// The Fourier period, which holds the motor and its wake. Even.
  int period_in_slots = 0;
  /// Terms of the series for the flux along the primary. None with `Method::paper`.
  int flux_terms = 0;
  /// How many positive wavenumbers that series is matched on.
  int matched_waves = 0;
  /// How many waves are solved across the track, and into how many elements each interval of the
  /// mesh is cut. None in two dimensions.
  int cross_sections = 0;
  int mesh_cuts = 0;

  /// The time and memory of a solution, as a fraction of the most that is allowed.
  [[nodiscard]] double load() const;
};

/// The spectrum spans this many periods of the slots' own spectrum: slot harmonics 0, +-1 and +-2.
inline constexpr int slot_zones = 5;

Discretisation discretise(const Machine& machine);

}  // namespace fluxfront::linear_induction_motor
