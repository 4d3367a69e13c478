#include "optimizer/search/automatic/breeding.hpp"

#include <algorithm>

#include "optimizer/search/automatic/evolution.hpp"
#include "optimizer/search/automatic/repair.hpp"

namespace fluxfront::automatic {
namespace {

constexpr std::size_t children_per_wave = 128;
constexpr std::size_t most_repairs = 64;

/// What a whole range of difference in an integer multiplies a squared distance by.
constexpr double integer_remoteness = 10;

class Breeder {
 public:
  explicit Breeder(State& state)
      : state_(state),
        members_(state.archive.members()),
        random_(state.random),
        neighbours_(members_.size()),
        volumes_(members_.size()) {}

  /// Half are drawn from where the front is sparse.
  std::size_t any_parent() {
    std::size_t parent = random_.below(members_.size());
    for (int rivals = random_.chance(0.5) ? 6 : 0; rivals > 0; --rivals) {
      const std::size_t rival = random_.below(members_.size());
      parent = volume_of(rival) > volume_of(parent) ? rival : parent;
    }
    return parent;
  }

  Position child_of(std::size_t parent) {
    if (members_.size() > 1 && random_.chance(0.7)) {
      return between_neighbours(parent);
    }
    Position child = members_[parent]->position;
    // The rest explore, in equal shares: by differences, by crossover and by mutation.
    const std::size_t kind = random_.below(3);
    if (kind == 0) {
      return differential_child({child, child, any_position(), any_position()}, random_);
    }
    if (kind == 1) {
      const Position& mate = any_position();
      const double share = random_.between(0.1, 0.9);
      for (std::size_t i = 0; i < child.size(); ++i) {
        child[i] = random_.chance(share) ? mate[i] : child[i];
      }
      return child;
    }
    do {
      state_.space.mutate(child, random_.below(child.size()), random_);
    } while (random_.chance(0.4));
    return child;
  }

 private:
  double volume_of(std::size_t member) {
    std::optional<double>& volume = volumes_[member];
    if (!volume) {
      volume = state_.archive.contribution_of(member).volume;
    }
    return *volume;
  }

  const Position& any_position() {
    const bool from_front = members_.size() > 2 && random_.chance(0.7);
    return random_.pick(from_front ? members_ : state_.population)->position;
  }

  /// The members nearest on the front, counting those with other integers as farther.
  const Places& neighbours_of(std::size_t parent) {
    Places& nearest = neighbours_[parent];
    if (!nearest.empty()) {
      return nearest;
    }
    const std::vector<Point>& points = state_.archive.points();
    std::vector<std::pair<double, std::size_t>> others;
    for (std::size_t other = 0; other < members_.size(); ++other) {
      double distance = points.empty() ? 0 : squared_distance(points[parent], points[other]);
      for (const std::size_t i : state_.space.integers()) {
        distance *= 1 + integer_remoteness *
                            std::abs(members_[parent]->position[i] - members_[other]->position[i]);
      }
      if (other != parent) {
        others.emplace_back(distance, other);
      }
    }
    const std::size_t count = std::min(others.size(), 2 * state_.objectives);
    std::partial_sort(others.data(), others.data() + count, others.data() + others.size());
    for (std::size_t i = 0; i < count; ++i) {
      nearest.push_back(others[i].second);
    }
    return nearest;
  }

  Position between_neighbours(std::size_t parent) {
    const Position& from = members_[parent]->position;
    Position child = from;
    // Short steps adjust the spacing; long ones, and far mates, reach into gaps.
    const double reach = random_.chance(0.5) ? 1 : random_.magnitude(0.05, 1);
    const std::size_t mates = 1 + random_.below(std::max<std::size_t>(state_.objectives - 1, 1));
    for (std::size_t n = 0; n < mates; ++n) {
      const std::size_t mate = random_.chance(0.1) ? random_.below(members_.size())
                                                   : random_.pick(neighbours_of(parent));
      const double share = reach * random_.between(-0.7, 0.7);
      for (std::size_t i = 0; i < child.size(); ++i) {
        child[i] += share * (members_[mate]->position[i] - from[i]);
      }
    }
    // A front's edges lie along bounds.
    if (random_.chance(0.5)) {
      for (const std::size_t i : state_.space.reals()) {
        child[i] = from[i] == 0 || from[i] == 1 ? from[i] : child[i];
      }
    }
    return child;
  }

  State& state_;
  const Samples& members_;
  Random& random_;
  std::vector<Places> neighbours_;
  std::vector<std::optional<double>> volumes_;
};

}  // namespace

std::vector<Position> children_of_front(State& state, std::size_t count) {
  Breeder breeder(state);
  std::vector<Position> children;
  while (children.size() < count) {
    const std::size_t parent = state.archive.full()
                                   ? breeder.any_parent()
                                   : state.random.below(state.archive.members().size());
    children.push_back(breeder.child_of(parent));
  }
  return children;
}

Wave breed_front(State& state) {
  const Samples& members = state.archive.members();
  Breeder breeder(state);
  std::vector<std::shared_ptr<const Slopes>> inherited;
  std::vector<Position> positions;
  for (std::size_t n = 0; n < children_per_wave; ++n) {
    const std::size_t parent = breeder.any_parent();
    inherited.push_back(members[parent]->slopes);
    positions.push_back(breeder.child_of(parent));
  }
  const auto children = std::make_shared<Samples>();
  const auto repairs = [&state, children, inherited] {
    Wave wave;
    for (std::size_t n = 0; n < children->size(); ++n) {
      const SamplePtr& child = (*children)[n];
      child->slopes = inherited[n];
      if (!child->failed && !child->feasible() && child->slopes &&
          wave.jobs.size() < most_repairs && state.archive.promising(child->costs)) {
        wave.jobs.push_back(state.job(
            [child](const Explorer& explorer, Random& /*random*/) { repair(explorer, child); }));
      }
    }
    return wave;
  };
  return {{[=](const Ask& ask) { *children = ask(candidates_at(positions)); }}, repairs};
}

}  // namespace fluxfront::automatic
