#include "models/eddy_current_retarder/field.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "models/eddy_current_retarder/network.hpp"

namespace fluxfront::eddy_current_retarder {
namespace {

constexpr int most_steps_per_level = 80;
constexpr double final_tolerance = 1e-3;
constexpr double coarse_tolerance = 1e-2;
constexpr double shortest_step = 1e-4;
// Steel near its knee, as it mostly ends up.
constexpr double starting_permeability = 30 * mu0;

double braking_torque(const Machine& machine, const Field& field) {
  const Grid& grid = field.grid;
  double sum = 0;
  for (int column = 0; column < grid.columns; ++column) {
    double column_sum = 0;
    for (int ring = grid.bore_ring; ring < grid.rings(); ++ring) {
      const double* loop = field.fluxes.loops[ring] + column;
      column_sum += grid.conducting_area[ring] * square((loop[1] - loop[-1]) / 2);
    }
    const int behind = (column + grid.columns - 1) % grid.columns;
    sum += column_sum / ((grid.cell_angle(behind) + grid.cell_angle(column)) / 2);
  }
  const Inputs& inputs = machine.inputs;
  const double length =
      active_share(inputs, machine.geometry, field.heated_depth()) * inputs.tooth_length;
  return 2 * inputs.teeth * length * field.conductivity * sum * inputs.speed;
}

// Power goes roughly as the root of conductivity. Allowing for that only speeds convergence.
double next_temperature(const Machine& machine, const Field& field, double temperature) {
  const double power = field.torque * machine.inputs.speed;
  for (int pass = 0; pass < 8; ++pass) {
    temperature = machine.wall_temperature(
        power * std::sqrt(machine.conductivity(temperature) / field.conductivity));
  }
  return temperature;
}

// Newton's method on one grid. It improves the field that it is given.
class Iteration {
 public:
  Iteration(const Machine& machine, Field& field)
      : machine_(machine),
        field_(field),
        network_(machine, field.grid),
        jacobian_(field.grid.rings(), field.grid.columns),
        solver_(field.grid.rings(), field.grid.columns),
        residual_(field.fluxes),
        step_(field.fluxes),
        trial_(field.fluxes) {}

  // One full step with linear steel, to start from.
  void start(double temperature) {
    field_.conductivity = machine_.conductivity(temperature);
    const PiecewiseLinear linear({0, starting_permeability}, {0, 1});
    network_.magnetise(field_.fluxes, linear, linear);
    if (find_step()) {
      add_multiple(field_.fluxes, 1, step_);
    }
  }

  [[nodiscard]] bool converge(double tolerance, double& temperature) {
    network_.magnetise(field_.fluxes, machine_.steel, machine_.tooth_steel);
    while (steps_ < most_steps_per_level) {
      field_.conductivity = machine_.conductivity(temperature);
      if (!find_step()) {
        return false;
      }
      const double step_energy = -dot(step_, residual_);
      const bool full_step = search_line(step_energy) == 1;
      field_.torque = braking_torque(machine_, field_);
      if (!full_step) {
        continue;
      }
      temperature = next_temperature(machine_, field_, temperature);
      const double field_energy =
          machine_.ampere_turns * field_.fluxes.through[gap_flux] / machine_.inputs.teeth;
      if (step_energy <= square(tolerance) * field_energy &&
          std::abs(machine_.conductivity(temperature) / field_.conductivity - 1) < tolerance) {
        return true;
      }
    }
    return false;
  }

 private:
  bool find_step() {
    ++steps_;
    ++field_.iterations;
    network_.find_residual(field_.fluxes, field_.conductivity, residual_);
    network_.find_jacobian(field_.fluxes, field_.conductivity, jacobian_);
    return solver_.newton_step(jacobian_, residual_, step_);
  }

  // Halves the step until it no longer overshoots much, takes it and returns the fraction taken.
  double search_line(double step_energy) {
    for (double fraction = 1;; fraction /= 2) {
      trial_ = field_.fluxes;
      add_multiple(trial_, fraction, step_);
      network_.magnetise(trial_, machine_.steel, machine_.tooth_steel);
      network_.find_residual(trial_, field_.conductivity, residual_);
      if (dot(step_, residual_) <= step_energy / 2 || fraction < shortest_step) {
        std::swap(field_.fluxes, trial_);
        return fraction;
      }
    }
  }

  const Machine& machine_;
  Field& field_;
  Network network_;
  Jacobian jacobian_;
  RingSolver solver_;
  NetworkVector residual_;
  NetworkVector step_;
  NetworkVector trial_;
  int steps_ = 0;
};

Impossible not_converged(int iterations) {
  return {.reason = "the field did not converge",
          .detail = fmt::format("Newton's method stopped after {} steps without meeting its "
                                "tolerance. Smooth any abrupt bend in the B-H curve, or try "
                                "another grid_level.",
                                iterations),
          .known_outputs = {{"converged", 0}, {"iterations", iterations}}};
}

}  // namespace

double Field::bore_flux_density(int column) const {
  const double* loop = fluxes.loops[grid.bore_ring] + column;
  return ((loop[1] - loop[0]) / grid.cell_angle(column) + fluxes.through[gap_flux] / (2 * pi)) /
         grid.radii[grid.bore_ring];
}

double Field::heated_depth() const {
  double heat = 0;
  double moment = 0;
  for (int ring = grid.bore_ring; ring < grid.rings(); ++ring) {
    const double* loop = fluxes.loops[ring];
    double in_ring = 0;
    for (int column = 0; column < grid.columns; ++column) {
      in_ring += square(loop[column + 1] - loop[column]) / grid.cell_angle(column);
    }
    heat += grid.conducting_area[ring] * in_ring;
    moment +=
        grid.conducting_area[ring] * in_ring * (grid.radii[ring] - grid.radii[grid.bore_ring]);
  }
  return heat > 0 ? 2 * moment / heat : 0;
}

Field::FluxDensity Field::cell_flux_density(int layer, int column) const {
  const double* inner = fluxes.loops[layer] + column;
  const double* outer = fluxes.loops[layer + 1] + column;
  const double per_radian =
      (inner[1] - inner[0] + outer[1] - outer[0]) / (2 * grid.cell_angle(column)) +
      grid.layers[layer].gap_flux_weight * fluxes.through[gap_flux] / (2 * pi);
  return {.radial = per_radian / grid.layers[layer].radius,
          .tangential =
              (inner[0] - outer[0] + inner[1] - outer[1]) / (2 * grid.layers[layer].thickness)};
}

double Field::peak_steel_flux_density(const Machine& machine) const {
  double peak = 0;
  for (int layer = 0; layer + 1 < grid.rings(); ++layer) {
    const Layer& cells = grid.layers[layer];
    const double* inner = fluxes.loops[layer];
    const double* outer = fluxes.loops[layer + 1];
    const double from_gap = cells.gap_flux_weight * fluxes.through[gap_flux];
    double peak_squared = 0;
    for (int column = 0; column < cells.steel_columns; ++column) {
      const double end_weight = column < grid.tooth_columns ? cells.end_flux_weight : 0;
      const double through = (from_gap + end_weight * fluxes.through[end_face_flux]) *
                             grid.cell_angle(column) / (2 * pi);
      const double radial = std::max(square(inner[column + 1] - inner[column] + through),
                                     square(outer[column + 1] - outer[column] + through));
      const double tangential = std::max(square(inner[column] - outer[column]),
                                         square(inner[column + 1] - outer[column + 1]));
      peak_squared =
          std::max(peak_squared, radial / square(cells.radius * grid.cell_angle(column)) +
                                     tangential / square(cells.thickness));
    }
    const double with_air = std::sqrt(peak_squared);
    const double air = grid.is_in_teeth(layer) ? machine.ends.air_beside_tooth : 0;
    peak = std::max(peak, with_air - air * mu0 * machine.tooth_steel.at(with_air));
  }
  return peak;
}

Result<Field> solve_field(const Machine& machine) {
  const int last_level = static_cast<int>(machine.inputs.grid_level);
  const auto tolerance = [&](int level) {
    return level == last_level ? final_tolerance : coarse_tolerance;
  };
  const Grid coarsest(machine, 1);
  Field field{.grid = coarsest, .fluxes = {RingField(coarsest.rings(), coarsest.columns)}};
  double temperature = machine.inputs.coolant_temperature;

  bool converged = false;
  {
    Iteration iteration(machine, field);
    iteration.start(temperature);
    converged = iteration.converge(tolerance(1), temperature);
    field.coarser_torque = field.torque;
  }
  for (int level = 2; level <= last_level; level *= 2) {
    field.coarser_torque = field.torque;
    field.grid = Grid(machine, level);
    field.fluxes.loops = refine(field.fluxes.loops, field.grid);
    converged = Iteration(machine, field).converge(tolerance(level), temperature);
  }
  if (!converged) {
    return not_converged(field.iterations);
  }
  return field;
}

}  // namespace fluxfront::eddy_current_retarder
