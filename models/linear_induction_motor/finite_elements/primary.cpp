#include "models/linear_induction_motor/finite_elements/primary.hpp"

#include <algorithm>
#include <cmath>

#include "models/linear_induction_motor/assembly.hpp"

namespace fluxfront::linear_induction_motor::elements {
namespace {

// The ampere-turns of one layer of coil sides that lie before `place`, the first in slot 0.
Complex ampere_turns_before(const Machine& machine, const SlottedCore& core, double place) {
  Complex sum;
  const int belt_coils = machine.slots_per_pole_phase;
  const int reached = static_cast<int>(std::floor((place - core.slot_start(0)) / core.pitch));
  if (reached < 0 || reached >= machine.coils) {
    return sum;
  }
  // The six belts of each pole pair cancel.
  for (int coil = reached - reached % (6 * belt_coils); coil <= reached; ++coil) {
    const int belt = coil / belt_coils;
    sum += std::polar(
        machine.turns * std::clamp((place - core.slot_start(coil)) / core.slot_width, 0.0, 1.0),
        -pi / 3 * belt);
  }
  return sum;
}

}  // namespace

template <typename Visit>
void Primary::for_edges(const Cell& cell, int axis, const Visit& visit) const {
  const std::array axes{&grid_.x, &grid_.y, &grid_.z};
  const std::array places{cell.i, cell.row, cell.plane};
  const int one = (axis + 1) % 3;
  const int other = (axis + 2) % 3;
  const int corner = air_.node(cell.i, cell.row, cell.plane);
  const double per_length = 1 / axes[axis]->width(places[axis]);
  for (int a = 0; a < 2; ++a) {
    for (int b = 0; b < 2; ++b) {
      visit(corner + a * air_.stride(one) + b * air_.stride(other),
            axes[one]->share(places[one], a) * axes[other]->share(places[other], b) * per_length);
    }
  }
}

Primary::Primary(const Machine& machine, const Grid& grid)
    : machine_(machine),
      grid_(grid),
      face_(grid.y.node_at(primary_core(machine).face)),
      slot_bottom_(grid.y.node_at(primary_core(machine).bottom)),
      side_(grid.z.node_at(machine.motor_width / 2)),
      air_(grid.x.size(), grid.y.size(), grid.z.size()) {
  const SlottedCore core = primary_core(machine);
  for (int plane = 0; plane < grid.z.cells(); ++plane) {
    for (int i = 0; i < grid.x.cells(); ++i) {
      const double along = grid.x.centre(i) - core.slot_start(0);
      const bool in_core = plane < side_ && std::abs(grid.x.centre(i)) < core.end();
      const bool slotted = along > 0 && along < core.slots * core.pitch &&
                           std::fmod(along, core.pitch) < core.slot_width;
      for (int row = 0; row < grid.y.cells(); ++row) {
        const Cell cell{i, row, plane};
        for (int axis = 0; axis < 3; ++axis) {
          for_edges(cell, axis, [&](int node, double part) { air_.edges[axis][node] += part; });
        }
        if (in_core && row >= (slotted ? slot_bottom_ : face_) && grid.y.centre(row) < core.back) {
          iron_.push_back(cell);
        }
      }
    }
  }
  add_winding(machine);
}

// Outside the core each layer runs slantwise, until a coil's two sides lie above one another. They
// meet in a nose as thick as a layer, across which T fades.
void Primary::add_winding(const Machine& machine) {
  source_.fill(Phasors::Zero(air_.size()));
  const SlottedCore core = primary_core(machine);
  const double span = machine.coil_span * core.pitch;
  const double layer = machine.slot_depth / 2;
  const int middle = grid_.y.node_at(core.face + layer);
  const auto fade = [&](int plane) {
    const double beyond = grid_.z[plane] - grid_.z[side_] - machine.end_winding_reach;
    return std::clamp(1 - beyond / layer, 0.0, 1.0);
  };
  for (int plane = 0; plane < grid_.z.cells() && fade(plane) > 0; ++plane) {
    const double shift =
        span / 2 *
        std::clamp((grid_.z[plane] - grid_.z[side_]) / machine.end_winding_reach, 0.0, 1.0);
    for (int i = 0; i < air_.nx; ++i) {
      const Complex front = ampere_turns_before(machine, core, grid_.x[i] - shift);
      const Complex deep = -ampere_turns_before(machine, core, grid_.x[i] - span + shift);
      Complex below;
      for (int row = face_; row < slot_bottom_; ++row) {
        const int node = air_.node(i, row, plane);
        const Complex own = (row < middle ? front : deep) * (grid_.y.width(row) / layer);
        source_[1][node] = fade(plane) * own;
        source_[2][node] = (fade(plane + 1) - fade(plane)) * below;
        below += own;
      }
    }
  }
}

double Primary::volume(const Cell& cell) const {
  return grid_.x.width(cell.i) * grid_.y.width(cell.row) * grid_.z.width(cell.plane);
}

Network Primary::network(const Reals& permeabilities) const {
  Network network = air_;
  for (int index = 0; index < permeabilities.size(); ++index) {
    for (int axis = 0; axis < 3; ++axis) {
      for_edges(iron_[index], axis, [&](int node, double part) {
        network.edges[axis][node] += (permeabilities[index] - 1) * part;
      });
    }
  }
  return network;
}

Phasors Primary::first_guess() const {
  Phasors potential = Phasors::Zero(air_.size());
  for (int line = 0; line < air_.node(0, 0, side_ + 1); line += air_.ny) {
    for (int node = line + slot_bottom_ - 1; node >= line + face_; --node) {
      potential[node] = potential[node + 1] - source_[1][node];
    }
  }
  return potential;
}

Complex Primary::drop(const Phasors& potential, int axis, int node) const {
  return source_[axis][node] + (potential[node] - potential[node + air_.stride(axis)]);
}

Phasors Primary::outflow(const Network& network, const Phasors& potential) const {
  Phasors sum = Phasors::Zero(air_.size());
  for (int axis = 0; axis < 3; ++axis) {
    for (int node = 0; node + air_.stride(axis) < air_.size(); ++node) {
      const Complex flux = network.edges[axis][node] * drop(potential, axis, node);
      sum[node] += flux;
      sum[node + air_.stride(axis)] -= flux;
    }
  }
  return sum;
}

double Primary::energy(const Network& network, const Phasors& potential) const {
  double sum = 0;
  for (int axis = 0; axis < 3; ++axis) {
    for (int node = 0; node + air_.stride(axis) < air_.size(); ++node) {
      sum += network.edges[axis][node] * std::norm(drop(potential, axis, node));
    }
  }
  return sum;
}

Reals Primary::squared_fields(const Phasors& potential) const {
  Reals squares = Reals::Zero(std::ssize(iron_));
  for (int index = 0; index < squares.size(); ++index) {
    for (int axis = 0; axis < 3; ++axis) {
      for_edges(iron_[index], axis, [&](int node, double part) {
        squares[index] += part * std::norm(drop(potential, axis, node));
      });
    }
    squares[index] /= volume(iron_[index]);
  }
  return squares;
}

Primary::Fluxes Primary::fluxes(const Reals& permeabilities, const Phasors& potential) const {
  const SlottedCore core = primary_core(machine_);
  // Through each row of each tooth, and through the yoke at each cell along it.
  Eigen::ArrayXXcd in_teeth = Eigen::ArrayXXcd::Zero(slot_bottom_, core.slots + 1);
  Phasors in_yoke = Phasors::Zero(air_.nx);
  for (int index = 0; index < permeabilities.size(); ++index) {
    const Cell& cell = iron_[index];
    const int tooth = std::clamp(
        static_cast<int>(std::ceil((grid_.x.centre(cell.i) - core.slot_start(0)) / core.pitch)), 0,
        core.slots);
    const int axis = cell.row < slot_bottom_ ? 1 : 0;
    Complex& flux = axis == 1 ? in_teeth(cell.row, tooth) : in_yoke[cell.i];
    for_edges(cell, axis, [&](int node, double part) {
      flux += permeabilities[index] * part * drop(potential, axis, node);
    });
  }
  const double scale = std::numbers::sqrt2 * mu0 / grid_.z[side_];
  Fluxes found;
  for (int slot = 0; slot < core.slots; ++slot) {
    found.yoke.push_back(
        scale * std::abs(in_yoke[grid_.x.cell_at(core.slot_start(slot) + core.slot_width / 2)]));
    if (slot > 0) {
      found.teeth.push_back(scale * in_teeth.col(slot).abs().maxCoeff());
    }
  }
  return found;
}

}  // namespace fluxfront::linear_induction_motor::elements
