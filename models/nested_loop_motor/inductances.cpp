#include "models/nested_loop_motor/inductances.hpp"

#include <algorithm>

namespace fluxfront::nested_loop_motor {
namespace {

// Flux across a slot, per ampere-turn and over mu0, between two windings. The PW is nearer the gap.
double slot_leakage(const Machine& machine, int one, int other) {
  const double power_height = machine.windings[pw].height;
  double height = power_height / 2;
  if (one == other) {
    height = one == pw ? power_height / 3 : power_height + machine.windings[cw].height / 3;
  }
  return (machine.inputs.wedge_height + height) / machine.slots.width;
}

// The slots are evenly spaced, so their kernel depends only on how far apart they are.
void add_slot_kernels(const Machine& machine, const AirGap& gap, Primary& primary) {
  const int slots = machine.inputs.slots;
  std::vector<double> by_separation(primary.points.size());
  gap.same_side(primary.points[0], primary.points, by_separation.data());
  by_separation[0] = gap.slot_self_kernel();
  std::vector<double> to_behind(primary.points.size());
  gap.same_side(primary.points[slots], primary.points, to_behind.data());

  PaddedMatrix kernels(slots, slots + 1);
  PaddedMatrix turns_by_circuit(winding_circuits, slots);
  for (int slot = 0; slot < slots; ++slot) {
    std::reverse_copy(&by_separation[1], &by_separation[slot + 1], kernels[slot]);
    std::copy_n(by_separation.begin(), slots - slot, kernels[slot] + slot);
    kernels[slot][slots] = to_behind[slot];
    for (int circuit = 0; circuit < winding_circuits; ++circuit) {
      turns_by_circuit[circuit][slot] = machine.slot_turns[slot][circuit];
    }
  }
  add_product(turns_by_circuit.all(), kernels.all(), primary.to_points.all());
}

int bars_in(const Machine& machine, int nests) { return 2 * machine.inputs.loops_per_nest * nests; }

}  // namespace

Primary::Primary(const Machine& machine, const AirGap& gap)
    : points(round_up(machine.inputs.slots + 1, column_block),
             (machine.inputs.primary_length + gap.map().circumference()) / 2),
      turns(machine.inputs.slots, winding_circuits),
      to_points(winding_circuits, machine.inputs.slots + 1) {
  for (int slot = 0; slot < machine.inputs.slots; ++slot) {
    points[slot] = (slot + 0.5) * machine.slots.pitch;
    std::ranges::copy(machine.slot_turns[slot], turns[slot]);
  }
  add_slot_kernels(machine, gap, *this);
  for (int one = 0; one < winding_circuits; ++one) {
    for (int other = 0; other <= one; ++other) {
      const double leakage = slot_leakage(machine, winding_of(one), winding_of(other));
      double sum = 0;
      for (int slot = 0; slot < machine.inputs.slots; ++slot) {
        sum += (to_points[one][slot] + leakage * turns[slot][one]) * turns[slot][other];
      }
      inductance[one][other] = inductance[other][one] = mu0 * machine.inputs.core_width * sum;
    }
    inductance[one][one] += machine.windings[winding_of(one)].end_inductance;
  }
}

BarRow::BarRow(const Machine& machine, const AirGap& gap, const Primary& primary,
               double first_centre, int nests)
    : to_bars(bars_in(machine, nests), bars_in(machine, nests)),
      to_points(bars_in(machine, nests), machine.inputs.slots + 1),
      to_windings(bars_in(machine, nests), winding_circuits) {
  const int count = bars_in(machine, nests);
  const double first_bar = first_centre - (machine.nest_pitch - machine.bars.pitch) / 2;
  const double deep_self_kernel = gap.bar_self_kernel(1);
  std::vector<double> positions(round_up(count, column_block), primary.points.back());
  for (int bar = 0; bar < count; ++bar) {
    const EndMap::Point point = gap.map()(first_bar + bar * machine.bars.pitch);
    positions[bar] = point.position;
    gap.opposite_sides(point.position, primary.points, to_points[bar]);
    // Later bars fill in the rest of this bar's row, by symmetry.
    gap.same_side(point.position, std::span(positions).first(round_up(bar, column_block)),
                  to_bars[bar]);
    for (int earlier = 0; earlier < bar; ++earlier) {
      to_bars[earlier][bar] = to_bars[bar][earlier];
    }
    to_bars[bar][bar] = point.stretch == 1 ? deep_self_kernel : gap.bar_self_kernel(point.stretch);
  }
  add_product(to_points.all(), primary.turns.all(), to_windings.all());
}

double loop_inductance(const Machine& machine, const BarRow& row, int one, int other) {
  const int per_nest = machine.inputs.loops_per_nest;
  const auto bars = [&](int loop) {
    return loop_bars(machine, bars_in(machine, loop / per_nest), loop % per_nest);
  };
  return mu0 * machine.inputs.core_width * row.between(bars(one), bars(other)) +
         (one == other ? machine.loops[one % per_nest].end_inductance : 0);
}

}  // namespace fluxfront::nested_loop_motor
