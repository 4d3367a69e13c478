#include "models/nested_loop_motor/finite_elements/saturated_motor.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "models/field/anderson.hpp"

namespace fluxfront::nested_loop_motor::elements {
namespace {

void check_size(const Machine& machine, const Layout& layout) {
  constexpr double most_bytes = 3.5e9;
  const double waves = 2 * layout.harmonics + 1;
  const double circuits = layout.nests * machine.inputs.loops_per_nest;
  const double nodes = layout.primary.x.cells() + layout.track.x.cells();
  const double bytes = 8 * (5 * square(waves) + waves * nodes) +
                       layout.positions * (8 * square(circuits) + 100 * nodes +
                                           32 * circuits * layout.substeps + 16 * waves);
  if (bytes > most_bytes) {
    throw FieldFailure(
        fmt::format("The motor is {:.0f} air gaps long, and its field would take about {:.2g} GB.",
                    machine.inputs.primary_length / machine.inputs.air_gap, bytes / 1e9));
  }
}

void check_power(const Inputs& inputs, const Outputs& outputs) {
  const double work = outputs.thrust * inputs.speed;
  const double imbalance = outputs.input_power - outputs.loss - work;
  if (!(std::abs(imbalance) <= 2e-3 * (outputs.loss + std::abs(work)))) {
    throw FieldFailure(
        fmt::format("The input power misses the loss and the work by {:.3g} W.", imbalance));
  }
}

}  // namespace

SaturatedMotor::SaturatedMotor(const Machine& machine, Mesh mesh, FieldTools& tools)
    : machine_(machine), tools_(tools), layout_(machine, mesh) {
  check_size(machine, layout_);
  sides_ = {std::make_unique<Side>(layout_.primary, layout_),
            std::make_unique<Side>(layout_.track, layout_)};
  if (machine.inputs.core_bh_h.empty()) {
    solve(Eigen::ArrayXd::Constant(side(0).groups() + side(1).groups(), field::ideal_permeability));
  } else {
    saturate();
  }
  check_power(machine.inputs, outputs_);
}

SaturatedMotor::Records SaturatedMotor::solve(const Eigen::ArrayXd& permeabilities) {
  sides_[0]->set_permeabilities(permeabilities.head(side(0).groups()));
  sides_[1]->set_permeabilities(permeabilities.tail(side(1).groups()));
  const Coupling coupling(machine_, layout_, side(0), side(1), tools_);
  if (outputs_.loop_inductance_centre == 0) {
    fill_loop_inductances(coupling);
  }
  const Passage passage(machine_, layout_, coupling, tools_);
  Records records{IronRecord(side(0)), IronRecord(side(1))};
  energy_ = 0;
  for (int position = 0; position < layout_.positions; ++position) {
    tools_.check_stop();
    const Eigen::MatrixXd currents = passage.currents(position);
    energy_ += mu0 / machine_.inputs.core_width *
               currents.cwiseProduct(coupling.inductances(position) * currents).sum();
    const std::array<Eigen::MatrixXd, 2> inputs = coupling.side_inputs(position, currents);
    for (int index = 0; index < 2; ++index) {
      const Eigen::MatrixXd parts = side(index).potentials(inputs[index]);
      Eigen::VectorXcd potential(parts.rows());
      potential.real() = parts.col(0);
      potential.imag() = parts.col(1);
      records[index].add(potential, index * coupling.bars_passed(position));
      if (position == 0) {
        potentials_[index] = std::move(potential);
      }
    }
  }
  Peaks peaks{.primary = records[0].peaks(),
              .secondary = records[1].peaks(),
              .loop_current = passage.peak_loop_current()};
  if (!machine_.inputs.core_loss_densities.empty()) {
    peaks.at_slots = records[0].yoke_potentials();
    peaks.at_bars = records[1].yoke_potentials();
  }
  passage.fill_thrust(outputs_);
  fill_loads(machine_, passage.means(), peaks, passage.sampling(), outputs_);
  return records;
}

// They belong to the design, so they are taken before the iron saturates.
void SaturatedMotor::fill_loop_inductances(const Coupling& coupling) {
  const auto at = [&](double centre) {
    const double nests = (centre - layout_.entry) / machine_.nest_pitch;
    const int nest = static_cast<int>(nests);
    const int outer = winding_circuits + (nest + 1) * machine_.inputs.loops_per_nest - 1;
    return coupling.inductances((nests - nest) * layout_.positions)(outer, outer);
  };
  outputs_.loop_inductance_centre = at(machine_.inputs.primary_length / 2);
  outputs_.loop_inductance_edge = at(0);
  outputs_.loop_inductance_outside = at(-machine_.nest_pitch);
}

// The state is the logarithm of each permeability, weighed by its share of the field's energy.
void SaturatedMotor::saturate() {
  constexpr int most_steps = 60;
  const BhCurve curve{machine_.inputs.core_bh_h, machine_.inputs.core_bh_b};
  // With direct current the record holds instants, and otherwise amplitudes.
  const field::Permeability steel(
      machine_.inputs.mode == Mode::sync_dc ? curve : field::under_sinusoidal_flux(curve));
  Eigen::VectorXd state =
      Eigen::VectorXd::Constant(side(0).groups() + side(1).groups(), std::log(steel.initial()));
  Eigen::VectorXd mapped = state;
  Eigen::VectorXd weights = state;
  field::Anderson acceleration(5);
  for (int step = 0; step < most_steps; ++step) {
    const Records records = solve(state.array().exp());
    if (energy_ == 0) {
      return;
    }
    for (int entry = 0; entry < state.size(); ++entry) {
      const int index = entry < side(0).groups() ? 0 : 1;
      const int group = entry - index * side(0).groups();
      const double present = std::exp(state[entry]);
      const double wanted = records[index].next_permeability(steel, group, present);
      mapped[entry] = std::log(wanted);
      weights[entry] = std::sqrt(records[index].sum_of_squares(group) * side(index).area(group) /
                                 (std::min(present, wanted) * energy_));
    }
    if ((mapped - state).cwiseProduct(weights).norm() < 2e-3 * layout_.coarseness) {
      return;
    }
    state = field::near_plain_step(acceleration.next(state, mapped, weights), mapped);
  }
  throw FieldFailure("The saturation of the iron did not converge.");
}

}  // namespace fluxfront::nested_loop_motor::elements
