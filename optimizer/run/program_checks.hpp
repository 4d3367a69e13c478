#pragma once

#include <mutex>
#include <set>

#include "optimizer/dispatch/dispatcher.hpp"
#include "optimizer/store/stored_run.hpp"

namespace fluxfront {

// What a run does to be sure of an external model's results.

/// Asks up to three designs of the front again, one at a time, and says so if the answers differ.
/// Throws std::runtime_error if all of them now fail, and Interrupted.
std::optional<std::string> ask_front_again(const Study& study, const EvaluationRefs& front,
                                           Dispatcher& dispatcher);

/// A sentence for each of the program's files that changed while it ran. Those that it may have
/// written itself are watched no longer.
std::vector<std::string> note_changed_files(StoredRun& run);

/// Keeps the ids of the failures that a breakdown may have caused: those since the last few
/// results, since other threads and ranks go on answering for a while after the first has failed.
class RecentFailures {
 public:
  /// In the order of arrival, from any thread.
  void note(const Evaluation& evaluation);

  [[nodiscard]] std::set<std::size_t> ids() const;

 private:
  mutable std::mutex mutex_;
  std::size_t results_ = 0;
  /// Each id, with the number of results before it.
  std::vector<std::pair<std::size_t, std::size_t>> failures_;
};

}  // namespace fluxfront
