#include "models/nested_loop_motor/motor.hpp"

#include <algorithm>

#include "models/nested_loop_motor/means.hpp"
#include "models/nested_loop_motor/peaks.hpp"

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
  outputs.mass = machine.primary_mass();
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
  outputs.skin_ratio = inputs.bar_height *
                       std::sqrt(pi * mu0 * std::abs(outputs.loop_frequency) / inputs.resistivity);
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

void fill_powers(const Machine& machine, const Supplies& supplies, const Means& means,
                 Outputs& outputs) {
  const Inputs& inputs = machine.inputs;
  outputs.pw_loss = 3 * machine.windings[pw].resistance * means.windings[pw].mean_square;
  outputs.cw_loss = 3 * machine.windings[cw].resistance * means.windings[cw].mean_square;
  outputs.primary_loss = outputs.pw_loss + outputs.cw_loss;
  outputs.secondary_loss = means.secondary_loss;
  outputs.loss = outputs.primary_loss + outputs.secondary_loss;
  outputs.heat_flux = outputs.primary_loss / (inputs.primary_length * inputs.core_width);
  outputs.pw_power = means.windings[pw].power;
  outputs.cw_power = means.windings[cw].power;
  outputs.input_power = outputs.pw_power + outputs.cw_power;
  outputs.efficiency = efficiency(outputs.thrust * inputs.speed, outputs.input_power);
  for (const int winding : {pw, cw}) {
    if (supplies[winding].is_fed()) {
      outputs.apparent_power += 3 * std::sqrt(means.windings[winding].mean_square / 2) *
                                means.windings[winding].voltage_amplitude;
    }
  }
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
  fill_frequencies(inputs, supplies, outputs);
  fill_thrust(inputs, state, outputs);
  fill_currents(machine, means, outputs);
  fill_powers(machine, supplies, means, outputs);
  fill_peaks(find_peaks(window, state.fine(inputs.load_angle)), outputs);
  // Supplies and densities have no upper bound. Ripple holds the highest power of a supply.
  if (!std::isfinite(outputs.thrust_ripple + outputs.heat_flux + outputs.loss + outputs.mass +
                     outputs.secondary_mass_per_length)) {
    return Impossible{.reason = "the results overflow",
                      .detail =
                          "A voltage, current or density is far beyond any machine's. Check "
                          "its value and unit."};
  }
  return outputs;
}

}  // namespace fluxfront::nested_loop_motor
