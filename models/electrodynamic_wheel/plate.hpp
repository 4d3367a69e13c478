#pragma once

#include "models/electrodynamic_wheel/lanes.hpp"
#include "models/electrodynamic_wheel/phasor.hpp"

namespace fluxfront::electrodynamic_wheel {

/// The reflection coefficient of an endless flat plate for a wave of the given wavenumber in its
/// plane; `diffusion` is mu0 times conductivity times the wave's angular frequency.
/// This is equation (34) of Duan et al., written with a decaying exponential alone.
inline Phasor<Lanes> plate_reflection(const Lanes& wavenumber, const Lanes& diffusion,
                                      double thickness) {
  using Complex = Phasor<Lanes>;
  const Lanes zero(0.0);
  const Lanes squared = wavenumber * wavenumber;
  const Lanes modulus = xsimd::sqrt(squared * squared + diffusion * diffusion);
  const Lanes attenuation = xsimd::sqrt((modulus + squared) * 0.5);
  const Complex in_metal{attenuation, diffusion * -0.5 / attenuation};

  const auto [sine, cosine] = xsimd::sincos(in_metal.im * (-2 * thickness));
  const Complex round_trip = Complex{cosine, sine} * xsimd::exp(attenuation * (-2 * thickness));
  const Complex sum = Complex{wavenumber, zero} + in_metal;
  const Complex difference = Complex{wavenumber, zero} - in_metal;
  return Complex{zero, diffusion} * (Complex{Lanes(1.0), zero} - round_trip) /
         (sum * sum - difference * difference * round_trip);
}

}  // namespace fluxfront::electrodynamic_wheel
