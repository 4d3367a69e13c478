#include "optimizer/search/automatic/prediction.hpp"

#include <tbb/parallel_for.h>

#include <algorithm>
#include <cmath>

#include "optimizer/search/automatic/breeding.hpp"
#include "optimizer/search/automatic/descent.hpp"
#include "optimizer/search/automatic/shortlist.hpp"
#include "optimizer/search/automatic/surrogate.hpp"

namespace fluxfront::automatic {
namespace {

/// How far inside a constraint a design is aimed, in typical errors of its prediction.
constexpr double usual_caution = 0.8;

/// Finds the designs that a surrogate thinks best: among many guesses, and by SLSQP from some.
class Forecast {
 public:
  Forecast(State& state, const Samples& evaluated)
      : state_(state),
        archive_(state.archive),
        random_(state.random),
        evaluated_(evaluated),
        surrogate_(state.space, evaluated, state.objectives) {}

  Samples choose(std::size_t count) {
    constexpr std::size_t most_guesses = 400;
    constexpr std::size_t most_effort = 16;
    const Samples guesses = guess(std::min(20 * count, most_guesses));
    // SLSQP's own work grows with the variables, and with them and the constraints together.
    const std::size_t size = state_.space.size();
    const std::size_t affordable = 16000 / (size * (size + surrogate_.size()));
    plan_descents(guesses, std::min({count, most_effort, affordable}));
    Samples candidates(plans_.size());
    tbb::parallel_for(std::size_t{0}, plans_.size(),
                      [&](std::size_t n) { candidates[n] = end_of(plans_[n]); });
    std::ranges::stable_sort(candidates, {}, &Sample::shortfall);
    candidates.insert(candidates.end(), guesses.begin(), guesses.end());
    Samples chosen = most_gainful(candidates, count, archive_, evaluated_);
    fill_up(chosen, count, candidates, evaluated_);
    return chosen;
  }

 private:
  struct Plan {
    Position start;
    Goal goal;
    Coordinates relaxed;
    double caution = 0;
  };

  /// Nearest to feasible first.
  [[nodiscard]] Samples guess(std::size_t count) const {
    constexpr std::size_t scattered = 30;
    std::vector<Position> positions = children_of_front(state_, count);
    std::ranges::move(state_.space.scatter(scattered, random_), std::back_inserter(positions));
    Samples guesses(positions.size());
    tbb::parallel_for(std::size_t{0}, positions.size(), [&](std::size_t n) {
      guesses[n] = surrogate_.predict(std::move(positions[n]), usual_caution);
    });
    std::ranges::stable_sort(guesses, {}, &Sample::shortfall);
    return guesses;
  }

  void plan(const Sample& start, const Goal& goal) {
    plans_.push_back({start.position, goal, state_.space.integers(),
                      usual_caution * random_.magnitude(1.0 / 3, 3)});
  }

  /// To each extreme, outwards from the best guesses, after random goals, and after integer steps.
  void plan_descents(const Samples& guesses, std::size_t effort) {
    const Frame& frame = archive_.frame();
    for (std::size_t axis = 0; axis < frame.axes; ++axis) {
      Goal goal;
      const double others = random_.magnitude(1e-5, 0.1);
      for (std::size_t i = 0; i < frame.axes; ++i) {
        goal.weights[i] = (i == axis ? 1 : others) / frame.span(i);
      }
      plan(*archive_.extreme(axis), goal);
    }
    for (const SamplePtr& guess : most_gainful(guesses, 2 * effort / 3, archive_, evaluated_)) {
      const Contribution gain =
          contribution(frame.normalised(guess->costs), archive_.points(), frame.axes);
      const double spacing = std::pow(gain.volume, 1.0 / static_cast<double>(frame.axes));
      plan(*guess, goal_near(frame, gain.slopes, *guess, random_.between(0, 0.1) * spacing));
    }
    while (plans_.size() < frame.axes + 3 * effort / 2) {
      const Sample& start = *random_.pick(random_.chance(0.6) ? archive_.members() : guesses);
      plan(start, random_goal(frame, start, random_));
    }
    const std::size_t planned = plans_.size();
    for (std::size_t n = 0; n < 2 * effort / 5 && !state_.space.integers().empty(); ++n) {
      plans_.push_back(stepped(plans_[random_.below(random_.chance(0.5) ? frame.axes : planned)]));
    }
  }

  /// With one integer changed and held. That leads away from all that is known, where the usual
  /// caution would rule out everything.
  [[nodiscard]] Plan stepped(Plan plan) const {
    const std::size_t integer = random_.pick(plan.relaxed);
    plan.start = random_.pick(state_.space.neighbours(plan.start, integer));
    std::erase(plan.relaxed, integer);
    plan.caution *= 0.3;
    return plan;
  }

  [[nodiscard]] SamplePtr end_of(const Plan& plan) const {
    const Ask predict = [&](std::vector<Request> requests) {
      Samples predicted;
      for (Request& request : requests) {
        predicted.push_back(surrogate_.predict(std::move(request.position), plan.caution));
      }
      return predicted;
    };
    const Explorer explorer{
        state_.space, predict, state_.objectives, least_novelty / 100,
        [&](const Sample& at) { return surrogate_.slopes_at(at, plan.caution); }};
    return descend(explorer, explorer.sample_at(plan.start), plan.goal,
                   {.iterations = 4, .tolerance = 3e-4}, plan.relaxed);
  }

  State& state_;
  const Archive& archive_;
  Random& random_;
  const Samples& evaluated_;
  Surrogate surrogate_;
  std::vector<Plan> plans_;
};

}  // namespace

SurrogateSearch::SurrogateSearch(State& state, const Samples& known) : state_(state) {
  add_novel(known);
}

void SurrogateSearch::add_novel(const Samples& samples) {
  for (const SamplePtr& sample : samples) {
    if (distance_to_nearest(sample->position, evaluated_) > least_novelty) {
      evaluated_.push_back(sample);
    }
  }
}

void SurrogateSearch::update_evaluated() {
  constexpr std::ptrdiff_t most = 250;
  const Samples& members = state_.archive.members();
  add_novel(members);
  // The oldest go first, and members last.
  std::ptrdiff_t surplus = std::ssize(evaluated_) - most;
  for (const bool members_too : {false, true}) {
    std::erase_if(evaluated_, [&](const SamplePtr& sample) {
      return (members_too || std::ranges::count(members, sample) == 0) && surplus > 0 &&
             surplus-- > 0;
    });
  }
}

// Small batches learn fastest, and large ones keep many threads busy.
std::size_t SurrogateSearch::batch_size() const {
  const std::size_t spent = state_.evaluator.spent();
  const std::size_t least = spent < 100 ? 8 : spent < 300 ? 16 : 32;
  const auto wanted =
      std::min({static_cast<std::size_t>(state_.batch_width), spent / 3, std::size_t{64}});
  return std::max(least, wanted - wanted % 16);
}

std::vector<Position> SurrogateSearch::proposals() const {
  std::vector<Position> positions;
  if (std::ranges::count(evaluated_, false, &Sample::failed) < 2) {
    positions = state_.space.scatter(batch_size(), state_.random);
    std::ranges::move(children_of_front(state_, batch_size()), std::back_inserter(positions));
    return positions;
  }
  for (const SamplePtr& sample : Forecast(state_, evaluated_).choose(batch_size())) {
    positions.push_back(sample->position);
  }
  return positions;
}

bool SurrogateSearch::retired() const {
  constexpr std::size_t most_waves = 26;
  return waves_ >= most_waves || state_.space.size() > most_surrogate_variables;
}

Wave SurrogateSearch::next_wave() {
  ++waves_;
  update_evaluated();
  return {{[this, positions = proposals()](const Ask& ask) {
    std::ranges::copy(ask(candidates_at(positions)), std::back_inserter(evaluated_));
  }}};
}

}  // namespace fluxfront::automatic
