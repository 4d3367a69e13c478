#include "models/pm_linear_brake/yokes.hpp"

#include <algorithm>
#include <cmath>

namespace fluxfront::pm_linear_brake {
namespace {

constexpr int last_magnet_order = 39;

// The transform along the track of a coil's two sides, averaged over both layers.
double winding_spectrum(const Geometry& geometry, double k) {
  const double half_side = k * geometry.side_width / 2;
  const double layer_average =
      (std::sinh(k * geometry.coil_face) - std::sinh(k * geometry.layer_gap / 2)) /
      (k * geometry.coil_thickness);
  return 2 * std::sin(k * geometry.mean_radius) / k * std::sin(half_side) / half_side *
         layer_average;
}

// What one odd harmonic of an endless array drives, per unit width.
struct MagnetHarmonic {
  double flux_lost_to_yoke = 0;
  double reverse_potential = 0;
};

MagnetHarmonic magnet_harmonic(const Geometry& geometry, int order) {
  const double k = order * pi / geometry.pole_pitch;
  const double amplitude = 4 * geometry.remanence / (pi * order);
  const double main = amplitude * std::sin(k * geometry.main_magnet_length / 2);
  const double side = amplitude * std::cos(k * geometry.main_magnet_length / 2);

  const double growth = std::exp(k * geometry.magnet_thickness);
  const double magnet_sinh = (growth - 1 / growth) / 2;
  const double magnet_cosh = (growth + 1 / growth) / 2;
  const double gap_tanh = std::tanh(k * geometry.magnet_face);
  const double gap_load = geometry.recoil_permeability * gap_tanh;
  const double denominator = k * (magnet_sinh + gap_load * magnet_cosh);
  const double sign = order % 4 == 1 ? 1 : -1;
  return {.flux_lost_to_yoke =
              2 * sign * (gap_load * main + side * (magnet_cosh - 1 + gap_load * magnet_sinh)) /
              denominator,
          .reverse_potential =
              gap_tanh * (main * magnet_sinh + side * (magnet_cosh - 1)) / (mu0 * denominator)};
}

double sum_over_magnet_harmonics(const Geometry& geometry, double MagnetHarmonic::*quantity) {
  double sum = 0;
  for (int order = 1; order <= last_magnet_order; order += 2) {
    sum += magnet_harmonic(geometry, order).*quantity;
  }
  return sum;
}

}  // namespace

YokeInductance yoke_inductance(const Geometry& geometry, double height) {
  const double covered_width =
      std::min(geometry.magnet_width, geometry.straight_length + pi * geometry.mean_radius / 2);
  const double scale = 12 * mu0 * square(geometry.turns) * geometry.pole_groups /
                       geometry.group_length * covered_width;
  YokeInductance inductance;
  for (int harmonic = 0; harmonic < harmonics; ++harmonic) {
    const double k = geometry.wavenumber(harmonic);
    const double echo = std::exp(-2 * k * geometry.yoke_face);
    const double images =
        scale * k * square(winding_spectrum(geometry, k)) * echo / (1 - square(echo));
    inductance.value += images * (std::cosh(2 * k * height) + echo);
    inductance.vertical_slope += 2 * k * images * std::sinh(2 * k * height);
  }
  return inductance;
}

double yoke_flux_density(const Geometry& geometry) {
  const double remanent_flux = geometry.remanence * geometry.main_magnet_length;
  const double pole_flux =
      remanent_flux - sum_over_magnet_harmonics(geometry, &MagnetHarmonic::flux_lost_to_yoke);
  const double end_flux =
      remanent_flux * geometry.magnet_thickness /
      (geometry.magnet_thickness + geometry.recoil_permeability * geometry.magnet_face);
  return (std::abs(pole_flux) + end_flux) / (2 * geometry.yoke_thickness);
}

double demagnetising_field(const Geometry& geometry, double current) {
  double winding_sum = 0;
  for (int harmonic = 0; harmonic < harmonics; ++harmonic) {
    const double k = geometry.wavenumber(harmonic);
    winding_sum += winding_spectrum(geometry, k) * std::sinh(k * geometry.magnet_thickness) /
                   std::sinh(k * geometry.yoke_face);
  }
  const double from_coils = 3 * geometry.turns * current / geometry.group_length * winding_sum;
  const double from_magnets =
      sum_over_magnet_harmonics(geometry, &MagnetHarmonic::reverse_potential);
  return (from_magnets + from_coils) / geometry.magnet_thickness;
}

}  // namespace fluxfront::pm_linear_brake
