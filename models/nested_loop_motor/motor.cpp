#include "models/nested_loop_motor/motor.hpp"

#include <algorithm>

#include "models/nested_loop_motor/heat.hpp"
#include "models/nested_loop_motor/loads.hpp"

namespace fluxfront::nested_loop_motor {
namespace {

double outer_loop_inductance(const Window& window, double centre) {
  const Machine& machine = window.machine();
  const int outer = machine.inputs.loops_per_nest - 1;
  return loop_inductance(machine, BarRow(machine, window.gap(), window.primary(), centre, 1), outer,
                         outer);
}

void fill_design(const Window& window, Outputs& outputs) {
  const Machine& machine = window.machine();
  outputs.loop_inductance_centre = outer_loop_inductance(window, machine.inputs.primary_length / 2);
  outputs.loop_inductance_edge = outer_loop_inductance(window, 0);
  outputs.loop_inductance_outside = outer_loop_inductance(window, -machine.nest_pitch);
  outputs.pw_resistance = machine.windings[pw].resistance;
  outputs.cw_resistance = machine.windings[cw].resistance;
  outputs.mass = machine.core_mass() + machine.winding_mass();
  outputs.secondary_mass_per_length = machine.secondary_mass_per_length();
  outputs.opening_gap_ratio =
      std::max(machine.slots.width, machine.bars.width) / machine.inputs.air_gap;
  outputs.narrowest_width = std::min({machine.slots.width, machine.slots.tooth_width(),
                                      machine.bars.width, machine.bars.tooth_width()});
}

void fill_frequencies(const Inputs& inputs, const Supplies& supplies, Outputs& outputs) {
  outputs.pw_actual_frequency = supplies[pw].frequency;
  outputs.cw_actual_frequency = supplies[cw].frequency;
  outputs.loop_frequency =
      supplies[pw].frequency - inputs.pw_pole_pairs * inputs.speed / inputs.primary_length;
  outputs.skin_ratio = inputs.bar_height * std::sqrt(pi * mu0 * std::abs(outputs.loop_frequency) /
                                                     inputs.secondary_resistivity);
}

void fill_thrust(const Inputs& inputs, const SteadyState& state, Outputs& outputs) {
  outputs.thrust = state.thrust(inputs.load_angle);
  outputs.thrust_ripple = state.fine(inputs.load_angle).thrust_ripple(inputs.speed);
  outputs.thrust_offset = state.thrust_offset();
  outputs.thrust_amplitude = state.thrust_amplitude();
  outputs.pull_out_thrust = state.thrust(pi / 2);
}

void fill_currents(const Machine& machine, const Means& means, Outputs& outputs) {
  outputs.pw_current_rms = std::sqrt(means.windings[pw].mean_square);
  outputs.cw_current_rms = std::sqrt(means.windings[cw].mean_square);
  outputs.loop_current_rms = std::sqrt(means.loop_mean_squares.back());
  outputs.pw_current_density = outputs.pw_current_rms / machine.windings[pw].wire_section;
  outputs.cw_current_density = outputs.cw_current_rms / machine.windings[cw].wire_section;
  outputs.loop_current_density =
      std::sqrt(std::ranges::max(means.loop_mean_squares)) / machine.bar_section;
  outputs.pw_voltage_peak = means.windings[pw].voltage_amplitude;
  outputs.cw_voltage_peak = means.windings[cw].voltage_amplitude;
}

// As a motor or as a generator; zero where both the track and the supplies feed the losses.
double efficiency(double mechanical_power, double input_power) {
  if (mechanical_power > 0 && input_power > 0) {
    return mechanical_power / input_power;
  }
  return mechanical_power < 0 && input_power < 0 ? input_power / mechanical_power : 0;
}

void fill_core_loss(const Machine& machine, const Sampling& sampling, const Peaks& peaks,
                    Outputs& outputs) {
  const IronLoss primary = primary_iron_loss(machine, sampling, peaks.at_slots);
  const IronLoss secondary = secondary_iron_loss(machine, sampling, peaks.at_bars);
  outputs.teeth_loss = primary.teeth;
  outputs.yoke_loss = primary.yoke;
  outputs.secondary_teeth_loss = secondary.teeth;
  outputs.secondary_yoke_loss = secondary.yoke;
  outputs.core_loss = primary.teeth + primary.yoke + secondary.teeth + secondary.yoke;
}

struct Drawn {
  double real = 0;
  double apparent = 0;
};

// The supplies pay for the core loss on top of what the circuits take, and their reactive power
// stays. They share it by apparent power times frequency, so that direct current pays none.
std::array<Drawn, 2> drawn_powers(const Supplies& supplies, const Means& means, double core_loss) {
  constexpr double least_frequency = 1e-9;
  std::array<Drawn, 2> drawn;
  std::array<double, 2> weights{};
  for (const int index : {pw, cw}) {
    const WindingMeans& winding = means.windings[index];
    drawn[index] = {winding.power,
                    supplies[index].is_fed()
                        ? 3 * std::sqrt(winding.mean_square / 2) * winding.voltage_amplitude
                        : 0};
    weights[index] =
        drawn[index].apparent * (std::abs(supplies[index].frequency) + least_frequency);
  }
  for (const int index : {pw, cw}) {
    if (core_loss > 0 && weights[index] > 0) {
      auto& [real, apparent] = drawn[index];
      const double extra = core_loss * (weights[index] / (weights[pw] + weights[cw]));
      apparent = std::sqrt(std::max(0.0, square(apparent) + extra * (2 * real + extra)));
      real += extra;
    }
  }
  return drawn;
}

void fill_powers(const Machine& machine, const Supplies& supplies, const Means& means,
                 Outputs& outputs) {
  const Inputs& inputs = machine.inputs;
  outputs.pw_loss = 3 * machine.windings[pw].resistance * means.windings[pw].mean_square;
  outputs.cw_loss = 3 * machine.windings[cw].resistance * means.windings[cw].mean_square;
  outputs.primary_loss = outputs.pw_loss + outputs.cw_loss;
  outputs.secondary_loss = means.secondary_loss;
  outputs.loss = outputs.primary_loss + outputs.secondary_loss + outputs.core_loss;
  outputs.heat_flux = outputs.primary_loss / (inputs.primary_length * inputs.core_width);
  const std::array<Drawn, 2> drawn = drawn_powers(supplies, means, outputs.core_loss);
  outputs.pw_power = drawn[pw].real;
  outputs.cw_power = drawn[cw].real;
  outputs.input_power = outputs.pw_power + outputs.cw_power;
  outputs.efficiency = efficiency(outputs.thrust * inputs.speed, outputs.input_power);
  outputs.apparent_power = drawn[pw].apparent + drawn[cw].apparent;
  outputs.power_factor =
      outputs.apparent_power > 0 ? outputs.input_power / outputs.apparent_power : 0;
}

void fill_peaks(const Peaks& peaks, Outputs& outputs) {
  outputs.tooth_flux_density = peaks.primary.tooth;
  outputs.yoke_flux_density = peaks.primary.yoke;
  outputs.secondary_tooth_flux_density = peaks.secondary.tooth;
  outputs.secondary_yoke_flux_density = peaks.secondary.yoke;
  outputs.loop_current_peak = peaks.loop_current;
}

}  // namespace

void fill_loads(const Machine& machine, const Means& means, const Peaks& peaks,
                const Sampling& sampling, Outputs& outputs) {
  fill_currents(machine, means, outputs);
  fill_peaks(peaks, outputs);
  if (!peaks.at_slots.empty()) {
    fill_core_loss(machine, sampling, peaks, outputs);
  }
  fill_powers(machine, supplies_of(machine), means, outputs);
}

Result<Outputs> evaluate(const Inputs& inputs) {
  if (auto fault = design_fault(inputs)) {
    return std::move(*fault);
  }
  const Machine machine(inputs);
  if (auto fault = cost_fault(machine)) {
    return std::move(*fault);
  }
  const Window window(machine);
  Result<SteadyState> solved = solve_steady_state(window);
  if (auto* impossible = std::get_if<Impossible>(&solved)) {
    return std::move(*impossible);
  }
  const auto& state = std::get<SteadyState>(solved);
  const Supplies supplies = supplies_of(machine);
  const Means means = find_means(window, state, inputs.load_angle);

  Outputs outputs;
  fill_design(window, outputs);
  fill_frequencies(machine.inputs, supplies, outputs);
  fill_thrust(inputs, state, outputs);
  fill_heated_parts(machine, outputs);
  const Waveforms waves = state.fine(inputs.load_angle);
  fill_loads(machine, means, find_peaks(window, waves),
             {waves.steps(), waves.time_step(), waves.averaging()}, outputs);
  // Supplies and densities have no upper bound. Ripple holds the highest power of a supply.
  if (!std::isfinite(outputs.thrust_ripple + outputs.heat_flux + outputs.loss + outputs.mass +
                     outputs.secondary_mass_per_length + outputs.winding_heat_capacity +
                     outputs.secondary_heat_capacity + outputs.core_heat_capacity)) {
    return Impossible{
        .reason = "the results overflow",
        .detail =
            "A voltage, current, density or specific heat is far beyond any machine's. Check "
            "its value and unit."};
  }
  return outputs;
}

}  // namespace fluxfront::nested_loop_motor
