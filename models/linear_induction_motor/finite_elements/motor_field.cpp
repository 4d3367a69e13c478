#include "models/linear_induction_motor/finite_elements/motor_field.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "models/field/anderson.hpp"
#include "models/linear_induction_motor/winding.hpp"
#include "models/physics/core_part.hpp"

namespace fluxfront::linear_induction_motor::elements {
namespace {

std::optional<field::Permeability> core_steel(const Machine& machine) {
  if (machine.core_bh_h.empty()) {
    return std::nullopt;
  }
  return field::Permeability(field::under_sinusoidal_flux({machine.core_bh_h, machine.core_bh_b}));
}

Grid affordable(Grid grid) {
  constexpr double most_bytes = 3.5e9;
  const double per_wave = grid.period() / pi;
  const double section = 1.0 * grid.depth.size() * square(grid.z.size());
  const double bytes =
      1.0 * grid.x.size() * grid.y.size() * grid.z.size() * (16.0 * grid.y.size() + 500) +
      per_wave *
          (32 * grid.highest_wave * grid.x.size() + 50 * grid.highest_coupled_wave * section);
  if (!(bytes < most_bytes)) {
    throw FieldFailure(fmt::format(
        "The motor and its wake span {:.3g} m, and their mesh would take about {:.2g} GB.",
        grid.period(), bytes / 1e9));
  }
  return grid;
}

Complex inner(const Phasors& a, const Phasors& b) { return a.matrix().dot(b.matrix()); }

// Van der Vorst's BiCGStab, preconditioned on the right. Adds to `solution` what takes the norm of
// `residual` down to `target`.
template <typename Product>
void bicgstab(const Product& product, PlaneMultigrid& multigrid, Phasors residual, double target,
              Phasors& solution) {
  constexpr int most_steps = 500;
  const Phasors shadow = residual;
  Phasors direction = residual;
  Phasors along;
  Phasors smoothed;
  Complex rho = inner(shadow, residual);
  for (int step = 0; !(residual.matrix().norm() <= target); ++step) {
    if (step == most_steps || !std::isfinite(std::abs(rho))) {
      throw FieldFailure("The field solution did not converge.");
    }
    const Phasors& change = multigrid.solve(direction);
    product(change, along);
    const Complex alpha = rho / inner(shadow, along);
    solution += alpha * change;
    residual -= alpha * along;
    const Phasors& correction = multigrid.solve(residual);
    product(correction, smoothed);
    const Complex omega = inner(smoothed, residual) / smoothed.matrix().squaredNorm();
    solution += omega * correction;
    residual -= omega * smoothed;
    const Complex next = inner(shadow, residual);
    direction = residual + next / rho * alpha / omega * (direction - omega * along);
    rho = next;
  }
}

}  // namespace

MotorField::MotorField(const Machine& machine, Mesh mesh, FieldTools& tools)
    : machine_(machine),
      tools_(tools),
      steel_(solid_steel(machine)),
      laminations_(core_steel(machine)),
      grid_(affordable({machine, mesh, reference_permeability(steel_)})),
      primary_(machine, grid_),
      track_(machine, grid_, steel_, tools),
      potential_(primary_.first_guess()),
      polarised_(track_.no_polarisation()),
      supplied_{machine.current, {}} {
  supplied_.totals.winding_loss = winding_loss(machine, slot_currents(machine));
  set_permeabilities(Reals::Constant(std::ssize(primary_.iron()), laminations_
                                                                      ? laminations_->initial()
                                                                      : field::ideal_permeability));
  if (steel_ || laminations_) {
    solve_linear(1e-3);
    saturate();
  }
  solve_linear(0);
  finish();
}

Sheet MotorField::top_of(const Phasors& potential) const {
  Sheet top(grid_.z.size(), grid_.x.size());
  for (int line = 0; line < top.size(); ++line) {
    top(line / top.cols(), line % top.cols()) = potential[line * grid_.y.size()];
  }
  return top;
}

void MotorField::add_on_top(const Sheet& flux, Phasors& outflow) const {
  for (int line = 0; line < flux.size(); ++line) {
    outflow[line * grid_.y.size()] += flux(line / flux.cols(), line % flux.cols());
  }
}

void MotorField::set_permeabilities(const Reals& permeabilities) {
  permeabilities_ = permeabilities;
  multigrid_.reset();
  Network network = primary_.network(permeabilities);
  const Reals admittance = track_.typical_admittance();
  for (int plane = 0; plane < network.nz; ++plane) {
    for (int i = 0; i < network.nx; ++i) {
      network.ground[network.node(i, 0, plane)] = admittance[plane] * grid_.x.weight(i);
    }
  }
  multigrid_ = std::make_unique<PlaneMultigrid>(std::move(network));
}

void MotorField::solve_linear(double reduction) {
  const Network& network = multigrid_->network();
  const auto product = [&](const Phasors& potential, Phasors& outflow) {
    tools_.check_stop();
    network.find_outflow(potential, outflow);
    add_on_top(track_.inflow(top_of(potential)), outflow);
  };
  Phasors outflow = primary_.outflow(network, potential_);
  add_on_top(track_.inflow(top_of(potential_)) + track_.inflow_of(polarised_), outflow);
  // The norm of the flux through the nodes of the core's face, if there were no track.
  const double face_nodes = grid_.x.size() * (grid_.z.node_at(machine_.motor_width / 2) + 1.0);
  const double flux = fundamental_mmf(machine_) * machine_.fundamental_wavenumber *
                      machine_.length * machine_.motor_width / (2 * std::sqrt(face_nodes));
  const double target =
      std::max(2e-3 * grid_.coarseness * flux, reduction * outflow.matrix().norm());
  bicgstab(product, *multigrid_, -outflow, target, potential_);
  find_totals();
}

void MotorField::find_totals() {
  const Track::Exchange exchange = track_.exchange(top_of(potential_), polarised_);
  const Complex energy =
      exchange.energy + 2 * mu0 * primary_.energy(multigrid_->network(), potential_);
  energy_ = std::abs(energy) / (2 * mu0);
  PerAmpere& totals = supplied_.totals;
  totals.thrust = machine_.sides * exchange.thrust;
  totals.normal_force = exchange.normal_force;
  totals.drive = -machine_.sides * machine_.fundamental_wavenumber * energy.imag();
  totals.rail_power = -machine_.sides * machine_.angular_frequency * energy.imag();
  totals.reactive_power = machine_.sides * machine_.angular_frequency * energy.real();
  flux_densities_ = mu0 * permeabilities_ * (2 * primary_.squared_fields(potential_)).sqrt();
  // Core loss and the current move one another, but little.
  for (int pass = 0; pass < 3; ++pass) {
    find_core_loss();
    const double last = supplied_.current;
    supplied_.current =
        std::min(machine_.current, 3 * highest_phase_voltage(machine_) / totals.apparent_power());
    if (std::abs(supplied_.current - last) <= 1e-3 * last) {
      break;
    }
  }
}

void MotorField::find_core_loss() {
  if (loss_table(machine_).empty()) {
    return;
  }
  const CoreLoss steel(loss_table(machine_));
  const double current = std::max(supplied_.current, 1e-30);
  const double scale =
      2 * machine_.sides * machine_.core_loss_factor * machine_.iron_density / square(current);
  PerAmpere& totals = supplied_.totals;
  totals.teeth_loss = totals.yoke_loss = 0;
  for (int index = 0; index < flux_densities_.size(); ++index) {
    const Primary::Cell& cell = primary_.iron()[index];
    (primary_.in_teeth(cell) ? totals.teeth_loss : totals.yoke_loss) +=
        scale * primary_.volume(cell) *
        steel.at(machine_.supply_frequency, current * flux_densities_[index]);
  }
}

// The state is the logarithm of each cell's permeability, and the flux that the back iron's
// polarisation draws. Each entry is weighed by its share of the field's energy.
void MotorField::saturate() {
  constexpr int most_steps = 100;
  const double tolerance = 2e-3 * grid_.coarseness;
  const Eigen::Index cells = laminations_ ? permeabilities_.size() : 0;
  const Eigen::Index fluxes = 2 * polarised_.size();
  Eigen::VectorXd state(cells + fluxes);
  Eigen::VectorXd mapped = state;
  Eigen::VectorXd weights = state;
  field::Anderson acceleration(5);
  double change = 1;
  for (int step = 0; step < most_steps; ++step) {
    for (int index = 0; laminations_ && index < cells; ++index) {
      const double product = square(flux_densities_[index]) / (mu0 * permeabilities_[index]);
      const double wanted = laminations_->at_product(square(supplied_.current) * product);
      state[index] = std::log(permeabilities_[index]);
      mapped[index] = std::log(wanted);
      weights[index] = std::sqrt(product * std::max(1.0, permeabilities_[index] / wanted) *
                                 primary_.volume(primary_.iron()[index]) / (2 * mu0 * energy_));
    }
    const Sheet top = top_of(potential_);
    Sheet drawn = track_.saturate(top, supplied_.current, std::clamp(change / 4, tolerance, 0.02));
    state.tail(fluxes) = as_reals(polarised_);
    mapped.tail(fluxes) = as_reals(drawn);
    for (int entry = 0; entry < fluxes; ++entry) {
      // Flux returns across the gap at worst.
      weights[cells + entry] = std::sqrt(grid_.period() * machine_.air_gap /
                                         (energy_ * grid_.z.weight(entry / 2 % grid_.z.size())));
    }
    change = (mapped - state).cwiseProduct(weights).norm();
    if (change < tolerance && step > 0) {
      polarised_ = track_.saturate(top, supplied_.current, tolerance);
      return;
    }
    state = acceleration.next(state, mapped, weights);
    as_reals(polarised_) = state.tail(fluxes);
    if (laminations_) {
      set_permeabilities(
          field::near_plain_step(state.head(cells), mapped.head(cells)).array().exp());
    }
    solve_linear(0.05);
  }
  throw FieldFailure("The saturation of the iron did not converge.");
}

void MotorField::finish() {
  Track::Interior interior = track_.interior(top_of(potential_));
  Primary::Fluxes fluxes = primary_.fluxes(permeabilities_, potential_);
  PerAmpere& totals = supplied_.totals;
  totals.back_iron_loss = interior.steel_loss;
  totals.back_iron_flux =
      machine_.back_iron_width > 0 ? 2 * interior.steel_flux / machine_.back_iron_width : 0;
  totals.tooth_fluxes = std::move(fluxes.teeth);
  totals.yoke_fluxes = std::move(fluxes.yoke);
  stream_ = std::move(interior.stream);

  const double joule = machine_.sides * (interior.rail_loss + interior.steel_loss);
  const double mechanical = totals.thrust * machine_.speed;
  const double imbalance = totals.rail_power - mechanical - joule;
  if (!(std::abs(imbalance) <= 0.01 * joule + 1e-6 * totals.reactive_power)) {
    throw FieldFailure(fmt::format(
        "The power across the gap, less the work, misses the track's Joule loss by {:.2g} %.",
        100 * imbalance / joule));
  }
}

}  // namespace fluxfront::linear_induction_motor::elements
