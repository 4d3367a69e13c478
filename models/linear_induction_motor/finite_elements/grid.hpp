#pragma once

#include "fluxfront/field.hpp"
#include "models/field/graded_axis.hpp"
#include "models/linear_induction_motor/machine.hpp"

// Half the motor's width is solved, from its middle at z = 0. The axes are the assembly's.
namespace fluxfront::linear_induction_motor::elements {

/// Every discretisation of one solution.
struct Grid {
  /// `steel_permeability` sets the depth of the skin in solid back iron.
  Grid(const Machine& machine, Mesh mesh, double steel_permeability);

  /// Scales the cells and the tolerances: 1 for the fine mesh.
  double coarseness;
  /// Along the track, over one period of the Fourier series: the motor and its wake.
  field::GradedAxis x;
  /// From the top of the rail upwards.
  field::GradedAxis y;
  field::GradedAxis z;
  /// Through the track, up to the top of the rail.
  field::GradedAxis depth;
  /// The highest wavenumbers that the track answers, and that its steel's saturation couples.
  double highest_wave;
  double highest_coupled_wave;

  [[nodiscard]] double period() const { return x.nodes().back() - x[0]; }
};

}  // namespace fluxfront::linear_induction_motor::elements
