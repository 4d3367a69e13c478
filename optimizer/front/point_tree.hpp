#pragma once

#include <optional>
#include <span>
#include <vector>

#include "optimizer/front/point.hpp"

namespace fluxfront {

/// A half-line from the reference point towards lower costs.
struct Ray {
  Point origin{};
  /// The length of the ray for each unit of cost on an axis; positive.
  Point stretch{};
};

/// The rays of a sequence spread evenly over all directions, however many are taken.
Ray nth_ray(const Frame& frame, std::size_t number);

/// A k-d tree that answers questions of dominance. It names points by their place in the input.
class PointTree {
 public:
  struct Hit {
    /// For how long a ray stays among the costs that the point covers.
    double length = 0;
    std::optional<std::size_t> place;
  };

  PointTree(std::span<const Point> points, std::size_t axes);

  /// A point that is no worse than `point` on any axis and better on one.
  [[nodiscard]] std::optional<std::size_t> dominator(const Point& point) const;

  /// The point that covers most of the ray, if it covers more than `to_beat`.
  [[nodiscard]] Hit farthest(const Ray& ray, double to_beat) const;

 private:
  struct Entry {
    Point point;
    std::size_t place;
  };
  /// Its first child follows it.
  struct Node {
    Point lowest;
    std::size_t first;
    std::size_t last;
    /// 0 in a leaf.
    std::size_t second_child;
  };

  void build(std::size_t first, std::size_t last, std::size_t depth);
  [[nodiscard]] const Entry* dominator_below(std::size_t node, const Point& point) const;
  [[nodiscard]] double length(const Ray& ray, const Point& point) const;
  void extend(std::size_t node, const Ray& ray, Hit& hit) const;

  std::size_t axes_;
  std::vector<Entry> entries_;
  std::vector<Node> nodes_;
};

}  // namespace fluxfront
