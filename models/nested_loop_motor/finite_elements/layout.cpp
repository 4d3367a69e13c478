#include "models/nested_loop_motor/finite_elements/layout.hpp"

#include <algorithm>
#include <cmath>

#include "models/nested_loop_motor/assembly.hpp"
#include "models/nested_loop_motor/supply.hpp"

namespace fluxfront::nested_loop_motor::elements {
namespace {

using field::AxisFeature;

constexpr double cell_growth = 0.55;

int at_least(double count) { return static_cast<int>(std::ceil(count - 1e-9)); }

SlottedCore from_mid_gap(SlottedCore core, const Machine& machine) {
  for (double* height : {&core.face, &core.bottom, &core.back}) {
    *height = std::abs(*height - machine.inputs.air_gap / 2);
  }
  return core;
}

// `along` and `up` are the features that the core's own corners do not give.
SideShape meshed(const SlottedCore& core, std::vector<AxisFeature> along,
                 std::vector<AxisFeature> up, const Layout& layout) {
  const double scale = layout.coarseness;
  const double corner =
      scale * std::min({core.slot_width, core.pitch - core.slot_width, 2 * core.face}) / 24;
  // The shortest wave of the series still spans more than two cells.
  const double largest = 0.38 * layout.period / layout.harmonics;
  for (int slot = 0; slot < core.slots; ++slot) {
    along.push_back({core.slot_start(slot), corner});
    along.push_back({core.slot_start(slot) + core.slot_width, corner});
  }
  const double in_yoke = scale * std::min(core.back - core.bottom, core.pitch) / 5;
  up.insert(up.end(), {{0, scale * core.face / 3},
                       {core.face, corner},
                       {core.bottom, in_yoke / 2},
                       {core.back, in_yoke},
                       {core.back + layout.period / 2, layout.period}});
  return {core,
          {std::move(along), cell_growth * scale, largest},
          {std::move(up), cell_growth * scale, layout.period},
          1,
          0,
          {}};
}

SideShape primary_shape(const Machine& machine, const Layout& layout) {
  const SlottedCore core = from_mid_gap(primary_core(machine), machine);
  const double wedge = core.face + machine.inputs.wedge_height;
  const std::array levels{wedge, wedge + machine.windings[pw].height, core.bottom};
  const double size = layout.coarseness * machine.inputs.slot_depth / 16;
  const double corner = layout.coarseness * std::min(core.end_tooth, core.face) / 7;
  SideShape shape = meshed(core,
                           {{layout.entry, layout.period},
                            {core.start, corner},
                            {core.end(), corner},
                            {layout.entry + layout.period, layout.period}},
                           {{levels[0], size}, {levels[1], size}, {levels[2], size}}, layout);
  shape.sources = winding_circuits;
  for (int slot = 0; slot < core.slots; ++slot) {
    for (int circuit = 0; circuit < winding_circuits; ++circuit) {
      shape.conductors.push_back({circuit, slot, levels[winding_of(circuit)],
                                  levels[winding_of(circuit) + 1],
                                  machine.slot_turns[slot][circuit]});
    }
  }
  return shape;
}

SideShape track_shape(const Machine& machine, const Layout& layout) {
  SlottedCore core = from_mid_gap(track_core(machine, layout.nests), machine);
  core.start = layout.entry - machine.nest_pitch / 2;
  const double top = core.face + machine.inputs.bar_recess;
  const double size = layout.coarseness * machine.inputs.bar_height / 8;
  std::vector<AxisFeature> pitches;
  for (int bar = 0; bar <= core.slots; ++bar) {
    pitches.push_back({core.start + bar * core.pitch, layout.period});
  }
  SideShape shape = meshed(core, std::move(pitches), {{top, size}, {core.bottom, size}}, layout);
  shape.repeats = shape.sources = core.slots;
  if (shape.x.cells() % shape.repeats != 0) {
    throw FieldFailure("The track's mesh does not repeat from bar to bar.");
  }
  for (int bar = 0; bar < core.slots; ++bar) {
    shape.conductors.push_back({bar, bar, top, core.bottom, 1});
  }
  return shape;
}

int nests_outside(const Machine& machine, Mesh mesh) {
  // The ripple depends on the flux that returns round the core, far out.
  const int fine = std::clamp(5 * machine.nests_under_primary / 2, 8, 24);
  return mesh == Mesh::fine ? fine : fine / 2;
}

double fastest_frequency(const Machine& machine) {
  const Supplies supplies = supplies_of(machine);
  return std::max({std::abs(supplies[pw].frequency), std::abs(supplies[cw].frequency),
                   machine.inputs.speed / machine.nest_pitch});
}

}  // namespace

Layout::Layout(const Machine& machine, Mesh mesh)
    : coarseness(mesh == Mesh::fine ? 1 : 1.7),
      nests(machine.nests_under_primary + nests_outside(machine, mesh)),
      period(nests * machine.nest_pitch),
      entry(-nests_outside(machine, mesh) * machine.nest_pitch / 2),
      // A wave fades by exp(-k gap) on its way across.
      harmonics(at_least(std::max(6 / machine.inputs.air_gap * period / (2 * pi), 6.0 * nests) /
                         std::sqrt(coarseness))),
      positions_per_bar(
          at_least(machine.bars.pitch / coarseness /
                   std::min({std::max(machine.slots.pitch / 8, machine.inputs.air_gap / 4),
                             machine.inputs.air_gap / 2, machine.bars.pitch / 4}))),
      positions(2 * machine.inputs.loops_per_nest * positions_per_bar),
      substeps(at_least(120 / coarseness * fastest_frequency(machine) * machine.nest_pitch /
                        (machine.inputs.speed * positions))),
      primary(primary_shape(machine, *this)),
      track(track_shape(machine, *this)) {}

}  // namespace fluxfront::nested_loop_motor::elements
