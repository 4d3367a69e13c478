#include "optimizer/run/session.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <ctime>
#include <mutex>
#include <utility>

#include "optimizer/front/doubts.hpp"
#include "optimizer/report/report.hpp"
#include "optimizer/run/leg_runner.hpp"
#include "optimizer/run/program_checks.hpp"
#include "optimizer/run/tally.hpp"
#include "optimizer/store/growth.hpp"
#include "optimizer/store/journal.hpp"
#include "problems/words.hpp"

namespace fluxfront {
namespace {

double cpu_seconds() { return static_cast<double>(std::clock()) / CLOCKS_PER_SEC; }

/// Counts results as they arrive, and passes the counts on now and then.
class ProgressCounter {
 public:
  ProgressCounter(const RunCallbacks& callbacks, const RunRecord& record,
                  const std::vector<Evaluation>& known)
      : callbacks_(callbacks) {
    const Leg& last = record.legs.back();
    progress_.budget = last.ends_at_count() ? last.evaluations : last.budget;
    progress_.time_limit = last.time_left(record.search);
    for (const Evaluation& evaluation : known) {
      add(evaluation);
    }
    callbacks_.on_progress(progress_);
  }

  void count(const Evaluation& evaluation) {
    const std::lock_guard lock(mutex_);
    add(evaluation);
    if (since_report_.seconds() >= 0.1) {
      since_report_ = {};
      callbacks_.on_progress(progress_);
    }
  }

 private:
  void add(const Evaluation& evaluation) {
    ++progress_.evaluations;
    progress_.feasible += evaluation.feasible() ? 1 : 0;
  }

  const RunCallbacks& callbacks_;
  std::mutex mutex_;
  Progress progress_;
  Stopwatch since_report_;
};

/// One process's work on a run folder.
class RunSession {
 public:
  RunSession(StoredRun& run, const RunFolder& folder, const Executor& executor,
             const RunCallbacks& callbacks, std::optional<StudyOptions> resumed_with)
      : run_(run),
        record_(run.record),
        folder_(folder),
        executor_(executor),
        callbacks_(callbacks),
        resumed_with_(std::move(resumed_with)) {
    record_.threads = executor.threads_for(run.study());
    for (const Leg& leg : record_.legs) {
      settled_id_ = leg.finished() ? std::max(settled_id_, leg.last_id) : settled_id_;
    }
  }

  void work(Dispatcher& dispatcher, JournalContent known) {
    std::optional<Journal> journal(std::in_place, folder_.path() / journal_file_name, run_.study(),
                                   known);
    const std::size_t known_count = known.evaluations.size();
    const std::optional<Scale> scale_before = record_.scale;
    for (const Evaluation& evaluation : known.evaluations) {
      if (run_.loaded.program && evaluation.id > settled_id_) {
        recent_failures_.note(evaluation);
      }
    }
    ProgressCounter counter(callbacks_, record_, known.evaluations);
    LegRunner runner(run_.loaded, dispatcher,
                     {[&] { return journal->healthy() && !run_.loaded.stop.requested(); },
                      [&](const Evaluation& evaluation) {
                        journal->record(evaluation);
                        counter.count(evaluation);
                        if (run_.loaded.program) {
                          recent_failures_.note(evaluation);
                        }
                      }},
                     std::move(known.evaluations));
    const auto save_plan = [&] {
      journal->flush();
      folder_.write(record_file_name, to_json(record_));
    };

    folder_.write(record_file_name, to_json(record_));
    try {
      runner.carry_out(record_, save_plan);
      journal->flush();
      if (run_.loaded.program && runner.ledger().evaluations().size() > known_count) {
        check_program(runner, dispatcher);
      }
      write_results(runner, [&] { journal->sync(); });
    } catch (const std::runtime_error& failure) {
      const bool journal_sound = journal->healthy();
      journal.reset();
      record_.scale = scale_before;
      salvage(runner, journal_sound);
      throw std::runtime_error(fmt::format(
          "{}\nThe finished evaluations are kept. Once the cause is mended, carry on with: "
          "fluxfront resume {}{}",
          failure.what(), shell_word(folder_.path().string()),
          run_.loaded.program ? " --allow-command" : ""));
    }
    if (runner.diverged()) {
      callbacks_.on_warning(
          "the search took another path than before, so it went on from all the "
          "stored evaluations. The front may differ from an uninterrupted run's.");
    }
  }

 private:
  void doubt(const std::string& warning) {
    if (std::ranges::count(record_.warnings, warning) == 0) {
      record_.warnings.push_back(warning);
    }
  }

  void check_program(const LegRunner& runner, Dispatcher& dispatcher) {
    std::ranges::for_each(note_changed_files(run_),
                          [this](const std::string& text) { doubt(text); });
    if (!record_.finished()) {
      return;
    }
    try {
      if (const auto difference = ask_front_again(run_.study(), runner.front(), dispatcher)) {
        doubt(*difference);
        answers_differ_ = true;
      }
    } catch (const Interrupted&) {
      callbacks_.on_warning("the front was not asked again, as the run was interrupted.");
    }
  }

  void salvage(const LegRunner& runner, bool journal_sound) {
    Leg& last = record_.legs.back();
    const bool began_now = last.last_id == 0 || last.last_id > settled_id_;
    if (!last.finished() || (began_now && !last.ends_at_count())) {
      last.ending = Ending::failed;
    }
    try {
      if (run_.loaded.program && journal_sound) {
        withdrawn_ = recent_failures_.ids();
        remove_from_journal(folder_.path() / journal_file_name, withdrawn_);
      }
      write_results(runner, [] {});
    } catch (const std::system_error&) {
      // The first failure is the one to report, and the journal holds what matters.
    }
  }

  void judge(const EvaluationRefs& all, const EvaluationRefs& front, bool doubted) {
    record_.convergence.reset();
    if (record_.finished() && !front.empty()) {
      const bool exhausted = record_.legs.back().ending == Ending::exhausted;
      record_.gain_left =
          exhausted ? 0 : gain_in_last_half(run_.study(), all, front, record_.search.front_size);
      const bool turns_taken = std::ranges::any_of(record_.legs, &Leg::turns_taken);
      record_.convergence = doubted     ? Convergence::in_doubt
                            : exhausted ? Convergence::converged
                                        : judge_convergence(all, record_.gain_left, turns_taken);
    }
    record_.converged = record_.convergence == Convergence::converged;
  }

  std::vector<Milestone> update_record(const LegRunner& runner) {
    const Study& study = run_.study();
    EvaluationRefs all = refs_to(runner.ledger().evaluations());
    std::erase_if(all, [this](const Evaluation* one) { return withdrawn_.contains(one->id); });
    const EvaluationRefs& front = runner.front();
    const std::vector<double> zeros(study.objectives.size(), 0.0);
    const std::vector<double> ones(study.objectives.size(), 1.0);
    const Scale scale = record_.scale   ? *record_.scale
                        : front.empty() ? Scale{zeros, ones}
                                        : scale_of(study, front);
    std::vector<Milestone> history =
        all.empty() ? std::vector<Milestone>() : history_of(study, all, scale);

    record_.tally = tally_of(study, all);
    record_.front_designs = front.size();

    record_.hypervolume =
        front.empty() ? std::nullopt : std::optional(hypervolume(study, front, scale));
    record_.recent_gain = front.empty() ? 0 : recent_gain(history);

    const auto doubts = front_doubts(study, record_.finished() ? front : EvaluationRefs(), all,
                                     record_.search.algorithm);
    std::erase_if(record_.warnings, is_front_doubt);
    record_.warnings.insert(record_.warnings.end(), doubts.begin(), doubts.end());
    judge(all, front, answers_differ_ || !doubts.empty());
    record_.wall_seconds += std::exchange(wall_, {}).seconds();
    record_.cpu_seconds += cpu_seconds() - cpu_at_start_;
    cpu_at_start_ = cpu_seconds();
    record_.evaluation_seconds += runner.ledger().evaluation_seconds();
    return history;
  }

  // The record comes last: a run is finished only when all its files are there.
  void write_results(const LegRunner& runner, const std::function<void()>& sync_journal) {
    const Study& study = run_.study();
    const std::vector<Milestone> history = update_record(runner);
    run_.front.clear();
    run_.notices.clear();
    for (const Evaluation* design : runner.front()) {
      run_.front.push_back(*design);
    }
    if (resumed_with_) {
      try {
        add_later_outputs(run_, executor_);
        run_.notices = limit_notices(run_, runner.front(), *resumed_with_, executor_);
      } catch (const Interrupted&) {
        // The files are written all the same, and readers add what is missing.
      }
    }
    record_.front_checksum = front_checksum(refs_to(run_.front));
    for (const std::string& warning : record_.warnings) {
      run_.notices.push_back({{folder_.path().string()}, "warning: " + warning});
    }
    if (study.fitted_solves > 0) {
      run_.notices.push_back({{folder_.path().string()}, correction_note(study, record_)});
    }
    folder_.write(front_file_name, front_csv(study, refs_to(run_.front)));
    folder_.write(margins_file_name, margins_csv(study, runner.front()));
    folder_.write(history_file_name, history_csv(study, history));
    folder_.write(report_file_name, report_page(run_, history));
    sync_journal();
    folder_.write(record_file_name, to_json(record_));
  }

  StoredRun& run_;
  RunRecord& record_;
  const RunFolder& folder_;
  const Executor& executor_;
  const RunCallbacks& callbacks_;
  std::optional<StudyOptions> resumed_with_;
  /// The last id of the legs that were finished before.
  std::size_t settled_id_ = 0;
  RecentFailures recent_failures_;
  std::set<std::size_t> withdrawn_;
  bool answers_differ_ = false;
  Stopwatch wall_;
  double cpu_at_start_ = cpu_seconds();
};

}  // namespace

void work_on_run(StoredRun& run, const RunFolder& folder, Dispatcher& dispatcher,
                 JournalContent known, const Executor& executor, const RunCallbacks& callbacks,
                 std::optional<StudyOptions> resumed_with) {
  RunSession session(run, folder, executor, callbacks, std::move(resumed_with));
  dispatcher.confine([&] { session.work(dispatcher, std::move(known)); });
}

}  // namespace fluxfront
