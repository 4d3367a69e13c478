// fluxfront's whole command line, with one more model: a copper plate that moves slowly through
// the field between two round magnets.

#include <fluxfront/command_line.hpp>
#include <fluxfront/declaration.hpp>
#include <numbers>

namespace {

struct Inputs {
  double magnet_radius = 0.02;
  double magnet_thickness = 0.01;
  double plate_thickness = 0.003;
  double gap = 0.005;
  double speed = 0.2;
};

struct Outputs {
  double force = 0;
  double reynolds_number = 0;
  double mass = 0;
};

fluxfront::Result<Outputs> evaluate(const Inputs& inputs) {
  constexpr double remanence = 1.3;
  constexpr double conductivity = 58e6;
  constexpr double magnet_density = 7500;
  constexpr double mu0 = 4e-7 * std::numbers::pi;
  if (inputs.plate_thickness >= inputs.gap) {
    return fluxfront::Impossible{.reason = "the plate does not fit in the gap",
                                 .detail = "Make plate_thickness less than gap.",
                                 .excess = inputs.plate_thickness / inputs.gap - 1};
  }
  const double area = std::numbers::pi * inputs.magnet_radius * inputs.magnet_radius;
  const double flux_density = remanence / (1 + inputs.gap / (2 * inputs.magnet_thickness));
  const double sheet_conductance = conductivity * inputs.plate_thickness;
  // The half is the resistance of the currents' way back round a circular pole in a wide plate.
  return Outputs{.force = sheet_conductance * area * flux_density * flux_density * inputs.speed / 2,
                 .reynolds_number = mu0 * sheet_conductance * inputs.speed * inputs.magnet_radius /
                                    (inputs.gap + 2 * inputs.magnet_thickness),
                 .mass = 2 * magnet_density * area * inputs.magnet_thickness};
}

std::shared_ptr<const fluxfront::Model> plate_damper() {
  using fluxfront::Origin;
  auto model = std::make_shared<fluxfront::Declaration<Inputs, Outputs>>(
      fluxfront::About{.name = "plate_damper",
                       .summary = "A copper plate between two round magnets on an ideal yoke.",
                       .source = "First principles, for a uniform field without fringing.",
                       .accuracy = "An example; never compared with a measurement."},
      evaluate);
  model->input(&Inputs::magnet_radius,
               {"magnet_radius", "m", {0.005, 0.1}, Origin::assumed, "Of each magnet"});
  model->input(&Inputs::magnet_thickness,
               {"magnet_thickness", "m", {0.001, 0.05}, Origin::assumed, "Of each magnet"});
  model->input(&Inputs::plate_thickness,
               {"plate_thickness", "m", {0.0005, 0.02}, Origin::assumed, "Of the copper"});
  model->input(&Inputs::gap, {"gap", "m", {0.001, 0.03}, Origin::assumed, "Between the magnets"});
  model->input(&Inputs::speed,
               {"speed", "m/s", fluxfront::positive, Origin::assumed, "Of the plate"});
  model->output(&Outputs::force, {"force", "N", "Drag on the plate"});
  model->output(&Outputs::reynolds_number,
                {"reynolds_number", "1", "The currents' field over the magnets'"});
  model->output(&Outputs::mass,
                {.name = "mass", .unit = "kg", .meaning = "Of the magnets", .design_only = true});
  model->limit(&Outputs::reynolds_number, {.upper = 0.2}, "The currents' own field is left out");
  return model;
}

}  // namespace

int main(int argc, char** argv) {
  fluxfront::Registry models = fluxfront::built_in_models();
  models.push_back(plate_damper());
  return fluxfront::command_line(argc, argv, models);
}
