#include "models/pm_linear_brake/brake.hpp"

#include <boost/test/unit_test.hpp>
#include <numeric>

#include "models/pm_linear_brake/model.hpp"
#include "models/pm_linear_brake/views.hpp"
#include "tests/support/model_drawing.hpp"
#include "tests/support/model_probe.hpp"

namespace fluxfront::pm_linear_brake {
namespace {

using boost::test_tools::tolerance;
using testing::column;
using testing::ModelProbe;
using Names = std::vector<std::string>;

constexpr double rounding = 1e-9;

const Inputs askew{.speed = 4,
                   .lateral_offset = 0.005,
                   .vertical_offset = 0.0004,
                   .roll = 0.1 * degree,
                   .pitch = -0.1 * degree,
                   .yaw = 3 * degree};

Outputs solved(const Inputs& inputs) { return std::get<Outputs>(evaluate(inputs)); }

// The closed forms hold for this method alone, and its figures date from this remanence.
Inputs periodic(Inputs inputs = {}) {
  inputs.method = Method::periodic;
  inputs.remanence = 1.44;
  return inputs;
}

// A waveform's last row repeats its first.
double mean_over_period(const std::vector<double>& values) {
  return std::accumulate(values.begin() + 1, values.end(), 0.0) /
         static_cast<double>(values.size() - 1);
}

// Of one coil in one layer: what is wound of its outline from above, times its drawn thickness.
double drawn_copper_volume(const Inputs& inputs) {
  const Drawing drawing = draw(inputs);
  const auto area = [&](int index) {
    const auto& outline = std::get<Rectangles>(drawing[1].shapes[index]);
    return outline.width * outline.height - (4 - pi) * square(outline.corner_radius);
  };
  return inputs.fill_factor * (area(0) - area(2)) *
         std::get<Rectangles>(drawing[0].shapes[0]).height;
}

const Inputs other_brake{.pole_pitch = 0.04,
                         .pole_groups = 3,
                         .magnet_width = 0.07,
                         .coil_thickness = 0.004,
                         .coil_side_ratio = 0.3,
                         .straight_ratio = 0.8,
                         .turns = 35,
                         .fill_factor = 0.6,
                         .section_groups = 5,
                         .external_resistance = 0.2,
                         .speed = 3};

}  // namespace

BOOST_AUTO_TEST_SUITE(identities, *boost::unit_test::tolerance(rounding))

BOOST_AUTO_TEST_CASE(the_work_of_braking_heats_the_circuits) {
  const Outputs found = solved(periodic({.external_resistance = 0.1, .speed = 7}));
  BOOST_TEST(7 * found.braking_force == 6 * square(found.rms_current) * found.phase_resistance);
  BOOST_TEST(found.loss - found.coil_loss == 6 * square(found.rms_current) * 0.1);
}

BOOST_AUTO_TEST_CASE(the_drawn_parts_have_the_masses_that_are_reported) {
  for (const Inputs& inputs : {Inputs{}, other_brake}) {
    double mover = 0;
    double yokes = 0;
    for (const Rectangles& patch : testing::visible_patches(draw(inputs)[0])) {
      const double density = patch.material == Material::iron ? 7850 : 7500;
      if (patch.material != Material::copper) {
        const double mass = 2 * density * patch.width * patch.height * inputs.magnet_width;
        mover += mass;
        yokes += patch.material == Material::iron ? mass : 0;
      }
    }
    const Outputs found = solved(inputs);
    const auto coils = std::get<Rectangles>(draw(inputs)[0].shapes[0]);
    const double four_coils = 4 * 8960 * drawn_copper_volume(inputs);  // Two rows of two layers.
    BOOST_TEST(found.mover_mass == mover);
    BOOST_TEST(found.yoke_mass == yokes);
    BOOST_TEST(found.magnet_mass == mover - yokes);
    BOOST_TEST(found.coil_mass == coils.count * four_coils);
    BOOST_TEST(found.mass == mover + coils.count * four_coils);
    const double track = column(stop_curve(inputs), "distance").back() +
                         std::get<Rectangles>(draw(inputs)[0].shapes.back()).width;
    BOOST_TEST(found.track_copper_mass == track / coils.pitch * four_coils);
  }
}

BOOST_AUTO_TEST_CASE(the_window_is_what_the_turns_leave_of_a_coil) {
  // In the paper's Table I the mean turn is 42 mm long, and a side 27 mm wide.
  BOOST_TEST(solved({}).coil_window == 0.015);
  BOOST_TEST(solved(other_brake).coil_window ==
             std::get<Rectangles>(draw(other_brake)[1].shapes[2]).width);
}

BOOST_AUTO_TEST_CASE(the_current_density_gives_the_heat_in_the_coils) {
  for (const Inputs& inputs : {periodic(), periodic(other_brake)}) {
    const Outputs found = solved(inputs);
    const double section = 12 * inputs.section_groups * drawn_copper_volume(inputs);
    BOOST_TEST(square(found.current_density) / inputs.conductivity * section == found.coil_loss);
  }
}

// The model divides the work of braking by the track's heat capacity. Here a piece of wire carries
// its current for as long as the mover is in its section, and the worst speed is searched for.
BOOST_AUTO_TEST_CASE(the_coils_warm_by_the_joule_heat_of_one_pass,
                     *boost::unit_test::tolerance(1e-3)) {
  for (Inputs inputs : {periodic(), periodic(other_brake), periodic({.entry_speed = 2})}) {
    double rise = 0;
    for (int step = 1; step <= 75; ++step) {
      inputs.speed = inputs.entry_speed * step / 75;
      const double time = inputs.section_groups * 4 * inputs.pole_pitch / inputs.speed;
      rise = std::max(
          rise, square(solved(inputs).current_density) / inputs.conductivity * time / (8960 * 385));
    }
    BOOST_TEST(solved(inputs).coil_temperature_rise == rise);
  }
}

BOOST_AUTO_TEST_CASE(the_waveforms_add_up_to_the_outputs) {
  const Table table = waveform_curve(periodic(askew));
  const Outputs found = solved(periodic(askew));
  BOOST_TEST(mean_over_period(column(table, "braking_force")) == found.braking_force);
  std::vector<double> squares;
  for (std::size_t i = 0; i < column(table, "time").size(); ++i) {
    const double a = column(table, "current_a")[i];
    BOOST_TEST(a + column(table, "current_b")[i] + column(table, "current_c")[i] == 0.0);
    squares.push_back(a * a);
  }
  BOOST_TEST(std::sqrt(mean_over_period(squares)) == found.rms_current);
}

BOOST_AUTO_TEST_CASE(the_general_path_agrees_with_the_parallel_one) {
  for (const int pole_groups : {1, 2, 5}) {
    Inputs inputs{
        .pole_groups = pole_groups, .speed = 4, .lateral_offset = 0.012, .vertical_offset = -0.001};
    const Outputs parallel = solved(inputs);
    inputs.yaw = 1e-300;
    const Outputs turned = solved(inputs);
    for (const auto member :
         {&Outputs::braking_force, &Outputs::lateral_force, &Outputs::vertical_force,
          &Outputs::force_ripple, &Outputs::peak_current, &Outputs::stopping_distance}) {
      BOOST_TEST((turned.*member) == parallel.*member);
    }
  }
}

BOOST_AUTO_TEST_CASE(the_fundamental_alone_gives_force_and_stop,
                     *boost::unit_test::tolerance(1e-3)) {
  for (const double speed : {0.1, 3.0, 15.0}) {
    const Outputs found = solved(periodic({.speed = speed, .entry_speed = speed}));
    const double lag = square(speed / found.critical_speed);
    const double damping = found.damping_coefficient;
    BOOST_TEST(found.braking_force == damping * speed / (1 + lag));
    BOOST_TEST(found.stopping_distance ==
               (50 + found.mover_mass) * speed * (1 + lag / 3) / (0.875 * damping));
    BOOST_TEST(found.mean_track_force == 0.875 * found.braking_force);
    BOOST_TEST(found.instant_deceleration == found.peak_deceleration);
  }
}

BOOST_AUTO_TEST_CASE(turns_remanence_and_resistance_scale_as_they_must) {
  const Outputs base = solved({});
  const Outputs rewound = solved({.turns = 44});
  BOOST_TEST(rewound.peak_current == base.peak_current / 2);
  BOOST_TEST(rewound.braking_force == base.braking_force);
  BOOST_TEST(solved({.remanence = 0.711}).braking_force == base.braking_force / 4);
  BOOST_TEST(solved(periodic({.section_groups = 8})).damping_coefficient ==
             solved(periodic()).damping_coefficient / 2);

  const Outputs loaded = solved({.external_resistance = base.phase_resistance});
  BOOST_TEST(loaded.critical_speed == 2 * base.critical_speed);
  BOOST_TEST(loaded.peak_force == base.peak_force);
}

BOOST_AUTO_TEST_CASE(twice_the_size_gives_four_times_the_force) {
  Inputs inputs{.pole_pitch = 0.045};
  const Outputs small = solved(inputs);
  for (const auto length : {&Inputs::pole_pitch, &Inputs::magnet_width, &Inputs::magnet_thickness,
                            &Inputs::yoke_thickness, &Inputs::air_gap, &Inputs::coil_thickness,
                            &Inputs::layer_gap, &Inputs::coil_spacing, &Inputs::side_clearance}) {
    inputs.*length *= 2;
  }
  const Outputs large = solved(inputs);
  BOOST_TEST(large.peak_force == 4 * small.peak_force);
  BOOST_TEST(large.damping_coefficient == 8 * small.damping_coefficient);
  BOOST_TEST(large.critical_speed == small.critical_speed / 2);
}

BOOST_AUTO_TEST_CASE(mirror_images_brake_alike) {
  BOOST_TEST(solved({}).lateral_force == 0);
  BOOST_TEST(solved({}).vertical_force == 0);
  for (const auto freedom : {&Inputs::lateral_offset, &Inputs::vertical_offset, &Inputs::roll,
                             &Inputs::pitch, &Inputs::yaw}) {
    Inputs inputs;
    inputs.*freedom = askew.*freedom;
    const double force = solved(inputs).braking_force;
    inputs.*freedom *= -1;
    BOOST_TEST(solved(inputs).braking_force == force);
  }

  Inputs mirrored = askew;
  for (const auto freedom : {&Inputs::lateral_offset, &Inputs::roll, &Inputs::yaw}) {
    mirrored.*freedom *= -1;
  }
  BOOST_TEST(solved(mirrored).braking_force == solved(askew).braking_force);
  BOOST_TEST(solved(mirrored).lateral_force == -solved(askew).lateral_force);
  BOOST_TEST(solved(mirrored).vertical_force == solved(askew).vertical_force);
}

BOOST_AUTO_TEST_CASE(the_periodic_method_keeps_its_figures, *boost::unit_test::tolerance(5e-4)) {
  const Outputs found = solved(periodic());
  BOOST_TEST(found.phase_resistance == 0.16093);
  BOOST_TEST(found.phase_inductance == 0.9153e-3);
  // Only the inductance in air grows with the section.
  BOOST_TEST(solved(periodic({.section_groups = 8})).phase_inductance - found.phase_inductance ==
             0.7579e-3);
  BOOST_TEST(found.emf_constant == 14.075);
  BOOST_TEST(found.damping_coefficient == 3692.8);
  BOOST_TEST(found.critical_speed == 3.022);
  BOOST_TEST(found.peak_force == 5580.0);
  BOOST_TEST(std::abs(found.force_ripple - 0.0066) < 5e-5);
  BOOST_TEST(found.stopping_distance == 3.673);
  BOOST_TEST(found.peak_deceleration == 64.96);
  BOOST_TEST(found.mass == 55.56);
  BOOST_TEST(found.yoke_flux_density == 1.658);
  BOOST_TEST(found.demagnetising_field == 738e3, tolerance(1e-3));
}

BOOST_AUTO_TEST_CASE(a_standing_mover_feels_nothing_and_a_creeping_one_keeps_its_ripple) {
  for (const Method method : {Method::finite, Method::periodic}) {
    const auto at = [&](double speed) { return solved({.method = method, .speed = speed}); };
    BOOST_TEST(at(0).braking_force == 0);
    BOOST_TEST(at(0).force_ripple == 0);
    BOOST_TEST(at(1e-12).braking_force / 1e-12 == at(0).damping_coefficient);
    BOOST_TEST(at(std::numeric_limits<double>::denorm_min()).force_ripple ==
               at(1e-12).force_ripple);
  }
}

BOOST_AUTO_TEST_CASE(the_parts_follow_their_dimensions_and_materials) {
  const Outputs found = solved({.magnet_density = 8300,
                                .magnet_specific_heat = 350,
                                .coil_density = 2700,
                                .coil_specific_heat = 900,
                                .yoke_density = 7700});
  // Four arrays of 432 x 100 x 12 mm, on 15 mm of steel.
  BOOST_TEST(found.magnet_heat_capacity == 4 * 518.4e-6 * 8300 * 350);
  BOOST_TEST(found.magnet_cooling_area == 4 * (0.0432 + 1.064 * 0.012));
  BOOST_TEST(found.yoke_mass == 4 * 648e-6 * 7700);
  // 48 coils, each with one bare face, and with 22 turns in a side of 27 x 6 mm.
  const double wire = drawn_copper_volume({});
  BOOST_TEST(found.coil_heat_capacity == 48 * wire * 2700 * 900);
  BOOST_TEST(found.coil_cooling_area == 48 * wire / (0.85 * 0.006));
  BOOST_TEST(found.wire_area == 0.85 * 162e-6 / 22);
  BOOST_TEST(found.coil_temperature_rise * 2700 * 900 ==
             solved({}).coil_temperature_rise * 8960 * 385);
}

BOOST_AUTO_TEST_CASE(a_collision_reports_both_clearances) {
  const auto touching = std::get<Impossible>(evaluate({.vertical_offset = -0.002}));
  BOOST_TEST(touching.excess.value_or(-1) == 0);

  const auto rubbing = std::get<Impossible>(evaluate({.lateral_offset = 0.05}));
  BOOST_TEST(rubbing.excess.value_or(0) == 0.25);
  const std::map<std::string, double> known(rubbing.known_outputs.begin(),
                                            rubbing.known_outputs.end());
  BOOST_TEST(known.at("min_clearance") == 0.002);
  BOOST_TEST(known.at("lateral_clearance") == -0.01);
}

BOOST_AUTO_TEST_SUITE_END()

BOOST_AUTO_TEST_CASE(each_limit_catches_a_brake_beyond_it) {
  const ModelProbe brake(model());
  BOOST_TEST(brake.exceeded({}).empty());
  BOOST_TEST(brake.exceeded({{"entry_speed", 5}}) == Names{"stop_sections"});
  BOOST_TEST(brake.exceeded({{"yoke_thickness", 0.014}}) == Names{"yoke_flux_density"});
  BOOST_TEST(brake.exceeded({{"magnet_thickness", 0.006}}) == Names{"demagnetising_field"});
  BOOST_TEST(brake.exceeded({{"section_groups", 2}, {"remanence", 1}}) == Names{"section_margin"});
}

BOOST_AUTO_TEST_CASE(the_limits_follow_the_materials) {
  const ModelProbe brake(model());
  BOOST_TEST(brake.exceeded({{"coercivity", 900e3}}) == Names{"demagnetising_field"});
  BOOST_TEST(brake.exceeded({{"coercivity", 1600e3}, {"magnet_thickness", 0.006}}).empty());
  BOOST_TEST(brake.exceeded({{"yoke_flux_limit", 1.6}}) == Names{"yoke_flux_density"});
  BOOST_TEST(brake.exceeded({{"yoke_flux_limit", 1.8}, {"yoke_thickness", 0.014}}).empty());
}

BOOST_AUTO_TEST_CASE(attitude_curves_end_at_the_collision_or_the_range) {
  const ModelProbe brake(model());
  BOOST_TEST(column(brake.curve("pitch", {}), "pitch").back() == 0.53 * degree, tolerance(0.01));
  BOOST_TEST(column(brake.curve("roll", {}), "roll").front() == -0.66 * degree, tolerance(0.01));
  BOOST_TEST(column(brake.curve("yaw", {{"side_clearance", 0.1}}), "yaw").back() == 15 * degree);

  const Table raised = brake.curve("vertical_offset", {});
  BOOST_TEST(column(raised, "vertical_offset").back() == 0.002, tolerance(1e-6));
  BOOST_TEST(column(raised, "vertical_force").back() < 0);
  BOOST_TEST(column(brake.curve("lateral_offset", {}), "lateral_force")[25] > 0);
}

BOOST_AUTO_TEST_CASE(the_speed_curve_peaks_at_the_peak_force) {
  for (const Inputs& inputs : {Inputs{}, periodic()}) {
    BOOST_TEST(
        std::ranges::max(column(speed_curve(inputs), "braking_force")) == solved(inputs).peak_force,
        tolerance(1e-3));
  }
}

BOOST_AUTO_TEST_CASE(the_stop_uses_up_the_kinetic_energy) {
  for (const Inputs& inputs : {Inputs{}, periodic()}) {
    const Table table = stop_curve(inputs);
    const auto& distance = column(table, "distance");
    const auto& deceleration =
        column(table, inputs.method == Method::finite ? "instant_deceleration" : "deceleration");
    double work = 0;
    for (std::size_t i = 1; i < distance.size(); ++i) {
      work += (distance[i] - distance[i - 1]) * (deceleration[i] + deceleration[i - 1]) / 2;
    }
    BOOST_TEST(work == square(15) / 2, tolerance(1e-3));
    BOOST_TEST(distance.back() == solved(inputs).stopping_distance);
  }
}

BOOST_AUTO_TEST_CASE(curves_exist_at_standstill_and_next_to_a_collision) {
  const ModelProbe brake(model());
  for (const double method : {0, 1}) {
    brake.check_curves({{"method", method}, {"speed", 0}});
    brake.check_curves(
        {{"method", method}, {"speed", 1e-320}, {"vertical_offset", 0.0019999}, {"yaw", 0.1}});
  }
}

}  // namespace fluxfront::pm_linear_brake
