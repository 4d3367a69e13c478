#include "models/linear_induction_motor/rail_surface.hpp"

#include <bit>
#include <unsupported/Eigen/FFT>

namespace fluxfront::linear_induction_motor {

SurfaceField surface_field(const Machine& machine, const Field& field, double first, double last) {
  const Reals& k = field.grid.wavenumbers();
  // Twice as many samples as waves resolve the product of two fields.
  const auto samples = static_cast<Eigen::Index>(std::bit_ceil<std::size_t>(2 * k.size()));
  const double period = field.grid.period();
  const double step = period / static_cast<double>(samples);

  const Phasors incident = field.gap.incident / Complex(period) *
                           half_step_exponentials(j * (2 * pi * first / period), k.size());
  Eigen::FFT<double> fft({}, Eigen::FFT<double>::Unscaled);
  const auto along_rail = [&](const Phasors& transfer) -> Phasors {
    Phasors spectrum = Phasors::Zero(samples);
    spectrum.head(k.size()) = transfer * incident;
    Phasors values(samples);
    fft.inv(values.data(), spectrum.data(), samples);
    return values.head(static_cast<Eigen::Index>((last - first) / step) + 1);
  };

  const Phasors potential = 1 + field.rail.reflection;
  const Reals slip_frequency = machine.angular_frequency + k * machine.speed;
  return {.step = step,
          .tangential_flux_density = along_rail(k.abs() * (1 - field.rail.reflection)),
          .normal_flux_density = along_rail(-j * k * potential),
          .current_density =
              along_rail(-j * machine.effective_conductivity * slip_frequency * potential)};
}

}  // namespace fluxfront::linear_induction_motor
