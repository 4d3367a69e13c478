#include "optimizer/cli/commands.hpp"
#include "optimizer/cli/console.hpp"
#include "optimizer/cli/progress.hpp"
#include "optimizer/cli/summary.hpp"
#include "optimizer/search/interruption.hpp"
#include "problems/limits.hpp"

namespace fluxfront {
namespace {

ExitStatus watch_run(const Invocation& call,
                     const std::function<StoredRun(const Facilities&)>& work) {
  const InterruptionGuard guard;
  const bool quiet = call.has("--quiet");
  ProgressDisplay display;
  Facilities facilities = call.facilities();
  if (!quiet) {
    facilities.on_progress = [&](const Progress& progress) { display.update(progress); };
    facilities.on_notice = [&](const std::string& notice) {
      display.clear();
      print_message(notice);
    };
  }
  facilities.on_warning = [&](const std::string& warning) {
    display.clear();
    print_message("warning: " + warning);
  };
  const StoredRun run = work(facilities);
  display.clear();

  if (call.has("--json")) {
    print_result(run_summary_json(run));
  } else if (!run.front.empty() && !quiet) {
    print_result(run_summary(run));
  }
  if (!run.record.finished()) {
    print_message("Interrupted; nothing is lost. To carry on: " + resume_advice(run));
    return ExitStatus::interrupted;
  }
  if (run.front.empty()) {
    (call.has("--json") || quiet ? print_message : print_result)(infeasibility_summary(run));
    return ExitStatus::no;
  }
  return ExitStatus::done;
}

ExitStatus run_study(const Invocation& call) {
  StudyOptions options = call.study_options();
  for (const std::string key : {"seed", "evaluations"}) {
    if (call.has("--" + key)) {
      options.overrides.push_back({"search." + key + "=" + call.value("--" + key), "--" + key});
    }
  }
  const Path path = call.value("STUDY");
  LoadedStudy loaded = load_study(path, options);
  print_warnings(loaded.warnings);
  const auto out = call.has("--out") ? std::optional<Path>(call.value("--out")) : std::nullopt;
  return watch_run(call, [&](const Facilities& facilities) {
    return start_run(std::move(loaded), path.stem().string(), out, facilities);
  });
}

ExitStatus resume_study(const Invocation& call) {
  const auto evaluations = call.count("--evaluations", 1, limits::evaluations);
  return watch_run(call, [&](const Facilities& facilities) {
    return resume_run(call.value("RUN"), call.study_options(), evaluations, facilities);
  });
}

}  // namespace

Command run_command() {
  using namespace shared_option;
  return {"run",
          "Optimise a study",
          {study_file,
           {"--out", "DIR", "A new or empty folder for the run (default: results/<study>-NNN)"},
           set,
           {"--seed", "N", "Replace the study's seed"},
           {"--evaluations", "N", "Replace the study's budget"},
           threads,
           quiet,
           json,
           allow_command},
          run_study};
}

Command resume_command() {
  using namespace shared_option;
  return {"resume",
          "Finish an interrupted run, or extend a finished one",
          {run_folder,
           {"--evaluations", "N", "Go on to N evaluations in all"},
           threads,
           quiet,
           json,
           allow_command},
          resume_study};
}

}  // namespace fluxfront
