#include "models/nested_loop_motor/assembly.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace fluxfront::nested_loop_motor {
namespace {

struct WindingLayout {
  WindingLayout(const Machine& machine, int index)
      : name(index == pw ? "PW" : "CW"),
        pole_pairs(index == pw ? machine.inputs.pw_pole_pairs : machine.inputs.cw_pole_pairs),
        turns(index == pw ? machine.inputs.pw_turns : machine.inputs.cw_turns),
        short_pitch(index == pw ? machine.inputs.pw_short_pitch : machine.inputs.cw_short_pitch),
        belt(machine.inputs.slots / (6 * pole_pairs)),
        bottom(machine.inputs.air_gap + machine.inputs.wedge_height +
               index * machine.windings[pw].height),
        winding(machine.windings[index]) {}

  const char* name;
  int pole_pairs;
  int turns;
  int short_pitch;
  /// In slots.
  int belt;
  double bottom;
  const Winding& winding;
};

Region across_core(const Machine& machine, const std::string& name, const std::string& stock,
                   Material look, Outline outline) {
  return {.name = name,
          .stock = stock,
          .look = look,
          .from = -machine.inputs.core_width / 2,
          .to = machine.inputs.core_width / 2,
          .outline = std::move(outline)};
}

void add_coil_sides(const Machine& machine, const WindingLayout& layout, Assembly& assembly) {
  const SlottedCore core = primary_core(machine);
  const double height = layout.winding.height / machine.inputs.layers;
  for (int slot = 0; slot < core.slots; ++slot) {
    for (int layer = 0; layer < machine.inputs.layers; ++layer) {
      const int belt = (slot + layer * layout.short_pitch) / layout.belt;
      Region side = across_core(machine,
                                fmt::format("{} slot {} layer {} {}{}", layout.name, slot + 1,
                                            layer + 1, sign_of_belt(belt), phase_of_belt(belt)),
                                "coil sides", Material::copper,
                                rectangle(core.slot_start(slot), layout.bottom + layer * height,
                                          core.slot_width, height));
      side.phase = fmt::format("{} {}", layout.name, phase_of_belt(belt));
      assembly.regions.push_back(std::move(side));
    }
  }
}

// They stand out as diamonds: two equal sides over a pole pitch.
void add_end_connections(const Machine& machine, const WindingLayout& layout, Assembly& assembly) {
  const Inputs& inputs = machine.inputs;
  const Winding& winding = layout.winding;
  const double sides = winding.end_length - 2 * inputs.overhang;
  const double pole = inputs.primary_length / (2 * layout.pole_pairs);
  const double reach = inputs.overhang + std::sqrt(square(sides) - square(pole)) / 2;
  const std::string stock = fmt::format("{} ends", layout.name);
  for (const double from : {-inputs.core_width / 2 - reach, inputs.core_width / 2}) {
    assembly.regions.push_back(
        {.name = fmt::format("{} {}z", stock, from < 0 ? '-' : '+'),
         .stock = stock,
         .look = Material::copper,
         .from = from,
         .to = from + reach,
         .outline = rectangle(0, layout.bottom, inputs.primary_length, winding.height)});
  }
  const double copper =
      winding.copper_volume * winding.end_length / (inputs.core_width + winding.end_length);
  assembly.stocks.push_back({stock, "winding", "copper", inputs.winding_density,
                             copper / (2 * volume(assembly.regions.back()))});
}

void add_winding_table(const Inputs& inputs, const WindingLayout& layout, Assembly& assembly) {
  const int pole = 3 * layout.belt;
  const std::string second_layer =
      inputs.layers == 1 ? ""
                         : fmt::format(" Layer 2 is the same, {} slots nearer -x, wrapping round.",
                                       layout.short_pitch);
  for (const int belt : {0, 2, 1}) {
    assembly.windings.push_back(
        {.phase = fmt::format("{} {}", layout.name, phase_of_belt(belt)),
         .turns = static_cast<double>(layout.turns),
         .wire_area = layout.winding.wire_section,
         .coils = fmt::format("{} belts of {} slots, from slot {} and every {} on, alternating, "
                              "first {}.{} In series; star.",
                              2 * layout.pole_pairs, layout.belt, belt * layout.belt + 1, pole,
                              sign_of_belt(belt), second_layer)});
  }
}

// From the core's side to the inside of a loop's end.
double loop_clearance(const Machine& machine, int loop) {
  constexpr double spacing = 1.25;
  const double bar = machine.bars.width;
  return std::max(machine.inputs.overhang - bar / 2, (spacing - 1) * bar) + spacing * bar * loop;
}

void add_loops(const Machine& machine, Assembly& assembly) {
  const Inputs& inputs = machine.inputs;
  const double bar = machine.bars.width;
  for (int nest = 0; nest < machine.nests_under_primary; ++nest) {
    const double centre = (nest + 0.5) * machine.nest_pitch;
    for (int loop = 0; loop < inputs.loops_per_nest; ++loop) {
      const auto edge = [&](double outwards) {
        const double along = (loop + 0.5) * machine.bars.pitch - bar / 2 + outwards;
        const double across = inputs.core_width / 2 + loop_clearance(machine, loop) + outwards;
        return rectangle(centre - along, -across, 2 * along, 2 * across);
      };
      assembly.regions.push_back({.name = fmt::format("nest {} loop {}", nest + 1, loop + 1),
                                  .stock = "loops",
                                  .look = Material::conductor,
                                  .along = Axis::y,
                                  .from = -inputs.bar_recess - inputs.bar_height,
                                  .to = -inputs.bar_recess,
                                  .outline = edge(bar),
                                  .holes = {edge(0)}});
    }
  }
}

std::vector<Section> sections_of(const Machine& machine) {
  const Inputs& inputs = machine.inputs;
  const SlottedCore core = primary_core(machine);
  const SlottedCore track = track_core(machine, machine.nests_under_primary);
  const double end = inputs.primary_length;
  const double side = inputs.core_width / 2;
  const double slot = core.slot_start(core.slots / 4);
  const double other = core.slot_start(3 * core.slots / 4);
  const double wedge = core.face + inputs.wedge_height;
  const double top = -inputs.bar_recess;
  const double bar = track.slot_start(track.slots / 2);
  const double last = track.slot_start(track.slots - 2);
  // A cut through the primary's middle slot must miss the sides of the track's bars.
  double cut = core.slot_start(core.slots / 2) + core.slot_width / 2;
  if (std::abs(std::abs(std::remainder(cut - bar - track.slot_width / 2, track.pitch)) -
               track.slot_width / 2) < 1e-6) {
    cut += std::min(core.slot_width, track.slot_width) / 16;
  }
  return {{"Along the track",
           Axis::z,
           0,
           {{"primary_length", false, {0, core.back}, {end, core.back}},
            {"slot pitch", false, {slot, core.bottom}, {slot + core.pitch, core.bottom}},
            {"slot width", false, {other, core.bottom}, {other + core.slot_width, core.bottom}},
            {"slot_depth", true, {0, core.face}, {0, core.bottom}},
            {"yoke_height", true, {end, core.bottom}, {end, core.back}},
            {"air_gap", true, {end, 0}, {end, core.face}},
            {"secondary_yoke_height", true, {0, track.back}, {0, track.bottom}}}},
          {"Across the track, through a slot",
           Axis::x,
           cut,
           {{"core_width", true, {core.back, -side}, {core.back, side}},
            {"wedge_height", false, {core.face, side}, {wedge, side}},
            {"PW height", false, {wedge, -side}, {wedge + machine.windings[pw].height, -side}},
            {"bar_height", false, {track.bottom, side}, {top, side}},
            {"bar_recess", false, {top, -side}, {0, -side}}}},
          {"The track from above, through its loops",
           Axis::y,
           top - inputs.bar_height / 2,
           {{"nest pitch", false, {0, -side}, {machine.nest_pitch, -side}},
            {"bar width", false, {bar, side}, {bar + track.slot_width, side}},
            {"bar pitch", false, {last, -side}, {last + track.pitch, -side}}}}};
}

}  // namespace

SlottedCore primary_core(const Machine& machine) {
  const Inputs& inputs = machine.inputs;
  return {.end_tooth = machine.slots.tooth_width() / 2,
          .slots = inputs.slots,
          .pitch = machine.slots.pitch,
          .slot_width = machine.slots.width,
          .face = inputs.air_gap,
          .bottom = inputs.air_gap + inputs.slot_depth,
          .back = inputs.air_gap + inputs.slot_depth + inputs.yoke_height};
}

SlottedCore track_core(const Machine& machine, int nests) {
  const Inputs& inputs = machine.inputs;
  return {.end_tooth = machine.bars.tooth_width() / 2,
          .slots = 2 * inputs.loops_per_nest * nests,
          .pitch = machine.bars.pitch,
          .slot_width = machine.bars.width,
          .bottom = -inputs.bar_recess - inputs.bar_height,
          .back = -inputs.bar_recess - inputs.bar_height - inputs.secondary_yoke_height};
}

Result<Assembly> assemble(const Inputs& design) {
  if (auto fault = design_fault(design)) {
    return std::move(*fault);
  }
  const Machine machine(design);
  const Inputs& inputs = machine.inputs;
  Assembly assembly{
      .stocks = {{"core", "core", "electrical steel", inputs.iron_density},
                 {"coil sides", "winding", "copper", inputs.winding_density, inputs.fill_factor}},
      .regions = {across_core(machine, "core", "core", Material::iron,
                              primary_core(machine).outline()),
                  across_core(machine, "track iron", "track iron", Material::iron,
                              track_core(machine, machine.nests_under_primary).outline())},
      .sections = sections_of(machine),
      .notes = {
          ("x is along the track, y up from it and z across; the track moves towards +x, and is "
           "drawn as long as the primary."),
          fmt::format("Each of the {} slots, counted from -x, holds the power winding (PW) by the "
                      "gap and the control winding (CW) behind it.",
                      inputs.slots),
          fmt::format("The windings' ends run {:.4g} mm straight and then as diamonds, and are "
                      "drawn as blocks.",
                      1e3 * inputs.overhang),
          fmt::format("A nest has {} insulated loops. Their ends are drawn spread out, but the "
                      "figures take each as {:.4g} mm from the core: longer ends add resistance.",
                      inputs.loops_per_nest, 1e3 * inputs.overhang),
          "The half teeth at the core's ends carry up to three times the others' flux density."}};
  for (const int index : {pw, cw}) {
    const WindingLayout layout(machine, index);
    add_coil_sides(machine, layout, assembly);
    add_end_connections(machine, layout, assembly);
    add_winding_table(inputs, layout, assembly);
  }
  assembly.stocks.push_back(
      {"track iron", "core", "electrical steel", inputs.iron_density, 1, false});
  assembly.stocks.push_back({"loops", "secondary", "copper", inputs.secondary_density, 1, false});
  add_loops(machine, assembly);
  return assembly;
}

}  // namespace fluxfront::nested_loop_motor
