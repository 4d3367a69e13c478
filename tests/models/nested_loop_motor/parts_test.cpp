#include <boost/test/unit_test.hpp>

#include "models/nested_loop_motor/iron_loss.hpp"
#include "models/nested_loop_motor/model.hpp"
#include "models/nested_loop_motor/steady_state.hpp"
#include "models/nested_loop_motor/supply.hpp"
#include "tests/support/loss_tables.hpp"
#include "tests/support/model_probe.hpp"

namespace fluxfront::nested_loop_motor {
namespace {

using boost::test_tools::tolerance;
using testing::with_loss_law;

Outputs outputs_of(const Inputs& inputs) { return std::get<Outputs>(evaluate(inputs)); }

}  // namespace

// By hand: 48 slots 11.25 mm wide, and 6 nests of three loops, 1.44 m long together.
BOOST_AUTO_TEST_CASE(the_parts_have_their_masses_and_surfaces) {
  const Outputs motor = outputs_of({.secondary_density = 2700, .secondary_specific_heat = 900});
  const auto is = [](double found, double expected) {
    BOOST_TEST(found == expected, tolerance(1e-4));
  };
  const double winding = 8900 * 48 * 0.45 * 0.01125 * 0.032 * (0.4 * 0.4575 + 0.6 * 0.31125);
  is(motor.winding_mass, winding);
  is(motor.winding_heat_capacity, 385 * winding);
  is(motor.winding_cooling_area, 0.0675 + 1.8 * (2 * 0.11345 + 0.032));
  is(motor.core_mass, 7650 * 0.125 * (0.9 * 0.057 - 0.54 * 0.035));
  is(motor.core_heat_capacity, 460 * 30.9825);
  is(motor.core_cooling_area, 0.125 * (0.9 + 0.36 + 0.114) + 1.8 * 0.022);
  is(motor.secondary_mass, 2700 * 6 * 1.44 * 1e-4);
  is(motor.secondary_heat_capacity, 900 * 2.3328);
  is(motor.secondary_cooling_area, 4.5 * 0.01 + 4.14 * 0.04);
}

BOOST_AUTO_TEST_CASE(the_shared_resistivity_stands_for_both_conductors) {
  BOOST_TEST(outputs_of({.resistivity = 2e-8, .winding_resistivity = 3e-8}).loss ==
             outputs_of({.winding_resistivity = 2e-8, .secondary_resistivity = 2e-8}).loss);
  const Outputs hot_loops = outputs_of({.secondary_resistivity = 4 * 1.7e-8});
  const Outputs cold = outputs_of({});
  BOOST_TEST(hot_loops.pw_resistance == cold.pw_resistance);
  BOOST_TEST(hot_loops.skin_ratio == cold.skin_ratio / 2, tolerance(1e-12));
}

BOOST_AUTO_TEST_CASE(core_loss_is_paid_by_the_supplies) {
  for (const Mode mode :
       {Mode::async_cw_open, Mode::async_pw_shorted, Mode::sync_dc, Mode::sync_ac}) {
    const Outputs ideal = outputs_of({.mode = mode});
    const Outputs real = outputs_of(with_loss_law(Inputs{.mode = mode}, testing::steel_law));
    BOOST_TEST(ideal.core_loss == 0);
    BOOST_TEST(real.loss - ideal.loss == real.teeth_loss + real.yoke_loss +
                                             real.secondary_teeth_loss + real.secondary_yoke_loss,
               tolerance(1e-9));
    BOOST_TEST(real.input_power == real.loss + 6 * real.thrust, tolerance(1e-8));
    BOOST_TEST(real.power_factor > ideal.power_factor);
    if (mode == Mode::sync_dc) {
      BOOST_TEST(real.cw_power == ideal.cw_power, tolerance(1e-9));
    }
  }
}

// Known waves in place of the motor's: one at each winding's frequency, as the primary sees them,
// and one that travels with a slip past the secondary.
BOOST_AUTO_TEST_CASE(each_wave_loses_at_its_own_frequency) {
  const Machine machine(with_loss_law(Inputs{}, testing::eddy_law));
  const Window window(machine);
  const auto state = std::get<SteadyState>(solve_steady_state(window));
  const Waveforms waves = state.fine(0);
  const int nests = window.size().nests;
  const double pw_frequency = supplies_of(machine)[pw].frequency;
  const double slip_frequency = 2 * 40.0 / nests;
  const double turn = 2 * pi * (pw_frequency - slip_frequency) / 40;
  Potentials slots(waves.steps());
  Potentials bars(waves.steps());
  for (int step = 0; step < waves.steps(); ++step) {
    const auto tesla_at = [&](double frequency, double phase) {
      return std::polar(0.022 / mu0, 2 * pi * frequency * step * waves.time_step() + phase);
    };
    slots[step].assign(48, tesla_at(pw_frequency, 0) + 0.5 * tesla_at(-50, 0));
    for (int bar = 0; bar < 6 * nests; ++bar) {
      bars[step].push_back(tesla_at(slip_frequency, -turn * bar / 6));
    }
  }
  const double yoke_per_metre = 7650 * 0.125 * 0.022;
  const Sampling sampling{waves.steps(), waves.time_step(), waves.averaging()};
  BOOST_TEST(
      primary_iron_loss(machine, sampling, slots).yoke ==
          0.9 * yoke_per_metre * (testing::eddy_law(pw_frequency, 1) + testing::eddy_law(50, 0.5)),
      tolerance(1e-9));
  const IronLoss secondary = secondary_iron_loss(machine, sampling, bars);
  BOOST_TEST(secondary.yoke == 0.15 * nests * yoke_per_metre * testing::eddy_law(slip_frequency, 1),
             tolerance(1e-9));
}

// Eddy loss goes as the mean square of dB/dt, which needs no spectrum.
BOOST_AUTO_TEST_CASE(the_spectra_agree_with_differences_in_time) {
  for (const Mode mode : {Mode::sync_dc, Mode::sync_ac}) {
    const Inputs inputs = with_loss_law(Inputs{.mode = mode, .refinement = 3}, testing::eddy_law);
    const Machine machine(inputs);
    const Window window(machine);
    const auto state = std::get<SteadyState>(solve_steady_state(window));
    const Waveforms waves = state.fine(inputs.load_angle);
    const Peaks peaks = find_peaks(window, waves);
    const auto teeth_loss = [&](const Potentials& potentials, double width, double height) {
      double sum = 0;
      for (std::size_t step = 1; step < potentials.size(); ++step) {
        const auto& now = potentials[step];
        const auto& before = potentials[step - 1];
        for (std::size_t i = 1; i < now.size(); ++i) {
          sum += std::norm(now[i] - now[i - 1] - before[i] + before[i - 1]);
        }
      }
      return 7650 * 0.125 * width * height * 2 * waves.averaging() * sum / (waves.steps() - 1) *
             testing::eddy_law(1 / (2 * pi * waves.time_step()), mu0 / width);
    };
    const Outputs motor = outputs_of(inputs);
    BOOST_TEST_MESSAGE(motor.secondary_teeth_loss / teeth_loss(peaks.at_bars, 0.015, 0.012)
                       << " " << motor.teeth_loss / teeth_loss(peaks.at_slots, 0.0075, 0.035));
    BOOST_TEST(motor.secondary_teeth_loss == teeth_loss(peaks.at_bars, 0.015, 0.012),
               tolerance(0.1));
    // That sum lacks the two end teeth.
    BOOST_TEST(motor.teeth_loss > teeth_loss(peaks.at_slots, 0.0075, 0.035));
  }
}

BOOST_AUTO_TEST_CASE(the_flux_limits_follow_the_steel) {
  const testing::ModelProbe probe(model());
  BOOST_TEST(probe.exceeded({{"core_flux_limit", 0.1}}).size() ==
             probe.exceeded({{"core_flux_limit", 2.5}}).size() + 4);
}

}  // namespace fluxfront::nested_loop_motor
