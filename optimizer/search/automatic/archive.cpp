#include "optimizer/search/automatic/archive.hpp"

#include <algorithm>
#include <cmath>
#include <functional>

#include "optimizer/front/outliers.hpp"

namespace fluxfront::automatic {
namespace {

constexpr std::size_t most_nearest = 8;

/// The pool, beside the members, is thinned to half of this when it grows larger.
constexpr std::size_t largest_pool = 600;

/// A front in the making has stragglers, so an outlier must be this many times a first sample.
constexpr double implausible = 1000;

Samples at_places(const Samples& samples, const Places& places) {
  Samples found;
  for (const std::size_t place : places) {
    found.push_back(samples[place]);
  }
  return found;
}

}  // namespace

Archive::Archive(std::size_t axes, std::size_t capacity)
    : axes_(axes), capacity_(capacity), frame_{.axes = axes}, selection_(axes, capacity) {
  frame_.widen();
}

Archive::Gain Archive::absorb(const Samples& candidates) {
  note_range(candidates);
  constrained_ = constrained_ || std::ranges::any_of(candidates, [](const SamplePtr& one) {
                   return !one->failed && !one->feasible();
                 });
  const std::size_t first_new = pool_.size();
  std::ranges::copy_if(candidates, std::back_inserter(pool_), [&](const SamplePtr& candidate) {
    return candidate->feasible() &&
           (first_new == 0 || std::ranges::none_of(members_, [&](const SamplePtr& member) {
              return covers(member->costs, candidate->costs);
            }));
  });
  if (pool_.empty()) {
    return keep_nearest(candidates);
  }
  if (pool_.size() == first_new) {
    return {};
  }
  const Samples before = members_;
  const Point lowest_before = frame_.low;
  reselect(first_new);
  if (first_new == 0) {
    return {.volume = 1};
  }
  Gain gain;
  for (std::size_t axis = 0; axis < axes_; ++axis) {
    gain.reach += std::min(1.0, (lowest_before[axis] - frame_.low[axis]) / magnitude(axis));
  }
  if (axes_ == 1) {
    gain.volume = gain.reach;
  } else if (members_ != before) {
    gain.volume = std::max(0.0, 1 - volume(before) / volume(members_));
  }
  return gain;
}

void Archive::note_range(const Samples& candidates) {
  if (first_frame_) {
    return;
  }
  Samples sound = candidates;
  std::erase_if(sound, std::mem_fn(&Sample::failed));
  if (sound.empty()) {
    return;
  }
  const std::vector<Point> points = costs_of(sound);
  frame_ = frame_around(points, axes_);
  frame_.widen();
  first_frame_ = frame_;
  plausible_ = plausible_costs(points, axes_, implausible);
  // The frame's low corner stands for the best values, however far they are.
  plausible_.low = no_fences(axes_).low;
}

void Archive::set_outliers_aside(Cloud& cloud, const Places& alive) const {
  if (covers(cloud.frame().high, plausible_.high)) {
    return;
  }
  std::vector<Point> front;
  for (const std::size_t place : alive) {
    front.push_back(cloud[place]);
  }
  if (const auto fences = outlier_fences(front, axes_, plausible_)) {
    cloud.confine(*fences);
  }
}

Archive::Gain Archive::keep_nearest(const Samples& candidates) {
  const SamplePtr before = members_.empty() ? nullptr : members_.front();
  members_.insert(members_.end(), candidates.begin(), candidates.end());
  std::ranges::stable_sort(members_, {}, &Sample::shortfall);
  const auto same = [](const SamplePtr& one, const SamplePtr& other) {
    return one->position == other->position;
  };
  members_.erase(std::unique(members_.begin(), members_.end(), same), members_.end());
  members_.resize(std::min(members_.size(), most_nearest));
  if (!before || before == members_.front()) {
    return {};
  }
  return {.volume = before->failed ? 1 : 1 - members_.front()->violation / before->violation};
}

void Archive::set_frame(Frame frame) {
  for (std::size_t axis = 0; axis < axes_; ++axis) {
    if (frame.span(axis) <= 0) {
      frame.high[axis] = frame.low[axis] + first_frame_.value_or(frame_).span(axis);
    }
  }
  frame.widen();
  frame_ = frame;
}

void Archive::reselect(std::size_t first_new) {
  const std::size_t member_count = first_new == 0 ? 0 : members_.size();
  Cloud cloud(costs_of(pool_), axes_);
  Places alive = cloud.non_dominated(pool_.size());
  set_outliers_aside(cloud, alive);
  set_frame(cloud.frame());

  selection_ = Selection(axes_, capacity_);
  for (const std::size_t place : cloud.extremes()) {
    selection_.add(place, frame_.normalised(cloud[place]), true);
  }
  for (std::size_t member = 0; member < member_count; ++member) {
    const std::size_t place = cloud.lifted(member);
    selection_.add(place, frame_.normalised(cloud[place]), false);
  }
  Places offered(std::ranges::lower_bound(alive, first_new), alive.end());
  if (selection_.places().size() + offered.size() < capacity_) {
    offered = alive;
  }
  selection_.offer(offered, cloud, frame_);

  if (alive.size() > capacity_ + largest_pool) {
    alive = cloud.spread(largest_pool / 2);
  }
  Places kept = selection_.places();
  members_ = at_places(pool_, kept);
  std::ranges::sort(kept);
  std::erase_if(alive, [&](std::size_t place) { return std::ranges::binary_search(kept, place); });
  const Samples others = at_places(pool_, alive);
  pool_ = members_;
  pool_.insert(pool_.end(), others.begin(), others.end());
}

double Archive::volume(const Samples& samples) const {
  std::vector<Point> points;
  for (const SamplePtr& sample : samples) {
    points.push_back(frame_.normalised(sample->costs));
  }
  return covered_volume(points, axes_);
}

bool Archive::promising(const Point& costs) const {
  if (!covers(frame_.low, costs)) {
    return true;
  }
  const double least = members_.size() < capacity_ ? 0 : selection_.least_contribution() / 2;
  return contribution(frame_.normalised(costs), points(), axes_).volume > least;
}

Contribution Archive::contribution_of(std::size_t member) const {
  return feasible() ? selection_.contribution_of(member) : Contribution{};
}

std::size_t Archive::best_drawn(int draws, Random& random) const {
  std::pair<double, std::size_t> best{-1, 0};
  for (int draw = 0; draw < draws; ++draw) {
    const std::size_t member = random.below(members_.size());
    best = std::max(best, {contribution_of(member).volume, member});
  }
  return best.second;
}

const SamplePtr& Archive::extreme(std::size_t axis) const {
  // The pinned extremes come first, so they win ties.
  return *std::ranges::min_element(members_, {}, [axis](const SamplePtr& member) {
    return std::pair(member->shortfall(), member->failed ? 0 : member->costs[axis]);
  });
}

double Archive::magnitude(std::size_t axis) const {
  const double span = frame_.span(axis);
  return std::clamp(std::abs(frame_.low[axis]), (axes_ == 1 ? 1e-9 : 1e-3) * span, span);
}

Samples Archive::best(std::size_t size) const {
  if (!feasible()) {
    return {members_.data(), members_.data() + std::min(size, members_.size())};
  }
  return at_places(pool_, choose(Cloud(costs_of(pool_), axes_), frame_, size));
}

}  // namespace fluxfront::automatic
