#include "optimizer/store/growth.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "optimizer/dispatch/in_order.hpp"
#include "problems/study/input_rules.hpp"
#include "problems/words.hpp"

namespace fluxfront {
namespace {

std::vector<Evaluation> evaluate_again(const EvaluationRefs& stored, Dispatcher& dispatcher) {
  std::vector<Design> designs;
  for (const Evaluation* design : stored) {
    designs.push_back(design->design);
  }
  return evaluate_all(dispatcher, designs);
}

std::vector<std::string> only_in(std::vector<std::string> these,
                                 const std::vector<std::string>& others) {
  std::erase_if(these, [&](const std::string& one) { return std::ranges::count(others, one) > 0; });
  return these;
}

/// How many designs have an excess above `least` in a limit.
std::size_t count_beyond(const std::string& described, const Study& study,
                         const std::vector<Evaluation>& designs,
                         double least = rounding_allowance) {
  const auto index = find_limit(study.model->info(), described);
  return std::ranges::count_if(designs, [&](const Evaluation& design) {
    for (std::size_t i = 0; i < design.excesses.size(); ++i) {
      const auto* limit = std::get_if<ValidityLimit>(&study.constraints[i].rule);
      if (limit != nullptr && limit->limit == index && design.excesses[i] > least) {
        return true;
      }
    }
    return false;
  });
}

}  // namespace

bool model_was_revised(const StoredRun& run) {
  return run.study().model && run.study().model->info().revision != run.record.model_revision;
}

std::vector<std::string> revisions_since(const StoredRun& run) {
  std::vector<std::string> sentences;
  if (model_was_revised(run)) {
    const ModelInfo& info = run.study().model->info();
    sentences.push_back(fmt::format("The model went from revision {} to {}.",
                                    run.record.model_revision, info.revision));
    for (const auto& [revision, why] : info.revision_notes) {
      if (revision > run.record.model_revision) {
        sentences.push_back(
            fmt::format("Revision {}: {}{}", revision, why, why.ends_with('.') ? "" : "."));
      }
    }
  }
  return sentences;
}

void add_later_outputs(StoredRun& run, const Executor& executor) {
  const auto is_unknown = [](double value) { return std::isnan(value); };
  const auto lacks_outputs = [&](const Evaluation& design) {
    return std::ranges::any_of(std::span(design.results).first(run.study().output_result_count()),
                               is_unknown);
  };
  if (run.loaded.program || model_was_revised(run) ||
      std::ranges::none_of(run.front, lacks_outputs)) {
    return;
  }
  const std::vector<Evaluation> today =
      evaluate_again(refs_to(run.front), *executor.dispatcher_for(run.loaded));
  for (std::size_t i = 0; i < today.size(); ++i) {
    for (std::size_t result = 0; result < today[i].results.size(); ++result) {
      double& value = run.front[i].results[result];
      value = is_unknown(value) ? today[i].results[result] : value;
    }
  }
}

std::vector<std::string> lost_limits(const StoredRun& run) {
  return only_in(run.record.validity_limits.value_or(std::vector<std::string>()),
                 run.study().described_limits());
}

std::vector<Diagnostic> limit_notices(const StoredRun& run, const EvaluationRefs& designs,
                                      const StudyOptions& options, const Executor& executor) {
  if (!run.study().model || run.loaded.program || !run.record.validity_limits) {
    return {};
  }
  RunRecord unbound = run.record;
  unbound.validity_limits.reset();
  LoadedStudy today;
  // Its ignore_limits may name one that is gone.
  if (!Diagnostics().attempt([&] { today = load_run_study(run.folder, unbound, options); })) {
    return {};
  }
  const std::vector<std::string> now = today.study->described_limits();
  std::vector<std::string> added = only_in(now, *run.record.validity_limits);
  const std::vector<std::string> dropped = only_in(*run.record.validity_limits, now);
  const std::vector<Evaluation> judged =
      added.empty() ? std::vector<Evaluation>()
                    : evaluate_again(designs, *executor.dispatcher_for(today));
  // One that does not apply, as with the run's method, has the excess -1.
  std::erase_if(added, [&](const std::string& limit) {
    return count_beyond(limit, *today.study, judged, -1) == 0;
  });
  if (added.empty() && dropped.empty()) {
    return {};
  }
  std::string text =
      "warning: the run keeps the validity limits that it was searched under, and today's differ.";

  for (const std::string& limit : added) {
    text +=
        fmt::format("\n  only today: {} ({} of {} beyond it)", limit,
                    count_beyond(limit, *today.study, judged), counted(designs.size(), "design"));
  }
  for (const std::string& limit : dropped) {
    text += "\n  only in the run: " + limit;
  }
  return {{{run.folder.string()}, text}};
}

StoredRun open_run_for_reading(const Path& folder, const StudyOptions& options,
                               const Executor& executor) {
  StoredRun run = open_run(folder, options);
  add_later_outputs(run, executor);
  run.notices = limit_notices(run, refs_to(run.front), options, executor);
  for (const std::string& warning : run.record.warnings) {
    run.notices.push_back({{folder.string()}, "warning: " + warning});
  }
  if (run.study().fitted_solves > 0) {
    run.notices.push_back({{folder.string()}, correction_note(run.study(), run.record)});
  }
  if (!run.front_intact) {
    run.notices.push_back(altered_front_notice(run));
  }
  return run;
}

}  // namespace fluxfront
