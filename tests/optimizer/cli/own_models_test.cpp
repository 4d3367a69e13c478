#include "tests/optimizer/cli/small_studies.hpp"
#include "tests/support/source_tree.hpp"

namespace fluxfront::testing {
namespace {

std::string study_running(const std::string& command) {
  return "model: {command: " + command +
         ", inputs: {x: m}, outputs: {y: m}, timeout: 2 s}\n"
         "variables: {x: {min: 0 m, max: 19 m, step: 1 m}}\nobjectives: [maximize: y, minimize: "
         "x]\n";
}

}  // namespace

BOOST_FIXTURE_TEST_CASE(the_three_examples_run, Workspace) {
  check_says(*this,
             "fluxfront run \"$SOURCE/examples/formulas/voice_coil.yaml\" --evaluations 2000", 0,
             "highest force");
  check_says(*this, "fluxfront run \"$SOURCE/examples/program/study.yaml\" --allow-command", 0,
             "does not fit in the coil");
  const std::string damper = "'" + build_path("tests/plate_damper/plate_damper") + "' ";
  check_says(*this, damper + "run \"$SOURCE/examples/cpp_model/study.yaml\" --out damper", 0,
             "lowest mass");
  check_says(*this, damper + "eval plate_damper --set speed=5", 0, "validity limit");
  check_says(
      *this,
      damper + "models plate_damper --study > s.yaml && " + damper + "run s.yaml --evaluations 200",
      0, "knee");
  check_says(*this, "fluxfront show damper", 2, "no model \"plate_damper\"");
}

BOOST_FIXTURE_TEST_CASE(each_fault_of_a_program_fails_one_evaluation, Workspace) {
  write("model dir/moody.py", R"(import json, os, subprocess, sys, time
assert sys.argv[1] == "$HOME; a b"
for line in sys.stdin:
    x = json.loads(line)["x"]
    if x == 1:
        raise RuntimeError("the mesh is inverted")
    if x == 2:
        child = subprocess.Popen(["sleep", "600"])
        open("child.pid", "w").write(str(child.pid))
        time.sleep(600)
    if x == 3:
        os.abort()
    answers = {4: "Solving...", 5: '{"y": NaN}', 6: '{"error": "=too thin"}', 7: "{}"}
    print(answers.get(x, json.dumps({"y": x})), flush=True)
)");
  write("model dir/study.yaml", study_running("[python3, -S, moody.py, '$HOME; a b']"));
  must("fluxfront run 'model dir/study.yaml' --allow-command --out run");
  std::map<std::string, std::string> faults;
  for (const auto& row : csv_records(read("run/evaluations.csv"))) {
    if (row.at("status") == "failed") {
      faults[row.at("x [m]")] = row.at("reason") + " " + row.at("detail");
    }
  }
  const std::map<std::string, std::string> expected{{"1", "the mesh is inverted"},
                                                    {"2", "timeout"},
                                                    {"3", "signal"},
                                                    {"4", "Solving..."},
                                                    {"5", "NaN"},
                                                    {"6", "'=too thin"},
                                                    {"7", "left out"}};
  BOOST_TEST(faults.size() == expected.size());
  for (const auto& [x, words] : expected) {
    BOOST_TEST(contains(faults[x], words), faults[x]);
  }
  BOOST_TEST(csv_records(read("run/front.csv")).size() == 13U);
  // A process that has ended has no command line, even before it is reaped.
  BOOST_TEST(shell("cat /proc/" + read("model dir/child.pid") + "/cmdline").out == "");
}

BOOST_FIXTURE_TEST_CASE(a_program_that_never_answers_stops_the_run, Workspace) {
  write("broken.yaml", study_running("[sh, -c, 'echo no licence >&2; exit 4']"));
  check_says(*this, "fluxfront run broken.yaml --allow-command", 3, "no licence");
  write("missing.yaml", study_running("[./no-such-solver]"));
  check_says(*this, "fluxfront run missing.yaml --allow-command", 3, "Cannot start");
}

BOOST_FIXTURE_TEST_CASE(nothing_is_executed_without_consent, Workspace) {
  write("model/echo.sh", "touch ran; while read -r line; do echo '{\"y\": 1}'; done\n");
  write("model/study.yaml", study_running("[sh, echo.sh]"));
  check_says(*this, "fluxfront run model/study.yaml", 2, "--allow-command");
  BOOST_TEST((!exists("model/ran") && !exists("results")));
  must("fluxfront run model/study.yaml --allow-command --evaluations 9 --out run && rm model/ran");
  for (const char* command :
       {"show run", "report run", "compare run run", "check model/study.yaml"}) {
    must(std::string("fluxfront ") + command);
  }
  for (const char* command : {"resume run", "eval run", "baseline check run", "sensitivity run",
                              "sweep run --vary x=0:1:2"}) {
    check_says(*this, std::string("fluxfront ") + command, 2, "--allow-command");
  }
  BOOST_TEST(!exists("model/ran"));

  edit("model/echo.sh", ": 1", ": 2");
  check_says(*this, "fluxfront resume run --allow-command --evaluations 12", 2, "start_from");
  must("rm -r model; fluxfront resume run --allow-command --evaluations 12");
}

}  // namespace fluxfront::testing
