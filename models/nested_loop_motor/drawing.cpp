#include "models/nested_loop_motor/machine.hpp"
#include "models/nested_loop_motor/views.hpp"

namespace fluxfront::nested_loop_motor {
namespace {

// One nest is shown beyond each end of the core.
int nests_shown(const Machine& machine) { return machine.nests_under_primary + 2; }

// Equal slots side by side from `start`, all filled from `bottom` to `bottom + height`.
struct SlotRow {
  Slotting slotting;
  double start;
  int count;

  [[nodiscard]] Rectangles filled(Material material, double bottom, double height) const {
    return {.material = material,
            .x = start + slotting.tooth_width() / 2,
            .y = bottom,
            .width = slotting.width,
            .height = height,
            .count = count,
            .pitch = slotting.pitch};
  }
};

View side_view(const Machine& machine) {
  const Inputs& inputs = machine.inputs;
  const SlotRow slots{machine.slots, 0, inputs.slots};
  const SlotRow bars{machine.bars, -machine.nest_pitch,
                     2 * inputs.loops_per_nest * nests_shown(machine)};
  const double bar_depth = inputs.bar_recess + inputs.bar_height;
  const double winding_bottom = inputs.air_gap + inputs.wedge_height;
  const double power_height = machine.windings[pw].height;
  return {"Section along the motion; the power winding lies nearer the gap",
          {Rectangles{.y = inputs.air_gap,
                      .width = inputs.primary_length,
                      .height = inputs.slot_depth + inputs.yoke_height},
           slots.filled(Material::air, inputs.air_gap, inputs.wedge_height),
           slots.filled(Material::copper, winding_bottom, power_height),
           slots.filled(Material::conductor, winding_bottom + power_height,
                        machine.windings[cw].height),
           Rectangles{.x = bars.start,
                      .y = -bar_depth - inputs.secondary_yoke_height,
                      .width = nests_shown(machine) * machine.nest_pitch,
                      .height = bar_depth + inputs.secondary_yoke_height},
           bars.filled(Material::air, -inputs.bar_recess, inputs.bar_recess),
           bars.filled(Material::copper, -bar_depth, inputs.bar_height)}};
}

// The model gives every loop the same overhang, so their ends would hide one another.
View plan_view(const Machine& machine) {
  const Inputs& inputs = machine.inputs;
  View view{"The secondary from above, with the loops' ends spread apart",
            {Rectangles{.x = -machine.nest_pitch,
                        .width = nests_shown(machine) * machine.nest_pitch,
                        .height = inputs.core_width}}};
  const double bar = machine.bars.width;
  const auto add_to_each_nest = [&](double from_centre, double y, double width, double height) {
    view.shapes.emplace_back(Rectangles{.material = Material::copper,
                                        .x = from_centre - (machine.nest_pitch + bar) / 2,
                                        .y = y,
                                        .width = width,
                                        .height = height,
                                        .count = nests_shown(machine),
                                        .pitch = machine.nest_pitch});
  };
  for (int loop = 0; loop < inputs.loops_per_nest; ++loop) {
    const double span = (2 * loop + 1) * machine.bars.pitch;
    const double reach = inputs.overhang + 1.3 * bar * loop;
    for (const double y : {-reach - bar, inputs.core_width + reach}) {
      add_to_each_nest(-span / 2, y, span + bar, bar);
    }
    for (const double side : {-span / 2, span / 2}) {
      add_to_each_nest(side, -reach, bar, inputs.core_width + 2 * reach);
    }
  }
  return view;
}

}  // namespace

Drawing draw(const Inputs& inputs) {
  const Machine machine(inputs);
  return {side_view(machine), plan_view(machine)};
}

}  // namespace fluxfront::nested_loop_motor
