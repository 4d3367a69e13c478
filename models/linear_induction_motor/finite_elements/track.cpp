#include "models/linear_induction_motor/finite_elements/track.hpp"

#include <algorithm>
#include <cmath>

#include "models/field/anderson.hpp"
#include "models/linear_induction_motor/assembly.hpp"
#include "models/linear_induction_motor/mild_steel.hpp"

namespace fluxfront::linear_induction_motor::elements {
namespace {

int waves_below(double wavenumber, double period) {
  return 2 * static_cast<int>(std::ceil(wavenumber * period / (2 * pi)));
}

}  // namespace

std::optional<field::Permeability> solid_steel(const Machine& machine) {
  if (machine.back_iron != BackIron::solid) {
    return std::nullopt;
  }
  if (!machine.back_iron_bh_h.empty()) {
    return field::Permeability(
        field::under_sinusoidal_field({machine.back_iron_bh_h, machine.back_iron_bh_b}));
  }
  // The table is coarse, and smooth in logarithms.
  constexpr int cuts = 6;
  BhCurve curve{{0}, {0}};
  for (std::size_t point = 0; point + 1 < mild_steel.size(); ++point) {
    const PeakValues& low = mild_steel[point];
    const PeakValues& high = mild_steel[point + 1];
    for (int cut = 0; cut < cuts; ++cut) {
      curve.h.push_back(low.field * std::pow(high.field / low.field, 1.0 * cut / cuts));
      curve.b.push_back(low.flux_density *
                        std::pow(high.flux_density / low.flux_density, 1.0 * cut / cuts));
    }
  }
  return field::Permeability(curve);
}

// Above half the highest permeability, the iteration on the polarisation contracts.
double reference_permeability(const std::optional<field::Permeability>& steel) {
  return steel ? std::max(1.0, 0.65 * steel->highest()) : field::ideal_permeability;
}

Track::Track(const Machine& machine, const Grid& grid,
             const std::optional<field::Permeability>& steel, FieldTools& tools)
    : machine_(machine),
      grid_(grid),
      steel_(steel),
      tools_(tools),
      section_(machine, grid, reference_permeability(steel)) {
  const int count = waves_below(grid.highest_wave, grid.period());
  coupled_ = steel ? waves_below(grid.highest_coupled_wave, grid.period()) : 0;
  first_coupled_ = (count - coupled_) / 2;
  analysis_ = Sheet(grid.x.size(), count);
  for (int wave = 0; wave < count; ++wave) {
    tools.check_stop();
    const double k = (2 * wave + 1 - count) * pi / grid.period();
    wavenumbers_.push_back(k);
    std::ranges::copy(grid.x.transforms(k), analysis_.col(wave).data());
    factors_.push_back(section_.factor(k));
    if (wave < first_coupled_ || wave >= first_coupled_ + coupled_) {
      factors_.back().entries.resize(0);
    }
  }
  analysis_ /= grid.period();
  std::vector<double> samples(3 * coupled_ / 2);
  for (int sample = 0; sample < std::ssize(samples); ++sample) {
    samples[sample] = sample * grid.period() / static_cast<double>(samples.size());
  }
  to_samples_ = synthesis(first_coupled_, coupled_, samples);
  polarisation_ = Sheet::Zero(std::ssize(section_.steel_fields()), coupled_);
}

Sheet Track::synthesis(int first, int count, const std::vector<double>& places) const {
  Sheet matrix(count, places.size());
  for (int place = 0; place < matrix.cols(); ++place) {
    for (int wave = 0; wave < count; ++wave) {
      matrix(wave, place) = std::polar(1.0, wavenumbers_[first + wave] * places[place]);
    }
  }
  return matrix;
}

Sheet Track::wave_inflow(const Sheet& waves) const {
  Sheet flux(waves.rows(), waves.cols());
  for (int wave = 0; wave < waves.cols(); ++wave) {
    flux.col(wave).noalias() = factors_[wave].admittance * waves.col(wave);
  }
  return flux;
}

Sheet Track::inflow(const Sheet& top) const {
  return grid_.period() * wave_inflow(top * analysis_) * analysis_.adjoint();
}

Sheet Track::inflow_of(const Sheet& polarised) const {
  return grid_.period() * polarised * analysis_.middleCols(first_coupled_, coupled_).adjoint();
}

Reals Track::typical_admittance() const {
  return section_.factor(-machine_.fundamental_wavenumber).admittance.rowwise().sum().array().abs();
}

Sheet Track::no_polarisation() const { return Sheet::Zero(grid_.z.size(), coupled_); }

Phasors Track::reduced_load(int coupled) const {
  const int wave = first_coupled_ + coupled;
  Phasors load = Phasors::Zero(section_.size());
  for (int term = 0; term < polarisation_.rows(); ++term) {
    section_.steel_fields()[term].add_to(load, wavenumbers_[wave], -polarisation_(term, coupled));
  }
  section_.reduce(factors_[wave], load);
  return load;
}

Sheet Track::polarisation_of(const Sheet& fields, double current) const {
  const double reference = reference_permeability(steel_);
  const Sheet samples = fields * to_samples_;
  Sheet polarised = Sheet::Zero(samples.rows(), samples.cols());
  for (int sample = 0; steel_ && sample < samples.cols(); ++sample) {
    for (const TrackSection::SteelCell& cell : section_.steel_cells()) {
      double squared = 0;
      for (std::size_t i = 0; i < cell.terms.size(); ++i) {
        squared += cell.weights[i] * std::norm(samples(cell.terms[i], sample));
      }
      const double excess =
          steel_->at_field(current * std::sqrt(2 * squared / cell.area)) - reference;
      for (std::size_t i = 0; i < cell.terms.size(); ++i) {
        polarised(cell.terms[i], sample) +=
            excess * cell.weights[i] * samples(cell.terms[i], sample);
      }
    }
  }
  return polarised * to_samples_.adjoint() / static_cast<double>(samples.cols());
}

Sheet Track::saturate(const Sheet& top, double current, double tolerance) {
  constexpr int most_steps = 1000;
  Sheet drawn = no_polarisation();
  if (coupled_ == 0) {
    return drawn;
  }
  const Sheet waves = top * analysis_.middleCols(first_coupled_, coupled_);
  Reals sizes = Reals::Zero(polarisation_.rows());
  for (const TrackSection::SteelCell& cell : section_.steel_cells()) {
    for (std::size_t i = 0; i < cell.terms.size(); ++i) {
      sizes[cell.terms[i]] += cell.weights[i];
    }
  }
  Sheet scales = (Complex(1, 1) * sizes.rsqrt()).matrix().replicate(1, coupled_);
  const Eigen::VectorXd weights = as_reals(scales);
  field::Anderson acceleration(6);
  Sheet fields(polarisation_.rows(), coupled_);
  for (int step = 0; step < most_steps; ++step) {
    tools_.check_stop();
    for (int coupled = 0; coupled < coupled_; ++coupled) {
      const int wave = first_coupled_ + coupled;
      Phasors solution = reduced_load(coupled);
      drawn.col(coupled) = -solution.tail(drawn.rows());
      section_.complete(factors_[wave], waves.col(coupled), solution);
      for (int term = 0; term < fields.rows(); ++term) {
        fields(term, coupled) = section_.steel_fields()[term].of(solution, wavenumbers_[wave]);
      }
    }
    Sheet mapped = polarisation_of(fields, current);
    const Sheet flux_densities =
        mapped + (reference_permeability(steel_) * sizes).matrix().asDiagonal() * fields;
    const double size = (sizes.rsqrt().matrix().asDiagonal() * flux_densities).norm();
    if ((as_reals(mapped) - as_reals(polarisation_)).cwiseProduct(weights).norm() <=
        tolerance * size) {
      return drawn;
    }
    as_reals(polarisation_) = acceleration.next(as_reals(polarisation_), as_reals(mapped), weights);
  }
  throw FieldFailure("The saturation of the back iron did not converge.");
}

// Poynting's vector and Maxwell's stress on the plane of the rail's top, wave by wave.
Track::Exchange Track::exchange(const Sheet& top, const Sheet& polarised) const {
  const Sheet waves = top * analysis_;
  Sheet flux = wave_inflow(waves);
  flux.middleCols(first_coupled_, coupled_) += polarised;
  const double scale = 2 * mu0 * grid_.period();
  const field::GradedAxis& z = grid_.z;
  Exchange sums;
  for (int wave = 0; wave < waves.cols(); ++wave) {
    const double k = wavenumbers_[wave];
    const Complex energy = scale * waves.col(wave).dot(flux.col(wave));
    sums.energy += energy;
    sums.thrust += k * energy.imag();
    for (int node = 0; node < z.size(); ++node) {
      const double across =
          node < z.cells() ? std::norm(waves(node + 1, wave) - waves(node, wave)) / z.width(node)
                           : 0;
      sums.normal_force += scale / 2 *
                           (std::norm(flux(node, wave)) / z.weight(node) -
                            std::norm(k * waves(node, wave)) * z.weight(node) - across);
    }
  }
  return sums;
}

Track::Interior Track::interior(const Sheet& top) const {
  const Sheet waves = top * analysis_;
  const auto count = static_cast<int>(waves.cols());
  Interior found;
  // The last row is the flux along the steel.
  Sheet spectra = Sheet::Zero(waves.rows() + 1, count);
  for (int wave = 0; wave < count; ++wave) {
    tools_.check_stop();
    const double k = wavenumbers_[wave];
    const int coupled = wave - first_coupled_;
    const bool is_coupled = coupled >= 0 && coupled < coupled_;
    Phasors solution = is_coupled ? reduced_load(coupled) : Phasors::Zero(section_.size());
    section_.complete(is_coupled ? factors_[wave] : section_.factor(k), waves.col(wave), solution);
    const std::array<double, 2> losses = section_.joule_losses(solution, k);
    found.rail_loss += 2 * grid_.period() * losses[0];
    found.steel_loss += 2 * grid_.period() * losses[1];
    spectra.col(wave).head(waves.rows()) = section_.stream_function(solution);
    Complex& flux = spectra(waves.rows(), wave);
    for (const TrackSection::SteelCell& cell : section_.steel_cells()) {
      for (std::size_t i = 0; i < cell.terms.size(); ++i) {
        const TrackSection::Term& term = section_.steel_fields()[cell.terms[i]];
        flux += term.along ? reference_permeability(steel_) * cell.weights[i] * term.of(solution, k)
                           : 0;
      }
    }
    for (int term = 0; is_coupled && term < polarisation_.rows(); ++term) {
      flux += section_.steel_fields()[term].along ? polarisation_(term, coupled) : 0;
    }
  }
  const Sheet values = spectra * synthesis(0, count, grid_.x.nodes());
  found.stream = values.topRows(waves.rows());
  const SlottedCore core = primary_core(machine_);
  for (int slot = 0; slot < core.slots; ++slot) {
    const int node = grid_.x.node_at(core.slot_start(slot) + core.slot_width / 2);
    found.steel_flux = std::max(found.steel_flux,
                                std::numbers::sqrt2 * mu0 * std::abs(values(waves.rows(), node)));
  }
  return found;
}

}  // namespace fluxfront::linear_induction_motor::elements
