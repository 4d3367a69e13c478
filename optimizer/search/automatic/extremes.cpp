#include "optimizer/search/automatic/extremes.hpp"

#include <algorithm>
#include <utility>

#include "optimizer/search/automatic/repair.hpp"

namespace fluxfront::automatic {
namespace {

Coordinates coarse_integers(const Space& space) {
  Coordinates coarse;
  std::ranges::set_difference(space.integers(), space.fine_integers(), std::back_inserter(coarse));
  return coarse;
}

}  // namespace

bool ExtremeSearch::unpolished(std::size_t axis) const {
  const Archive& archive = state_.archive;
  const std::optional<double> polished = progress_[axis].polished;
  const double worthwhile =
      (state_.objectives == 1 && !progress_[axis].rough ? 1e-6 : 1e-3) * archive.magnitude(axis);
  return archive.feasible() &&
         (!polished || (progress_[axis].rough && untried_steps(axis).empty()) ||
          archive.frame().low[axis] < *polished - worthwhile);
}

// Where relaxed integers start makes little difference to a trial.
Position ExtremeSearch::key_of(const Step& step) const {
  Position key;
  for (const std::size_t i : state_.space.integers()) {
    key.push_back(std::ranges::count(step.relaxed, i) > 0 ? -1 : step.position[i]);
  }
  return key;
}

std::vector<ExtremeSearch::Step> ExtremeSearch::untried_steps(std::size_t axis,
                                                              const Position& from,
                                                              const Coordinates& integers) const {
  std::vector<Step> steps;
  for (const std::size_t i : integers) {
    for (Position& position : state_.space.neighbours(from, i)) {
      Step step{std::move(position), state_.space.fine_integers()};
      std::erase(step.relaxed, i);
      if (!progress_[axis].tried.contains(key_of(step))) {
        steps.push_back(std::move(step));
      }
    }
  }
  return steps;
}

std::vector<ExtremeSearch::Step> ExtremeSearch::untried_steps(std::size_t axis) const {
  const Space& space = state_.space;
  const Position& best = state_.archive.extreme(axis)->position;
  std::vector<Step> steps = untried_steps(axis, best, space.integers());

  // Counts are often tied to each other, so that a valley runs diagonally across them.
  constexpr std::size_t most_paired = 5;
  const Coordinates coarse = coarse_integers(space);
  if (!steps.empty() || coarse.size() > most_paired) {
    return steps;
  }
  for (std::size_t first = 0; first < coarse.size(); ++first) {
    for (const Position& halfway : space.neighbours(best, coarse[first])) {
      const Coordinates others(coarse.data(), coarse.data() + first);
      std::ranges::move(untried_steps(axis, halfway, others), std::back_inserter(steps));
    }
  }
  return steps;
}

bool ExtremeSearch::thorough() const {
  return state_.space.integers().empty() || std::ranges::all_of(progress_, &Progress::thorough);
}

bool ExtremeSearch::busy() const {
  for (std::size_t axis = 0; axis < state_.objectives; ++axis) {
    if (state_.archive.feasible() && (unpolished(axis) || !untried_steps(axis).empty())) {
      return true;
    }
  }
  return false;
}

Goal ExtremeSearch::goal_of(std::size_t axis) const {
  Goal goal;
  goal.weights[axis] = 1 / state_.archive.magnitude(axis);
  return goal;
}

Effort ExtremeSearch::trial_effort(std::size_t axis) const {
  Effort effort{.iterations = 14, .tolerance = 3e-4};
  if (state_.archive.feasible()) {
    effort.to_beat = goal_of(axis).value(state_.archive.frame().low);
  }
  return effort;
}

Job ExtremeSearch::polish(std::size_t axis) {
  const SamplePtr best = state_.archive.extreme(axis);
  const Coordinates relaxed = progress_[axis].polished ? Coordinates() : state_.space.integers();
  progress_[axis].polished = best->costs[axis];
  // The last digits can wait until no neighbouring integer is left to try.
  const bool last = state_.objectives == 1 && untried_steps(axis).empty();
  progress_[axis].rough = state_.objectives == 1 && !last;
  const Effort effort = last ? Effort{.iterations = 100, .tolerance = 1e-12}
                             : Effort{.iterations = 20, .tolerance = 1e-5};
  return state_.job([=, this, goal = goal_of(axis), frame = state_.archive.frame()](
                        const Explorer& explorer, Random& /*random*/) {
    const SamplePtr end = descend(explorer, best, goal, effort, relaxed);
    progress_[axis].polish_end = end;
    const SamplePtr& better = end->feasible() && end->costs[axis] < best->costs[axis] ? end : best;
    if (frame.axes == 1) {
      return;
    }
    // Variables that this objective does not depend on are still free to serve the others.
    Goal others;
    for (std::size_t other = 0; other < frame.axes; ++other) {
      others.weights[other] = other == axis ? 0 : 1 / frame.span(other);
    }
    others.ceilings[axis] = better->costs[axis];
    descend(explorer, better, others, {.iterations = 5, .tolerance = 1e-4});
  });
}

Job ExtremeSearch::try_step(std::size_t axis, const Step& step) {
  progress_[axis].tried.insert(key_of(step));
  progress_[axis].tried.insert(key_of({state_.archive.extreme(axis)->position, step.relaxed}));
  return state_.job([=, goal = goal_of(axis), effort = trial_effort(axis)](const Explorer& explorer,
                                                                           Random& random) {
    descend(explorer, escape_failure(explorer, explorer.sample_at(step.position), random), goal,
            effort, step.relaxed);
  });
}

// A trial gives up early, and may have missed a small gain that needs many variables to adapt.
Job ExtremeSearch::retry_step(std::size_t axis) {
  const Space& space = state_.space;
  Random& random = state_.random;
  Position start = state_.archive.extreme(axis)->position;
  const Coordinates choices = coarse_integers(space).empty() || random.chance(0.3)
                                  ? space.integers()
                                  : coarse_integers(space);
  start = random.pick(space.neighbours(start, random.pick(choices)));
  return state_.job([=, goal = goal_of(axis)](const Explorer& explorer, Random& own) {
    descend(explorer, escape_failure(explorer, explorer.sample_at(start), own), goal,
            {.iterations = 20, .tolerance = 1e-4});
  });
}

Job ExtremeSearch::restart(std::size_t axis) {
  Random& random = state_.random;
  const Samples& starts = random.chance(0.5) ? state_.population : state_.archive.members();
  const SamplePtr start = random.pick(starts);
  const Coordinates relaxed =
      random.chance(0.5) ? state_.space.integers() : state_.space.fine_integers();
  return state_.job([=, goal = goal_of(axis), effort = trial_effort(axis)](const Explorer& explorer,
                                                                           Random& own) {
    descend(explorer, escape_failure(explorer, start, own), goal, effort, relaxed);
  });
}

Samples ExtremeSearch::take_polished() {
  Samples ends;
  for (Progress& progress : progress_) {
    if (progress.polish_end) {
      ends.push_back(std::exchange(progress.polish_end, nullptr));
    }
  }
  return ends;
}

Job ExtremeSearch::gauge_noise() {
  return state_.job([this, near = state_.random.pick(state_.archive.members())->position](
                        const Explorer& explorer, Random& random) {
    if (const auto step = measure_difference_step(explorer.space, near, explorer.ask, random)) {
      steps_.insert(std::ranges::upper_bound(steps_, *step), *step);
      state_.difference_step = steps_[steps_.size() / 2];
    }
  });
}

Wave ExtremeSearch::next_wave() {
  constexpr std::size_t enough_steps = 5;
  if (steps_.size() == enough_steps || state_.space.reals().empty()) {
    return searches();
  }
  return {{gauge_noise()}, [this] { return searches(); }};
}

Wave ExtremeSearch::searches() {
  const std::size_t per_axis =
      std::max<std::size_t>(1, state_.searches_per_wave() / state_.objectives);
  const bool restarts = !busy();
  const bool feasible = state_.archive.feasible();
  std::vector<Job> jobs;
  for (std::size_t axis = 0; axis < state_.objectives; ++axis) {
    const bool first = !progress_[axis].polished;
    const Position& best = state_.archive.extreme(axis)->position;
    if (!first && untried_steps(axis, best, state_.space.integers()).empty()) {
      progress_[axis].thorough = true;
    }
    if (unpolished(axis)) {
      jobs.push_back(polish(axis));
    }
    std::vector<Step> steps = first ? std::vector<Step>() : untried_steps(axis);
    state_.random.shuffle(steps);
    // The first wave is kept short, so that even a small budget leaves something for the front.
    const std::size_t count = first && feasible ? (per_axis - 1) / 2 : per_axis;
    for (std::size_t n = 0; n < count; ++n) {
      if (n < steps.size()) {
        jobs.push_back(try_step(axis, steps[n]));
      } else if (restarts || first) {
        const bool retry =
            !first && feasible && !state_.space.integers().empty() && state_.random.chance(0.5);
        jobs.push_back(retry ? retry_step(axis) : restart(axis));
      }
    }
  }
  return {jobs};
}

}  // namespace fluxfront::automatic
