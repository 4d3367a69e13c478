#pragma once

#include "models/waves/grid.hpp"
#include "models/waves/spectrum.hpp"

namespace fluxfront::waves {

/// What the eddy currents' own field meets in place of the magnets and their yoke: a body that runs
/// along the whole track. The waves carry the field of the true magnets.
struct Body {
  double half_width = 0;
  /// Its permeability at each of these heights, or radii, is joined by straight lines.
  std::vector<double> levels;
  std::vector<double> permeabilities;
};

/// A whole trough on a polar grid, or the half u > 0 of a plate.
struct TrackSection {
  Grid grid;
  /// The values of v at the sheet and at the track's two faces, and of u at its edge.
  double sheet = 0;
  double face = 0;
  double back = 0;
  double edge = 0;
  double conductivity = 0;
  /// The grid ends at the track's back, on ideal steel.
  bool backed = false;
  Body body;
  /// The nodes of the waves' profiles, if it is a plate.
  std::vector<double> profile_nodes;
};

struct Source {
  /// Strongest first.
  std::vector<Wave> waves;
  /// How far the body is moved from the track.
  double raised = 0;
};

/// Means over time, on the magnets. Drag and torque act against the motion.
struct Loads {
  double lift = 0;
  /// Along -x, in a trough.
  double side_force = 0;
  double drag = 0;
  double torque = 0;
  double loss = 0;
};

struct TrackSolution {
  /// For each source, for each motion.
  std::vector<std::vector<Loads>> loads;
  /// Of the first source and motion: the heat in the cross-section, summed along the track.
  Table picture;
};

/// The least depth in which a strong wave dies away in the track, at any of the motions.
double least_depth(const Source& source, const std::vector<Motion>& motions, double conductivity,
                   double air_gap);

TrackSolution solve_track(const TrackSection& section, const std::vector<Source>& sources,
                          const std::vector<Motion>& motions, FieldTools& tools);

}  // namespace fluxfront::waves
