#pragma once

#include "fluxfront/field.hpp"
#include "models/pm_linear_brake/field_track.hpp"

namespace fluxfront::pm_linear_brake::elements {

/// The outputs at `speed` and those of the stop, the braking force first, by stepping the sections'
/// currents in time. It uses none of the model's own circuits or stepping.
std::vector<FieldValue> step_circuits(const Geometry& geometry, const CoilField& field,
                                      int steps_per_pitch, FieldTools& tools);

}  // namespace fluxfront::pm_linear_brake::elements
