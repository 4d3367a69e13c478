#include "models/plate_brake/model.hpp"

#include "models/later.hpp"
#include "models/plate/parts.hpp"
#include "models/plate_brake/assembly.hpp"
#include "models/plate_brake/finite_elements.hpp"
#include "models/plate_brake/views.hpp"

namespace fluxfront::plate_brake {
namespace {

using Brake = Declaration<Inputs, Outputs>;
using enum Origin;
using plate::design_only;
using plate::top_speed;

void declare_array(Brake& brake) {
  brake.choice(
      &Inputs::layout,
      {.name = "layout",
       .meaning = "One array over a plate in air, or over a plate on ideal steel; or two "
                  "arrays with a fin centred between them"},
      {{"plate", Layout::plate}, {"backed_plate", Layout::backed_plate}, {"fin", Layout::fin}});
  brake.choice(
      &Inputs::pattern,
      {.name = "pattern",
       .meaning = "Between the main magnets: side magnets that point along the track, or nothing"},
      {{"halbach", Pattern::halbach}, {"alternating", Pattern::alternating}});
  brake.input(&Inputs::pole_pitch, {"pole_pitch", "m", {0.01, 0.3}, assumed, "Length of one pole"});
  brake.input(&Inputs::pole_pairs,
              {"pole_pairs", "1", {1, most_pole_pairs}, assumed, "Pole pairs in one array"});
  brake.input(
      &Inputs::pole_ratio,
      {"pole_ratio", "1", {0.3, 1}, assumed, "Length of a main magnet, over the pole pitch"});
  brake.input(
      &Inputs::magnet_width,
      {"magnet_width", "m", {0.005, 1}, assumed, "Width of magnets and yoke, across the track"});
  brake.input(&Inputs::magnet_thickness,
              {"magnet_thickness",
               "m",
               {0.002, 0.1},
               assumed,
               "Thickness of the magnets, from the air gap to their back"});
  brake.input(&Inputs::air_gap, {"air_gap",
                                 "m",
                                 {0.0005, 0.1},
                                 assumed,
                                 "Gap from the magnets to the conductor, on each side of a fin"});
}

void declare_yoke_curve(Brake& brake) {
  const Later<Inputs, Outputs> later{brake};
  later.input(&Inputs::bh_h,
              {"bh_h",
               "A/m",
               {0, 1e8},
               assumed,
               "Field strengths of the yokes' B-H curve, rising from 0; for finite elements only"});
  later.input(&Inputs::bh_b,
              {"bh_b",
               "T",
               {0, 100},
               assumed,
               "Flux densities of the yokes' B-H curve, rising from 0; for finite elements only"});
  later.input(&Inputs::yoke_saturation,
              {"yoke_saturation",
               "T",
               {0.5, 2.5},
               assumed,
               "Polarisation towards which a B-H curve that stops short of saturation goes on"});
  brake.check_lists([](const Inputs& inputs) {
    return bh_curve_fault({inputs.bh_h, inputs.bh_b});
  });
}

void declare_yoke(Brake& brake) {
  brake.choice(&Inputs::yoke, {.name = "yoke", .meaning = "What covers the back of each array"},
               {{"none", Yoke::none}, {"steel", Yoke::steel}});
  brake.input(&Inputs::yoke_thickness,
              {"yoke_thickness", "m", {0.001, 0.08}, assumed, "Thickness of each yoke"});
  brake.input(&Inputs::yoke_density,
              {"yoke_density", "kg/m^3", positive, assumed, "Density of the yokes"});
  brake.input(&Inputs::yoke_flux_limit, {"yoke_flux_limit",
                                         "T",
                                         {0.1, 2.5},
                                         assumed,
                                         "Flux density up to which the yokes count as ideal iron"});
  declare_yoke_curve(brake);
  brake.part({"yoke",
              {MaterialKind::solid_steel},
              {{Property::density, "yoke_density"},
               {Property::flux_limit, "yoke_flux_limit"},
               {Property::field_strengths, "bh_h"},
               {Property::flux_densities, "bh_b"},
               {Property::saturation, "yoke_saturation"}}});
  for (const char* input : {"yoke_thickness", "yoke_density", "yoke_flux_limit", "yoke_material",
                            "bh_h", "bh_b", "yoke_saturation"}) {
    brake.ignored_when(
        input, [](const Inputs& inputs) { return inputs.yoke == Yoke::none; },
        "because there is no yoke");
  }
}

void declare_motion(Brake& brake) {
  brake.input(
      &Inputs::speed,
      {"speed", "m/s", {0, top_speed}, assumed, "Speed at which drag, lift and loss are found"});
  brake.input(&Inputs::vehicle_mass, {"vehicle_mass",
                                      "kg",
                                      {0, 1e5},
                                      assumed,
                                      "Mass of all that is stopped, apart from magnets and yokes"});
  brake.input(&Inputs::entry_speed,
              {"entry_speed", "m/s", {0.1, top_speed}, assumed, "Speed at which the stop begins"});
  brake.input(&Inputs::exit_speed,
              {"exit_speed", "m/s", {0, top_speed}, assumed, "Speed at which the stop ends"});
}

void declare_forces(Brake& brake) {
  brake.output(&Outputs::drag, {"drag", "N", "Force of all arrays against the motion, at speed"});
  brake.output(
      &Outputs::lift,
      {"lift", "N",
       "Force on one array away from the conductor, at speed; astride a fin the two cancel"});
  brake.output(&Outputs::loss, {"loss", "W", "Heat in the conductor: drag times speed"});
  brake.output(&Outputs::lift_to_drag, {"lift_to_drag", "1", "Lift over drag; 0 at rest"});
  brake.output(&Outputs::static_pull,
               {"static_pull", "N", "Pull on one array at rest, by the backing or the other array",
                design_only});
  brake.output(&Outputs::damping_coefficient,
               {"damping_coefficient", "N*s/m", "Drag over speed, near standstill", design_only});
  brake.output(&Outputs::critical_speed,
               {"critical_speed", "m/s", "Speed at which the drag peaks", design_only});
  brake.output(&Outputs::peak_force,
               {"peak_force", "N", "Drag at the critical speed", design_only});
  brake.output(
      &Outputs::stopping_distance,
      {"stopping_distance", "m", "Distance from entry_speed to exit_speed, by drag alone"});
  brake.output(&Outputs::peak_deceleration,
               {"peak_deceleration", "m/s^2", "Largest deceleration in the stop"});
  brake.output(
      &Outputs::efficiency,
      {"efficiency", "1", "Mean deceleration over the distance, as a fraction of its peak"});
  brake.output(&Outputs::track_temperature_rise,
               {.name = "track_temperature_rise",
                .unit = "K",
                .meaning = "Mean heating of the conductor under the magnets, at the hottest place "
                           "of one stop, without cooling",
                .difference = true});
}

void declare_sizes(Brake& brake) {
  brake.output(&Outputs::array_length, {"array_length", "m", "Length of one array", design_only});
  brake.output(&Outputs::mass,
               {"mass", "kg", "Mass of magnets and yokes, without a bracket", design_only});
  brake.output(&Outputs::yoke_mass, {"yoke_mass", "kg", "Mass of all yokes", design_only});
  brake.output(&Outputs::yoke_flux_density,
               {"yoke_flux_density", "T",
                "Index of the yokes' saturation at rest; their peak is 0.58 to 1.19 times this",
                design_only});
  plate::declare_part_outputs(brake);
  brake.output(&Outputs::gap_ratio, {"gap_ratio", "1", "Air gap over pole pitch", design_only});
  brake.output(&Outputs::width_ratio,
               {"width_ratio", "1", "Magnet width over pole pitch", design_only});
  brake.output(&Outputs::thickness_ratio,
               {"thickness_ratio", "1", "Magnet thickness over pole pitch", design_only});
  brake.output(&Outputs::track_aspect,
               {"track_aspect", "1", "Thickness of a plate, or half that of a fin, over its width",
                design_only});
  brake.output(
      &Outputs::yoke_reach,
      {"yoke_reach", "1", "Index of the field that passes round the yoke's edges", design_only});
}

void declare_limits(Brake& brake) {
  brake.limit(&Outputs::gap_ratio, valid_gap_ratios, plate::compared_only_here);
  brake.limit(&Outputs::width_ratio, {0.4, 6}, plate::compared_only_here);
  brake.limit(&Outputs::thickness_ratio, {0.1, 1}, plate::compared_only_here);
  brake.limit(&Outputs::yoke_reach, {.upper = 0.3},
              "The yoke is taken as unbounded; at 0.46 the drag is 8 % low");
  brake.limit({.name = "yoke_flux_density",
               .unit = "T",
               .rule = "at most yoke_flux_limit",
               .reason = "The yokes are taken as ideal iron; saturation lowers the force"},
              [](const Inputs& inputs, const Outputs& outputs) {
                return Bounded{.value = outputs.yoke_flux_density, .upper = inputs.yoke_flux_limit};
              });
  plate::declare_part_limits(brake);
  // The forces depend on conductivity and speed through their product alone.
  brake.limit({.name = "skin_effect",
               .rule = "at most 1: conductivity over 60 MS/m, times the larger of speed and "
                       "entry_speed over 150 m/s",
               .reason = plate::compared_only_here},
              [](const Inputs& inputs, const Outputs&) {
                const double fastest = std::max(inputs.speed, inputs.entry_speed) / top_speed;
                return Bounded{.value = fastest * inputs.conductivity / plate::top_conductivity,
                               .upper = 1};
              });
}

}  // namespace

std::shared_ptr<const Model> model() {
  auto brake = std::make_shared<Brake>(
      About{.name = "plate_brake",
            .summary = "Permanent-magnet brake or levitation ski on a solid metal fin or plate, "
                       "with no coils, as on rides and pods",
            .source = "No paper: a Fourier solution for a finite array, with a Galerkin solution "
                      "for the conductor's edges",
            .accuracy = "Against 3-D boundary and finite elements with ideal steel, drag is within "
                        "4.6 %, lift within 4.8 % of itself or of static_pull, and stopping "
                        "distance within 5 %. The median error in drag is 0.4 %, or 1.4 % with a "
                        "yoke. Never compared with a measurement."},
      evaluate);
  declare_array(*brake);
  plate::declare_magnet_material(*brake);
  declare_yoke(*brake);
  plate::declare_track(*brake);
  declare_motion(*brake);
  declare_forces(*brake);
  declare_sizes(*brake);
  declare_limits(*brake);
  brake->curve({"speed", "Drag, lift and their ratio against speed"}, speed_curve);
  brake->curve(
      {"stop", "Speed, deceleration and the conductor's heating against distance in the stop"},
      stop_curve);
  brake->curve({"air_gap", "Drag and lift against air_gap, between its validity limits"},
               gap_curve);
  brake->curve({"track_overhang", "Drag and lift against track_overhang"}, overhang_curve);
  brake->draw(draw);
  brake->assemble(assemble);
  brake->field(solve_field);
  return brake;
}

}  // namespace fluxfront::plate_brake
