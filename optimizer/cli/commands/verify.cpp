#include "optimizer/verification/verify.hpp"

#include <fmt/format.h>

#include "optimizer/analysis/evaluate.hpp"
#include "optimizer/cli/commands.hpp"
#include "optimizer/cli/console.hpp"
#include "optimizer/cli/design_sheet.hpp"
#include "optimizer/cli/option_rules.hpp"
#include "optimizer/cli/signals.hpp"
#include "optimizer/cli/summary.hpp"
#include "optimizer/report/report.hpp"
#include "optimizer/run/refine.hpp"
#include "optimizer/run/run_json.hpp"
#include "optimizer/store/growth.hpp"
#include "optimizer/verification/solve_store.hpp"
#include "optimizer/verification/tables.hpp"
#include "problems/formulas/constant.hpp"
#include "problems/words.hpp"

namespace fluxfront {
namespace {

VerifyOptions telling_progress(const Invocation& call) {
  VerifyOptions options{.coarse_only = call.has("--coarse")};
  options.on_warning = [](const std::string& text) { print_message("warning: " + text); };
  if (!call.has("--quiet")) {
    options.on_progress = print_message;
  }
  return options;
}

Path folder_to_keep_in(const Invocation& call) {
  const auto given = call.text("--keep");
  std::error_code error;
  if (given && (std::filesystem::create_directories(given->text, error), error)) {
    throw BadInput(given->place, fmt::format("{} cannot be a folder: {}. Name another.",
                                             in_quotes(given->text), error.message()));
  }
  return given ? given->text : "";
}

/// As the study of `subject` evaluates them now.
std::vector<Evaluation> designs_to_verify(const Invocation& call, const Subject& subject) {
  if (subject.id == 0) {
    if (call.has("--all")) {
      throw BadInput({"--all"}, "Only a run has a front. Name a run folder, or remove it.");
    }
    return {evaluate_subject(subject)};
  }
  StudyOptions as_run = call.study_options();
  as_run.overrides.clear();
  const StoredRun run = open_run(call.value("TARGET"), as_run);
  std::vector<Evaluation> stored;
  for (const std::string& id : call.all("--design")) {
    stored.push_back(stored_design(run, Text{id, {"--design"}}));
  }
  if (stored.empty()) {
    stored = call.has("--all") ? run.front : highlights_of(run.study(), run.front);
  }
  std::vector<Evaluation> designs;
  for (const Evaluation& one : stored) {
    designs.push_back(
        evaluate(subject.study(), carry_over(run.study(), one.design, subject.study())));
    designs.back().id = one.id;
  }
  return designs;
}

std::string verdict_text(const Study& study, const Verdict& verdict, double tolerance) {
  std::string text = verdict.model.id > 0 ? fmt::format("Design {}\n\n", verdict.model.id) : "";
  for (const PointCheck& check : verdict.points) {
    const std::string heading = point_heading(study, check);
    text += check.failure.empty() ? titled(heading, output_rows(study, verdict, check), "lr")
                                  : heading + "\n\n";
  }
  TextRows caveats;
  for (const std::string& line : caveat_lines(verdict)) {
    caveats.push_back({line});
  }
  text += titled("What the field shares with the model, or leaves out", caveats);
  text += titled("Objectives", objective_rows(study, verdict), "lr");
  text +=
      titled("Constraints and limits that the field changes", margin_rows(study, verdict), "lr");
  text += standing_by_field(study, verdict) + "\n";
  if (verdict.field) {
    const std::vector<std::string> off = beyond_tolerance(study, verdict, tolerance);
    text += off.empty() ? fmt::format("Objectives and constraints agree within {}.\n",
                                      show_percent(tolerance))
                        : fmt::format("Off by more than {}: {}.\n", show_percent(tolerance),
                                      listed(off, "and"));
  }
  return text;
}

ExitStatus print_verdicts(const Invocation& call, const Study& study,
                          const std::vector<Verdict>& verdicts, double tolerance) {
  ExitStatus status = ExitStatus::done;
  std::vector<std::string> texts;
  for (const Verdict& verdict : verdicts) {
    texts.push_back(verdict_text(study, verdict, tolerance));
    if (!beyond_tolerance(study, verdict, tolerance).empty()) {
      status = std::max(status, ExitStatus::no);
    }
    for (const PointCheck& check : verdict.points) {
      if (!check.failure.empty()) {
        print_message(fmt::format("fluxfront: There is no field at {}. {}", check.at.title(study),
                                  check.failure));
        status = ExitStatus::system_failed;
      }
    }
  }
  print_result(call.has("--json") ? verdicts_json_text(study, verdicts, tolerance)
                                  : fmt::format("{}", fmt::join(texts, "\n")));
  return status;
}

void renew_report(const Invocation& call) {
  const Path path = Path(call.value("TARGET")) / report_file_name;
  if (!call.has("--set") && std::filesystem::exists(path)) {
    try {
      write_report(open_run_for_reading(path.parent_path(), call.study_options(), call.executor()),
                   path);
    } catch (const std::system_error& failure) {
      print_message(std::string("warning: the report is not renewed. ") + failure.what());
    }
  }
}

ExitStatus verify_subject(const Invocation& call) {
  refuse_together(call, "--all", "--design");
  const double tolerance = tolerance_option(call, 0.05);
  const std::string target = call.value("TARGET");
  const Subject subject = find_subject(target, call.text("--design"), call.study_options());
  print_warnings(subject.loaded.warnings);
  const Study& study = subject.study();
  require_field_solution(study, target);
  VerifyOptions options = telling_progress(call);
  options.point = point_option(call, study);
  options.keep = folder_to_keep_in(call);

  const StopOnSignals signals(call.stop());
  const std::vector<Evaluation> designs = designs_to_verify(call, subject);
  for (const Evaluation& design : designs) {
    if (design.failure) {
      print_message(failure_text(study, *design.failure));
      return ExitStatus::no;
    }
  }
  SolveStore store = subject.id > 0 ? SolveStore(target) : SolveStore();
  const std::vector<Verdict> verdicts = verify_designs(
      study, designs, store, *call.executor().dispatcher_for(subject.loaded), options);
  const ExitStatus status = print_verdicts(call, study, verdicts, tolerance);
  if (subject.id > 0) {
    renew_report(call);
  }
  return status;
}

ExitStatus refine_front(const Invocation& call) {
  const RefineOptions options{
      .solves = call.count("--solves", 2, 2000),
      .out = call.has("--out") ? std::optional<Path>(call.value("--out")) : std::nullopt,
      .verifying = telling_progress(call)};
  const StopOnSignals signals(call.stop());
  const Refined refined =
      refine_run(call.value("RUN"), call.study_options(), call.executor(), options);
  const StoredRun& run = refined.run;
  print_warnings(run.notices);
  if (call.has("--json")) {
    print_result(run_summary_json(run));
  } else if (run.front.empty()) {
    print_result(infeasibility_summary(run));
  } else if (!call.has("--quiet")) {
    std::string text;
    for (const Verdict& verdict : refined.checks) {
      text +=
          fmt::format("Design {}: {}\n", verdict.model.id, standing_by_field(run.study(), verdict));
    }
    print_result(text + "\n" + run_summary(run));
  }
  const bool confirmed = run.record.field_check && run.record.field_check->feasible;
  if (!run.front.empty() && !confirmed) {
    print_message(
        "Finite elements have not found the knee and all extremes feasible. More "
        "--solves may help; those that were made are used again.");
  }
  return confirmed ? ExitStatus::done : ExitStatus::no;
}

const Option coarse_option{"--coarse", "",
                           "Solve the coarse mesh alone: quick, but of unknown error"};

}  // namespace

Command verify_command() {
  using namespace shared_option;
  return {
      "verify",
      "Solve a design by finite elements, and compare the model with it",
      {target_operand,
       {"--design", "ID", "A design of the run (default: the knee and the extremes)", true},
       {"--all", "", "Every design of the run's front"},
       set,
       {"--point", "NAME", "Solve this operating point or mission alone"},
       {"--tolerance", "FRACTION", "How far objectives and constraints may be off (default: 5%)"},
       {"--keep", "DIR", "Leave the meshes and fields here, to open in Gmsh"},
       coarse_option,
       threads,
       quiet,
       json},
      verify_subject,
      always};
}

Command refine_command() {
  using namespace shared_option;
  return {
      "refine",
      "Correct the model by finite elements, and search again into a new run",
      {run_folder,
       {"--solves", "N", "Solve at most N points in all (default: those of 25 designs)"},
       {"--out", "DIR", "A new or empty folder for the run (default: results/<study>-refined-NNN)"},
       coarse_option,
       threads,
       quiet,
       json},
      refine_front,
      always};
}

}  // namespace fluxfront
