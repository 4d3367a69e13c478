#pragma once

#include <atomic>

#include "optimizer/search/ledger.hpp"
#include "optimizer/store/run_record.hpp"
#include "optimizer/study_file/load.hpp"
#include "optimizer/support/stopwatch.hpp"

namespace fluxfront {

/// Carries out a run's legs in memory. A leg is a pure function of the study and of the
/// evaluations before it, so one that was interrupted is searched again from its start, with the
/// results that are known handed back in place of new evaluations.
class LegRunner {
 public:
  /// `known` are the results of an earlier attempt. `loaded` and `dispatcher` must outlive it.
  LegRunner(const LoadedStudy& loaded, Dispatcher& dispatcher, Ledger::Hooks hooks,
            std::vector<Evaluation> known = {});

  /// Finishes the record's legs and sets its scale, or marks the leg that was interrupted.
  /// Calls `plan_changed` before it evaluates under legs that differ from those it was given.
  void carry_out(
      RunRecord& record, const std::function<void()>& plan_changed = [] {});

  [[nodiscard]] const Ledger& ledger() const { return ledger_; }

  /// The best of everything evaluated, once `carry_out` has returned or thrown.
  [[nodiscard]] const EvaluationRefs& front() const { return front_; }

  /// Whether a replay took another path, as it may on another CPU or in another release.
  [[nodiscard]] bool diverged() const { return diverged_; }

 private:
  [[nodiscard]] bool is_known_in_full(const Leg& leg) const;
  void recall(const Leg& leg);
  Ending search_leg(Leg& leg, std::size_t number);
  void close(Leg& leg, Ending ending, std::optional<Scale>& scale);

  const LoadedStudy& loaded_;
  std::function<bool()> keep_going_;
  std::vector<std::size_t> known_ids_;
  Stopwatch clock_;
  std::atomic<double> deadline_ = unbounded;
  Ledger ledger_;
  EvaluationRefs front_;
  bool diverged_ = false;
};

}  // namespace fluxfront
