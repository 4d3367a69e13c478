// Each case is a problem that needs one part of the search. search_test.cpp has those for the
// extremes, breeding, pushing and hopping.
#include <algorithm>
#include <boost/test/unit_test.hpp>
#include <fstream>
#include <nlohmann/json.hpp>

#include "tests/optimizer/search/attempts.hpp"

namespace fluxfront::testing {
namespace {

double median_of_three(const std::function<double(std::uint64_t seed)>& measure) {
  std::array values{measure(1), measure(2), measure(3)};
  std::ranges::sort(values);
  return values[1];
}

void check_beats_peer(const std::string& name, std::size_t budget, const std::string& peer) {
  const auto figures = nlohmann::json::parse(
      std::ifstream(source_path("tests/data/peer_problems/peers.json")))[name];
  const StudyPtr study = stored("peer_problems/" + name);
  const double reached = median_of_three([&](std::uint64_t seed) {
    return run(study, {.budget = budget, .seed = seed}).volume({figures["low"], figures["high"]});
  });
  BOOST_TEST(reached >= figures[peer].get<double>(), name << " reaches only " << reached);
}

/// Counts the rounds that 16 workers would need for evaluations of equal length.
class CountingDispatcher final : public Dispatcher {
 public:
  explicit CountingDispatcher(StudyPtr study) : Dispatcher({}), study_(std::move(study)) {}

  void confine(const std::function<void()>& work) override { work(); }

  void evaluate(std::span<const EvaluationJob> jobs, const std::function<bool()>& /*keep_going*/,
                const Deliver& deliver) override {
    rounds += (jobs.size() + 15) / 16;
    for (std::size_t place = 0; place < jobs.size(); ++place) {
      deliver(place, fluxfront::evaluate(*study_, jobs[place].design));
    }
  }

  std::size_t rounds = 0;

 private:
  StudyPtr study_;
};

}  // namespace

BOOST_AUTO_TEST_CASE(the_surrogate_serves_a_small_budget) {
  for (const std::string name : {"re21", "re37", "cre24", "linear_induction_motor"}) {
    check_beats_peer(name, 100, "rbf_100");
  }
  check_beats_peer("re21", 300, "rbf_300");
}

BOOST_AUTO_TEST_CASE(the_surrogate_keeps_away_from_failures_and_makes_choices) {
  const Searched outcome = run(study_of(R"(
variables: {x: [0, 1], y: [0, 1], z: [0, 1], k: {values: [1, 2, 4, 8]}}
objectives: [minimize: 1 + (x - 0.3)^2 + (z - 0.6)^2 + sqrt(y - 0.5)^2 * (y - 0.7)^2 + (k - 4)^2 / 9]
)"),
                               {.budget = 100});
  BOOST_TEST(outcome.best() < 1.002);
  BOOST_TEST(std::ranges::count_if(outcome.evaluations, [](const Evaluation& one) {
               return one.failure.has_value();
             }) < 40);
}

BOOST_AUTO_TEST_CASE(tunnels_cross_barriers) {
  check_beats_peer("lircmop7", 20000, "two_populations");
}

BOOST_AUTO_TEST_CASE(compass_search_finds_cusps) {
  check_beats_peer("wfg1", 20000, "two_populations");
}

BOOST_AUTO_TEST_CASE(evolution_follows_a_slanting_gorge_of_steps) {
  const StudyPtr study = study_of(R"(
variables: {x: [-5, 4], y: [-5, 4], z: [-5, 4]}
formulas:
  across: floor(1000 * abs(x + 2 * y - z - 1)) + floor(1000 * abs(2 * x - y - 0.5 * z))
objectives: [minimize: across + floor(10 * abs(x + y + z - 2))]
)");
  BOOST_TEST(median_of_three([&](std::uint64_t seed) {
               return run(study, {.budget = 20000, .seed = seed, .population = 16}).best();
             }) <= 1);
}

// Rosenbrock's valley with its last digits garbled, as an iterative model's are.
BOOST_AUTO_TEST_CASE(differences_rise_clear_of_noise) {
  const StudyPtr study = study_of(R"(
variables: {a: [-2, 2.5], b: [-2, 2.5], c: [-2, 2.5], d: [-2, 2.5], e: [-2, 2.5], f: [-2, 2.5]}
formulas:
  walls: (b - a^2)^2 + (c - b^2)^2 + (d - c^2)^2 + (e - d^2)^2 + (f - e^2)^2
  exact: 1 + 10 * walls + (1 - a)^2 + (1 - b)^2 + (1 - c)^2 + (1 - d)^2 + (1 - e)^2
objectives: [minimize: exact * (1 + 1e-6 * sin(1e13 * exact))]
)");
  BOOST_TEST(median_of_three([&](std::uint64_t seed) {
               return run(study, {.budget = 3000, .seed = seed}).best();
             }) < 1.001);
}

BOOST_AUTO_TEST_CASE(batches_keep_many_workers_busy) {
  const StudyPtr study = stored("hard_problems/zdt2");
  CountingDispatcher dispatcher(study);
  Ledger ledger(dispatcher, {});
  ledger.set_budget(3000);
  bool turns_taken = false;
  search(study, {}, {}, ledger, turns_taken);
  BOOST_TEST(3000.0 / 16 / static_cast<double>(dispatcher.rounds) > 0.85);
}

BOOST_AUTO_TEST_CASE(turns_take_time_and_results) {
  const StudyPtr study = stored("peer_problems/re21");
  BOOST_TEST(!run(study, {.budget = 1000}).turns_taken);
  BOOST_TEST(run(study, {.budget = 10000}).turns_taken);
  BOOST_TEST(!run(study, {.budget = 10000, .algorithm = Algorithm::nsga2}).turns_taken);
  const StudyPtr failing = study_of("variables: {x: [0, 1]}\nobjectives: [minimize: sqrt(-1 - x)]");
  BOOST_TEST(!run(failing, {.budget = 10000}).turns_taken);
}

}  // namespace fluxfront::testing
