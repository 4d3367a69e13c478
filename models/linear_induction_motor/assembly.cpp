#include "models/linear_induction_motor/assembly.hpp"

#include <fmt/format.h>

#include <utility>

namespace fluxfront::linear_induction_motor {
namespace {

Region slab(const std::string& name, const std::string& stock, Material look, double width,
            Outline outline) {
  return {.name = name,
          .stock = stock,
          .look = look,
          .from = -width / 2,
          .to = width / 2,
          .outline = std::move(outline)};
}

// The envelope of the diamonds on one side of the core, seen from above.
Outline end_winding_outline(const Machine& machine, double side) {
  const SlottedCore core = primary_core(machine);
  const double first = core.slot_start(0);
  const double last = core.slot_start(core.slots - 1) + core.slot_width;
  const double inset = machine.coil_span * machine.slot_pitch / 2;
  const double near = side * machine.motor_width / 2;
  const double far = near + side * machine.end_winding_reach;
  return {{first, near}, {last, near}, {last - inset, far}, {first + inset, far}};
}

std::vector<Region> primary_regions(const Machine& machine) {
  const SlottedCore core = primary_core(machine);
  const double layer = machine.slot_depth / 2;
  std::vector<Region> regions{
      slab("core", "core", Material::iron, machine.motor_width, core.outline())};
  for (int coil = 0; coil < machine.coils; ++coil) {
    const int belt = coil / machine.slots_per_pole_phase;
    for (const int deep : {0, 1}) {
      regions.push_back(slab(fmt::format("coil {} {} {}{}", coil + 1, deep == 1 ? "deep" : "front",
                                         sign_of_belt(belt + deep), phase_of_belt(belt)),
                             "coil sides", Material::copper, machine.motor_width,
                             rectangle(core.slot_start(coil + deep * machine.coil_span),
                                       core.face + deep * layer, core.slot_width, layer)));
      regions.back().phase = phase_of_belt(belt);
    }
  }
  for (const double side : {-1, 1}) {
    regions.push_back({.name = side < 0 ? "end windings -z" : "end windings +z",
                       .stock = "end windings",
                       .look = Material::copper,
                       .along = Axis::y,
                       .from = core.face,
                       .to = core.bottom,
                       .outline = end_winding_outline(machine, side)});
  }
  return regions;
}

Region across_the_rail(Region region, double rail_thickness) {
  region.name = "lower " + region.name;
  if (region.along == Axis::y) {
    region.to = -rail_thickness - std::exchange(region.from, -rail_thickness - region.to);
  } else {
    for (Corner& corner : region.outline) {
      corner.v = -rail_thickness - corner.v;
    }
  }
  return region;
}

void add_primaries(const Machine& machine, Assembly& assembly) {
  assembly.regions = primary_regions(machine);
  const double coil_section = machine.turns * machine.parallel_wires * machine.wire_area;
  const double end_fill =
      machine.coils * coil_section * machine.end_winding_length / volume(assembly.regions.back());
  if (machine.sides == 2) {
    for (const Region& region : primary_regions(machine)) {
      assembly.regions.push_back(across_the_rail(region, machine.rail_thickness));
    }
  }
  assembly.stocks = {{"core", "core", "electrical steel", machine.iron_density},
                     {"coil sides", "winding", "copper", machine.wire_density,
                      2 * coil_section / (machine.slot_width * machine.slot_depth)},
                     {"end windings", "winding", "copper", machine.wire_density, end_fill}};
  assembly.notes.push_back(fmt::format(
      "The end windings are diamonds at {:.3g} deg to the track, drawn as their envelope without "
      "bends or leads; bare wire fills {:.0f} % of it{}.",
      machine.end_winding_angle / degree, 100 * end_fill,
      end_fill > pi / 4 ? ", so they need more room than is drawn" : ""));
}

void add_rail_and_iron(const Machine& machine, Assembly& assembly) {
  const auto strip = [&](double top, double thickness) {
    return rectangle(-machine.length / 2, top - thickness, machine.length, thickness);
  };
  assembly.stocks.push_back({"rail", "rail", "aluminium alloy", machine.rail_density, 1, false});
  assembly.regions.push_back(slab("rail", "rail", Material::conductor,
                                  machine.motor_width + 2 * machine.rail_overhang,
                                  strip(0, machine.rail_thickness)));
  if (machine.back_iron_width > 0) {
    assembly.stocks.push_back(
        {"back_iron", "back_iron",
         machine.back_iron == BackIron::solid ? "mild steel" : "laminated steel",
         machine.back_iron_density, 1, false});
    assembly.regions.push_back(slab("back iron", "back_iron", Material::iron,
                                    machine.back_iron_width,
                                    strip(-machine.rail_thickness, machine.back_iron_thickness)));
  }
}

Winding phase_winding(const Machine& machine, int phase) {
  const int belt = machine.slots_per_pole_phase;
  const int first = 2 * phase * belt % (3 * belt) + 1;
  return {.phase = phase_of_belt(2 * phase),
          .turns = static_cast<double>(machine.turns),
          .wire_area = machine.parallel_wires * machine.wire_area,
          .coils = fmt::format(
              "{} groups of {}, from coil {} and every {} coils on, in alternating sense, first "
              "{}. All in series{}; star.",
              2 * machine.pole_pairs, belt, first, 3 * belt, sign_of_belt((first - 1) / belt),
              machine.sides == 2 ? ", with the lower primary's" : "")};
}

Section lengthwise_section(const Machine& machine) {
  const SlottedCore core = primary_core(machine);
  const double slot = core.slot_start(core.slots / 3);
  const double other = core.slot_start(2 * core.slots / 3);
  const double pole = core.slot_start(1);
  return {
      "Along the track",
      Axis::z,
      0,
      {{"motor_length", false, {core.start, core.back}, {core.end(), core.back}},
       {"end_tooth_width", false, {core.start, core.face}, {core.slot_start(0), core.face}},
       {"pole_pitch", false, {pole, core.bottom}, {pole + machine.pole_pitch, core.bottom}},
       {"slot_width", false, {other, core.face}, {other + core.slot_width, core.face}},
       {"tooth_width", false, {slot + core.slot_width, core.face}, {slot + core.pitch, core.face}},
       {"slot_depth", true, {core.end(), core.face}, {core.end(), core.bottom}},
       {"yoke_height", true, {core.start, core.bottom}, {core.start, core.back}}}};
}

Section crosswise_section(const Machine& machine) {
  const SlottedCore core = primary_core(machine);
  const double side = machine.motor_width / 2;
  const double edge = side + machine.rail_overhang;
  const double under = -machine.rail_thickness;
  const double tip = machine.winding_width / 2;
  Section section{"Across the track, through a slot",
                  Axis::x,
                  core.slot_start(core.slots / 2) + core.slot_width / 2,
                  {{"motor_width", true, {core.back, -side}, {core.back, side}},
                   {"overall_width", true, {core.bottom, -tip}, {core.bottom, tip}},
                   {"air_gap", false, {0, side}, {core.face, side}},
                   {"rail_thickness", false, {under, -edge}, {0, -edge}}}};
  if (machine.rail_overhang > 0) {
    section.dimensions.push_back({"rail_overhang", true, {under, side}, {under, edge}});
  }
  const double iron = machine.back_iron_width / 2;
  const double base = under - machine.back_iron_thickness;
  if (iron > 0) {
    section.dimensions.push_back({"back_iron_thickness", false, {base, iron}, {under, iron}});
  }
  if (machine.back_iron_overhang > 0) {
    section.dimensions.push_back({"back_iron_overhang", true, {base, -iron}, {base, -side}});
  }
  return section;
}

}  // namespace

SlottedCore primary_core(const Machine& machine) {
  return {.start = -machine.length / 2,
          .end_tooth = machine.end_tooth_width,
          .slots = machine.slots,
          .pitch = machine.slot_pitch,
          .slot_width = machine.slot_width,
          .face = machine.air_gap,
          .bottom = machine.air_gap + machine.slot_depth,
          .back = machine.air_gap + machine.slot_depth + machine.yoke_height};
}

Result<Assembly> assemble(const Inputs& inputs) {
  const Machine machine(inputs);
  Assembly assembly{
      .windings = {phase_winding(machine, 0), phase_winding(machine, 1), phase_winding(machine, 2)},
      .sections = {lengthwise_section(machine), crosswise_section(machine)},
      .notes = {
          "x is along the track, y up from the rail and z across; the sequence A, B, C drives the "
          "rail towards +x. The track is drawn as long as the motor.",
          fmt::format("{} slots hold {} coils for {} poles. Counted from -x, coil n runs out in "
                      "the front of slot n and back in the bottom of slot n + {}.",
                      machine.slots, machine.coils, 2 * machine.pole_pairs, machine.coil_span),
          fmt::format(
              "Each turn is {} strands of {:.4g} mm, bare. No room is drawn for insulation.",
              machine.parallel_wires, 1e3 * machine.wire_diameter)}};
  add_primaries(machine, assembly);
  add_rail_and_iron(machine, assembly);
  if (machine.sides == 2) {
    assembly.notes.emplace_back(
        "The lower primary mirrors the upper one: facing conductors carry current the same way.");
  }
  return assembly;
}

}  // namespace fluxfront::linear_induction_motor
