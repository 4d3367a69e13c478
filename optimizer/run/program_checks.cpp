#include "optimizer/run/program_checks.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "optimizer/run/drift.hpp"
#include "optimizer/store/program_files.hpp"
#include "optimizer/study_file/attachments.hpp"

namespace fluxfront {
namespace {

/// Gives a dispatcher one job at a time, so that no two copies of a program disturb each other.
class OneAtATime final : public Dispatcher {
 public:
  explicit OneAtATime(Dispatcher& inner) : Dispatcher(inner.stop()), inner_(inner) {}

  void evaluate(std::span<const EvaluationJob> jobs, const std::function<bool()>& keep_going,
                const Deliver& deliver) override {
    for (std::size_t place = 0; place < jobs.size(); ++place) {
      inner_.evaluate(jobs.subspan(place, 1), keep_going,
                      [&](std::size_t, Evaluation result) { deliver(place, std::move(result)); });
    }
  }

  void confine(const std::function<void()>& work) override { inner_.confine(work); }

 private:
  Dispatcher& inner_;
};

}  // namespace

std::optional<std::string> ask_front_again(const Study& study, const EvaluationRefs& front,
                                           Dispatcher& dispatcher) {
  OneAtATime serial(dispatcher);
  const Drift drift = measure_drift(study, three_of(front), serial);
  if (drift.failed > 0 && drift.failed == drift.designs) {
    throw std::runtime_error("The model's program has broken down. " + drift.lost.front());
  }
  if (drift.unchanged()) {
    return std::nullopt;
  }
  return fmt::format(
      "DO NOT TRUST THIS FRONT. Designs of it were asked again, and the program's answers differ: "
      "{} If its copies write files, "
      "each must use its own folder, which it finds in FLUXFRONT_SCRATCH; or run with --threads 1. "
      "If it draws random numbers, fix their seed.",
      drift.worst());
}

std::vector<std::string> note_changed_files(StoredRun& run) {
  std::vector<std::string> sentences;
  const std::vector<Path> named = run.loaded.program->named_files();
  const auto script = std::ranges::find_if(named, [&](const Path& name) {
    return run.loaded.files.contains((script_folder / name).string());
  });
  for (const Path& name : changed_program_files(run)) {
    if (script == named.end() || name != *script) {
      stop_watching(run.record, name);
    }
    sentences.push_back(
        fmt::format("{} changed during the run. Unless the program only writes it, results of two "
                    "versions may be mixed.",
                    name.string()));
  }
  return sentences;
}

void RecentFailures::note(const Evaluation& evaluation) {
  const std::lock_guard lock(mutex_);
  if (evaluation.failure) {
    failures_.emplace_back(evaluation.id, results_);
  } else {
    ++results_;
  }
}

std::set<std::size_t> RecentFailures::ids() const {
  constexpr std::size_t results_looked_past = 32;
  const std::lock_guard lock(mutex_);
  std::set<std::size_t> recent;
  for (const auto& [id, results_before] : failures_) {
    if (results_before + results_looked_past >= results_) {
      recent.insert(id);
    }
  }
  return recent;
}

}  // namespace fluxfront
