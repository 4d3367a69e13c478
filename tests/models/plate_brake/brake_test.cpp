#include "models/plate_brake/brake.hpp"

#include <boost/test/unit_test.hpp>

#include "models/plate_brake/array_rule.hpp"
#include "models/plate_brake/model.hpp"
#include "models/plate_brake/views.hpp"
#include "tests/models/plate_brake/faces.hpp"
#include "tests/support/model_checks.hpp"
#include "tests/support/model_drawing.hpp"
#include "tests/support/model_probe.hpp"

namespace fluxfront::plate_brake {
namespace {

using boost::test_tools::tolerance;
using testing::column;
using Names = std::vector<std::string>;

constexpr double rounding = 1e-8;
const Inputs yoked_fin{.layout = Layout::fin, .yoke = Yoke::steel};
const Inputs spaced{.layout = Layout::backed_plate,
                    .pattern = Pattern::alternating,
                    .pole_pairs = 2,
                    .pole_ratio = 0.8};

Outputs solved(const Inputs& inputs) { return std::get<Outputs>(evaluate(inputs)); }

template <typename Value>
Inputs with(Inputs inputs, Value Inputs::*member, std::type_identity_t<Value> value) {
  inputs.*member = value;
  return inputs;
}

}  // namespace

BOOST_AUTO_TEST_CASE(meets_its_reference_cases) { testing::check_reference_cases(*model()); }

BOOST_AUTO_TEST_CASE(agrees_with_another_program_of_the_same_equations,
                     *boost::unit_test::tolerance(5e-6)) {
  const Outputs usual = solved({});
  BOOST_TEST(usual.drag == 1039.663);
  BOOST_TEST(usual.lift == 1871.239);
  BOOST_TEST(usual.critical_speed == 11.8822);
  BOOST_TEST(usual.peak_force == 1152.706);
  BOOST_TEST(usual.damping_coefficient == 201.228);
  BOOST_TEST(usual.stopping_distance == 93.7105);
  const Outputs fin = solved(yoked_fin);
  BOOST_TEST(fin.drag == 3746.103);
  BOOST_TEST(fin.lift == 1703.982);
  BOOST_TEST(fin.static_pull == 2196.835);
  BOOST_TEST(fin.yoke_flux_density == 1.56464);
  for (const auto& [overhang, drag] : {std::pair{0.0, 270.1}, {0.015, 390.1}, {1.0, 425.4}}) {
    BOOST_TEST(std::abs(solved({.track_overhang = overhang, .speed = 2}).drag - drag) < 0.05);
  }
  BOOST_TEST(array_rule(3)[0].position == 0.0118183);
  BOOST_TEST(array_rule(3)[8].position == 0.941967);
  BOOST_TEST(array_rule(3)[9].position == 1.182386);
}

BOOST_AUTO_TEST_CASE(each_period_of_the_rule_weighs_as_much_as_the_poles) {
  for (int pairs = 1; pairs <= most_pole_pairs; ++pairs) {
    std::array<double, 1 + harmonic_count> sums{};
    for (const auto& [position, weight] : array_rule(pairs)) {
      sums.at(static_cast<int>(position)) += weight;
    }
    for (const double sum : sums) {
      BOOST_TEST(sum == 2.0 * pairs, tolerance(rounding));
    }
  }
}

BOOST_AUTO_TEST_CASE(at_rest_there_is_only_the_pull_and_drag_then_grows_with_speed) {
  for (const Inputs& inputs : {Inputs{}, yoked_fin, spaced}) {
    const Outputs rest = solved(with(inputs, &Inputs::speed, 0));
    BOOST_TEST(rest.drag == 0);
    BOOST_TEST(rest.lift == -rest.static_pull);
    BOOST_TEST((rest.static_pull > 0) == (inputs.layout != Layout::plate));
    for (const double speed : {1e-12, 1e-6, 1e-2}) {
      BOOST_TEST(
          solved(with(inputs, &Inputs::speed, speed)).drag == rest.damping_coefficient * speed,
          tolerance(1e-5));
    }
  }
}

BOOST_AUTO_TEST_CASE(forces_scale, *boost::unit_test::tolerance(rounding)) {
  for (const Inputs& inputs : {Inputs{}, yoked_fin, spaced}) {
    const Outputs usual = solved(inputs);
    const Outputs weak = solved(with(inputs, &Inputs::remanence, inputs.remanence / 2));
    BOOST_TEST(4 * weak.drag == usual.drag);
    BOOST_TEST(4 * weak.lift == usual.lift);

    Inputs changed = with(inputs, &Inputs::speed, inputs.speed / 2);
    BOOST_TEST(solved(with(changed, &Inputs::conductivity, 2 * inputs.conductivity)).drag ==
               usual.drag);
    for (const auto length :
         {&Inputs::pole_pitch, &Inputs::magnet_width, &Inputs::magnet_thickness, &Inputs::air_gap,
          &Inputs::track_thickness, &Inputs::track_overhang}) {
      changed.*length *= 2;
    }
    const Outputs large = solved(changed);
    BOOST_TEST(large.drag == 4 * usual.drag);
    BOOST_TEST(large.lift == 4 * usual.lift);
    BOOST_TEST(large.critical_speed == usual.critical_speed / 2);
    BOOST_TEST(large.damping_coefficient == 8 * usual.damping_coefficient);
    BOOST_TEST(large.demagnetising_field == usual.demagnetising_field);
  }
}

BOOST_AUTO_TEST_CASE(equal_devices_have_equal_forces, *boost::unit_test::tolerance(rounding)) {
  const Outputs fin = solved(yoked_fin);
  const Outputs half =
      solved({.layout = Layout::backed_plate, .yoke = Yoke::steel, .track_thickness = 0.004});
  BOOST_TEST(fin.drag == 2 * half.drag);
  BOOST_TEST(fin.lift == half.lift);
  BOOST_TEST(solved(with(yoked_fin, &Inputs::yoke_thickness, 0.03)).drag == fin.drag);

  const Outputs halbach = solved({.pole_ratio = 1});
  const Outputs alternating = solved({.pattern = Pattern::alternating, .pole_ratio = 1});
  BOOST_TEST(halbach.drag == alternating.drag);
  BOOST_TEST(halbach.lift == alternating.lift);
  BOOST_TEST(halbach.demagnetising_field == alternating.demagnetising_field);
}

BOOST_AUTO_TEST_CASE(the_peak_and_the_stop_are_smooth_enough_for_gradients) {
  for (const auto output : {&Outputs::critical_speed, &Outputs::stopping_distance}) {
    const auto slope = [&](double step) {
      const auto at = [&](double gap) {
        return solved(with(yoked_fin, &Inputs::air_gap, gap)).*output;
      };
      return (at(0.006 * (1 + step)) - at(0.006 * (1 - step))) / step;
    };
    BOOST_TEST(slope(1e-6) == slope(1e-3), tolerance(1e-3));
  }
}

BOOST_AUTO_TEST_CASE(the_stop_spends_the_kinetic_energy) {
  const Inputs inputs = with(yoked_fin, &Inputs::exit_speed, 3);
  const Outputs outputs = solved(inputs);
  const Table stop = stop_curve(inputs);
  const auto& distance = column(stop, "distance");
  const auto& deceleration = column(stop, "deceleration");
  double work = 0;
  for (std::size_t i = 1; i < distance.size(); ++i) {
    work += (distance[i] - distance[i - 1]) * (deceleration[i] + deceleration[i - 1]) / 2;
  }
  BOOST_TEST(work == (30 * 30 - 3 * 3) / 2.0, tolerance(1e-3));
  BOOST_TEST(distance.back() == outputs.stopping_distance, tolerance(rounding));
  BOOST_TEST(std::ranges::max(deceleration) == outputs.peak_deceleration, tolerance(1e-3));
  BOOST_TEST(std::holds_alternative<Impossible>(evaluate({.exit_speed = 30})));
}

BOOST_AUTO_TEST_CASE(the_demagnetising_field_is_that_of_charged_faces) {
  for (const Inputs& design :
       {Inputs{.pole_pairs = 2}, spaced,
        Inputs{.yoke = Yoke::steel, .pole_pairs = 1, .pole_ratio = 0.8},
        Inputs{.pattern = Pattern::alternating, .yoke = Yoke::steel, .pole_pairs = 1}}) {
    const Inputs inputs = with(design, &Inputs::recoil_permeability, 1);
    const double field = solved(inputs).demagnetising_field;
    BOOST_TEST(field == field_of_charged_faces(with(inputs, &Inputs::magnet_width, 100), 1),
               tolerance(0.01));
  }
  const Inputs narrow{.pole_pairs = 1, .recoil_permeability = 1};
  BOOST_TEST(solved(narrow).demagnetising_field > field_of_charged_faces(narrow, 4));
}

// With long poles on a yoke, the conductor lets no flux out of the magnets.
BOOST_AUTO_TEST_CASE(a_blocked_magnet_has_the_field_of_no_flux) {
  const Outputs blocked = solved({.pattern = Pattern::alternating,
                                  .yoke = Yoke::steel,
                                  .pole_pitch = 0.3,
                                  .pole_ratio = 1,
                                  .magnet_thickness = 0.002,
                                  .recoil_permeability = 1.3,
                                  .air_gap = 0.0005});
  BOOST_TEST(blocked.demagnetising_field == 1.3 / (1.3 * mu0), tolerance(0.02));
}

BOOST_AUTO_TEST_CASE(the_drawing_has_the_masses_and_surfaces,
                     *boost::unit_test::tolerance(rounding)) {
  for (const Inputs& inputs : {Inputs{}, yoked_fin, spaced}) {
    double magnets = 0;
    double yokes = 0;
    for (const Rectangles& patch : testing::visible_patches(draw(inputs).front())) {
      const double volume = patch.width * patch.height * inputs.magnet_width;
      if (patch.material == Material::iron) {
        yokes += inputs.yoke == Yoke::steel ? volume : 0;
      } else if (patch.material != Material::conductor) {
        magnets += volume;
      }
    }
    const Outputs outputs = solved(inputs);
    BOOST_TEST(outputs.magnet_heat_capacity == magnets * 7500 * 440);
    BOOST_TEST(outputs.yoke_mass == yokes * 7850);
  }
  // Four loose blocks of 40 x 60 x 20 mm, and two bars of 300 x 60 x 20 mm on their backs.
  BOOST_TEST(solved(spaced).magnet_cooling_area == 4 * 2 * (2400 + 800 + 1200) * 1e-6);
  BOOST_TEST(solved(yoked_fin).magnet_cooling_area == 2 * (18000 + 2 * 6000 + 2 * 1200) * 1e-6);
  BOOST_TEST(solved(spaced).track_cooling_area_per_length == 0.09 + 0.016);
  BOOST_TEST(solved(yoked_fin).track_cooling_area_per_length == 0.18 + 0.016);
  BOOST_TEST(solved(yoked_fin).track_heat_capacity_per_length == 0.09 * 0.008 * 2700 * 900);
}

BOOST_AUTO_TEST_CASE(each_limit_guards_its_own) {
  const testing::ModelProbe brake(model());
  BOOST_TEST(brake.exceeded({}).empty());
  BOOST_TEST(brake.exceeded({{"coercivity", 1.6e6}, {"conductivity", 1e8}}).empty());
  BOOST_TEST(brake.exceeded({{"coercivity", 9e5}}) == Names{"demagnetising_field"});
  BOOST_TEST(brake.exceeded({{"conductivity", 4e8}}) == Names{"skin_effect"});
  BOOST_TEST(brake.exceeded({{"recoil_permeability", 1.2}}) == Names{"recoil_permeability"});
  BOOST_TEST(brake.exceeded({{"air_gap", 0.03}}) == Names{"gap_ratio"});
  BOOST_TEST(brake.exceeded({{"magnet_width", 0.4}}) == Names{"width_ratio"});
  BOOST_TEST(brake.exceeded({{"magnet_thickness", 0.004}}) == Names{"thickness_ratio"});
  BOOST_TEST(brake.exceeded({{"track_thickness", 0.01}}) == Names{"track_aspect"});
  BOOST_TEST(brake.exceeded({{"layout", 2}, {"yoke", 1}}) == Names{"yoke_flux_density"});
  BOOST_TEST(brake.exceeded({{"layout", 2}, {"yoke", 1}, {"yoke_flux_limit", 1.6}}).empty());
  BOOST_TEST(brake.exceeded({{"yoke", 1}, {"magnet_thickness", 0.006}, {"air_gap", 0.02}}) ==
             Names{"yoke_reach"});
  brake.check_curves({{"layout", 2}, {"speed", 0}});
}

}  // namespace fluxfront::plate_brake
