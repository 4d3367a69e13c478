#include "models/nested_loop_motor/iron_loss.hpp"

#include <unsupported/Eigen/FFT>

#include "models/nested_loop_motor/supply.hpp"
#include "models/physics/core_part.hpp"

namespace fluxfront::nested_loop_motor {
namespace {

using Course = std::vector<std::complex<double>>;

// The loss of a piece of iron, from one period of its flux.
class SpectralLoss {
 public:
  // The flux is the course times a wave of frequency `carrier`. It is there for the fraction `duty`
  // of the period, and weak for the rest.
  SpectralLoss(const Inputs& inputs, const Sampling& sampling, double carrier, double duty)
      : inputs_(inputs),
        sampling_(sampling),
        steel_(loss_table(inputs)),
        carrier_(carrier),
        duty_(duty) {}

  // In W, for the vector potential over mu0 across `breadth`. Loss is not quite quadratic, so each
  // line of the spectrum is weighed at the amplitude of all together.
  double of(const Course& course, double breadth, double path) {
    fft_.fwd(lines_, course);
    const auto count = static_cast<int>(course.size());
    double total = 0;
    for (const std::complex<double>& line : lines_) {
      total += std::norm(line);
    }
    if (total == 0) {
      return 0;
    }
    const double amplitude =
        mu0 * std::sqrt(2 * sampling_.averaging * total / duty_) / (count * breadth);
    double loss = 0;
    for (int i = 0; i < count; ++i) {
      const double frequency =
          carrier_ + (2 * i < count ? i : i - count) / (count * sampling_.time_step);
      loss += std::norm(lines_[i]) / total * steel_.at(std::abs(frequency), amplitude);
    }
    return inputs_.core_loss_factor * inputs_.iron_density * inputs_.core_width * breadth * path *
           duty_ * loss;
  }

 private:
  const Inputs& inputs_;
  const Sampling& sampling_;
  CoreLoss steel_;
  double carrier_;
  double duty_;
  Eigen::FFT<double> fft_;
  Course lines_;
};

}  // namespace

IronLoss primary_iron_loss(const Machine& machine, const Sampling& sampling,
                           const Potentials& slots) {
  const Inputs& inputs = machine.inputs;
  const Supply supply = supplies_of(machine)[pw];
  // Under direct current the values are real, and periodic as they stand.
  const bool periodic = inputs.mode == Mode::sync_dc;
  SpectralLoss piece(inputs, sampling, periodic ? 0 : supply.frequency, 1);
  Course unwind(sampling.steps);
  for (int step = 0; step < sampling.steps; ++step) {
    unwind[step] = periodic ? 1 : supply.rotation(-step * sampling.time_step);
  }
  IronLoss loss;
  Course yoke(sampling.steps);
  Course tooth(sampling.steps);
  for (int slot = 0; slot < inputs.slots; ++slot) {
    for (int step = 0; step < sampling.steps; ++step) {
      const std::complex<double> potential = slots[step][slot] * unwind[step];
      tooth[step] = potential - yoke[step];
      yoke[step] = potential;
    }
    // The first, and the last below, are the half teeth at the ends. They carry the yoke's flux.
    loss.teeth +=
        piece.of(tooth, machine.slots.tooth_width() / (slot == 0 ? 2 : 1), inputs.slot_depth);
    loss.yoke += piece.of(yoke, inputs.yoke_height, machine.slots.pitch);
  }
  loss.teeth += piece.of(yoke, machine.slots.tooth_width() / 2, inputs.slot_depth);
  return loss;
}

// Each piece of a nest is followed through the window, which holds one such piece in every nest.
IronLoss secondary_iron_loss(const Machine& machine, const Sampling& sampling,
                             const Potentials& bars) {
  const Inputs& inputs = machine.inputs;
  const int nests = static_cast<int>(bars[0].size()) / (2 * inputs.loops_per_nest);
  const int bars_per_nest = 2 * inputs.loops_per_nest;
  const Supply supply = supplies_of(machine)[pw];
  SpectralLoss piece(inputs, sampling, 0, static_cast<double>(machine.nests_under_primary) / nests);
  IronLoss loss;
  Course yoke;
  Course tooth;
  for (int bar = 0; bar < bars_per_nest; ++bar) {
    yoke.clear();
    tooth.clear();
    for (int nest = 0; nest < nests; ++nest) {
      const std::complex<double> advance =
          supply.rotation(nest * sampling.steps * sampling.time_step);
      const int place = nest * bars_per_nest + bar;
      for (const auto& potentials : bars) {
        yoke.push_back(advance * potentials[place]);
        tooth.push_back(yoke.back() - advance * potentials[std::max(place - 1, 0)]);
      }
    }
    loss.teeth +=
        nests * piece.of(tooth, machine.bars.tooth_width(), inputs.bar_height + inputs.bar_recess);
    loss.yoke += nests * piece.of(yoke, inputs.secondary_yoke_height, machine.bars.pitch);
  }
  return loss;
}

}  // namespace fluxfront::nested_loop_motor
