#include "optimizer/store/stored_run.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <fstream>

#include "optimizer/store/journal.hpp"
#include "optimizer/store/program_files.hpp"
#include "optimizer/text/decode.hpp"
#include "optimizer/text/result_table.hpp"
#include "problems/limits.hpp"
#include "problems/words.hpp"

namespace fluxfront {
namespace {

bool is_present(const Path& path) {
  std::error_code error;
  return std::filesystem::exists(path, error);
}

// The first release named a run's limits only in the headings of their margins, one for each point.
std::optional<std::vector<std::string>> limits_in_headings(const Path& folder) {
  std::vector<std::string> headings;
  std::string line;
  Diagnostics().attempt([&] {
    if (std::ifstream journal(folder / journal_file_name);
        std::getline(journal, line) && line.ends_with(",checksum")) {
      headings = split_csv(line, ',', "").front().cells;
    } else {
      headings =
          ResultTable(read_file(folder / margins_file_name, ResultTable::most_bytes), "", {"id"})
              .headings();
    }
  });
  if (headings.empty()) {
    return std::nullopt;
  }
  Diagnostics unheeded;
  const Path study = folder / study_file_name;
  const YamlNode root =
      read_yaml(decode_text(read_file(study, limits::file_bytes), study.string(), unheeded),
                study.string(), unheeded);
  const YamlNode* points = root.find("operating_points");
  const std::string ending =
      points != nullptr && points->keys.size() > 1 ? " at " + points->keys.front().text : "";
  std::vector<std::string> described;
  for (const std::string& heading : headings) {
    if (const std::size_t at = heading.find(validity_prefix);
        at != std::string::npos && heading.ends_with(ending)) {
      const std::size_t first = at + validity_prefix.size();
      described.push_back(heading.substr(first, heading.size() - ending.size() - first));
    }
  }
  return described;
}

void check_record_fits(const StoredRun& run) {
  const std::optional<Scale>& scale = run.record.scale;
  const std::size_t objectives = run.study().objectives.size();
  const Tally& tally = run.record.tally;
  if ((scale && (scale->best.size() != objectives || scale->worst.size() != objectives)) ||
      (tally.nearest_id != 0 && tally.nearest.size() != run.study().variables.size())) {
    throw BadInput({(run.folder / study_file_name).string()},
                   "The study has other variables or objectives than run.json records: one of them "
                   "was edited. Restore it; to change a study, copy it and use start_from.");
  }
}

}  // namespace

bool is_run_folder(const Path& path) { return is_present(path / record_file_name); }

RunRecord read_run_record(const Path& folder) {
  if (!is_run_folder(folder)) {
    throw BadInput({folder.string()},
                   is_present(folder)
                       ? "This is not a run folder: it has no run.json. Name a folder "
                         "that \"fluxfront run\" wrote."
                       : "There is no such run folder. Check the path.");
  }
  constexpr std::size_t largest_record = 100'000'000;
  const Path path = folder / record_file_name;
  RunRecord record = parse_record(read_file(path, largest_record), path.string());
  if (!record.validity_limits && !record.model.empty()) {
    record.validity_limits = limits_in_headings(folder);
  }
  return record;
}

LoadedStudy load_run_study(const Path& folder, const RunRecord& record, StudyOptions options) {
  options.as_run = ModelAsRun{record.defaults, record.validity_limits};
  if (!record.command_directory.empty() && !options.command_directory) {
    options.command_directory = find_program_directory(folder, record);
  }
  LoadedStudy loaded = load_study(folder / study_file_name, options);
  if (loaded.program && loaded.program->allowed && runs_kept_copy(folder, *loaded.program)) {
    loaded.warnings.push_back({{folder.string()},
                               fmt::format("warning: the model's program is no longer in {}, so "
                                           "the run's own copy of it is used.",
                                           record.command_directory)});
  }
  return loaded;
}

StoredRun open_run_study(const Path& folder, const StudyOptions& options) {
  StoredRun run{folder, read_run_record(folder)};
  run.loaded = load_run_study(folder, run.record, options);
  check_record_fits(run);
  return run;
}

StoredRun open_run(const Path& folder, const StudyOptions& options) {
  StoredRun run = open_run_study(folder, options);
  const Path path = folder / front_file_name;
  if (!is_present(path)) {
    throw BadInput(
        {path.string()},
        fmt::format("The file is missing{}. \"fluxfront resume {}\" writes it.",
                    run.record.finished() ? "" : ", as the run is under way or was killed",
                    shell_word(folder.string())));
  }
  run.front = read_front(path, run.study());
  run.front_intact = front_checksum(refs_to(run.front)) == run.record.front_checksum;
  return run;
}

Diagnostic altered_front_notice(const StoredRun& run) {
  const bool has_journal = is_present(run.folder / journal_file_name);
  return {
      {(run.folder / front_file_name).string()},
      fmt::format("The file was changed after the run: a spreadsheet may have rounded its digits "
                  "on saving{}. {}",
                  run.front.size() == run.record.front_designs
                      ? ""
                      : fmt::format(", and it has {} of the run's {} designs", run.front.size(),
                                    run.record.front_designs),
                  has_journal ? fmt::format("\"fluxfront resume {}\" writes it again in full.",
                                            shell_word(run.folder.string()))
                              : "Restore it from version control, or run its study again.")};
}

std::string correction_note(const Study& study, const RunRecord& record) {
  if (study.fitted_solves == 0) {
    return "";
  }
  const FieldCheck check = record.field_check.value_or(FieldCheck());
  return fmt::format(
      "The model is corrected by {}, but its curves are not. {}",
      counted(study.fitted_solves, "finite-element solve"),
      check.solves == 0
          ? "Its error has not been measured; \"fluxfront verify\" does so."
          : fmt::format("On {} that it was not fitted to, {} is off by {} rms and {} at worst; "
                        "uncorrected, by {} rms.",
                        counted(check.solves, "solve"), check.output, show_percent(check.rms, 2),
                        show_percent(check.worst, 2), show_percent(check.rms_before, 2)));
}

Evaluation find_design(const StoredRun& run, std::size_t id) {
  const auto on_front = std::ranges::find(run.front, id, &Evaluation::id);
  const Path journal = run.folder / journal_file_name;
  if ((on_front == run.front.end() || !run.front_intact) && is_present(journal)) {
    for (Evaluation& evaluation : read_journal(journal, run.study()).evaluations) {
      if (evaluation.id == id) {
        return std::move(evaluation);
      }
    }
  }
  if (on_front == run.front.end()) {
    throw BadInput({"--design"},
                   fmt::format("{0} has no design {1}. \"fluxfront show {0}\" lists the ids.",
                               shell_word(run.folder.string()), id));
  }
  return *on_front;
}

}  // namespace fluxfront
