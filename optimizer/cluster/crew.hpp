#pragma once

#include <tbb/global_control.h>
#include <tbb/task_arena.h>

#include <chrono>
#include <condition_variable>
#include <deque>
#include <mutex>

#include "optimizer/cluster/messages.hpp"

namespace fluxfront {

/// The threads of one rank. They evaluate in the background, while its main thread sees to letters.
class Crew {
 public:
  Crew(std::shared_ptr<const Study> study, std::size_t threads);

  /// Drops the jobs that have not begun, and waits for the others.
  ~Crew();

  void add(std::vector<Job> jobs);

  /// The answers since the last call. Waits for one, but only until it is time to look for
  /// letters again: `quiet_seconds` have passed since anything happened.
  std::vector<Answer> collect(double quiet_seconds);

 private:
  void work();

  std::shared_ptr<const Study> study_;
  std::size_t threads_;
  tbb::global_control allowance_;
  tbb::task_arena arena_;

  std::mutex mutex_;
  std::condition_variable changed_;
  std::deque<Job> jobs_;
  std::vector<Answer> answers_;
  std::size_t at_work_ = 0;
};

/// How long to sleep between looks for letters. Waiting then adds at most a tenth to a silence.
std::chrono::duration<double> pause_after(double quiet_seconds);

}  // namespace fluxfront
