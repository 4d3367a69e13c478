// A made-up device whose field is a formula, so that the truth is known everywhere.
#include "optimizer/run/refine.hpp"

#include <atomic>
#include <boost/test/unit_test.hpp>
#include <cmath>

#include "fluxfront/declaration.hpp"
#include "optimizer/run/runner.hpp"
#include "optimizer/verification/solve_store.hpp"
#include "tests/support/workspace.hpp"

namespace fluxfront::testing {

struct Puller : Workspace {
  struct Inputs {
    double width = 1;
    double depth = 1;
    double speed = 1;
  };
  struct Outputs {
    double force = 0;
    double flux = 0;
  };

  static Outputs modelled(const Inputs& in) {
    return {in.width * std::sqrt(in.depth),
            in.width / in.depth * (1 + in.speed * (4 - in.speed) / 8)};
  }

  static Outputs truth(const Inputs& in) {
    const Outputs model = modelled(in);
    return {0.88 * std::pow(in.width, 0.07) * model.force * (1 + 0.004 * std::sin(40 * in.depth)),
            1.1 * model.flux};
  }

  Puller() {
    auto model = std::make_shared<Declaration<Inputs, Outputs>>(About{.name = "puller"}, modelled);
    model->input(&Inputs::width, {"width"});
    model->input(&Inputs::depth, {"depth"});
    model->input(&Inputs::speed, {"speed"});
    model->output(&Outputs::force, {"force"});
    model->output(&Outputs::flux, {"flux"});
    model->limit(&Outputs::flux, {.upper = 2}, "It saturates");
    model->field([this](const Inputs& in, Mesh mesh, FieldTools& tools) {
      if (++solves == stop_at) {
        options.stop.request();
      }
      tools.check_stop();
      const Outputs found = truth(in);
      return FieldSolution{
          "formula",
          {{"force", found.force * (mesh == Mesh::fine ? 1 : 1.01)}, {"flux", found.flux}}};
    });
    options.models = {model};
    write("study.yaml", R"(model: puller
variables: {width: [0.5, 4], depth: [0.5, 4]}
objectives: [maximize: force, minimize: width + 2 * depth]
constraints: [force >= 1]
search: {evaluations: 400, front_size: 30}
)");
  }

  Refined refine(const std::string& out) {
    if (!exists("run")) {
      start_run(load_study(path("study.yaml"), options), "puller", path("run"), one_thread);
    }
    return refine_run(path("run"), options, one_thread, {.out = path(out)});
  }

  Verdict verify(const LoadedStudy& loaded, const Design& design) const {
    SolveStore store;
    return verify_designs(*loaded.study, {evaluate(*loaded.study, design)}, store,
                          *one_thread.dispatcher_for(loaded), {})
        .front();
  }

  const Executor one_thread{.threads = 1};
  StudyOptions options;
  std::atomic<int> solves = 0;
  int stop_at = 0;
};

BOOST_FIXTURE_TEST_CASE(a_refined_front_is_true_and_feasible_where_nothing_was_solved, Puller) {
  const StoredRun run = refine("better").run;
  BOOST_TEST(solves <= 2 * 25);
  BOOST_TEST(run.front.size() == 30U);
  for (const Evaluation& design : run.front) {
    const Outputs found = truth({design.design[0], design.design[1]});
    BOOST_TEST(design.objectives[0] == found.force, boost::test_tools::tolerance(0.01));
    BOOST_TEST(found.force >= 1);
    BOOST_TEST(found.flux <= 2 * (1 + 1e-8));
  }
  const FieldCheck check = run.record.field_check.value_or(FieldCheck());
  BOOST_TEST(check.feasible);
  BOOST_TEST(check.solves >= 2U);
  BOOST_TEST(check.rms > 1e-4);
  BOOST_TEST(check.rms < 0.01);
  BOOST_TEST(check.rms_before > 0.05);
  BOOST_TEST(contains(read("better/report.html"), "The model is corrected by"));

  const StoredRun longer = resume_run(path("better"), options, 500, one_thread);
  BOOST_TEST(longer.study().fitted_solves == run.study().fitted_solves);
  BOOST_TEST(longer.record.field_check.has_value());
}

BOOST_FIXTURE_TEST_CASE(refining_again_after_an_interruption_repeats_no_solve, Puller) {
  stop_at = 26;
  BOOST_CHECK_THROW(refine("better"), Interrupted);
  BOOST_TEST(!exists("better"));
  options.stop = {};
  refine("better");
  const int in_two_goes = solves.exchange(stop_at = 0);
  must("rm -r run");
  refine("whole");
  BOOST_TEST(in_two_goes == solves + 1);
  BOOST_TEST(read("better/front.csv") == read("whole/front.csv"));
}

BOOST_FIXTURE_TEST_CASE(constraints_and_limits_are_judged_again_with_the_field, Puller) {
  const LoadedStudy loaded = load_study(path("study.yaml"), options);
  const Verdict verdict = verify(loaded, {1.21, 0.85});
  const Evaluation field = verdict.field.value_or(Evaluation());
  const Outputs found = truth({1.21, 0.85});
  BOOST_TEST(verdict.model.feasible());
  BOOST_TEST(field.excesses == (std::vector{1 - found.force, found.flux / 2 - 1}),
             boost::test_tools::tolerance(1e-6) << boost::test_tools::per_element());
  BOOST_TEST(verdict.points[0].outputs[0].field_error == 0.01, boost::test_tools::tolerance(1e-9));
  BOOST_TEST(beyond_tolerance(*loaded.study, verdict, 0.05).size() == 3U);
  BOOST_TEST(beyond_tolerance(*loaded.study, verdict, 0.15).empty());
}

BOOST_FIXTURE_TEST_CASE(a_mission_is_solved_at_its_ends_and_its_worst_instant, Puller) {
  const LoadedStudy loaded = load_study_text(R"(model: puller
variables: {width: [0.5, 4]}
missions: {go: {states: {speed: {start: 0, rate: force / (1 s)}}, until: speed >= 3, within: 9 s}}
objectives: [minimize: go.time]
)",
                                             "go.yaml", options);
  const Verdict verdict = verify(loaded, {1});
  BOOST_TEST_REQUIRE(verdict.points.size() == 3U);
  BOOST_TEST(verdict.points[1].at.instant == "worst");
  for (const auto& [place, speed] : {std::pair{0, 0.0}, {1, 2.0}, {2, 3.0}}) {
    BOOST_TEST(std::abs(verdict.points[place].at.inputs.numbers[2] - speed) < 0.05);
  }
  BOOST_TEST(verdict.field.value_or(Evaluation()).objectives.at(0) == 3 / truth({}).force,
             boost::test_tools::tolerance(1e-6));
}

BOOST_FIXTURE_TEST_CASE(damaged_corrections_are_refused, Puller) {
  refine("better");
  edit("better/corrections.json", "\"nominal\"", "\"other\"");
  BOOST_CHECK_THROW(load_study(path("better/study.yaml"), options), BadInput);
  write("better/corrections.json", "[1]");
  BOOST_CHECK_THROW(load_study(path("better/study.yaml"), options), BadInput);
}

}  // namespace fluxfront::testing
