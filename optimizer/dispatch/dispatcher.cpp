#include "optimizer/dispatch/dispatcher.hpp"

#include <tbb/global_control.h>
#include <tbb/task_arena.h>
#include <tbb/task_group.h>

#include <algorithm>
#include <atomic>

#include "optimizer/external/field_job.hpp"

namespace fluxfront {
namespace {

class ThreadDispatcher final : public Dispatcher {
 public:
  ThreadDispatcher(std::shared_ptr<const Study> study, std::size_t threads, StopFlag stop)
      : Dispatcher(std::move(stop)),
        study_(std::move(study)),
        threads_(allowed_threads(threads)),
        arena_(static_cast<int>(threads_)) {}

  void confine(const std::function<void()>& work) override { arena_.execute(work); }

  // Threads take one design at a time, in order: costs vary tenfold, and a batch that is cut
  // short then leaves no gaps.
  void evaluate(std::span<const EvaluationJob> jobs, const std::function<bool()>& keep_going,
                const Deliver& deliver) override {
    std::atomic<std::size_t> next = 0;

    tbb::task_group group;
    const auto work = [&] {
      while (!tbb::is_current_task_group_canceling() && keep_going()) {
        const std::size_t place = next++;
        if (place >= jobs.size()) {
          return;
        }
        deliver(place, carry_out(*study_, jobs[place], stop()));
      }
    };
    arena_.execute([&] {
      for (std::size_t helper = 1; helper < std::min(threads_, jobs.size()); ++helper) {
        group.run(work);
      }
      group.run_and_wait(work);
    });
  }

 private:
  std::shared_ptr<const Study> study_;
  std::size_t threads_;

  tbb::task_arena arena_;
};

}  // namespace

int allowed_threads(std::size_t threads) {
  return static_cast<int>(std::min(
      threads, tbb::global_control::active_value(tbb::global_control::max_allowed_parallelism)));
}

std::unique_ptr<Dispatcher> make_thread_dispatcher(std::shared_ptr<const Study> study,
                                                   std::size_t threads, StopFlag stop) {
  return std::make_unique<ThreadDispatcher>(std::move(study), threads, std::move(stop));
}

}  // namespace fluxfront
