#include "tests/optimizer/cli/small_studies.hpp"

namespace fluxfront::testing {

struct Bowl : Workspace {
  Bowl() {
    write("bowl.yaml", R"(variables: {x: [0, 1], y: [-1, 2]}
objectives: [minimize: x + y^2, minimize: (1 - x)^2 + y^2]
search: {front_size: 20}
)");
  }

  [[nodiscard]] nlohmann::json record() const { return json_of(read("run/run.json")); }
};

BOOST_FIXTURE_TEST_CASE(a_calm_front_has_converged_only_once_every_move_is_done, Bowl) {
  check_says(*this, "fluxfront run bowl.yaml --out run --evaluations 600", 0,
             "some kinds of move are not done yet. More evaluations may help");
  BOOST_TEST(record()["gain_left"].get<double>() < 0.005);
  BOOST_TEST((record()["convergence"] == "early" && record()["converged"] == false));

  check_says(*this, "fluxfront resume run --evaluations 9000", 0, "Converged: ");
  // What the search has done still counts after a short extension.
  check_says(*this, "fluxfront resume run --evaluations 9010", 0, "Converged: ");
  BOOST_TEST((record()["convergence"] == "converged" && record()["converged"] == true));
}

BOOST_FIXTURE_TEST_CASE(a_stock_algorithm_never_claims_convergence, Bowl) {
  check_says(*this,
             "fluxfront run bowl.yaml --out run --evaluations 2000 --set search.algorithm=nsga2", 0,
             "can tell the end from a stall");
  BOOST_TEST(record()["converged"] == false);
}

BOOST_FIXTURE_TEST_CASE(an_interrupted_run_of_an_earlier_search_goes_on_from_all_it_stored,
                        Workspace) {
  must("cp -r \"$SOURCE\"/tests/data/format-1/formulas run");
  const std::string journal = read("run/evaluations.csv");
  auto record = json_of(read("run/run.json"));
  auto& leg = record["budgets"].back();
  leg["evaluations"] = 200;
  leg["stop_reason"] = "interrupted";
  write("run/run.json", record.dump());
  must("fluxfront resume run");
  BOOST_TEST(read("run/evaluations.csv").starts_with(journal));
  BOOST_TEST(csv_records(read("run/evaluations.csv")).size() == 200U);
}

}  // namespace fluxfront::testing
