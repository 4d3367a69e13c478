

#include <atomic>
#include <boost/test/unit_test.hpp>
#include <cmath>
#include <pagmo/algorithm.hpp>
#include <pagmo/algorithms/nsga2.hpp>
#include <pagmo/problems/zdt.hpp>

#include "fluxfront/auto_search.hpp"
#include "fluxfront/study_problem.hpp"
#include "tests/optimizer/search/attempts.hpp"

namespace fluxfront::testing {
namespace {

using boost::test_tools::tolerance;
bool same_designs(std::span<const Evaluation> one, std::span<const Evaluation> other) {
  return std::ranges::equal(one, other, {}, &Evaluation::design, &Evaluation::design);
}

const Scale unit_cube{{0, 0, 0}, {1, 1, 1}};
constexpr std::array general_algorithms{Algorithm::automatic, Algorithm::nsga2};
constexpr std::array all_algorithms{Algorithm::automatic, Algorithm::nsga2, Algorithm::moead};

const std::string mixed_study = R"(
variables: {x: [0, 5], y: [0, 5], n: {min: 1, max: 40, step: 1}, k: {values: [1, 2, 4]}}
objectives: [minimize: x * n + k, minimize: (y - 2)^2 + 30 / (k * n * (x + 0.1))]
constraints: [x * y >= 1, n * k <= 50]
)";

/// pagmo has it too, under a name that differs between its releases.
struct HockSchittkowski71 {
  [[nodiscard]] pagmo::vector_double fitness(const pagmo::vector_double& x) const {
    return {x[0] * x[3] * (x[0] + x[1] + x[2]) + x[2],
            x[0] * x[0] + x[1] * x[1] + x[2] * x[2] + x[3] * x[3] - 40,
            25 - x[0] * x[1] * x[2] * x[3]};
  }
  [[nodiscard]] std::pair<pagmo::vector_double, pagmo::vector_double> get_bounds() const {
    return {pagmo::vector_double(4, 1), pagmo::vector_double(4, 5)};
  }
  [[nodiscard]] pagmo::vector_double::size_type get_nec() const { return 1; }
  [[nodiscard]] pagmo::vector_double::size_type get_nic() const { return 1; }
};

/// Rosenbrock's valley with its last digits garbled, as an iterative model's are.
struct NoisyValley {
  static double exact(const pagmo::vector_double& x) {
    double sum = 1;
    for (std::size_t i = 1; i < x.size(); ++i) {
      sum += 10 * std::pow(x[i] - x[i - 1] * x[i - 1], 2) + std::pow(1 - x[i - 1], 2);
    }
    return sum;
  }
  [[nodiscard]] pagmo::vector_double fitness(const pagmo::vector_double& x) const {
    return {x[0] < -1.5 ? std::nan("") : exact(x) * (1 + 1e-6 * std::sin(1e13 * exact(x)))};
  }
  [[nodiscard]] std::pair<pagmo::vector_double, pagmo::vector_double> get_bounds() const {
    return {pagmo::vector_double(6, -2), pagmo::vector_double(6, 2)};
  }
};

}  // namespace

BOOST_AUTO_TEST_CASE(any_budget_is_spent_exactly_and_first_designs_come_first) {
  const StudyPtr study = stored("benchmarks/dtlz2");
  const Design first(12, 0.25);
  for (const Algorithm algorithm : all_algorithms) {
    for (const std::size_t budget : {1, 2, 7, 101, 333}) {
      const Searched outcome =
          run(study, {.budget = budget, .algorithm = algorithm, .first_designs = {first}});
      BOOST_TEST((outcome.end == SearchEnd::budget_spent));
      BOOST_TEST(outcome.evaluations.size() == budget);
      BOOST_TEST(outcome.evaluations.front().design == first);
    }
  }
}

BOOST_AUTO_TEST_CASE(neither_threads_nor_budget_change_the_path) {
  const StudyPtr study = study_of(mixed_study);
  for (const Algorithm algorithm : general_algorithms) {
    const Searched one = run(study, {.budget = 3000, .algorithm = algorithm});
    const Searched many = run(study, {.budget = 2500, .algorithm = algorithm, .threads = 3});
    BOOST_TEST(same_designs(std::span(one.evaluations).first(2500), many.evaluations));
  }
}

BOOST_AUTO_TEST_CASE(a_halt_passes_through_local_searches) {
  const StudyPtr study = study_of(mixed_study);
  for (int allowed = 0; allowed < 1500; allowed += 107) {
    std::atomic<int> left = allowed;
    BOOST_CHECK_THROW(
        run(study, {.threads = 2, .hooks = {.keep_going = [&] { return left-- > 0; }}}),
        Interrupted);
  }
}

BOOST_AUTO_TEST_CASE(a_search_carries_on_from_earlier_evaluations) {
  const StudyPtr study = stored("benchmarks/zdt1");
  for (const Algorithm algorithm : all_algorithms) {
    const Searched first = run(study, {.budget = 3000, .algorithm = algorithm});
    const Searched more =
        run(study, {.budget = 4000, .algorithm = algorithm, .earlier = first.evaluations});
    const Scale wide{{0, 0}, {1, 4}};
    BOOST_TEST(more.evaluations.size() == 4000U);
    BOOST_TEST(more.volume(wide) > first.volume(wide));
  }
}

BOOST_AUTO_TEST_CASE(small_discrete_spaces_are_exhausted) {
  for (const Algorithm algorithm : general_algorithms) {
    for (const std::size_t side : {2, 50}) {
      const StudyPtr study = study_of("variables: {a: {min: 1, max: " + std::to_string(side) +
                                      ", step: 1}, b: {min: 1, max: 30, step: 1}}\n"
                                      "objectives: [minimize: a * b, maximize: a + b]");
      const Searched outcome = run(study, {.budget = 100000000, .algorithm = algorithm});
      BOOST_TEST((outcome.end == SearchEnd::exhausted));
      BOOST_TEST(outcome.evaluations.size() == side * 30);
    }
  }
}

BOOST_AUTO_TEST_CASE(hopeless_studies_end) {
  const std::string start = "variables: {x: [0, 1], y: [0, 1]}\n";
  for (const Algorithm algorithm : general_algorithms) {
    for (const std::string objectives :
         {"objectives: [minimize: f]", "objectives: [minimize: f, minimize: f + 1]"}) {
      const Attempt plan{.budget = 1500, .algorithm = algorithm};
      const std::string study = start + objectives + "\nformulas: {f: ";
      BOOST_TEST(run(study_of(study + "0 * x * y}"), plan).front().size() == 1U);
      BOOST_TEST(run(study_of(study + "sqrt(-1 - x - y)}"), plan).front().empty());
      const Searched blocked = run(study_of(study + "x}\nconstraints: [x + y >= 3]"), plan);
      BOOST_TEST(blocked.front().empty());
      BOOST_TEST(std::ranges::min(blocked.evaluations, {}, &Evaluation::violation).violation() <
                 0.34);
    }
  }
}

BOOST_AUTO_TEST_CASE(a_quarter_of_the_budget_beats_the_peers_nsga2) {
  const Attempt plan{.budget = 5000};
  BOOST_TEST(run(stored("benchmarks/zdt1"), plan).volume(unit_square) > 0.8678);
  BOOST_TEST(run(stored("benchmarks/dtlz2"), plan).volume(unit_cube) > 0.7005);
  BOOST_TEST(run(stored("benchmarks/osy"), plan).volume({{-274, 4}, {-42, 76}}) > 0.9608);
}

// The volumes of the whole fronts are 0.877, 0.710, 0.425 and 0.790.
BOOST_AUTO_TEST_CASE(hard_fronts_are_found) {
  const Attempt plan{.budget = 20000};
  BOOST_TEST(run(stored("hard_problems/zdt4"), plan).volume(unit_square) > 0.87);
  BOOST_TEST(run(stored("hard_problems/kinked"), plan).volume(unit_square) > 0.68);
  BOOST_TEST(run(stored("hard_problems/badly_scaled"), {.budget = 5000})
                 .volume({{0, 1}, {1e9, 1.000001}}) > 0.41);
  BOOST_TEST(run(stored("hard_problems/equality"), {.budget = 5000}).volume(unit_cube) > 0.68);
}

BOOST_AUTO_TEST_CASE(a_speck_of_feasible_designs_among_failures_is_found) {
  const Searched outcome = run(study_of(R"(
variables: {x: [0, 1], y: [0, 1], z: [0, 1]}
objectives: [minimize: x + 0 * sqrt(y - 0.6)]
constraints: [(x - 0.3)^2 + (y - 0.7)^2 + (z - 0.2)^2 <= 1e-6]
)"),
                               {});
  BOOST_TEST(outcome.best() == 0.299, tolerance(1e-5));
}

BOOST_AUTO_TEST_CASE(integers_reach_their_best_values) {
  const Searched outcome = run(study_of(R"(
variables:
  a: {min: 0, max: 1000, step: 1}
  b: {min: 0, max: 1000, step: 1}
  c: {min: 0, max: 5, step: 1}
objectives: [minimize: (a - 2 * b)^2 + (b - 123)^2 + (c - 4)^2]
)"),
                               {});
  BOOST_TEST(outcome.best() == 0);
}

BOOST_AUTO_TEST_CASE(a_hundred_variables_converge) {
  std::string variables;
  std::string sum = "1";
  for (int i = 0; i < 100; ++i) {
    variables += "  x" + std::to_string(i) + ": [-1, 2]\n";
    sum += " + (x" + std::to_string(i) + " - 0.3)^2";
  }
  const StudyPtr study = study_of("variables:\n" + variables + "objectives:\n  - minimize: " + sum);
  BOOST_TEST(run(study, {}).best() == 1, tolerance(1e-8));
}

BOOST_AUTO_TEST_CASE(it_stops_once_nothing_improves) {
  const Searched outcome = run(study_of(R"(
variables: {x: [-5, 4], y: [-4, 5]}
objectives: [minimize: 21 + x^2 + y^2 - 10 * cos(2 * pi * x) - 10 * cos(2 * pi * y)]
)"),
                               {.budget = 100000000});
  BOOST_TEST((outcome.end == SearchEnd::converged));
  BOOST_TEST(outcome.evaluations.size() < 20000U);
  BOOST_TEST(outcome.best() == 1, tolerance(1e-8));
}

BOOST_AUTO_TEST_CASE(moead_is_blind_to_the_scale_of_objectives) {
  const Searched outcome = run(study_of(R"(
variables: {x: [0, 1], y: [0, 1]}
objectives: [minimize: 1e6 * x, minimize: (1 + y) * (1 - x)]
)"),
                               {.budget = 5000, .algorithm = Algorithm::moead});
  BOOST_TEST(outcome.volume({{0, 0}, {1e6, 1}}) > 0.69);
}

BOOST_AUTO_TEST_CASE(auto_search_solves_plain_pagmo_problems) {
  const pagmo::algorithm algorithm{AutoSearch({.evaluations = 3000, .front_size = 20})};

  pagmo::problem constrained{HockSchittkowski71{}};
  constrained.set_c_tol(1e-8);
  const pagmo::population solved = algorithm.evolve(pagmo::population(constrained, 5, 1));
  BOOST_TEST(constrained.feasibility_x(solved.champion_x()));
  BOOST_TEST(solved.champion_f().front() == 17.0140173, tolerance(1e-6));
  BOOST_TEST(solved.get_problem().get_fevals() == 3005U);

  const pagmo::population front = algorithm.evolve(pagmo::population(pagmo::zdt(2, 10), 0, 1));
  BOOST_TEST(front.size() == 20U);
  for (const pagmo::vector_double& fitness : front.get_f()) {
    BOOST_TEST(std::abs(fitness[1] - (1 - fitness[0] * fitness[0])) < 1e-3);
  }

  const pagmo::population noisy = algorithm.evolve(pagmo::population(NoisyValley(), 0, 1));
  BOOST_TEST(NoisyValley::exact(noisy.champion_x()) < 1.001);

  BOOST_CHECK_THROW(AutoSearch({.population = 3}), std::invalid_argument);
}

BOOST_AUTO_TEST_CASE(a_study_suits_a_stock_pagmo_algorithm) {
  const pagmo::population start(StudyProblem(stored("benchmarks/tnk")), 20, 1);
  const pagmo::population end = pagmo::nsga2(60, 0.9, 15, 0.5, 20, 1).evolve(start);
  for (const pagmo::vector_double& fitness : end.get_f()) {
    BOOST_TEST(std::abs(std::hypot(fitness[0], fitness[1]) - 1) < 0.2);
  }
}

}  // namespace fluxfront::testing
