#pragma once

#include <optional>

#include "optimizer/front/selection.hpp"
#include "optimizer/search/automatic/sample.hpp"

namespace fluxfront::automatic {

/// The best samples so far, and among them a front of limited size, chosen by hypervolume.
class Archive {
 public:
  Archive(std::size_t axes, std::size_t capacity);

  /// What some samples did for the front.
  struct Gain {
    /// As a share of the hypervolume; with one objective, of the best value.
    double volume = 0;
    /// The sum of how far each best value moved, in the frame.
    double reach = 0;
  };

  Gain absorb(const Samples& candidates);

  /// The front; or, while nothing is feasible, the few samples that come nearest.
  [[nodiscard]] const Samples& members() const { return members_; }
  [[nodiscard]] bool feasible() const { return !pool_.empty(); }

  /// Whether any sample has broken a constraint.
  [[nodiscard]] bool constrained() const { return constrained_; }

  [[nodiscard]] bool full() const { return members_.size() == capacity_; }

  /// Has a span on every axis.
  [[nodiscard]] const Frame& frame() const { return frame_; }

  /// The members' normalised costs; empty while nothing is feasible.
  [[nodiscard]] const std::vector<Point>& points() const { return selection_.points(); }

  /// Whether these costs would extend the front, or add more than half as much as the weakest
  /// member does.
  [[nodiscard]] bool promising(const Point& costs) const;

  /// Nothing, while nothing is feasible.
  [[nodiscard]] Contribution contribution_of(std::size_t member) const;

  /// Of so many members drawn at random, the one that contributes most.
  [[nodiscard]] std::size_t best_drawn(int draws, Random& random) const;

  [[nodiscard]] const SamplePtr& extreme(std::size_t axis) const;

  /// The size that the best value on an axis is to be judged against: itself, or the front's span
  /// if that is less or the value is near 0.
  [[nodiscard]] double magnitude(std::size_t axis) const;

  /// Confines the frame of `cloud` to what is no outlier among its non-dominated points, `alive`.
  void set_outliers_aside(Cloud& cloud, const Places& alive) const;

  /// The best `size` of all that the archive holds.
  [[nodiscard]] Samples best(std::size_t size) const;

 private:
  void note_range(const Samples& candidates);
  Gain keep_nearest(const Samples& candidates);
  void set_frame(Frame frame);
  void reselect(std::size_t first_new);
  [[nodiscard]] double volume(const Samples& samples) const;

  std::size_t axes_;
  std::size_t capacity_;
  bool constrained_ = false;
  /// Of the first samples that did not fail, for want of a better one.
  std::optional<Frame> first_frame_;
  /// The costs within which the first samples rule out an outlier.
  Frame plausible_;
  Frame frame_;
  /// Feasible, and not dominated when last looked at; the members come first.
  Samples pool_;
  Samples members_;
  Selection selection_;
};

}  // namespace fluxfront::automatic
