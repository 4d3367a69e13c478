#include "optimizer/front/front.hpp"

#include <tbb/global_control.h>

#include <algorithm>
#include <bit>
#include <boost/test/unit_test.hpp>
#include <cmath>
#include <deque>
#include <set>

#include "optimizer/front/convergence.hpp"
#include "optimizer/front/costs.hpp"
#include "optimizer/front/history.hpp"
#include "optimizer/front/volume.hpp"
#include "optimizer/support/random.hpp"

namespace fluxfront {
namespace {

using boost::test_tools::tolerance;

/// Evaluations made up for a study that has nothing but objectives.
struct Cases {
  Study study;
  std::deque<Evaluation> evaluations;
  EvaluationRefs all;

  explicit Cases(std::size_t axes) { study.objectives.resize(axes); }

  const Evaluation* add(std::vector<double> objectives, double excess = -1) {
    evaluations.push_back(
        {.id = all.size() + 1, .objectives = std::move(objectives), .excesses = {excess}});
    return all.emplace_back(&evaluations.back());
  }

  /// On the unit sphere, or up to `depth` behind it.
  void add_shell(std::size_t count, double depth, Random& random) {
    for (std::size_t n = 0; n < count; ++n) {
      std::vector<double> point(study.objectives.size());
      double norm = 0;
      for (double& value : point) {
        value = random.uniform();
        norm = std::hypot(norm, value);
      }
      const double factor = (1 + depth * random.uniform()) / norm;
      std::ranges::transform(point, point.begin(), [=](double value) { return value * factor; });
      add(std::move(point));
    }
  }

  [[nodiscard]] Scale unit_scale() const {
    const std::size_t axes = study.objectives.size();
    return {std::vector(axes, 0.0), std::vector(axes, 1.0)};
  }

  [[nodiscard]] double volume(const EvaluationRefs& designs) const {
    return hypervolume(study, designs, unit_scale());
  }
};

double by_inclusion_and_exclusion(const std::vector<Point>& points, std::size_t axes) {
  double total = 0;
  for (unsigned subset = 1; subset < 1U << points.size(); ++subset) {
    double shared = std::popcount(subset) % 2 == 1 ? 1 : -1;
    for (std::size_t axis = 0; axis < axes; ++axis) {
      double side = HUGE_VAL;
      for (std::size_t i = 0; i < points.size(); ++i) {
        side = (subset >> i & 1U) != 0 ? std::min(side, reference_point - points[i][axis]) : side;
      }
      shared *= std::max(side, 0.0);
    }
    total += shared;
  }
  return total;
}

void check_is_front(const Cases& cases, const EvaluationRefs& front) {
  std::set<std::vector<double>> distinct;
  for (const Evaluation* member : front) {
    BOOST_TEST(member->feasible());
    BOOST_TEST(distinct.insert(member->objectives).second);
    BOOST_TEST(std::ranges::none_of(cases.all, [&](const Evaluation* other) {
      return other->feasible() && dominates(cases.study, *other, *member);
    }));
  }
  BOOST_TEST(std::ranges::is_sorted(
      front, {}, [&](const Evaluation* member) { return costs_of(cases.study, *member); }));
}

void check_has_extremes(const Cases& cases, const EvaluationRefs& front) {
  for (std::size_t axis = 0; axis < cases.study.objectives.size(); ++axis) {
    BOOST_TEST(extreme(cases.study, front, axis).objectives[axis] ==
               extreme(cases.study, cases.all, axis).objectives[axis]);
  }
}

}  // namespace

BOOST_AUTO_TEST_CASE(volumes_match_inclusion_and_exclusion) {
  Random random(1);
  for (std::size_t trial = 0; trial < 200; ++trial) {
    const std::size_t axes = 2 + trial % 5;
    Cases cases(axes);
    std::vector<Point> points;
    for (int n = 0; n < 7; ++n) {
      // Every other trial is on a grid, for its ties; some points lie beyond the reference.
      std::vector<double> values(axes);
      for (double& value : values) {
        value = trial % 2 == 0 ? random.between(-0.1, 1.15)
                               : 0.25 * static_cast<double>(random.below(5));
      }
      points.push_back(costs_of(cases.study, *cases.add(values)));
    }
    const double whole = by_inclusion_and_exclusion(points, axes);
    BOOST_TEST(std::abs(cases.volume(cases.all) - whole) < 1e-12);
    const double rest = by_inclusion_and_exclusion({points.begin() + 1, points.end()}, axes);
    const Contribution added = contribution(points.front(), points, axes, points.data());
    BOOST_TEST(std::abs(added.volume - (whole - rest)) < 1e-12);
    if (trial % 2 == 0) {
      points.front()[1] -= 1e-7;
      const double slope = (by_inclusion_and_exclusion(points, axes) - whole) / 1e-7;
      BOOST_TEST(std::abs(added.slopes[1] - slope) < 1e-6);
    }
  }
}

BOOST_AUTO_TEST_CASE(objectives_keep_their_natural_sign) {
  Cases cases(2);
  cases.study.objectives[0].maximize = true;
  const Evaluation* light = cases.add({10, 1});
  const Evaluation* middle = cases.add({18, 2});
  const Evaluation* strong = cases.add({20, 5});
  cases.add({9, 2});
  cases.add({99, 0}, 0.1);
  const EvaluationRefs front = select_front(cases.study, cases.all, 10);
  BOOST_TEST((front == EvaluationRefs{strong, middle, light}));
  const Scale scale = scale_of(cases.study, front);
  BOOST_TEST((scale.best == std::vector{20.0, 1.0} && scale.worst == std::vector{10.0, 5.0}));
  BOOST_TEST(hypervolume(cases.study, {middle}, scale) == 0.9 * 0.85, tolerance(1e-12));
  BOOST_TEST(&knee(cases.study, front) == middle);
  BOOST_TEST(&extreme(cases.study, front, 0) == strong);
}

BOOST_AUTO_TEST_CASE(degenerate_fronts) {
  Cases single(1);
  BOOST_TEST(select_front(single.study, single.all, 5).empty());
  single.add({3});
  const Evaluation* best = single.add({2});
  single.add({2});
  BOOST_TEST((select_front(single.study, single.all, 5) == EvaluationRefs{best}));
  BOOST_TEST(single.volume(single.all) == 2);

  Cases extreme_values(3);
  for (int n = -20; n <= 20; ++n) {
    extreme_values.add({n * 8e306, n * -1e-300, 7});
  }
  for (const std::size_t size : {1, 2, 10}) {
    const EvaluationRefs front = select_front(extreme_values.study, extreme_values.all, size);
    BOOST_TEST(front.size() == size);
    const double volume =
        hypervolume(extreme_values.study, front, scale_of(extreme_values.study, front));
    BOOST_TEST((volume > 0 && volume < 1.34));
  }
}

BOOST_AUTO_TEST_CASE(selection_comes_close_to_the_best_subset) {
  Random random(2);
  for (std::size_t trial = 0; trial < 9; ++trial) {
    constexpr unsigned count = 12;
    constexpr int size = 6;
    Cases cases(2 + trial % 3);
    cases.add_shell(count, 0, random);
    const Scale scale = scale_of(cases.study, cases.all);
    double best = 0;
    for (unsigned subset = 0; subset < 1U << count; ++subset) {
      EvaluationRefs designs;
      std::ranges::copy_if(cases.all, std::back_inserter(designs), [&](const Evaluation* one) {
        return (subset >> (one->id - 1) & 1U) != 0;
      });
      if (designs.size() == size && scale_of(cases.study, designs).best == scale.best) {
        best = std::max(best, hypervolume(cases.study, designs, scale));
      }
    }
    const EvaluationRefs front = select_front(cases.study, cases.all, size);
    check_has_extremes(cases, front);
    BOOST_TEST(hypervolume(cases.study, front, scale) > 0.99 * best);
  }
}

BOOST_AUTO_TEST_CASE(a_large_front_is_thinned_alike_on_any_number_of_threads) {
  Random random(3);
  for (const std::size_t axes : {2, 3, 6}) {
    Cases cases(axes);
    cases.add_shell(2000, 0.01, random);
    const EvaluationRefs front = select_front(cases.study, cases.all, 40);
    BOOST_TEST(front.size() == 40U);
    check_is_front(cases, front);
    check_has_extremes(cases, front);
    BOOST_TEST(cases.volume(front) >
               1.03 * cases.volume({cases.all.begin(), cases.all.begin() + 40}));
    const tbb::global_control one_thread(tbb::global_control::max_allowed_parallelism, 1);
    BOOST_TEST((select_front(cases.study, cases.all, 40) == front));
  }
}

BOOST_AUTO_TEST_CASE(an_outlier_that_wins_by_rounding_does_not_distort_the_choice) {
  Random random(4);
  Cases cases(2);
  cases.add_shell(500, 0, random);
  cases.add({1e-17, 1});
  const double without = cases.volume(select_front(cases.study, cases.all, 20));
  cases.add({0, 500});
  BOOST_TEST(cases.volume(select_front(cases.study, cases.all, 21)) > 0.998 * without);
}

BOOST_AUTO_TEST_CASE(an_improved_front_never_loses_volume) {
  Random random(5);
  for (std::size_t trial = 0; trial < 30; ++trial) {
    Cases cases(2 + trial % 3);
    cases.add_shell(100, 0.05, random);
    const EvaluationRefs earlier = select_front(cases.study, cases.all, 8);
    const Scale scale = scale_of(cases.study, earlier);
    cases.add_shell(10, 0.05, random);
    const EvaluationRefs front = improve_front(cases.study, cases.all, 8, earlier, scale);
    BOOST_TEST(front.size() == 8U);
    check_is_front(cases, front);
    BOOST_TEST(hypervolume(cases.study, front, scale) >= hypervolume(cases.study, earlier, scale));
  }
}

BOOST_AUTO_TEST_CASE(history_follows_the_volume_of_all_designs_so_far) {
  Random random(6);
  // The fronts of four and more objectives are too large here to be measured exactly.
  for (const std::size_t axes : {2, 3, 4, 5, 6}) {
    Cases cases(axes);
    for (int n = 0; n < 100; ++n) {
      cases.add(std::vector(axes, 0.0), 1);
    }
    cases.add_shell(400, 0.02, random);
    const std::vector<Milestone> history = history_of(cases.study, cases.all, cases.unit_scale());
    BOOST_REQUIRE(history.size() == 50U);
    BOOST_TEST((history[9].best.empty() && history[9].hypervolume == 0.0));
    BOOST_TEST(history.back().evaluations == 500U);
    BOOST_TEST(history.back().feasible_share == 0.8);
    BOOST_TEST(std::ranges::is_sorted(history, {}, &Milestone::hypervolume));
    for (const Milestone& milestone : {history[20], history.back()}) {
      const EvaluationRefs so_far(cases.all.data() + 100, cases.all.data() + milestone.evaluations);
      BOOST_TEST(milestone.hypervolume.value_or(0) == cases.volume(so_far),
                 tolerance(axes < 4 ? 1e-12 : 0.01));
      BOOST_TEST((milestone.best == scale_of(cases.study, so_far).best));
    }
  }
}

BOOST_AUTO_TEST_CASE(the_gain_is_that_of_the_chosen_front_over_the_last_half) {
  Cases cases(2);
  for (const auto& costs : {std::vector{0.0, 1.0}, {1.0, 0.0}, {0.5, 0.5}, {0.9, 0.45}}) {
    cases.add(costs);
  }
  const auto gain = [&](std::size_t size) {
    return gain_in_last_half(cases.study, cases.all, select_front(cases.study, cases.all, size),
                             size);
  };
  BOOST_TEST(gain(2) == 0);
  BOOST_TEST(gain(3) == 0.25 / 0.46, tolerance(1e-12));
}

BOOST_AUTO_TEST_CASE(an_offset_hides_no_gain_of_one_objective) {
  Cases cases(1);
  for (const double value : {10, 4, 4, 2}) {
    cases.add({1e6 + value});
  }
  BOOST_TEST(gain_in_last_half(cases.study, cases.all, {cases.all.back()}, 1) == 0.25);
}

BOOST_AUTO_TEST_CASE(convergence_needs_turns_results_and_little_gain) {
  const Evaluation sound;
  const Evaluation failed{.failure = Impossible{}};
  EvaluationRefs all(12, &sound);
  BOOST_TEST((judge_convergence(all, 0.001, true) == Convergence::converged));
  BOOST_TEST((judge_convergence(all, 0.02, true) == Convergence::gaining));
  BOOST_TEST((judge_convergence(all, 0.001, false) == Convergence::early));
  all.resize(15, &failed);
  BOOST_TEST((judge_convergence(all, 0, true) == Convergence::failing));
}

BOOST_AUTO_TEST_CASE(recent_gain_looks_at_the_last_quarter) {
  Cases cases(1);
  for (const double value : {50, 10, 10, 8}) {
    cases.add({value});
  }
  BOOST_TEST(recent_gain(history_of(cases.study, cases.all, cases.unit_scale())) == 0.2,
             tolerance(1e-12));
  cases.add({9});
  cases.add({9});
  BOOST_TEST(recent_gain(history_of(cases.study, cases.all, cases.unit_scale())) == 0);
}

}  // namespace fluxfront
