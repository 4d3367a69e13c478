#include "optimizer/search/automatic/descent.hpp"

#include <algorithm>
#include <cmath>

#include "optimizer/search/automatic/repair.hpp"
#include "optimizer/search/automatic/rows.hpp"

namespace fluxfront::automatic {
namespace {

/// One run of SLSQP.
class Descent {
 public:
  Descent(const Explorer& explorer, const Sample& start, const Goal& goal, const Effort& effort,
          Coordinates free)
      : explorer_(explorer),
        goal_(goal),
        effort_(effort),
        free_(std::move(free)),
        start_value_(goal.value(start.costs)),
        refinements_(start.refinements + 1),
        // Other jobs may be reading the start.
        trial_(std::make_shared<Sample>(start)),
        iterate_(trial_),
        slopes_(explorer.slopes_at(start, free_, start.position)),
        rows_(goal.unconstrained
                  ? Rows()
                  : constraint_rows(start, explorer.objectives, *slopes_, free_, 0)) {
    trial_->slopes = slopes_;
    for (std::size_t axis = 0; axis < explorer.objectives; ++axis) {
      const double norm = gradient_norm(*slopes_, free_, axis);
      if (const auto ceiling = goal.ceilings[axis]; ceiling && norm > 0) {
        rows_.all.push_back({axis, *ceiling, norm});
      }
    }
    scale_ = objective_scale(start.position);
  }

  SamplePtr run() {
    if (!rows_.hopeless) {
      std::vector<double> start;
      for (const std::size_t i : free_) {
        start.push_back(trial_->position[i]);
      }
      run_slsqp({rows_.equalities, rows_.all.size() - rows_.equalities,
                 std::bind_front(&Descent::evaluate, this)},
                std::move(start));
    }
    return iterate_;
  }

 private:
  [[nodiscard]] double goal_slope(std::size_t coordinate) const {
    Point slopes{};
    std::copy_n(slopes_->columns[coordinate].begin(), explorer_.objectives, slopes.begin());
    return goal_.value(slopes);
  }

  // SLSQP's first step is the gradient itself. One that is too long costs a few evaluations to
  // shorten, while one that is too short costs several gradients to lengthen.
  [[nodiscard]] double objective_scale(const Position& position) const {
    constexpr double first_step = 2;
    double open = 0;
    double all = 0;
    for (const std::size_t i : free_) {
      const double slope = goal_slope(i);
      all = std::hypot(all, slope);
      open = position[i] == (slope > 0 ? 0 : 1) ? open : std::hypot(open, slope);
    }
    return all > 0 ? first_step / std::max(open, 1e-3 * all) : 1;
  }

  Verdict evaluate(std::span<const double> at, Functions& into) {
    Position wanted = trial_->position;
    for (std::size_t n = 0; n < free_.size(); ++n) {
      wanted[free_[n]] = at[n];
    }
    if (++trials_ > most_trials) {
      return Verdict::stop;
    }
    if (wanted == base_) {
      into.values = base_values_;
      return Verdict::go_on;
    }
    return judge(wanted, into);
  }

  // SLSQP asks for gradients before it knows whether it will take a step, and its line search
  // crawls towards a feasible region. So steps are judged here, and a clearly bad one gets no
  // gradients.
  Verdict judge(const Position& wanted, Functions& into) {
    if (!move_to(wanted)) {
      return Verdict::stop;
    }
    if (trial_->failed) {
      return Verdict::step_back;
    }
    write_values(wanted, into);
    if (!base_.empty()) {
      if (no_better(into.values)) {
        return Verdict::go_on;
      }
      if (bad_trade(into.values)) {
        return Verdict::step_back;
      }
      iterate_ = trial_;
      if (finished(wanted, into.values)) {
        return Verdict::stop;
      }
    }
    take_gradients(wanted, into);
    return Verdict::go_on;
  }

  void take_gradients(const Position& wanted, Functions& into) {
    slopes_ = explorer_.slopes_at(*trial_, free_, wanted);
    trial_->slopes = slopes_;
    write_values(wanted, into);
    std::ranges::transform(free_, into.gradients.begin(),
                           [this](std::size_t i) { return scale_ * goal_slope(i); });
    rows_.write_gradients(*slopes_, free_, into);
    base_ = wanted;
    base_values_ = into.values;
    path_.push_back(into.values.front());
    trials_ = 0;
  }

  /// False if the step is too short to be worth an evaluation.
  bool move_to(const Position& wanted) {
    if (!base_.empty() && separation(wanted, base_) < shortest_step) {
      return false;
    }
    if (Position position = explorer_.space.snapped(wanted); position != trial_->position) {
      trial_ = explorer_.sample_at(std::move(position));
      trial_->slopes = slopes_;
      trial_->refinements = refinements_;
    }
    return true;
  }

  void write_values(const Position& wanted, Functions& into) const {
    std::vector<double> values = trial_->values;
    for (const std::size_t i : free_) {
      if (const double rest = wanted[i] - trial_->position[i]; rest != 0) {
        std::ranges::transform(values, slopes_->columns[i], values.begin(),
                               [rest](double value, double slope) { return value + rest * slope; });
      }
    }
    Point costs{};
    std::copy_n(values.begin(), explorer_.objectives, costs.begin());
    into.values.front() = scale_ * (goal_.value(costs) - start_value_);
    rows_.write_values(values, into);
  }

  [[nodiscard]] double excess(const std::vector<double>& values) const {
    double sum = 0;
    for (std::size_t row = 0; row < rows_.all.size(); ++row) {
      sum += rows_.excess(values, row);
    }
    return sum;
  }

  /// No better in the objective or in any row, so that SLSQP is sure to shorten the step itself.
  [[nodiscard]] bool no_better(const std::vector<double>& values) const {
    bool worse = values.front() >= base_values_.front();
    for (std::size_t row = 0; row < rows_.all.size(); ++row) {
      worse = worse && rows_.excess(values, row) >= rows_.excess(base_values_, row);
    }
    return worse;
  }

  /// A bad trade of objective against excess at any likely value of the Lagrange multipliers.
  [[nodiscard]] bool bad_trade(const std::vector<double>& values) const {
    constexpr double least_multiplier = 0.3;
    constexpr double most_multiplier = 20;
    const double rise = excess(values) - excess(base_values_);
    return values.front() - base_values_.front() +
               rise * (rise > 0 ? least_multiplier : most_multiplier) >
           0;
  }

  [[nodiscard]] bool finished(const Position& wanted, const std::vector<double>& values) const {
    if (std::ssize(path_) >= effort_.iterations) {
      return true;
    }
    const double value = values.front();
    const double change = std::abs(value - path_.back()) + excess(values);
    if (change < scale_ * effort_.tolerance ||
        separation(wanted, base_) < explorer_.difference_step) {
      return true;
    }
    if (!effort_.to_beat || path_.size() < 3) {
      return false;
    }
    constexpr double steps_of_grace = 6;
    const double pace = change + std::abs(path_.back() - path_[path_.size() - 2]);
    return value - steps_of_grace * pace > scale_ * (*effort_.to_beat - start_value_);
  }

  static constexpr int most_trials = 10;
  static constexpr double shortest_step = 1e-10;

  const Explorer& explorer_;
  const Goal& goal_;
  Effort effort_;
  Coordinates free_;
  double start_value_;
  int refinements_;
  SamplePtr trial_;
  SamplePtr iterate_;
  std::shared_ptr<const Slopes> slopes_;
  Rows rows_;
  double scale_ = 1;

  /// Where the last gradients were taken, the functions there, and the objective at each such
  /// place.
  Position base_;
  std::vector<double> base_values_;
  std::vector<double> path_;
  /// Since the last gradients.
  int trials_ = 0;
};

}  // namespace

SamplePtr descend(const Explorer& explorer, SamplePtr start, const Goal& goal, const Effort& effort,
                  const Coordinates& relaxed) {
  if (start->failed) {
    return start;
  }
  Effort rest = effort;
  if (!relaxed.empty()) {
    Coordinates free = explorer.space.reals();
    free.insert(free.end(), relaxed.begin(), relaxed.end());
    start = Descent(explorer, *start, goal, effort, std::move(free)).run();
    rest.iterations = (effort.iterations + 1) / 2;
  }
  if (explorer.space.reals().empty()) {
    return start;
  }
  start = Descent(explorer, *start, goal, rest, explorer.space.reals()).run();
  return goal.unconstrained ? start : repair(explorer, start);
}

}  // namespace fluxfront::automatic
