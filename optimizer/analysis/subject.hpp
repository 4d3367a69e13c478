#pragma once

#include "optimizer/store/stored_run.hpp"

namespace fluxfront {

/// One design to look at closely, with the study that gives it meaning.
struct Subject {
  /// With the overrides applied; a variable that they fix is no longer one.
  LoadedStudy loaded;
  Design design;
  /// Its id in a run; 0 if it comes from none.
  std::size_t id = 0;
  /// How `loaded` came about.
  StudyOptions options;
  std::function<LoadedStudy(const StudyOptions&)> load;

  [[nodiscard]] const Study& study() const { return *loaded.study; }

  /// The same design, in the study with further overrides. Throws BadInput.
  [[nodiscard]] Subject with(const std::vector<Override>& changes) const;
};

/// `target` is a model's name or a study file, for the default design, or a run folder. For a run,
/// `design` is an id or "knee", which is also the default. Throws BadInput.
Subject find_subject(const std::string& target, const std::optional<Text>& design,
                     StudyOptions options);

/// The design of this id, or "knee", which is also the default. Throws BadInput.
Evaluation stored_design(const StoredRun& run, const std::optional<Text>& design);

/// A stored design in another version of its study, by the variables' names.
Design carry_over(const Study& from, const Design& design, const Study& to);

}  // namespace fluxfront
