#include "optimizer/run/refine.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "optimizer/external/scratch_folder.hpp"
#include "optimizer/report/report.hpp"
#include "optimizer/run/runner.hpp"
#include "optimizer/store/growth.hpp"
#include "optimizer/store/result_files.hpp"
#include "optimizer/store/run_folder.hpp"
#include "optimizer/study_file/corrections_file.hpp"
#include "optimizer/study_file/yaml.hpp"
#include "optimizer/verification/learning.hpp"
#include "optimizer/verification/solve_store.hpp"
#include "problems/words.hpp"

namespace fluxfront {
namespace {

/// How many designs are solved before the first search, and after each.
struct SolvePlan {
  std::size_t first = 0;
  std::size_t per_round = 0;
  std::size_t rounds = 0;
};

SolvePlan plan_solves(const Study& study, std::optional<std::size_t> solves) {
  constexpr std::size_t usual_designs = 25;
  const std::size_t per_design = study.points.size() + 2 * study.missions.size();
  const std::size_t designs = solves ? *solves / per_design : usual_designs;
  if (designs < 2) {
    throw BadInput({"--solves"},
                   fmt::format("{} is too few. A design of this study takes {}, and one must be "
                               "fitted and another checked. Give at least {}.",
                               solves.value_or(0), counted(per_design, "solve"), 2 * per_design));
  }
  const std::size_t per_round =
      std::min(std::max(study.objectives.size() + 1, designs / 5), designs / 2);
  const std::size_t rounds = std::clamp<std::size_t>(designs * 3 / 5 / per_round, 1, 3);
  return {designs - rounds * per_round, per_round, rounds};
}

class Refiner {
 public:
  Refiner(const StoredRun& source, const StudyOptions& study_options, const Executor& executor,
          const RefineOptions& options)
      : source_(source),
        study_options_(study_options),
        executor_(executor),
        options_(options),
        store_(source.folder) {}

  /// The last search is left in a scratch folder.
  Refined refine(const SolvePlan& plan) {
    Refined refined{source_};
    refined.checks = solve_front(source_, plan.first);
    for (std::size_t round = 1; round <= plan.rounds; ++round) {
      std::ranges::copy_if(refined.checks, std::back_inserter(known_),
                           [&](const Verdict& verdict) { return is_new(verdict); });
      refined = {search_again(refined.run, round)};
      if (refined.run.front.empty()) {
        break;
      }
      refined.checks = solve_front(refined.run, plan.per_round);
      const FieldCheck& check = refined.run.record.field_check.emplace(check_of(refined));
      options_.verifying.on_progress(fmt::format("The corrected {} is off by {} rms", check.output,
                                                 show_percent(check.rms, 2)));
      // The first search goes where the model was wrong, which the second then knows.
      if (round > 1 && check.feasible && check.solves > 0) {
        break;
      }
    }
    return refined;
  }

  /// Copies the run and the solves of its checks.
  void deliver(const Refined& refined, const RunFolder& out) const {
    for (const auto& entry : std::filesystem::directory_iterator(refined.run.folder)) {
      if (entry.path().filename() != record_file_name) {
        copy_file_safely(entry.path(), out.path() / entry.path().filename());
      }
    }
    SolveStore kept(out.path());
    for (const Verdict& verdict : refined.checks) {
      for (const PointCheck& check : verdict.points) {
        for (const Mesh mesh : {Mesh::coarse, Mesh::fine}) {
          if (const auto* solve =
                  store_.find(source_.study().model->info(), check.at.inputs, mesh)) {
            kept.add(*solve);
          }
        }
      }
    }
    out.write(record_file_name, to_json(refined.run.record));
  }

 private:
  [[nodiscard]] bool is_new(const Verdict& verdict) const {
    return std::ranges::none_of(
        known_, [&](const Verdict& other) { return other.model.design == verdict.model.design; });
  }

  [[nodiscard]] FieldCheck check_of(const Refined& refined) const {
    std::vector<Verdict> unfitted;
    std::ranges::copy_if(refined.checks, std::back_inserter(unfitted),
                         [&](const Verdict& verdict) { return is_new(verdict); });
    FieldCheck check = measure_errors(unfitted);
    check.feasible = std::ranges::all_of(
        highlights_of(refined.run.study(), refined.run.front), [&](const Evaluation& design) {
          return std::ranges::any_of(refined.checks, [&](const Verdict& verdict) {
            return verdict.model.id == design.id && verdict.field->feasible();
          });
        });
    return check;
  }

  /// Leaves out the designs whose solves fail, unless all do.
  std::vector<Verdict> solve_front(const StoredRun& run, std::size_t count) {
    const Study& study = run.study();
    std::vector<Evaluation> designs;
    for (const Design& design :
         designs_to_learn_from(study, run.front, highlights_of(study, run.front), known_, count)) {
      designs.push_back(evaluate(study, design));
      designs.back().id = std::ranges::find(run.front, design, &Evaluation::design)->id;
    }
    std::erase_if(designs, [](const Evaluation& design) { return design.failure.has_value(); });
    std::vector<Verdict> verdicts = verify_designs(
        study, designs, store_, *executor_.dispatcher_for(run.loaded), options_.verifying);
    std::erase_if(verdicts, [&](const Verdict& verdict) {
      const auto failed = std::ranges::find_if(
          verdict.points, [](const PointCheck& check) { return !check.failure.empty(); });
      const bool useless = !verdict.field || verdict.field->failure;
      if (useless) {
        options_.verifying.on_warning(fmt::format(
            "design {} is left out. {}", verdict.model.id,
            failed != verdict.points.end() ? failed->failure : standing_by_field(study, verdict)));
      }
      return useless;
    });
    if (verdicts.empty()) {
      throw std::runtime_error("No design of the front could be solved by finite elements.");
    }
    return verdicts;
  }

  StoredRun search_again(const StoredRun& last, std::size_t round) {
    const Study corrected = corrected_study(source_.study(), known_);
    StudyOptions options = study_options_;
    options.as_run = source_.loaded.as_run;
    options.files = source_.loaded.files;
    Diagnostics unheeded;
    YamlNode root = read_yaml(options.files[study_file_name], study_file_name, unheeded);
    const auto attach = [&](YamlNode& reference, const std::string& name, std::string content) {
      reference = {YamlNode::Kind::scalar, {name}};
      options.files[name] = std::move(content);
    };
    attach(root.entry({"corrections"}), "corrections.json", corrections_text(corrected));
    attach(root.entry({"search"}).entry({"start_from"}), "start.csv",
           front_csv(last.study(), refs_to(last.front)));
    options.files[study_file_name] = write_yaml(root);
    options_.verifying.on_progress(fmt::format("Searching the model as corrected by {}",
                                               counted(corrected.fitted_solves, "solve")));
    StoredRun run = start_run(load_study(study_file_name, options), source_.record.name,
                              scratch_.path() / std::to_string(round), executor_);
    options.stop.throw_if_requested();
    return run;
  }

  const StoredRun& source_;
  const StudyOptions& study_options_;
  const Executor& executor_;
  const RefineOptions& options_;
  SolveStore store_;
  ScratchFolder scratch_;
  std::vector<Verdict> known_;
};

}  // namespace

Refined refine_run(const Path& folder, const StudyOptions& study_options, const Executor& executor,
                   const RefineOptions& options) {
  const StoredRun source = open_run(folder, study_options);
  require_field_solution(source.study(), folder.string());
  if (source.front.empty()) {
    throw BadInput({folder.string()}, "The run has no front. Find a feasible design first.");
  }
  const SolvePlan plan = plan_solves(source.study(), options.solves);
  std::optional<RunFolder> out(RunFolder::create(options.out, source.record.name + "-refined"));
  const Path path = out->path();
  Refined refined;
  try {
    Refiner refiner(source, study_options, executor, options);
    refined = refiner.refine(plan);
    refiner.deliver(refined, *out);
  } catch (...) {
    // This removes only an empty folder.
    out.reset();
    std::error_code ignored;
    std::filesystem::remove(path, ignored);
    throw;
  }
  refined.run = open_run_for_reading(path, study_options, executor);
  write_report(refined.run, path / report_file_name);
  return refined;
}

}  // namespace fluxfront
