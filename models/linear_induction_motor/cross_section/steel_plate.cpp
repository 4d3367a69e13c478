#include "models/linear_induction_motor/cross_section/steel_plate.hpp"

#include <algorithm>
#include <cmath>

#include "models/numerics/piecewise_linear.hpp"

namespace fluxfront::linear_induction_motor {
namespace {

// The midpoint rule over a quarter of a period, at fields that span the knee of any steel.
FundamentalCurve fundamental_of(std::vector<double> h, std::vector<double> b) {
  constexpr int samples = 16;
  constexpr std::array<double, 12> fields{50,  120, 250,  500,  1e3,   2e3,
                                          4e3, 8e3, 20e3, 80e3, 320e3, 2e6};
  b.push_back(b.back() + mu0 * h.back());
  h.push_back(2 * h.back());
  const PiecewiseLinear flux_density(h, b);
  FundamentalCurve curve{};
  for (int sample = 0; sample < samples; ++sample) {
    const double sine = std::sin(pi / 2 * (sample + 0.5) / samples);
    for (std::size_t i = 0; i < curve.size(); ++i) {
      curve[i].field = fields[i];
      curve[i].flux_density += 2 * sine * flux_density.at(fields[i] * sine) / samples;
    }
  }
  return curve;
}

// B H changes less with the permeability than B or H, so the iteration on it settles.
double permeability_at(const FundamentalCurve& curve, double product) {
  const auto* above = std::ranges::upper_bound(curve, product, {}, &PeakValues::product);
  if (above == curve.begin()) {
    return above->permeability();
  }
  const PeakValues& below = above[-1];
  if (above == curve.end()) {
    return below.permeability();
  }
  const double fraction =
      std::log(product / below.product()) / std::log(above->product() / below.product());
  return below.permeability() * std::pow(above->permeability() / below.permeability(), fraction);
}

}  // namespace

// The layers grow with depth from about the skin depth of unsaturated steel.
SteelPlate::SteelPlate(const Machine& machine)
    : machine_(machine),
      curve_(machine.back_iron_bh_h.empty()
                 ? mild_steel
                 : fundamental_of(machine.back_iron_bh_h, machine.back_iron_bh_b)) {
  const double k = machine.fundamental_wavenumber;
  const double slip_frequency = std::abs(machine.angular_frequency - k * machine.speed);
  const double skin =
      1 / std::sqrt(k * k + 1000 * mu0 * machine.back_iron_conductivity * slip_frequency);
  const double growth = std::pow(1 + machine.back_iron_thickness / skin, 1.0 / layers);
  for (int i = 0; i < layers; ++i) {
    thicknesses_[i] = i == 0 ? skin * (growth - 1) : growth * thicknesses_[i - 1];
  }
  permeabilities_.fill(500);
}

SteelPlate::Ladder SteelPlate::ladder(const Batch& k) const {
  // A steady, uniform field would leave 0 / 0.
  const Batch k_squared = xsimd::max(k * k, Batch(square(1e-3 * machine_.fundamental_wavenumber)));
  const Batch diffusion =
      mu0 * machine_.back_iron_conductivity * (machine_.angular_frequency + k * machine_.speed);
  Ladder wave;
  for (int i = 0; i < layers; ++i) {
    const ComplexBatch gamma = principal_root(k_squared, permeabilities_[i] * diffusion);
    wave.layer[i] = {Batch(permeabilities_[i]) * inverse(gamma), Batch(thicknesses_[i]) * gamma};
  }

  ComplexBatch top = wave.layer[0].self;
  ComplexBatch mutual = wave.layer[0].mutual;
  ComplexBatch bottom = top;
  wave.transfer[0] = {ComplexBatch(Batch(1.0)), zero<ComplexBatch>()};
  for (int i = 1; i < layers; ++i) {
    const Layer<ComplexBatch>& next = wave.layer[i];
    const ComplexBatch scale = inverse(bottom + next.self);
    wave.transfer[i] = {mutual * scale, next.mutual * scale};
    top -= mutual * wave.transfer[i][0];
    mutual *= wave.transfer[i][1];
    bottom = next.self - next.mutual * wave.transfer[i][1];
  }
  wave.permeance = {{{top, -mutual}, {-mutual, bottom}}};
  return wave;
}

void SteelPlate::saturate(const Ladder& wave, const PlateForm& fields) {
  using Mix = std::array<ComplexBatch, 2>;
  const auto mean_square = [&](const Mix& mix) {
    return squared_modulus(mix[0]) * fields[0][0].real() +
           squared_modulus(mix[1]) * fields[1][1].real() +
           2.0 * (conjugate(mix[0]) * mix[1] * fields[0][1]).real();
  };
  const ComplexBatch one(Batch(1.0));
  Mix below{zero<ComplexBatch>(), one};
  for (int i = layers - 1; i >= 0; --i) {
    const auto& [from_top, from_below] = wave.transfer[i];
    const Mix above{from_top + from_below * below[0], from_below * below[1]};
    const ComplexBatch& decay = wave.layer[i].decay;
    const Batch middle = mean_square({above[0] + below[0], above[1] + below[1]}) *
                         xsimd::sqrt(squared_modulus(decay)) / squared_modulus(one + decay);
    const Batch simpson = (mean_square(above) + 4.0 * middle + mean_square(below)) / 6.0;
    permeabilities_[i] = permeability_at(curve_, 2 * mu0 * permeabilities_[i] * simpson.get(0));
    below = above;
  }
}

}  // namespace fluxfront::linear_induction_motor
