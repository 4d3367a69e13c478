#include "optimizer/analysis/subject.hpp"

#include <algorithm>

#include "optimizer/store/growth.hpp"
#include "problems/formulas/constant.hpp"
#include "problems/limits.hpp"
#include "problems/words.hpp"

namespace fluxfront {
namespace {

Subject subject_in_run(const Path& folder, const std::optional<Text>& design,
                       const StudyOptions& options) {
  StudyOptions as_run = options;
  as_run.overrides.clear();
  const StoredRun run = open_run(folder, as_run);
  const Evaluation stored = stored_design(run, design);
  const auto load = [folder, record = run.record](const StudyOptions& with) {
    return load_run_study(folder, record, with);
  };
  Subject subject{.loaded = load(options), .id = stored.id, .options = options, .load = load};
  subject.design = carry_over(run.study(), stored.design, subject.study());
  const Evaluation chosen{.design = subject.design};
  std::ranges::move(limit_notices(run, {&chosen}, options, {.threads = 1}),
                    std::back_inserter(subject.loaded.warnings));
  if (run.study().fitted_solves > 0) {
    subject.loaded.warnings.push_back(
        {{folder.string()}, correction_note(run.study(), run.record)});
  }
  if (!run.front_intact) {
    subject.loaded.warnings.push_back(altered_front_notice(run));
  }
  return subject;
}

}  // namespace

Subject Subject::with(const std::vector<Override>& changes) const {
  Subject changed = *this;
  changed.options.overrides.insert(changed.options.overrides.end(), changes.begin(), changes.end());
  changed.loaded = load(changed.options);
  changed.design = carry_over(study(), design, changed.study());
  return changed;
}

Evaluation stored_design(const StoredRun& run, const std::optional<Text>& design) {
  if (design && lower_case(design->text) != "knee") {
    return find_design(run, read_count(*design, "The design's id", 1, limits::evaluations));
  }
  if (run.front.empty()) {
    throw BadInput({run.folder.string()},
                   "The run has no front. Name an evaluation with --design ID.");
  }
  return find_design(run, knee(run.study(), refs_to(run.front)).id);
}

Design carry_over(const Study& from, const Design& design, const Study& to) {
  Design carried = to.default_design();
  for (std::size_t i = 0; i < to.variables.size(); ++i) {
    const auto found = std::ranges::find(from.variables, to.variables[i].name, &Variable::name);
    if (found != from.variables.end()) {
      carried[i] = design[found - from.variables.begin()];
    }
  }
  return carried;
}

Subject find_subject(const std::string& target, const std::optional<Text>& design,
                     StudyOptions options) {
  options.for_search = false;
  std::error_code error;
  const bool is_model = std::ranges::any_of(
      options.models, [&](const auto& model) { return model->info().name == lower_case(target); });
  const bool is_file = std::filesystem::is_regular_file(target, error);
  const bool is_path =
      target.find('/') != std::string::npos || std::filesystem::exists(target, error);
  if (design ? !is_file && (is_path || !is_model) : is_path && !is_file && !is_model) {
    return subject_in_run(target, design, options);
  }
  if (design) {
    throw BadInput(design->place,
                   in_quotes(target) + " is not a run folder, so it has no designs. Use --set.");
  }
  const auto load = [target, is_study = is_file && !is_model](const StudyOptions& with) {
    return is_study ? load_study(target, with) : load_model_study(target, with);
  };
  Subject subject{.loaded = load(options), .options = options, .load = load};
  subject.design = subject.study().nearest_design(subject.study().default_design());
  return subject;
}

}  // namespace fluxfront
