#include "optimizer/front/volume.hpp"

#include <algorithm>
#include <boost/container/small_vector.hpp>
#include <pagmo/utils/hypervolume.hpp>

namespace fluxfront {
namespace {

bool before_reference(const Point& point) { return std::ranges::max(point) < reference_point; }

/// Measures what no other point covers of the box from a point to the reference. The point that
/// covers most of a box cuts it into one smaller box for each axis, and so on (Jaszkiewicz,
/// "Improved quick hypervolume algorithm").
template <std::size_t Axes>
class BoxCutter {
 public:
  using Points = std::span<const Point*>;

  explicit BoxCutter(const Point& point) : point_(point) {}

  /// Reorders `points`, each of which covers some of the box.
  void measure(Point low, const Point& high, Points points) {
    if (points.empty()) {
      add(low, high);
      return;
    }
    const Point& pivot = largest(low, high, points);
    for (std::size_t axis = 0; axis < Axes; ++axis) {
      if (pivot[axis] > low[axis]) {
        Point cut = high;
        cut[axis] = pivot[axis];
        measure(low, cut, below(points, axis, pivot[axis]));
        low[axis] = pivot[axis];
      }
    }
  }

  [[nodiscard]] const Contribution& result() const { return result_; }

 private:
  static const Point& largest(const Point& low, const Point& high, Points points) {
    const Point* best = points.front();
    double most = 0;
    for (const Point* point : points) {
      double volume = 1;
#pragma GCC unroll 6
      for (std::size_t axis = 0; axis < Axes; ++axis) {
        volume *= high[axis] - std::max(low[axis], (*point)[axis]);
      }
      best = volume > most ? point : best;
      most = std::max(most, volume);
    }
    return *best;
  }

  // Without a branch, which would be mispredicted half the time.
  static Points below(Points points, std::size_t axis, double limit) {
    std::size_t count = 0;
    for (const Point*& point : points) {
      const bool inside = (*point)[axis] < limit;
      std::swap(point, points[count]);
      count += inside ? 1 : 0;
    }
    return points.first(count);
  }

  void add(const Point& low, const Point& high) {
    double volume = 1;
    for (std::size_t axis = 0; axis < Axes; ++axis) {
      volume *= high[axis] - low[axis];
    }
    result_.volume += volume;
    for (std::size_t axis = 0; axis < Axes; ++axis) {
      if (low[axis] == point_[axis]) {
        result_.slopes[axis] += volume / (high[axis] - low[axis]);
      }
    }
  }

  Point point_;
  Contribution result_;
};

template <std::size_t Axes>
Contribution contribution_in(const Point& point, std::span<const Point> others,
                             const Point* left_out) {
  // A point that is worse on one axis alone cuts the box short, and so rules out most others.
  Point high{};
  high.fill(reference_point);
  for (const Point& other : others) {
    std::size_t worse = 0;
    std::size_t worse_axis = 0;
#pragma GCC unroll 6
    for (std::size_t axis = 0; axis < Axes; ++axis) {
      const std::size_t is_worse = other[axis] > point[axis] ? 1 : 0;
      worse += is_worse;
      worse_axis += is_worse * axis;
    }
    if (worse <= 1 && &other != left_out) {
      if (worse == 0) {
        return {};
      }
      high[worse_axis] = std::min(high[worse_axis], other[worse_axis]);
    }
  }
  boost::container::small_vector<const Point*, 128> overlapping(others.size(),
                                                                boost::container::default_init);
  std::size_t count = 0;
  for (const Point& other : others) {
    std::size_t overlaps = &other != left_out ? 1 : 0;
#pragma GCC unroll 6
    for (std::size_t axis = 0; axis < Axes; ++axis) {
      overlaps &= other[axis] < high[axis] ? 1 : 0;
    }
    overlapping[count] = &other;
    count += overlaps;
  }
  BoxCutter<Axes> cutter(point);
  cutter.measure(point, high, {overlapping.data(), count});
  return cutter.result();
}

}  // namespace

double covered_volume(std::span<const Point> points, std::size_t axes) {
  std::vector<pagmo::vector_double> inside;
  for (const Point& point : points) {
    if (before_reference(point)) {
      inside.emplace_back(point.begin(), point.begin() + axes);
    }
  }
  if (inside.empty()) {
    return 0;
  }
  return pagmo::hypervolume(inside, false).compute(pagmo::vector_double(axes, reference_point));
}

Contribution contribution(const Point& point, std::span<const Point> others, std::size_t axes,
                          const Point* left_out) {
  constexpr std::array by_axes{contribution_in<1>, contribution_in<2>, contribution_in<3>,
                               contribution_in<4>, contribution_in<5>, contribution_in<6>};
  return before_reference(point) ? by_axes.at(axes - 1)(point, others, left_out) : Contribution{};
}

}  // namespace fluxfront
