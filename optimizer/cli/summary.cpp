#include "optimizer/cli/summary.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cerrno>

#include "optimizer/cli/console.hpp"

#include "optimizer/front/model_bounds.hpp"
#include "optimizer/store/conclusion.hpp"
#include "problems/words.hpp"

namespace fluxfront {
namespace {

// As the user called it: "build/fluxfront", or a program with models of its own.
std::string own_name() { return shell_word(program_invocation_name); }

std::string counts_summary(const RunRecord& record) {
  constexpr std::size_t reasons_shown = 4;
  const Tally& tally = record.tally;
  TextRows rows;
  for (std::size_t i = 0; i < std::min(tally.failures.size(), reasons_shown); ++i) {
    const FailureCount& failure = tally.failures[i];
    // Where nothing worked, the detail is the only clue.
    const bool explain = tally.feasible == 0 || !record.command_directory.empty();
    rows.push_back({std::to_string(failure.count),
                    "failed: " + failure.reason +
                        (explain && !failure.example.empty() ? ". " + failure.example : "")});
  }
  return fmt::format("{} in {}: {} feasible, {} failed.\n",
                     counted(tally.evaluations, "evaluation"), show_duration(record.wall_seconds),
                     tally.feasible, tally.failed) +
         aligned(rows, "rl", "  ");
}

std::string verdict(const StoredRun& run) {
  const RunRecord& record = run.record;

  if (!record.finished()) {
    return "This is the front so far.\n";
  }
  const Conclusion conclusion = conclusion_of(record, run.study().objectives.size());
  return conclusion.more_may_help
             ? fmt::format("{} More evaluations may help:\n  {} --evaluations {}\n",
                           conclusion.text, resume_advice(run), 2 * record.tally.evaluations)
             : conclusion.text + "\n";
}

std::string highlights(const Study& study, const EvaluationRefs& front) {
  const bool single = study.objectives.size() == 1;
  std::vector<std::string> labels;
  EvaluationRefs chosen;
  for (std::size_t i = 0; i < study.objectives.size(); ++i) {
    labels.push_back((study.objectives[i].maximize ? "highest " : "lowest ") +
                     study.objectives[i].name);
    chosen.push_back(&extreme(study, front, i));
  }
  if (!single) {
    labels.emplace_back("knee");
    chosen.push_back(&knee(study, front));
  }
  std::vector<DesignColumn> columns = design_columns(study, front);
  std::erase_if(columns, [](const DesignColumn& column) { return !column.objective; });
  TextRows rows = design_rows(columns, chosen);
  labels.insert(labels.begin(), rows.size() - labels.size(), "");
  for (std::size_t i = 0; i < rows.size(); ++i) {
    rows[i].insert(rows[i].begin(), labels[i]);
  }
  return aligned(rows, "lr", "  ");
}

std::string model_bound_lines(const StoredRun& run) {
  TextRows rows;
  for (const ReachedBound& bound : reached_model_bounds(run.study(), refs_to(run.front))) {
    rows.push_back({fmt::format("{} of {}", bound.designs, run.front.size()), bound.text});
  }
  return titled("These designs lie on a bound of the model, not of the study", rows, "rl");
}

std::string variable_lines(const Study& study, const Design& design) {
  TextRows rows;
  for (std::size_t i = 0; i < design.size(); ++i) {
    rows.push_back({study.variables[i].name, show_value(study.variables[i], design[i])});
  }
  return aligned(rows, "l", "  ");
}

}  // namespace

std::string resume_advice(const StoredRun& run) {
  return own_name() + " resume " + shell_word(run.folder.string()) +
         (run.loaded.program ? " --allow-command" : "");
}

std::string run_summary(const StoredRun& run) {
  const Study& study = run.study();
  const std::string folder = shell_word(run.folder.string());
  return fmt::format(
      "{}The front has {}.\n\n{}\n{}{}{}Files: {} (front.csv, report.html)\nNext:  {} show "
      "{}\n",
      counts_summary(run.record), counted(run.front.size(), "design"),
      highlights(study, refs_to(run.front)),
      study.objectives.size() == 1 ? variable_lines(study, run.front.front().design) + "\n" : "",
      model_bound_lines(run), verdict(run), folder, own_name(), folder);
}

std::string infeasibility_summary(const StoredRun& run) {
  const Tally& tally = run.record.tally;
  std::string text = counts_summary(run.record) + "No feasible design was found.\n";
  if (tally.nearest_id == 0) {
    return text;
  }
  TextRows rows{{"blocking constraint", "designs that break it", "the nearest design"}};
  for (const Obstacle& obstacle : tally.obstacles) {
    rows.push_back({obstacle.constraint, show_percent(obstacle.share_violating),
                    obstacle.excess_of_nearest > 0
                        ? "misses by " + show_percent(obstacle.excess_of_nearest)
                        : "meets it"});
  }
  return fmt::format(
      "{}\n{}\nThe nearest design is {}:\n{}\nRelax a constraint or widen a range. For all of its "
      "outputs:\n  {} eval {} --design {}\n",
      text, aligned(rows, "lrl", "  "), tally.nearest_id,
      variable_lines(run.study(), tally.nearest), own_name(), shell_word(run.folder.string()),
      tally.nearest_id);
}

}  // namespace fluxfront
