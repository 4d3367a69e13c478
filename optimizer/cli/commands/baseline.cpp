#include "optimizer/run/baseline.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "optimizer/cli/commands.hpp"
#include "optimizer/cli/console.hpp"
#include "optimizer/cli/option_rules.hpp"
#include "optimizer/cli/signals.hpp"
#include "optimizer/run/run_json.hpp"
#include "optimizer/text/json.hpp"
#include "problems/formulas/constant.hpp"
#include "problems/units/display.hpp"
#include "problems/words.hpp"

namespace fluxfront {
namespace {

std::string drift_text(const Drift& drift) {
  constexpr std::size_t most_lost_shown = 3;
  if (drift.unchanged()) {
    return fmt::format("  physics: unchanged in {} (largest change {:.1g}, tolerance {:g})\n",
                       counted(drift.designs, "design"), drift.largest_change, drift_tolerance);
  }
  TextRows rows;
  for (const Moved& moved : drift.moved) {
    rows.push_back({moved.quantity.name, fmt::format("{:+.3g} %", 100 * moved.change),
                    fmt::format("design {}: {} -> {}", moved.design,
                                show_value(moved.quantity, moved.stored, 7),
                                show_value(moved.quantity, moved.now, 7)),
                    fmt::format("({} of {} designs)", moved.designs_affected, drift.designs)});
  }
  std::string text = "  physics: CHANGED\n" + aligned(rows, "lrl", "    ");
  for (std::size_t i = 0; i < std::min(drift.lost.size(), most_lost_shown); ++i) {
    text += "    " + drift.lost[i] + "\n";
  }
  return text + (drift.lost.size() > most_lost_shown
                     ? fmt::format("    So do {} more.\n", drift.lost.size() - most_lost_shown)
                     : "");
}

std::string baseline_text(const BaselineResult& result, double tolerance) {
  std::string search = "not repeated";
  if (result.search) {
    search = verdict_names[static_cast<std::size_t>(result.search->verdict)];
    if (result.search->verdict != SearchVerdict::identical) {
      search +=
          fmt::format(" ({} {} -> {}, {:+.2f} %; tolerance {})",
                      result.single_objective ? "objective" : "hypervolume",
                      show_number(result.search->stored, 5), show_number(result.search->now, 5),
                      100 * result.search->change, show_percent(tolerance));
    }
  }
  std::string physics = drift_text(result.drift);
  for (const std::string& revision : result.revisions) {
    physics += "    " + revision + "\n";
  }
  return fmt::format("{}: {}\n{}  search:  {}\n", result.folder.string(),
                     result.passed() ? "passed" : "FAILED", physics, search);
}

ExitStatus check_baselines(const Invocation& call) {
  const StopOnSignals signals(call.stop());
  const double tolerance = tolerance_option(call, search_tolerance);
  std::vector<Path> folders;
  for (const std::string& named :
       call.has("DIR") ? call.all("DIR") : std::vector{baselines_folder.string()}) {
    const std::vector<Path> found = find_baselines(named);
    folders.insert(folders.end(), found.begin(), found.end());
  }
  StudyOptions options = call.study_options();
  if (const auto directory = call.text("--program-dir")) {
    if (std::error_code error; !std::filesystem::is_directory(directory->text, error)) {
      throw BadInput(directory->place,
                     in_quotes(directory->text) + " is no folder. Name that of the study.");
    }
    options.command_directory = std::filesystem::absolute(directory->text);
  }
  std::vector<BaselineResult> results;
  Diagnostics damaged;
  for (const Path& folder : folders) {
    damaged.attempt([&] {
      const BaselineResult& result = results.emplace_back(
          check_baseline(folder, options, call.executor(),
                         call.has("--no-search") ? std::nullopt : std::optional(tolerance)));
      print_warnings(result.warnings);
      if (!call.has("--json")) {
        print_result(baseline_text(result, tolerance));
      }
    });
  }
  if (call.has("--json")) {
    print_result(baselines_json_text(results, tolerance, !damaged.has_errors()));
  }
  damaged.throw_errors();
  return std::ranges::all_of(results, &BaselineResult::passed) ? ExitStatus::done : ExitStatus::no;
}

ExitStatus keep_baseline(const Invocation& call) {
  const StoredRun run = open_run(call.value("RUN"), call.study_options());
  const std::string name = call.has("--name") ? call.value("--name") : run.record.name;
  if (name.empty() || name.starts_with('.') || name.find('/') != std::string::npos) {
    throw BadInput({"--name"},
                   in_quotes(name) + " cannot name a folder. Choose a plain name, or use --out.");
  }
  const Path target = call.has("--out") ? Path(call.value("--out")) : baselines_folder / name;
  save_baseline(run, target, call.has("--force"));
  print_result(call.has("--json")
                   ? json_text({{"folder", target.string()}})
                   : fmt::format("Saved {0}. Check it with: fluxfront baseline check {0}",
                                 shell_word(target.string())));
  return ExitStatus::done;
}

}  // namespace

Command baseline_save_command() {
  return {"baseline save",
          "Keep a run as a baseline",
          {shared_option::run_folder,
           {"--name", "NAME", "Its folder in results/baselines (default: the study's name)"},
           {"--out", "DIR", "Its folder, anywhere"},
           {"--force", "", "Replace a baseline that exists"},
           shared_option::json},
          keep_baseline};
}

Command baseline_check_command() {
  return {"baseline check",
          "Re-run baselines",
          {{"DIR", "", "Baselines, or folders of them (default: results/baselines)", true},
           {"--no-search", "", "Only evaluate the stored designs again"},
           {"--tolerance", "FRACTION", "How much worse a repeated search may be (default: 2%)"},
           {"--program-dir", "DIR", "Where an external model runs, if it is not where it was"},
           shared_option::threads,
           shared_option::json,
           shared_option::allow_command},
          check_baselines,
          always};
}

}  // namespace fluxfront
