#pragma once

namespace fluxfront::nested_loop_motor {

/// A Schwarz-Christoffel map of the core's two ends. It turns all the air round the core into a
/// closed gap of uniform length, in which the whole endless secondary has a finite place.
class EndMap {
 public:
  EndMap(double core_length, double core_height, double gap);

  struct Point {
    double position = 0;
    /// Mapped length per true length, which is also the permeance relative to that mid-core.
    double stretch = 1;
  };

  /// Where the point of the secondary's surface at `x` goes. The core fills 0 to `core_length`.
  [[nodiscard]] Point operator()(double x) const;

  [[nodiscard]] double circumference() const { return circumference_; }

 private:
  [[nodiscard]] double corner_root(double w) const;
  [[nodiscard]] double solve_logarithm(double beyond_edge) const;

  double core_length_;
  double gap_;
  /// The core's upper corner lies at -ratio^2 in the half plane, and its lower one at -1.
  double ratio_;
  double far_corner_;
  double edge_constant_;
  double shift_;
  /// Where the two ends' fields meet, behind the core.
  double closure_;
  double circumference_;
};

}  // namespace fluxfront::nested_loop_motor
