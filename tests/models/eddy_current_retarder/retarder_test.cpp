#include <algorithm>
#include <boost/test/unit_test.hpp>
#include <cmath>
#include <random>

#include "models/eddy_current_retarder/field.hpp"
#include "models/eddy_current_retarder/model.hpp"
#include "models/eddy_current_retarder/views.hpp"
#include "models/numerics/spacing.hpp"
#include "tests/support/model_drawing.hpp"
#include "tests/support/model_probe.hpp"

namespace fluxfront::eddy_current_retarder {
namespace {

using boost::test_tools::tolerance;

Outputs solved(const Inputs& inputs) { return std::get<Outputs>(evaluate(inputs)); }
Impossible refused(const Inputs& inputs) { return std::get<Impossible>(evaluate(inputs)); }
Field field_of(const Inputs& inputs) { return std::get<Field>(solve_field(Machine(inputs))); }

std::vector<double> column(const Result<Table>& curve, int index) {
  return std::get<Table>(curve).columns.at(index).values;
}

double angle_of_peak(const Result<Table>& curve, int index) {
  const std::vector<double> values = column(curve, index);
  return column(curve, 0)[std::ranges::max_element(values) - values.begin()];
}

Inputs random_design(std::mt19937_64& random) {
  const auto even = [&](double low, double high) {
    return std::uniform_real_distribution<>(low, high)(random);
  };
  const auto spread = [&](double low, double high) {
    return low * std::pow(high / low, even(0, 1));
  };
  Inputs design{.rotor_radius = even(0.05, 0.4),
                .air_gap = spread(0.0003, 0.005),
                .teeth = static_cast<int>(even(4, 49)),
                .tooth_ratio = even(0.1, 0.8),
                .tooth_length = spread(0.01, 0.2),
                .coil_width = spread(0.01, 0.15),
                .stator_thickness = spread(0.004, 0.08),
                .overhang = spread(0.0001, 0.05),
                .coil_clearance = 0.001,
                .current = spread(0.1, 1000),
                .speed = spread(0.1, 1000),
                .steel_conductivity = even(1e6, 1e7),
                .steel_temp_coeff = even(0, 0.006),
                .coolant_temperature = even(233, 423),
                .heat_transfer_coeff = spread(500, 1e5)};
  design.tooth_height = even(0.04, 0.45) * design.rotor_radius;
  design.hub_thickness = even(0.05, 0.95) * (design.rotor_radius - design.tooth_height);
  return design;
}

}  // namespace

BOOST_AUTO_TEST_CASE(no_speed_or_no_current_gives_no_torque) {
  for (const Inputs& inputs : {Inputs{.speed = 0}, Inputs{.current = 0}, Inputs{.speed = 5e-324},
                               Inputs{.current = 5e-324}, Inputs{.current = 1e-160}}) {
    const Outputs outputs = solved(inputs);
    BOOST_TEST(outputs.torque < 1e-300);
    BOOST_TEST(outputs.converged == 1);
    BOOST_TEST(outputs.grid_change == 0);
    BOOST_TEST(outputs.wall_temperature == inputs.coolant_temperature);
    BOOST_TEST(std::isfinite(outputs.yoke_flux + outputs.tooth_gap_flux_density));
  }
}

BOOST_AUTO_TEST_CASE(the_field_at_rest_is_symmetric_about_the_tooth) {
  const Field field = field_of({.speed = 0});
  const int columns = field.grid.columns;
  for (int j = 0; j < columns; ++j) {
    const int mirror = (field.grid.tooth_columns - 1 - j + columns) % columns;
    BOOST_TEST(field.bore_flux_density(j) == field.bore_flux_density(mirror), tolerance(1e-8));
  }
}

BOOST_AUTO_TEST_CASE(torque_is_linear_in_low_speed_and_quadratic_in_low_current) {
  BOOST_TEST(solved({.speed = 0.2 * rpm}).torque / solved({.speed = 0.1 * rpm}).torque == 2.0,
             tolerance(0.01));
  BOOST_TEST(solved({.current = 1e-6}).torque / solved({.current = 1e-56}).torque == 1e100,
             tolerance(1e-6));
}

BOOST_AUTO_TEST_CASE(maxwell_stress_gives_the_torque_that_the_heat_does) {
  for (const double speed : {500 * rpm, 1500 * rpm, 3000 * rpm}) {
    const Inputs inputs{.speed = speed};
    const Field field = field_of(inputs);
    double moment = 0;
    for (int layer = field.grid.tip_ring; layer < field.grid.bore_ring; ++layer) {
      const Layer& cells = field.grid.layers[layer];
      for (int j = 0; j < field.grid.columns; ++j) {
        const auto [radial, tangential] = field.cell_flux_density(layer, j);
        moment +=
            square(cells.radius) * cells.thickness * field.grid.cell_angle(j) * radial * tangential;
      }
    }
    const double length =
        inputs.tooth_length * active_share(inputs, Geometry(inputs), field.heated_depth());
    const double torque = 2 * inputs.teeth * length / (mu0 * inputs.air_gap) * moment;
    BOOST_TEST(std::abs(torque) == field.torque, tolerance(0.01));
  }
}

BOOST_AUTO_TEST_CASE(the_bore_field_sums_to_the_gap_flux) {
  const Field field = field_of({});
  double flux = 0;
  for (int j = 0; j < field.grid.columns; ++j) {
    flux += field.bore_flux_density(j) * Geometry({}).stator_radius * field.grid.cell_angle(j);
  }
  BOOST_TEST(flux * Inputs{}.teeth == field.fluxes.through[gap_flux], tolerance(1e-12));
}

BOOST_AUTO_TEST_CASE(the_drawn_parts_have_the_size_and_mass_that_are_reported,
                     *boost::unit_test::tolerance(1e-12)) {
  std::mt19937_64 random(1);
  for (const Inputs& inputs : {Inputs{}, random_design(random), random_design(random)}) {
    const Drawing drawing = draw(inputs);
    const auto& teeth = std::get<Sectors>(drawing[0].shapes.back());
    double mass = 0;
    double left = unbounded;
    double bottom = unbounded;
    double right = 0;
    double top = 0;
    for (const Rectangles& patch : testing::visible_patches(drawing[1])) {
      const double radius = patch.y + patch.height / 2;
      const bool in_teeth = patch.material == Material::iron && radius > teeth.inner_radius;
      mass += (patch.material == Material::copper ? 8960 * inputs.fill_factor : 7850) *
              patch.width * patch.height * radius * (in_teeth ? teeth.count * teeth.span : 2 * pi);
      left = std::min(left, patch.x);
      bottom = std::min(bottom, patch.y);
      right = std::max(right, patch.x + patch.width);
      top = std::max(top, patch.y + patch.height);
    }
    const Outputs outputs = solved(inputs);
    BOOST_TEST(outputs.mass == mass);
    BOOST_TEST(outputs.axial_length == right - left);
    BOOST_TEST(outputs.outer_diameter == 2 * top);
    BOOST_TEST(outputs.bore_radius == bottom);
  }
}

BOOST_AUTO_TEST_CASE(the_default_machine_has_its_stacked_dimensions,
                     *boost::unit_test::tolerance(1e-12)) {
  const Outputs outputs = solved({});
  BOOST_TEST(outputs.outer_diameter == (25 + 1 + 330 + 1 + 25) * 1e-3);
  BOOST_TEST(outputs.axial_length == (15 + 50 + 50 + 50 + 15) * 1e-3);
  BOOST_TEST(outputs.bore_radius == 0.098);
  // A circle of 330 mm, 50 times a second.
  BOOST_TEST(outputs.tip_speed == 50 * pi * 0.330);
}

BOOST_AUTO_TEST_CASE(twice_the_size_gives_eight_times_the_torque) {
  const Inputs small{.steel_temp_coeff = 0};
  Inputs large = small;
  for (double Inputs::*member :
       {&Inputs::rotor_radius, &Inputs::air_gap, &Inputs::tooth_height, &Inputs::tooth_length,
        &Inputs::coil_width, &Inputs::stator_thickness, &Inputs::hub_thickness, &Inputs::overhang,
        &Inputs::coil_clearance, &Inputs::current}) {
    large.*member *= 2;
  }
  large.speed /= 4;
  BOOST_TEST(solved(large).torque == 8 * solved(small).torque, tolerance(1e-9));
}

BOOST_AUTO_TEST_CASE(only_products_matter) {
  const Outputs usual = solved({});
  const Outputs rewound = solved({.turns = 400, .current = 25});
  BOOST_TEST(rewound.torque == usual.torque);
  BOOST_TEST(rewound.loss == usual.loss, tolerance(1e-14));
  BOOST_TEST(rewound.coil_voltage == 4 * usual.coil_voltage, tolerance(1e-14));
  BOOST_TEST(solved({.speed = 100, .steel_conductivity = 9e6, .steel_temp_coeff = 0}).torque ==
                 solved({.speed = 300, .steel_conductivity = 3e6, .steel_temp_coeff = 0}).torque,
             tolerance(1e-9));
}

BOOST_AUTO_TEST_CASE(fade_is_the_conductivity_at_the_wall_temperature) {
  const Inputs inputs;
  const Outputs hot = solved(inputs);
  const double conductivity =
      inputs.steel_conductivity / (1 + inputs.steel_temp_coeff * (hot.wall_temperature - 293.15));
  BOOST_TEST(
      solved({.steel_conductivity = conductivity, .steel_temp_coeff = 0}).torque == hot.torque,
      tolerance(2e-3));
}

BOOST_AUTO_TEST_CASE(motion_drags_the_field_to_the_trailing_edge) {
  const Inputs inputs{.speed = 1500 * rpm};
  const double tooth_arc = inputs.tooth_ratio * 2 * pi / inputs.teeth;
  BOOST_TEST(angle_of_peak(gap_field_curve(inputs), 2) == tooth_arc, tolerance(0.2));
  BOOST_TEST(angle_of_peak(skin_depth_curve(inputs), 1) == tooth_arc, tolerance(0.2));
}

BOOST_AUTO_TEST_CASE(finer_grids_approach_the_converged_field) {
  const double converged = 886.06;  // The default reference case.
  const Method method = Method::thin_sheet_ends;
  const Outputs coarse = solved({.grid_level = GridLevel::coarse, .method = method});
  const Outputs standard = solved({.method = method});
  const Outputs fine = solved({.grid_level = GridLevel::fine, .method = method});
  BOOST_TEST(std::abs(fine.torque - converged) < std::abs(standard.torque - converged));
  BOOST_TEST(std::abs(standard.torque - converged) < std::abs(coarse.torque - converged));
  BOOST_TEST(coarse.grid_change == 0);
  BOOST_TEST(std::abs(standard.grid_change - std::abs(coarse.torque / standard.torque - 1)) < 3e-3);
}

BOOST_AUTO_TEST_CASE(the_coarse_grid_has_an_accuracy_of_its_own) {
  const testing::ModelProbe probe(model());
  BOOST_TEST(model()->accuracy(probe.inputs({{"grid_level", 0}})).starts_with("At grid_level 1,"));
  BOOST_TEST(model()->accuracy(probe.inputs({{"grid_level", 2}})) == model()->info().accuracy);
}

BOOST_AUTO_TEST_CASE(the_thin_sheet_keeps_its_released_results) {
  const Outputs outputs = solved({.method = Method::thin_sheet_ends});
  BOOST_TEST(outputs.torque == 877.465306, tolerance(1e-8));
  BOOST_TEST(outputs.yoke_flux == 0.049410447, tolerance(1e-8));
  const testing::ModelProbe probe(model());
  BOOST_TEST(model()->accuracy(probe.inputs({{"method", 1}})).starts_with("With thin_sheet_ends,"));
  BOOST_TEST(
      probe.exceeded({{"method", 1}, {"tooth_height", 0.07}, {"tooth_length", 0.03}}).empty());
}

BOOST_AUTO_TEST_CASE(the_end_factor_tends_to_one_for_long_teeth_and_grows_with_the_overhang) {
  const auto factor = [](const Inputs& inputs) {
    return ring_ends(inputs, Geometry(inputs)).conductivity_factor;
  };
  BOOST_TEST(factor({.teeth = 48, .tooth_length = 1}) == 1.0, tolerance(0.01));
  BOOST_TEST(factor({.overhang = 0.001}) < factor({}));
  BOOST_TEST(factor({.coil_width = 0.02}) < factor({}));
}

BOOST_AUTO_TEST_CASE(random_designs_converge) {
  std::mt19937_64 random(4);
  for (int i = 0; i < 300; ++i) {
    BOOST_TEST_INFO_SCOPE("design " << i);
    Inputs design = random_design(random);
    design.grid_level = i % 50 == 0 ? GridLevel::fine : static_cast<GridLevel>(1 + i % 2);
    design.method = i % 5 == 0 ? Method::thin_sheet_ends : Method::solid_ends;
    if (i % 3 == 0) {
      design.bh_h.resize(2 + i / 3 % 13);
      design.bh_b.resize(design.bh_h.size());
      design.bh_continuation = BhContinuation::saturating;
    }
    const Result<Outputs> result = evaluate(design);
    BOOST_TEST_REQUIRE(std::holds_alternative<Outputs>(result));
    BOOST_TEST(std::get<Outputs>(result).torque > 0);
    BOOST_TEST(std::get<Outputs>(result).yoke_flux > 0);
  }
}

BOOST_AUTO_TEST_CASE(a_long_list_on_the_same_curve_changes_nothing) {
  const PiecewiseLinear steel = field_strength(Inputs{}.bh_curve());
  Inputs inputs;
  inputs.bh_b = evenly_spaced(0, 2.5, 5001);
  inputs.bh_h.clear();
  for (const double flux_density : inputs.bh_b) {
    inputs.bh_h.push_back(steel.at(flux_density));
  }
  BOOST_TEST(solved(inputs).torque == solved({}).torque, tolerance(1e-8));
}

BOOST_AUTO_TEST_CASE(faulty_bh_lists_are_explained) {
  const auto fault = [](const std::vector<double>& h, const std::vector<double>& b) {
    return bh_curve_fault({h, b}).value_or("none");
  };
  BOOST_TEST(fault({0, 500}, {0, 1}) == "none");
  BOOST_TEST(fault({}, {}).starts_with("bh_h has 0 values"));
  BOOST_TEST(fault({0, 500}, {0, 1, 2}).starts_with("bh_h has 2 values and bh_b has 3"));
  BOOST_TEST(fault({10, 500}, {0, 1}).starts_with("bh_h and bh_b start at 10 A/m"));
  BOOST_TEST(fault({0, 500, 500}, {0, 1, 2}).starts_with("point 3"));
  BOOST_TEST(fault({0, 500, 600}, {0, 1, 0.9}).starts_with("point 3"));
  BOOST_TEST(refused({.bh_h = {0}}).reason == "the B-H curve is not valid");
}

BOOST_AUTO_TEST_CASE(impossible_designs_say_how_far_off_they_are) {
  BOOST_TEST(*refused({.tooth_height = 0.9 * 0.165}).excess == 1.0, tolerance(1e-12));
  BOOST_TEST(*refused({.tooth_height = 0.03 * 0.165}).excess == 0.25, tolerance(1e-12));
  BOOST_TEST(*refused({.hub_thickness = 0.143}).excess == 1 / 0.95 - 1, tolerance(1e-12));
  BOOST_TEST(*refused({.coil_width = 0.01, .coil_clearance = 0.006}).excess == 0.2,
             tolerance(1e-12));
  BOOST_TEST(*refused({.tooth_height = 0.009, .coil_clearance = 0.005}).excess < 1e-12);
  BOOST_TEST(*refused({.current = 1500}).excess == 0.5, tolerance(1e-12));
}

BOOST_AUTO_TEST_CASE(a_field_that_does_not_converge_is_reported) {
  const Impossible failure = refused({.bh_h = {0, 1e-30}, .bh_b = {0, 2}});
  BOOST_TEST(failure.reason == "the field did not converge");
  BOOST_TEST_REQUIRE(failure.known_outputs.size() == 2);
  BOOST_TEST((failure.known_outputs[0] == std::pair<std::string, double>{"converged", 0}));
  BOOST_TEST(failure.known_outputs[1].second > 0);
}

BOOST_AUTO_TEST_CASE(each_limit_can_be_exceeded) {
  const testing::ModelProbe probe(model());
  BOOST_TEST(probe.exceeded({}).empty());
  BOOST_TEST(probe.exceeds({{"stator_thickness", 0.015}}, "stator_flux_density"));
  BOOST_TEST(probe.exceeds({{"hub_thickness", 0.02}}, "hub_flux_density"));
  BOOST_TEST(probe.exceeds({{"teeth", 6}}, "end_ratio"));
  BOOST_TEST(probe.exceeds({{"air_gap", 0.003}}, "tooth_height"));
  BOOST_TEST(probe.exceeds({{"coil_width", 0.02}}, "coil_width"));
  BOOST_TEST(probe.exceeds({{"heat_transfer_coeff", 5000}}, "wall_temperature"));
  BOOST_TEST(probe.exceeds({{"tooth_height", 0.07}, {"tooth_length", 0.03}}, "tooth_length"));
  BOOST_TEST(probe.exceeds({{"stator_thickness", 0.008}, {"coil_width", 0.15}}, "stator_drop"));
}

BOOST_AUTO_TEST_CASE(the_torque_curve_rises_with_current_and_ends_at_the_design) {
  const Inputs inputs{.grid_level = GridLevel::coarse};
  const Result<Table> curve = torque_speed_curve(inputs);
  BOOST_TEST(std::ranges::is_sorted(column(curve, 0)));
  BOOST_TEST(column(curve, 4).front() == 0);
  BOOST_TEST(column(curve, 4).back() == solved(inputs).torque);
  for (int index = 1; index < 4; ++index) {
    BOOST_TEST(column(curve, index).back() < column(curve, index + 1).back());
  }
}

BOOST_AUTO_TEST_CASE(curves_hold_at_rest_and_without_current) {
  for (const Inputs& inputs : {Inputs{.speed = 0}, Inputs{.current = 0}}) {
    for (const double depth : column(skin_depth_curve(inputs), 1)) {
      BOOST_TEST(depth == inputs.stator_thickness);
    }
    const Result<Table> gap = gap_field_curve(inputs);
    BOOST_TEST(column(gap, 1) == column(gap, 2));
  }
  BOOST_TEST(column(magnetisation_curve({}), 2).front() == 0.4 / (200 * mu0), tolerance(1e-12));
}

}  // namespace fluxfront::eddy_current_retarder
