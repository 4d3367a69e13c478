#pragma once

#include <functional>
#include <vector>

#include "fluxfront/field.hpp"

namespace fluxfront::waves {

/// The magnets' scalar potential across the sheet, a surface in the middle of the air gap, at the
/// nodes and midpoints of the grid that it was solved on. A trough has one number.
using Profile = std::vector<double>;

/// A field that goes as exp(i (order spin + wavenumber speed) t - i wavenumber z).
struct Wave {
  int order = 0;
  double wavenumber = 0;
  /// Multiplies the mean forces that `profile` gives on a metre of track.
  double weight = 0;
  Profile profile;
  /// Roughly the rate at which it decays away from the magnets.
  double decay = 0;

  /// In proportion to the pressure of its field on the track.
  [[nodiscard]] double strength(double air_gap) const;
};

struct Motion {
  double spin = 0;
  double speed = 0;

  [[nodiscard]] double frequency(const Wave& wave) const {
    return wave.order * spin + wave.wavenumber * speed;
  }
};

/// The Fourier transform along the track of one order of the potential.
struct Spectrum {
  int order = 0;
  double lowest = 0;
  double highest = 0;
  /// Roughly the wavenumber across the track.
  double across = 0;
  /// The length of the source, which makes the transform oscillate.
  double extent = 0;
  /// What a force is in proportion to its integral over these wavenumbers.
  double share = 0;
  /// The orders beside the working one need fewer waves.
  bool is_weak = false;
  std::function<Profile(double wavenumber)> at;
};

/// A few waves that stand for the whole spectrum. They crowd about the wave that stands still on a
/// track with this `sheet_conductance`, its conductivity times its thickness.
std::vector<Wave> condensed(const Spectrum& spectrum, const Motion& motion,
                            double sheet_conductance, Mesh mesh);

/// The places of the waves that matter, strongest first.
std::vector<std::size_t> strongest(const std::vector<Wave>& all, double air_gap, Mesh mesh);

std::vector<Wave> picked(const std::vector<Wave>& all, const std::vector<std::size_t>& places);

}  // namespace fluxfront::waves
