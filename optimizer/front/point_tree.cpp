#include "optimizer/front/point_tree.hpp"

#include <algorithm>
#include <boost/math/special_functions/erf.hpp>
#include <cmath>

namespace fluxfront {
namespace {

constexpr std::size_t leaf_size = 8;

/// The digits of `number` in `base`, mirrored at the point: a Halton sequence.
double radical_inverse(std::size_t number, std::size_t base) {
  double result = 0;
  for (double weight = 1.0 / base; number > 0; number /= base, weight /= base) {
    result += weight * static_cast<double>(number % base);
  }
  return result;
}

}  // namespace

// Normal deviates point evenly in all directions.
Ray nth_ray(const Frame& frame, std::size_t number) {
  using InDouble = boost::math::policies::policy<boost::math::policies::promote_double<false>>;
  constexpr std::array<std::size_t, most_axes> bases{2, 3, 5, 7, 11, 13};
  Point direction{};
  for (std::size_t axis = 0; axis < frame.axes; ++axis) {
    direction[axis] = boost::math::erf_inv(radical_inverse(number + 1, bases[axis]), InDouble());
  }
  const double norm = std::sqrt(squared_distance(direction, {}));
  Ray ray;
  for (std::size_t axis = 0; axis < frame.axes; ++axis) {
    ray.origin[axis] = frame.low[axis] + reference_point * frame.span(axis);
    ray.stretch[axis] = norm / (direction[axis] * frame.span(axis));
  }
  return ray;
}

PointTree::PointTree(std::span<const Point> points, std::size_t axes) : axes_(axes) {
  entries_.reserve(points.size());
  for (const Point& point : points) {
    entries_.push_back({point, entries_.size()});
  }
  if (!points.empty()) {
    build(0, points.size(), 0);
  }
}

void PointTree::build(std::size_t first, std::size_t last, std::size_t depth) {
  const std::size_t node = nodes_.size();
  nodes_.push_back({entries_[first].point, first, last, 0});
  const auto lower_to = [&](const Point& point) {
    for (std::size_t axis = 0; axis < axes_; ++axis) {
      nodes_[node].lowest[axis] = std::min(nodes_[node].lowest[axis], point[axis]);
    }
  };
  if (last - first <= leaf_size) {
    for (std::size_t i = first; i < last; ++i) {
      lower_to(entries_[i].point);
    }
    return;
  }
  const std::size_t middle = (first + last) / 2;
  const std::size_t axis = depth % axes_;
  std::nth_element(
      entries_.begin() + first, entries_.begin() + middle, entries_.begin() + last,
      [axis](const Entry& one, const Entry& other) { return one.point[axis] < other.point[axis]; });
  build(first, middle, depth + 1);
  nodes_[node].second_child = nodes_.size();
  build(middle, last, depth + 1);
  lower_to(nodes_[node + 1].lowest);
  lower_to(nodes_[nodes_[node].second_child].lowest);
}

std::optional<std::size_t> PointTree::dominator(const Point& point) const {
  const Entry* found = nodes_.empty() ? nullptr : dominator_below(0, point);
  return found == nullptr ? std::nullopt : std::optional(found->place);
}

const PointTree::Entry* PointTree::dominator_below(std::size_t node, const Point& point) const {
  const Node& here = nodes_[node];
  if (!covers(here.lowest, point) || here.lowest == point) {
    return nullptr;
  }
  if (here.second_child != 0) {
    const Entry* found = dominator_below(node + 1, point);
    return found != nullptr ? found : dominator_below(here.second_child, point);
  }
  for (std::size_t i = here.first; i < here.last; ++i) {
    if (covers(entries_[i].point, point) && entries_[i].point != point) {
      return &entries_[i];
    }
  }
  return nullptr;
}

PointTree::Hit PointTree::farthest(const Ray& ray, double to_beat) const {
  Hit hit{.length = to_beat};
  if (!nodes_.empty()) {
    extend(0, ray, hit);
  }
  return hit;
}

double PointTree::length(const Ray& ray, const Point& point) const {
  double least = (ray.origin[0] - point[0]) * ray.stretch[0];
  for (std::size_t axis = 1; axis < axes_; ++axis) {
    least = std::min(least, (ray.origin[axis] - point[axis]) * ray.stretch[axis]);
  }
  return least;
}

void PointTree::extend(std::size_t node, const Ray& ray, Hit& hit) const {
  const Node& here = nodes_[node];
  if (here.second_child == 0) {
    for (std::size_t i = here.first; i < here.last; ++i) {
      if (const double reached = length(ray, entries_[i].point); reached > hit.length) {
        hit = {reached, entries_[i].place};
      }
    }
    return;
  }
  std::pair likelier{length(ray, nodes_[node + 1].lowest), node + 1};
  std::pair other{length(ray, nodes_[here.second_child].lowest), here.second_child};
  if (likelier.first < other.first) {
    std::swap(likelier, other);
  }
  for (const auto& [bound, child] : {likelier, other}) {
    if (bound > hit.length) {
      extend(child, ray, hit);
    }
  }
}

}  // namespace fluxfront
