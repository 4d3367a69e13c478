#pragma once

#include "optimizer/store/result_files.hpp"
#include "optimizer/store/run_record.hpp"
#include "optimizer/study_file/load.hpp"

// Opens run folders. Nothing here evaluates a model. Damage is thrown as BadInput.
namespace fluxfront {

struct StoredRun {
  Path folder;
  RunRecord record;
  LoadedStudy loaded;
  /// In the order of front.csv. `excesses` are empty until `read_margins` fills them.
  std::vector<Evaluation> front;
  /// False if front.csv no longer has the designs or digits that the run wrote.
  bool front_intact = true;
  /// What a reader of the run should know, besides the warnings of its study.
  std::vector<Diagnostic> notices;

  [[nodiscard]] const Study& study() const { return *loaded.study; }
};

bool is_run_folder(const Path& path);

RunRecord read_run_record(const Path& folder);

/// A run's study with the defaults and limits that it ran with, and with the overrides of
/// `options`.
LoadedStudy load_run_study(const Path& folder, const RunRecord& record, StudyOptions options);

/// The record and the study, but not the front.
StoredRun open_run_study(const Path& folder, const StudyOptions& options);

StoredRun open_run(const Path& folder, const StudyOptions& options);

/// What to tell a user where `front_intact` is false and digits matter.
Diagnostic altered_front_notice(const StoredRun& run);

/// For a run of a corrected model: that it is, and how good. Otherwise empty.
std::string correction_note(const Study& study, const RunRecord& record);

/// A design of the front or, failing that, of the journal.
Evaluation find_design(const StoredRun& run, std::size_t id);

}  // namespace fluxfront
