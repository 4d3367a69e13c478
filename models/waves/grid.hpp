#pragma once

#include <complex>
#include <functional>
#include <span>

#include "models/field/getdp.hpp"

/// Finite elements for magnets over a track that does not vary along its length. The magnets'
/// field is split into waves along the track, and each is solved on the cross-section.
/// docs/models/waves.md has the method.
namespace fluxfront::waves {

/// Cells are `size` long within `reach` of `at`, and grow beyond.
struct Spot {
  double at = 0;
  double size = 0;
  double reach = 0;
};

/// Nodes from the least to the greatest of `breaks`, and at each. Away from the spots, a cell is
/// about exp(`growth`) times as long as the one before.
std::vector<double> graded(std::vector<double> breaks, const std::vector<Spot>& spots,
                           double growth);

/// Nodes closer than this are taken as one.
inline constexpr double least_cell = 1e-6;

/// What multiplies every size and growth.
inline double coarseness(Mesh mesh) { return mesh == Mesh::fine ? 1 : 1.6; }

/// The physical groups of tensor_grid.geo.
enum class Zone { air = 1, magnet, yoke, gap, track, beyond };

/// Cells of two triangles. If `polar`, u is an angle from -pi to pi about -y, and v the radius.
struct Grid {
  std::vector<double> us;
  std::vector<double> vs;
  bool polar = false;
};

/// As `field::make_mesh`, for a .geo file that includes tensor_grid.geo.
void mesh_grid(FieldTools& tools, const std::string& name, field::Parameters parameters,
               const Grid& grid, const std::function<Zone(double u, double v)>& zone_at,
               int dimensions);

/// The nodes, with each cell cut into equal parts.
std::vector<double> subdivided(const std::vector<double>& nodes, int parts);

/// A parabola in each cell, through its values at `subdivided(nodes, 2)`, and 0 outside the nodes.
struct Parabolas {
  std::span<const double> nodes;
  std::span<const double> values;

  [[nodiscard]] double at(double x) const;
  /// The exact integral of this times exp(i k x).
  [[nodiscard]] std::complex<double> transform(double k) const;
};

/// Values at the nodes and midpoints of a grid, with v running fastest.
struct Samples {
  Grid grid;
  std::vector<double> values;

  [[nodiscard]] static std::size_t count(const Grid& grid) {
    return (2 * grid.us.size() - 1) * (2 * grid.vs.size() - 1);
  }

  /// A function of v for each u that is sampled.
  [[nodiscard]] std::vector<Parabolas> rows() const;
  /// The value of each of these.
  [[nodiscard]] std::vector<double> column(double v) const;
};

}  // namespace fluxfront::waves
