#include "models/pm_linear_brake/field_track.hpp"

#include <boost/math/interpolators/cardinal_cubic_b_spline.hpp>
#include <cmath>

namespace fluxfront::pm_linear_brake::elements {
namespace {

class CoilCurve {
 public:
  explicit CoilCurve(const Samples& samples)
      : first_(samples.first),
        last_(first_ + samples.step * static_cast<double>(samples.values.size() - 1)),
        spline_(samples.values.data(), samples.values.size(), samples.first, samples.step, 0, 0) {}

  [[nodiscard]] double at(double place) const { return covers(place) ? spline_(place) : 0; }
  /// As the mover advances, the coil falls back.
  [[nodiscard]] double slope(double place) const {
    return covers(place) ? -spline_.prime(place) : 0;
  }

 private:
  [[nodiscard]] bool covers(double place) const { return place > first_ && place < last_; }

  double first_;
  double last_;
  boost::math::interpolators::cardinal_cubic_b_spline<double> spline_;
};

// What a mutual inductance of 1 H between two coils adds to the section's.
StarMatrix coupling(int coil, int other) {
  const StarMatrix one_way = phase_of_coil(coil) * phase_of_coil(other).transpose();
  return coil == other ? one_way : StarMatrix(one_way + one_way.transpose());
}

}  // namespace

StarVector phase_of_coil(int coil) {
  static const std::array<StarVector, 3> phases{StarVector(2 / std::sqrt(6.0), 0),
                                                StarVector(-1 / std::sqrt(6.0), std::sqrt(0.5)),
                                                StarVector(-1 / std::sqrt(6.0), -std::sqrt(0.5))};
  return phases.at(coil % 3);
}

Track::Track(const Geometry& geometry, const CoilField& field, int steps_per_pitch)
    : resistance(coil_resistance(geometry) + geometry.external_resistance),
      step(geometry.coil_pitch / steps_per_pitch),
      steps_per_pole(3 * steps_per_pitch / 4),
      steps_per_section(3 * geometry.section_groups * steps_per_pitch),
      entry(static_cast<int>(-field.linkage[0].first / step)),
      stations(steps_per_section + 2 * entry + 1) {
  const PerRow<CoilCurve> linkage{CoilCurve(field.linkage[0]), CoilCurve(field.linkage[1])};
  const CoilCurve reverse_field(field.reverse_field_per_ampere);
  const std::vector<CoilCurve> added(field.added_inductances.begin(),
                                     field.added_inductances.end());
  const int coils = 3 * geometry.section_groups;
  StarMatrix in_air = StarMatrix::Zero();
  for (int coil = 0; coil < coils; ++coil) {
    for (int apart = 0; apart < std::ssize(field.air_inductances) && coil + apart < coils;
         ++apart) {
      in_air += field.air_inductances[apart] * coupling(coil, coil + apart);
    }
  }
  for (int index = 0; index < std::ssize(stations); ++index) {
    Station& station = stations[index];
    station.inductance = in_air;
    for (int coil = 0; coil < coils; ++coil) {
      const double place = (coil + 0.5) * geometry.coil_pitch - (index - entry) * step;
      if (std::abs(place) > entry * step) {
        continue;
      }
      for (int row = 0; row < 2; ++row) {
        station.linkage[row] += linkage[row].at(place) * phase_of_coil(coil);
        station.linkage_slope[row] += linkage[row].slope(place) * phase_of_coil(coil);
      }
      station.reverse_field_per_ampere += reverse_field.at(place) * phase_of_coil(coil);
      for (int apart = 0; apart < std::ssize(added) && coil + apart < coils; ++apart) {
        const StarMatrix pair = coupling(coil, coil + apart);
        station.inductance += added[apart].at(place) * pair;
        station.inductance_slope += added[apart].slope(place) * pair;
      }
    }
  }
}

}  // namespace fluxfront::pm_linear_brake::elements
