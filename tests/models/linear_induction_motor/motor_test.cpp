#include "models/linear_induction_motor/motor.hpp"

#include <algorithm>
#include <boost/test/unit_test.hpp>
#include <complex>
#include <numeric>

#include "models/linear_induction_motor/machine.hpp"
#include "models/linear_induction_motor/model.hpp"
#include "models/linear_induction_motor/views.hpp"
#include "tests/support/model_probe.hpp"

namespace fluxfront::linear_induction_motor {
namespace {

using boost::test_tools::tolerance;
using testing::column;
using testing::ModelProbe;
using Complex = std::complex<double>;
using Names = std::vector<std::string>;

constexpr double rounding = 1e-9;
constexpr std::array methods{Method::finite_primary, Method::paper};

Outputs solved(const Inputs& inputs) { return std::get<Outputs>(evaluate(inputs)); }

Impossible refused(const Inputs& inputs) { return std::get<Impossible>(evaluate(inputs)); }

void check_scaled(const Outputs& scaled, const Outputs& base, double factor,
                  std::initializer_list<double Outputs::*> members) {
  for (const auto member : members) {
    BOOST_TEST((scaled.*member) == factor * base.*member, tolerance(rounding));
  }
}

// The paper's method by plain sums, as a second route to what the model finds.
Complex plain_reflection(const Machine& machine, double k) {
  const double diffusion =
      mu0 * machine.effective_conductivity * (machine.angular_frequency + k * machine.speed);
  const Complex propagation = std::sqrt(Complex(k * k, diffusion));
  const Complex load = propagation * std::tanh(propagation * machine.rail_depth);
  return (std::abs(k) - load) / (std::abs(k) + load);
}

Complex plain_current_spectrum(const Machine& machine, double k) {
  Complex sum;
  for (int coil = 0; coil < machine.coils; ++coil) {
    const int belt = coil / machine.slots_per_pole_phase;
    sum += std::polar(machine.turns * machine.current, -pi / 3 * belt) *
           (std::polar(1.0, -k * machine.slot_pitch * coil) -
            std::polar(1.0, -k * machine.slot_pitch * (coil + machine.coil_span)));
  }
  return sum;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(identities)

BOOST_AUTO_TEST_CASE(power_balances_when_driving_and_when_generating) {
  for (const Method method : methods) {
    for (const double slip : {-1.0, -0.2, 0.0, 0.25, 0.99}) {
      const Inputs inputs{.method = method, .slip = slip};
      const Outputs found = solved(inputs);
      BOOST_TEST(found.rail_loss > 0);
      BOOST_TEST(found.input_power == found.thrust * inputs.speed + found.loss,
                 tolerance(rounding));
      BOOST_TEST(found.input_power == 3 * found.phase_voltage * inputs.current * found.power_factor,
                 tolerance(rounding));
      BOOST_TEST((found.efficiency > 0) == (found.thrust > 0));
    }
    BOOST_TEST(solved({.method = method, .slip = -0.2}).power_factor < 0);
  }
}

BOOST_AUTO_TEST_CASE(the_power_that_enters_the_rail_leaves_the_winding) {
  const Machine machine({.method = Method::paper, .coil_shortening = 1});
  const int period_in_slots = discretise(machine).period_in_slots;
  const double period = period_in_slots * machine.slot_pitch;
  Complex linked;
  for (int n = -slot_zones * period_in_slots / 2; n < slot_zones * period_in_slots / 2; ++n) {
    const double k = (2 * n + 1) * pi / period;
    const double mouth = std::sin(k * machine.slot_width / 2) / (k * machine.slot_width / 2);
    const Complex echo =
        plain_reflection(machine, k) * std::exp(-2 * std::abs(k) * machine.carter_gap);
    linked += std::norm(mouth * plain_current_spectrum(machine, k)) * mu0 / std::abs(k) *
              (1.0 + echo) / (1.0 - echo) / period;
  }
  const Outputs found = solved(machine);
  BOOST_TEST(found.input_power - found.winding_loss ==
                 -machine.angular_frequency * machine.motor_width * linked.imag(),
             tolerance(rounding));
}

BOOST_AUTO_TEST_CASE(the_current_along_the_rail_dissipates_the_rail_loss) {
  // Thin enough for the current on the surface to stand for the whole depth.
  const Machine machine({.rail_thickness = 0.0005, .speed = 20});
  const Table table = std::get<Table>(rail_curve(machine));
  const auto& density = column(table, "rail_current_density");
  const double step = column(table, "position")[1] - column(table, "position")[0];
  const double loss = std::inner_product(density.begin(), density.end(), density.begin(), 0.0) *
                      step * machine.motor_width * machine.rail_depth /
                      machine.effective_conductivity;
  BOOST_TEST(loss == solved(machine).rail_loss, tolerance(0.02));
}

BOOST_AUTO_TEST_CASE(the_slots_carry_no_net_current_so_the_field_stays_near_the_motor) {
  const Table table = std::get<Table>(rail_curve({.coil_shortening = 1, .rail_conductivity = 1}));
  const auto& field = column(table, "normal_flux_density");
  BOOST_TEST(field.back() < 0.002 * std::ranges::max(field));
}

BOOST_AUTO_TEST_CASE(the_field_follows_the_ampere_turns) {
  const Outputs base = solved({});
  const Outputs doubled = solved({.current = 30});
  check_scaled(doubled, base, 4, {&Outputs::thrust, &Outputs::normal_force, &Outputs::loss});
  check_scaled(doubled, base, 2,
               {&Outputs::phase_voltage, &Outputs::tooth_flux_density, &Outputs::yoke_flux_density,
                &Outputs::back_iron_flux_density});
  check_scaled(solved({.turns = 45, .current = 5}), base, 1,
               {&Outputs::thrust, &Outputs::normal_force, &Outputs::rail_loss});
}

BOOST_AUTO_TEST_CASE(a_double_sided_motor_is_two_single_sided_ones) {
  for (const Method method : methods) {
    const Outputs single = solved({.method = method});
    const Outputs both =
        solved({.topology = Topology::double_sided, .method = method, .rail_thickness = 0.004});
    check_scaled(both, single, 2,
                 {&Outputs::thrust, &Outputs::rail_loss, &Outputs::winding_loss,
                  &Outputs::phase_voltage, &Outputs::mass});
    check_scaled(both, single, 1,
                 {&Outputs::normal_force, &Outputs::efficiency, &Outputs::power_factor});
    BOOST_TEST(both.back_iron_flux_density == 0);
  }
}

BOOST_AUTO_TEST_CASE(similar_motors_give_the_same_forces) {
  constexpr double scale = 1.7;
  for (const Method method : methods) {
    Inputs large{.method = method};
    for (const auto member :
         {&Inputs::pole_pitch, &Inputs::wire_diameter, &Inputs::slot_width, &Inputs::slot_depth,
          &Inputs::yoke_height, &Inputs::end_tooth_width, &Inputs::motor_width, &Inputs::air_gap,
          &Inputs::rail_thickness, &Inputs::rail_overhang, &Inputs::back_iron_thickness}) {
      large.*member *= scale;
    }
    // The frequency stays, so that skin depths grow with the lengths.
    large.speed *= scale;
    large.rail_conductivity /= square(scale);
    large.wire_conductivity /= square(scale);
    const Outputs base = solved({.method = method});
    const Outputs found = solved(large);
    check_scaled(
        found, base, 1,
        {&Outputs::thrust, &Outputs::normal_force, &Outputs::efficiency, &Outputs::power_factor});
    check_scaled(found, base, scale,
                 {&Outputs::rail_loss, &Outputs::winding_loss, &Outputs::phase_voltage});
    check_scaled(found, base, 1 / scale,
                 {&Outputs::tooth_flux_density, &Outputs::yoke_flux_density,
                  &Outputs::back_iron_flux_density});
  }
}

BOOST_AUTO_TEST_CASE(an_insulating_rail_only_attracts) {
  for (const auto& [method, pull] :
       {std::pair{Method::finite_primary, 19.88}, {Method::paper, 19.10}}) {
    const Outputs found = solved({.method = method, .rail_conductivity = 1});
    BOOST_TEST(std::abs(found.thrust) < 1e-5);
    BOOST_TEST(found.normal_force == pull, tolerance(5e-4));
  }
}

BOOST_AUTO_TEST_CASE(one_more_pole_pair_adds_the_thrust_of_an_endless_machine) {
  Inputs inputs{.pole_pairs = 6, .slots_per_pole_phase = 3, .slot_width = 0.0025};
  const Machine machine(inputs);
  const double k = machine.fundamental_wavenumber;
  const Complex reflection = plain_reflection(machine, -k);
  const double decay = std::exp(-2 * k * machine.carter_gap);
  const Complex sheet = plain_current_spectrum(machine, -k) / (12 * machine.pole_pitch);
  const double endless = -4 * machine.pole_pitch * machine.motor_width * mu0 * std::norm(sheet) *
                         decay * reflection.imag() / std::norm(1.0 - reflection * decay);
  BOOST_TEST(endless == 26.19, tolerance(5e-4));
  for (const Method method : methods) {
    inputs.method = method;
    Inputs longer = inputs;
    ++longer.pole_pairs;
    BOOST_TEST(solved(longer).thrust - solved(inputs).thrust == endless, tolerance(0.005));
  }
}

BOOST_AUTO_TEST_CASE(a_slip_and_its_frequency_are_the_same_point) {
  const Outputs by_slip = solved({});
  check_scaled(
      solved({.slip = 0.9, .frequency = by_slip.supply_frequency}), by_slip, 1,
      {&Outputs::thrust, &Outputs::loss, &Outputs::phase_voltage, &Outputs::operating_slip});
}

BOOST_AUTO_TEST_CASE(the_default_resolution_is_converged) {
  const Outputs coarse = solved({});
  for (const double resolution : {2.0, 4.0}) {
    const Outputs fine = solved({.resolution = resolution});
    BOOST_TEST(coarse.thrust == fine.thrust, tolerance(1e-3));
    BOOST_TEST(coarse.rail_loss == fine.rail_loss, tolerance(1e-3));
  }
}

BOOST_AUTO_TEST_CASE(extreme_points_stay_finite) {
  const Outputs thick = solved(
      {.pole_pitch = 0.02, .slot_width = 0.003, .rail_thickness = 0.02, .speed = 150, .slip = 0.9});
  BOOST_TEST(std::isfinite(thick.thrust + thick.loss + thick.back_iron_flux_density));
  const Outputs creeping = solved({.speed = std::numeric_limits<double>::denorm_min()});
  BOOST_TEST(creeping.operating_slip == 0.25);
  BOOST_TEST(creeping.power_factor == 1);
  check_scaled(solved({.current = 1e-200}), solved({}), 1,
               {&Outputs::efficiency, &Outputs::power_factor});
}

BOOST_AUTO_TEST_SUITE_END()

BOOST_AUTO_TEST_CASE(impossible_designs_say_why_and_by_how_much) {
  BOOST_TEST(refused({.speed = 0}).reason == "no supply frequency at standstill");
  BOOST_TEST(refused({.coil_shortening = 2}).excess.value_or(0) == 1);
  BOOST_TEST(solved({.slot_width = 0.01275}).slot_opening_ratio == 0.85, tolerance(rounding));
  BOOST_TEST(refused({.slot_width = 0.0153}).excess.value_or(0) == 0.2, tolerance(rounding));
  BOOST_TEST(refused({.current = 1e200}).reason == "results too large to represent");

  const Impossible endless_wake = refused({.method = Method::paper,
                                           .pole_pitch = 0.4,
                                           .slots_per_pole_phase = 4,
                                           .motor_width = 0.6,
                                           .rail_thickness = 0.02,
                                           .rail_conductivity = 1e8,
                                           .speed = 200,
                                           .resolution = 2});
  BOOST_TEST(endless_wake.reason == "motor and wake too long to resolve");
  BOOST_TEST(endless_wake.excess.value_or(0) > 0);
}

BOOST_AUTO_TEST_CASE(each_limit_catches_a_design_beyond_it) {
  const ModelProbe motor(model());
  BOOST_TEST(motor.exceeded({}).empty());
  BOOST_TEST(motor.exceeded({{"slot_width", 0.011}}) == Names{"slot_opening_ratio"});
  BOOST_TEST(motor.exceeded({{"air_gap", 0.0019}}) == Names{"slot_gap_ratio"});
  BOOST_TEST(motor.exceeded({{"slot_depth", 0.007}}) == Names{"slot_aspect_ratio"});
  BOOST_TEST(motor.exceeded({{"wire_diameter", 0.005}, {"slip", -0.1}, {"speed", 80}}) ==
             Names{"wire_skin_ratio"});
  BOOST_TEST(motor.exceeded({{"motor_width", 0.02}}) == Names{"width_pitch_ratio"});
  BOOST_TEST(motor.exceeded({{"end_tooth_width", 0.006}}) == Names{"end_tooth_width"});
  BOOST_TEST(motor.exceeded({{"current", 50}}) == Names{"tooth_flux_density"});
  BOOST_TEST(motor.exceeded({{"current", 35}, {"back_iron_thickness", 0.001}}) ==
             Names{"back_iron_flux_density"});
}

BOOST_AUTO_TEST_CASE(limits_follow_the_operating_point) {
  const ModelProbe motor(model());
  BOOST_TEST(motor.exceeded({{"slip", 0.8}}) == Names{"efficiency"});
  // Here the end drag outweighs the drive, but the point is still meant to drive.
  BOOST_TEST(solved({.air_gap = 0.002, .slip = 0.001}).thrust < 0);
  BOOST_TEST(motor.exceeded({{"air_gap", 0.002}, {"slip", 0.001}}) == Names{"efficiency"});
  BOOST_TEST(motor.exceeded({{"slip", -0.2}}).empty());

  BOOST_TEST(motor.exceeded({{"yoke_height", 0.0015}, {"speed", 0}, {"frequency", 400}}).empty());
  BOOST_TEST(motor.exceeded({{"yoke_height", 0.0015}, {"speed", 0}, {"frequency", 401}}) ==
             Names{"yoke_flux_density"});
}

BOOST_AUTO_TEST_CASE(cautions_name_the_inputs_concerned) {
  const ModelProbe motor(model());
  BOOST_TEST(motor.cautioned({}).empty());
  BOOST_TEST(motor.cautioned({{"method", 1}}) == Names{"method"});
  BOOST_TEST(motor.cautioned({{"frequency", 50}}) == Names{"slip"});
  BOOST_TEST(motor.cautioned({{"topology", 1}}) ==
             (Names{"back_iron_thickness", "back_iron_density"}));
}

BOOST_AUTO_TEST_CASE(the_sweeps_hold_the_points_that_they_name) {
  const Table speeds = std::get<Table>(speed_curve({}));
  constexpr std::size_t row = 170;
  Inputs point{.speed = column(speeds, "speed")[row],
               .frequency = column(speeds, "frequency")[row]};
  BOOST_TEST(column(speeds, "thrust")[row] == solved(point).thrust);
  point.air_gap = 0.0045;
  BOOST_TEST(column(speeds, "normal_force_narrow_gap")[row] == solved(point).normal_force,
             tolerance(rounding));

  const Table slips = std::get<Table>(slip_curve({.frequency = 50}));
  BOOST_TEST(column(slips, "efficiency")[20] ==
             solved({.slip = column(slips, "slip")[20]}).efficiency);
}

BOOST_AUTO_TEST_CASE(at_speed_the_flux_builds_up_from_the_entry) {
  const Table table = std::get<Table>(rail_curve({.speed = 100, .slip = 0.05}));
  const auto flux_density_at = [&](double x) {
    const auto& positions = column(table, "position");
    return column(
        table, "normal_flux_density")[std::ranges::lower_bound(positions, x) - positions.begin()];
  };
  BOOST_TEST(flux_density_at(0.09) > 1.5 * flux_density_at(-0.09));
}

BOOST_AUTO_TEST_CASE(curves_exist_at_standstill_and_behind_a_long_wake) {
  const ModelProbe motor(model());
  motor.check_curves({{"speed", 0}, {"frequency", 5000}, {"air_gap", 0.001}});
  motor.check_curves({{"speed", 1e-320}});
  const Inputs long_wake{.method = Method::paper,
                         .pole_pitch = 0.4,
                         .motor_width = 0.6,
                         .rail_thickness = 0.02,
                         .rail_conductivity = 1e8,
                         .speed = 0,
                         .frequency = 5000};
  BOOST_TEST(std::holds_alternative<Table>(slip_curve(long_wake)));
}

}  // namespace fluxfront::linear_induction_motor
