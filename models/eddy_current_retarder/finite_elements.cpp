#include "models/eddy_current_retarder/finite_elements.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <numeric>

#include "models/eddy_current_retarder/machine.hpp"
#include "models/field/getdp.hpp"
#include "models/numerics/spacing.hpp"

namespace fluxfront::eddy_current_retarder {
namespace {

constexpr int places_along_a_tooth = 40;

// The middles of equal intervals, so that no sample lies on the edge of the mesh.
std::vector<double> midpoints(double start, double end, int count) {
  const double half = (end - start) / (2 * count);
  return evenly_spaced(start + half, end - half, count);
}

// The field jumps between cells, so the middles of tooth and slot are sampled on both sides.
std::vector<double> gap_angles(const Inputs& inputs) {
  const double pitch = 2 * pi / inputs.teeth;
  const double tooth = inputs.tooth_ratio * pitch / 2;
  const double slot = tooth + pitch / 2;
  const double aside = 1e-4 * pitch;
  return {tooth - aside, tooth + aside, slot - aside, slot + aside};
}

void describe_parts(const Machine& machine, field::Parameters& parameters) {
  const Inputs& inputs = machine.inputs;
  const Geometry& geometry = machine.geometry;
  // The coil is not meshed, and a thinner one could slip between the integration points.
  const double radial_clearance = std::min(inputs.coil_clearance, geometry.window_height / 3);
  const double axial_clearance = std::min(inputs.coil_clearance, inputs.coil_width / 3);
  parameters.set("teeth", inputs.teeth)
      .set("tooth_ratio", inputs.tooth_ratio)
      .set("pitch", 2 * pi * geometry.stator_radius / inputs.teeth)
      .set("air_gap", inputs.air_gap)
      .set("r_hole", geometry.hole_radius)
      .set("r_root", geometry.root_radius)
      .set("rotor_radius", inputs.rotor_radius)
      .set("r_bore", geometry.stator_radius)
      .set("r_back", geometry.back_radius)
      .set("z_near", geometry.ring_start)
      .set("z_far", geometry.ring_end)
      .set("z_end", geometry.stator_end)
      .set("coil_inner", geometry.root_radius + radial_clearance)
      .set("coil_outer", geometry.stator_radius - radial_clearance)
      .set("coil_end", geometry.ring_start - axial_clearance)
      .set("ampere_turns", 2 * machine.ampere_turns)
      .set("speed", inputs.speed)
      .set("conductivity", inputs.steel_conductivity)
      .set("temp_coeff", inputs.steel_temp_coeff)
      .set("coolant_excess", inputs.coolant_temperature - materials::room_temperature)
      .set("wall_rise_per_torque",
           machine.wall_heat_flux(inputs.speed) / inputs.heat_transfer_coeff)
      .set("bh_h", machine.steel_points.h)
      .set("bh_b", machine.steel_points.b);
}

// A guess that only places nodes: the skin depth of the teeth's frequency, in steel that has the
// coil's ampere-turns across a pitch.
double likely_skin_depth(const Machine& machine) {
  const Inputs& inputs = machine.inputs;
  const double strength =
      std::max(1.0, machine.ampere_turns * inputs.teeth / (pi * machine.geometry.stator_radius));
  const BhCurve& steel = machine.steel_points;
  const double permeability = std::max(
      mu0, PiecewiseLinear(steel.h, steel.b).at(std::min(strength, steel.h.back())) / strength);
  return 1 / std::sqrt(permeability * inputs.steel_conductivity * inputs.teeth * inputs.speed / 2 +
                       1 / square(inputs.stator_thickness));
}

void describe_mesh(const Machine& machine, Mesh mesh, field::Parameters& parameters) {
  const bool fine = mesh == Mesh::fine;
  parameters.set("along_r", fine ? 0.75 : 0.5)
      .set("along_y", fine ? 1 : 0.625)
      .set("along_z", fine ? 0.75 : 0.5)
      .set("skin_scale", 0.4 * likely_skin_depth(machine));
  // The last layer of cells before the periodic copy has SEAM added to its regions' numbers.
  int number = 0;
  for (const char* region : {"AIR", "GAP", "WINDOW", "ROTOR", "STATOR", "WALL"}) {
    parameters.set(region, ++number);
  }
  parameters.set("SEAM", 10).set("FIRST", 21).set("LAST", 22).set("EARTH", 23);
}

void check_power_balance(const std::map<std::string, double>& result) {
  const double heat = result.at("heat");
  const double stress = result.at("stress");
  if (std::abs(heat - stress) > 0.1 * heat + result.at("noise")) {
    throw FieldFailure(fmt::format(
        "The field's heat gives a torque of {:.4g} N m, but its stress {:.4g} N m.", heat, stress));
  }
}

std::vector<FieldValue> field_outputs(const Machine& machine,
                                      const std::map<std::string, double>& result,
                                      const std::vector<double>& gap) {
  const auto gap_mean = [&](std::ptrdiff_t half) {
    const std::ptrdiff_t count = std::ssize(gap) / 2;
    const auto first = gap.begin() + half * count;
    return std::abs(std::accumulate(first, first + count, 0.0)) / static_cast<double>(count);
  };
  const double torque = result.at("heat");
  const double power = torque * machine.inputs.speed;
  const std::string fade = "one wall temperature for the whole stator, as in the model";
  const std::string cooling = "the model's heat transfer coefficient and wetted area";
  return {{"torque", torque, 0, fade},
          {"braking_power", power, 0, fade},
          {"torque_per_mass", torque / total_mass(machine.inputs), 0, fade},
          {"yoke_flux", result.at("stator")},
          {"stator_flux_density", result.at("stator") / machine.geometry.stator_section},
          {"hub_flux_density", result.at("hub") / machine.geometry.hub_section},
          {"tooth_gap_flux_density", gap_mean(0)},
          {"slot_gap_flux_density", gap_mean(1), gap_mean(0)},
          {"wall_heat_flux", machine.wall_heat_flux(power), 0, "the model's wetted area"},
          {"wall_temperature", machine.wall_temperature(power), 0, cooling}};
}

}  // namespace

FieldSolution solve_finite_elements(const Inputs& inputs, Mesh mesh, FieldTools& tools) {
  if (const auto fault = design_fault(inputs)) {
    throw FieldFailure(fault->detail);
  }
  // Only for its sizes, its B-H points and its cooling.
  const Machine machine(inputs);
  const Geometry& geometry = machine.geometry;
  const Column angles{"angle", "rad", midpoints(0, 2 * pi / inputs.teeth, 80)};
  const Column places{"axial_position", "m", midpoints(0, geometry.stator_end, 40)};
  const std::vector<double> across_gap = gap_angles(inputs);

  field::Parameters parameters;
  describe_parts(machine, parameters);
  describe_mesh(machine, mesh, parameters);
  parameters.set("gap_angles", across_gap)
      .set("gap_places", midpoints(geometry.ring_start, geometry.ring_end, places_along_a_tooth))
      .set("picture_angles", angles.values)
      .set("picture_places", places.values);
  field::make_mesh(tools, "retarder", parameters, 3);
  const auto result = field::printed_result(field::run_getdp(tools, "retarder"));
  check_power_balance(result);

  const std::vector<double> gap =
      field::sampled_values(tools.read("gap.txt"), across_gap.size() * places_along_a_tooth);
  const Column currents{"bore_current_density", "A/m^2",
                        field::sampled_values(tools.read("picture.txt"),
                                              angles.values.size() * places.values.size())};
  return {.method = "3-D, nonlinear, moving stator",
          .outputs = field_outputs(machine, result, gap),
          .picture = field::picture(angles, places, currents)};
}

}  // namespace fluxfront::eddy_current_retarder
