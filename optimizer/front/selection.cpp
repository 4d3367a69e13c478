#include "optimizer/front/selection.hpp"

#include <tbb/parallel_for.h>

#include <algorithm>
#include <cmath>
#include <limits>
#include <set>

namespace fluxfront {
namespace {

constexpr double never_exchanged = std::numeric_limits<double>::infinity();

/// An exchange that wins back this share of what it loses may gain once other members have moved.
constexpr double near_miss = 0.8;

/// Candidates are judged side by side in groups of this many, against the same members.
constexpr std::size_t group_size = 256;

/// How many candidates can be weighed for a selection of `size` in about a tenth of a second.
std::size_t affordable_candidates(std::size_t axes, std::size_t size) {
  constexpr std::array<double, most_axes> for_hundred{1, 2500, 5000, 3000, 1200, 600};
  const double growth = std::pow(100.0 / size, axes > 4 && size > 100 ? 1.5 : 1.0);
  return static_cast<std::size_t>(for_hundred[axes - 1] * std::min(growth, 2.0));
}

/// Gradients leave clusters of all but equal points, of which one is enough.
Places without_twins(const Places& places, const Cloud& cloud, const Frame& frame) {
  constexpr double cells = 1e4;
  std::set<Point> seen;
  Places kept;
  for (const std::size_t place : places) {
    Point cell = frame.normalised(cloud[place]);
    std::ranges::transform(cell, cell.begin(), [](double at) { return std::round(at * cells); });
    if (seen.insert(cell).second) {
      kept.push_back(place);
    }
  }
  return kept;
}

}  // namespace

void Selection::add(std::size_t place, const Point& point, bool pinned) {
  if (places_.size() < capacity_ && std::ranges::find(points_, point) == points_.end()) {
    places_.push_back(place);
    points_.push_back(point);
    volumes_.push_back(pinned ? never_exchanged : 0);
  }
}

Contribution Selection::contribution_of(std::size_t member) const {
  return contribution(points_[member], points_, axes_, &points_[member]);
}

double Selection::least_contribution() const { return std::ranges::min(volumes_); }

Selection::Exchange Selection::best_exchange(const Point& point) const {
  std::size_t nearest = 0;
  double least_distance = never_exchanged;
  for (std::size_t member = 0; member < points_.size(); ++member) {
    if (const double distance = squared_distance(points_[member], point);
        distance < least_distance) {
      nearest = member;
      least_distance = distance;
    }
  }
  Exchange best{.lost = never_exchanged};
  if (least_distance == 0) {
    return best;
  }
  const std::size_t weakest = std::ranges::min_element(volumes_) - volumes_.begin();
  for (const std::size_t member : {nearest, weakest}) {
    const double won = contribution(point, points_, axes_, &points_[member]).volume;
    if (won - volumes_[member] > best.won - best.lost) {
      best = {member, won, volumes_[member]};
    }
  }
  return best;
}

void Selection::exchange(std::size_t place, const Point& point) {
  const Exchange best = best_exchange(point);
  if (best.won <= best.lost) {
    return;
  }
  volumes_[best.member] = contribution_of(best.member).volume;
  if (best.won > volumes_[best.member]) {
    places_[best.member] = place;
    points_[best.member] = point;
    volumes_[best.member] = best.won;
  }
}

void Selection::measure() {
  tbb::parallel_for(std::size_t{0}, points_.size(), [&](std::size_t member) {
    if (volumes_[member] != never_exchanged) {
      volumes_[member] = contribution_of(member).volume;
    }
  });
}

double Selection::gain_of(const Point& point) const {
  if (places_.size() < capacity_) {
    return contribution(point, points_, axes_).volume;
  }
  const Exchange best = best_exchange(point);
  return best.won - best.lost;
}

void Selection::take(std::size_t place, const Point& point) {
  if (places_.size() < capacity_) {
    add(place, point, false);
  } else {
    exchange(place, point);
  }
}

Places Selection::offer(const Places& candidates, const Cloud& cloud, const Frame& frame) {
  std::size_t next = 0;
  for (; next < candidates.size() && places_.size() < capacity_; ++next) {
    add(candidates[next], frame.normalised(cloud[candidates[next]]), false);
  }
  Places close(candidates.begin(), candidates.begin() + next);
  for (; next < candidates.size(); next += group_size) {
    measure();
    std::vector<Exchange> exchanges(std::min(group_size, candidates.size() - next));
    tbb::parallel_for(std::size_t{0}, exchanges.size(), [&](std::size_t i) {
      exchanges[i] = best_exchange(frame.normalised(cloud[candidates[next + i]]));
    });
    for (std::size_t i = 0; i < exchanges.size(); ++i) {
      const std::size_t place = candidates[next + i];
      if (exchanges[i].won > exchanges[i].lost) {
        exchange(place, frame.normalised(cloud[place]));
      }
      if (exchanges[i].won > near_miss * exchanges[i].lost || exchanges[i].won == 0) {
        close.push_back(place);
      }
    }
  }
  return close;
}

Places choose(const Cloud& cloud, const Frame& frame, std::size_t size, const Places& start) {
  const std::size_t affordable = affordable_candidates(frame.axes, size);
  if (Places all = cloud.non_dominated(size + 1); all.size() <= size) {
    return all;
  }
  if (affordable <= size) {
    return cloud.spread(size);
  }
  Selection selection(frame.axes, size);
  const auto add = [&](const Places& places, bool pinned) {
    for (const std::size_t place : places) {
      selection.add(place, frame.normalised(cloud[place]), pinned);
    }
  };
  add(cloud.extremes(), true);
  add(start, false);
  Places candidates = cloud.non_dominated(3 * affordable);
  const bool too_many = candidates.size() == 3 * affordable;
  candidates = too_many ? Places() : without_twins(candidates, cloud, frame);
  if (candidates.size() > affordable || too_many) {
    candidates = without_twins(cloud.spread(affordable), cloud, frame);
  }
  add(cloud.spread(size), false);

  constexpr int most_passes = 12;
  std::size_t offered = 0;
  for (int pass = 0; pass < most_passes && offered < 4 * affordable; ++pass) {
    const Places before = selection.places();
    offered += candidates.size();
    candidates = selection.offer(candidates, cloud, frame);
    if (selection.places() == before) {
      break;
    }
  }
  return selection.places();
}

}  // namespace fluxfront
