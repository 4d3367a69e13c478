#pragma once

#include <vector>

#include "optimizer/front/cloud.hpp"
#include "optimizer/front/volume.hpp"

namespace fluxfront {

/// A limited number of normalised points, whose hypervolume rises by exchanges and never falls.
class Selection {
 public:
  Selection(std::size_t axes, std::size_t capacity) : axes_(axes), capacity_(capacity) {}

  /// Adds a point if there is room and it is new. A `pinned` one is never exchanged.
  void add(std::size_t place, const Point& point, bool pinned);

  /// Adds each candidate if there is room, or else exchanges it for its nearest member or for the
  /// one that contributes least, if that gains. Returns the candidates that were taken or nearly
  /// so.
  Places offer(const Places& candidates, const Cloud& cloud, const Frame& frame);

  /// Measures what each member adds. `gain_of` needs that, once the selection is full.
  void measure();

  /// What `take` would add to the hypervolume; 0 or less if it would do nothing.
  [[nodiscard]] double gain_of(const Point& point) const;

  /// Adds or exchanges one point, as `offer` does.
  void take(std::size_t place, const Point& point);

  [[nodiscard]] const Places& places() const { return places_; }
  [[nodiscard]] const std::vector<Point>& points() const { return points_; }

  /// What a member adds to the others.
  [[nodiscard]] Contribution contribution_of(std::size_t member) const;

  /// What the weakest member added when last measured.
  [[nodiscard]] double least_contribution() const;

 private:
  struct Exchange {
    std::size_t member = 0;
    double won = 0;
    double lost = 0;
  };

  [[nodiscard]] Exchange best_exchange(const Point& point) const;
  void exchange(std::size_t place, const Point& point);

  std::size_t axes_;
  std::size_t capacity_;
  Places places_;
  std::vector<Point> points_;
  /// Of each member when last measured; infinite for a pinned one.
  std::vector<double> volumes_;
};

/// At most `size` distinct non-dominated points: the extremes, and those that add the most
/// hypervolume in `frame`. The choice starts from `start` and improves on it.
Places choose(const Cloud& cloud, const Frame& frame, std::size_t size, const Places& start = {});

}  // namespace fluxfront
