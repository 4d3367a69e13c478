#include "models/linear_induction_motor/finite_elements/grid.hpp"

#include <algorithm>
#include <cmath>

#include "models/linear_induction_motor/assembly.hpp"

namespace fluxfront::linear_induction_motor::elements {
namespace {

using field::AxisFeature;
using field::GradedAxis;

constexpr double any_size = 1e3;

GradedAxis scaled_axis(std::vector<AxisFeature> features, double largest, double coarseness,
                       double growth = 0.65) {
  for (AxisFeature& feature : features) {
    feature.size *= coarseness;
  }
  return {std::move(features), growth * coarseness, largest * coarseness};
}

// The field is singular at the teeth's corners.
double corner_size(const Machine& machine) {
  return std::min(
             {machine.slot_width, machine.slot_pitch - machine.slot_width, 2 * machine.air_gap}) /
         20;
}

// The core as a whole has a potential, whose field reaches as far as the core is large.
double open_air(const Machine& machine, double coarseness) {
  return (2 * machine.pole_pitch + machine.length / 2 + machine.winding_width) / coarseness;
}

double skin_depth(const Machine& machine, double conductivity_times_permeability) {
  // Beside the fundamental, the track sees the pulsating field of the ends.
  const double rate =
      std::max(std::abs(machine.angular_frequency - machine.fundamental_wavenumber * machine.speed),
               machine.angular_frequency / 2);
  return std::sqrt(2 / (mu0 * conductivity_times_permeability * rate));
}

// At the surface of the back iron.
double steel_size(const Machine& machine, double permeability) {
  const double skin = machine.back_iron == BackIron::solid
                          ? skin_depth(machine, machine.back_iron_conductivity * permeability)
                          : any_size;
  return std::min({skin / 10, machine.back_iron_thickness / 2, machine.air_gap / 8});
}

GradedAxis along_track(const Machine& machine, double coarseness) {
  const SlottedCore core = primary_core(machine);
  const double corner = corner_size(machine);
  // Back iron carries the core's net flux far along the track, before it returns through the air.
  const double clearance = std::max(2 * machine.pole_pitch + machine.motor_width,
                                    machine.back_iron_width > 0 ? machine.length : 0) /
                           std::sqrt(coarseness);
  // The rail's currents fall by 1/e within this, at the slowest, behind the motor.
  const double decay_length = mu0 * machine.rail_conductivity * machine.rail_depth * machine.speed /
                              std::hypot(machine.angular_frequency / std::max(machine.speed, 1e-9),
                                         pi / (machine.motor_width + 2 * machine.rail_overhang));
  const double wake = 4 * decay_length / std::sqrt(coarseness);
  std::vector<AxisFeature> features{{core.start - clearance, any_size},
                                    {core.start, corner},
                                    {core.end(), corner},
                                    {core.end() + clearance + wake, any_size}};
  for (int slot = 0; slot < core.slots; ++slot) {
    features.push_back({core.slot_start(slot), corner});
    features.push_back({core.slot_start(slot) + core.slot_width, corner});
    // The slots' ripple heats the rail, so it is resolved between the corners too.
    const double middle = core.slot_start(slot) + core.slot_width / 2;
    features.push_back({middle, core.pitch / 13});
    if (slot > 0) {
      features.push_back({middle - core.pitch / 2, core.pitch / 13});
    }
  }
  return scaled_axis(std::move(features), machine.pole_pitch / 10, coarseness);
}

GradedAxis above_rail(const Machine& machine, double coarseness) {
  const SlottedCore core = primary_core(machine);
  const double in_slot = std::min(machine.slot_depth / 10, machine.pole_pitch / 15);
  return scaled_axis({{0, machine.air_gap / 4},
                      {core.face, corner_size(machine)},
                      {(core.face + core.bottom) / 2, in_slot},
                      {core.bottom, std::min(in_slot, machine.yoke_height / 3)},
                      {core.back, machine.pole_pitch / 20},
                      {core.back + open_air(machine, coarseness), any_size}},
                     any_size, coarseness);
}

GradedAxis across_track(const Machine& machine, double coarseness, double steel_permeability) {
  const double side = machine.motor_width / 2;
  const double reach = machine.end_winding_reach;
  const double nose = machine.slot_depth / 2;
  const double corner = std::min({machine.air_gap / 16, side / 16, 2 * corner_size(machine)});
  const double rail_edge = side + machine.rail_overhang;
  std::vector<AxisFeature> features{
      {0, side / 2},
      {side, corner},
      {rail_edge, std::max(machine.air_gap / 4, machine.rail_overhang / 12)},
      {side + reach, std::min(reach / 6, nose / 3)},
      {side + reach + nose, nose / 3},
      {std::max(rail_edge, machine.back_iron_width / 2) + reach + nose +
           open_air(machine, coarseness),
       any_size}};
  if (machine.back_iron_width > 0) {
    features.push_back(
        {machine.back_iron_width / 2, 1.5 * steel_size(machine, steel_permeability)});
  }
  return scaled_axis(std::move(features), any_size, coarseness);
}

GradedAxis through_track(const Machine& machine, double coarseness, double steel_permeability) {
  const double under = -machine.rail_depth;
  const double in_rail =
      std::min(machine.rail_depth / 3, skin_depth(machine, machine.rail_conductivity) / 4);
  const double ripple_rate =
      machine.angular_frequency + 2 * pi * machine.speed / machine.slot_pitch;
  const double ripple_skin = std::sqrt(2 / (mu0 * machine.rail_conductivity * ripple_rate));
  std::vector<AxisFeature> features{{0, std::min(in_rail, ripple_skin / 6)},
                                    {under, 1.5 * in_rail}};
  if (machine.sides == 2) {
    // A layer of ideal iron makes the rail's middle a plane of symmetry.
    features.push_back({2 * under, any_size});
  } else {
    features.push_back(
        {under - machine.back_iron_thickness - open_air(machine, coarseness), any_size});
  }
  if (machine.back_iron_width > 0) {
    const double in_steel = steel_size(machine, steel_permeability);
    features.push_back({under, in_steel});
    features.push_back({under - machine.back_iron_thickness, 2 * in_steel});
  }
  // Cells are cheap here, and the skin needs them.
  return scaled_axis(std::move(features), any_size, coarseness, 0.4);
}

}  // namespace

Grid::Grid(const Machine& machine, Mesh mesh, double steel_permeability)
    : coarseness(mesh == Mesh::fine ? 1 : 1.7),
      x(along_track(machine, coarseness)),
      y(above_rail(machine, coarseness)),
      z(across_track(machine, coarseness, steel_permeability)),
      depth(through_track(machine, coarseness, steel_permeability)),
      // Shorter waves die in the gap, or are beyond the slots' third harmonic.
      highest_wave(std::max(std::min(5 / machine.air_gap, 7 * pi / machine.slot_pitch),
                            12 * machine.fundamental_wavenumber) /
                   std::sqrt(coarseness)),
      highest_coupled_wave(4.5 * machine.fundamental_wavenumber / coarseness) {}

}  // namespace fluxfront::linear_induction_motor::elements
