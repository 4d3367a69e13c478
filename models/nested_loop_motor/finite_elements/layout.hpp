#pragma once

#include "fluxfront/field.hpp"
#include "models/field/graded_axis.hpp"
#include "models/nested_loop_motor/machine.hpp"
#include "models/physics/slotted_core.hpp"

namespace fluxfront::nested_loop_motor::elements {

/// The primary or the track, with the air from the middle of the gap to far behind it. Heights are
/// distances from that middle.
struct SideShape {
  /// Current in a slot, between two heights.
  struct Conductor {
    int source;
    int slot;
    double from;
    double to;
    double turns;
  };

  SlottedCore core;
  /// One period.
  field::GradedAxis x;
  field::GradedAxis y;
  /// The iron's permeabilities repeat this many times along x.
  int repeats;
  int sources;
  std::vector<Conductor> conductors;
};

/// Every discretisation of one solution. The field repeats along the track, after a ring of nests
/// that is much longer than the primary.
struct Layout {
  Layout(const Machine& machine, Mesh mesh);

  /// Scales the cells and the tolerances: 1 for the fine mesh.
  double coarseness;
  int nests;
  double period;
  /// Where a nest's centre joins the ring, as far from the primary as can be.
  double entry;
  /// Of the Fourier series that joins the two sides.
  int harmonics;
  /// At which the field is solved, in one bar pitch and in one nest pitch.
  int positions_per_bar;
  int positions;
  /// Time steps from one position to the next.
  int substeps;
  /// Its sources are the winding circuits.
  SideShape primary;
  /// Its sources are the bars. At position 0, the first nest's centre is at `entry`.
  SideShape track;
};

}  // namespace fluxfront::nested_loop_motor::elements
