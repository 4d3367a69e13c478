#pragma once

#include <vector>

#include "fluxfront/field.hpp"
#include "models/plate_brake/brake.hpp"

namespace fluxfront::plate_brake {

/// The drag at any speed of the stop and around its peak, from its values at a few.
class SampledDrag {
 public:
  SampledDrag(const Inputs& inputs, Mesh mesh);

  [[nodiscard]] const std::vector<double>& speeds() const { return speeds_; }
  [[nodiscard]] double top_speed() const { return top_speed_; }

  /// Takes the drag at the next of `speeds`. What follows needs them all.
  void add(double drag);

  /// Drag over speed.
  [[nodiscard]] double damping(double speed) const;
  [[nodiscard]] double drag(double speed) const { return speed * damping(speed); }
  [[nodiscard]] double hardest_speed(double slow, double fast) const;
  [[nodiscard]] double distance_per_mass(double slow, double fast) const;

 private:
  [[nodiscard]] double stretched(double speed) const { return std::asinh(speed / knee_); }
  [[nodiscard]] double speed_at(double place) const { return knee_ * std::sinh(place); }

  double knee_;
  double top_speed_;
  std::vector<double> speeds_;
  std::vector<double> log_dampings_;
};

}  // namespace fluxfront::plate_brake
