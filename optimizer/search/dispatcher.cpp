#include "optimizer/search/dispatcher.hpp"

#include <tbb/global_control.h>
#include <tbb/info.h>
#include <tbb/task_arena.h>
#include <tbb/task_group.h>

#include <algorithm>
#include <atomic>

#include "optimizer/search/interruption.hpp"

namespace fluxfront {
namespace {

class ThreadDispatcher final : public Dispatcher {
 public:
  ThreadDispatcher(std::shared_ptr<const Study> study, std::size_t threads)
      : study_(std::move(study)),
        threads_(threads),
        allowance_(tbb::global_control::max_allowed_parallelism, threads),
        arena_(static_cast<int>(threads)) {}

  // Threads take one design at a time, in order: costs vary tenfold, and a batch that is cut
  // short then leaves no gaps.
  void evaluate(std::span<const Design> designs, const std::function<bool()>& keep_going,
                const Deliver& deliver) override {
    std::atomic<std::size_t> next = 0;
    tbb::task_group group;
    const auto work = [&] {
      while (!tbb::is_current_task_group_canceling() && keep_going()) {
        const std::size_t place = next++;
        if (place >= designs.size()) {
          return;
        }
        deliver(place, fluxfront::evaluate(*study_, designs[place], halt_if_interrupted));
      }
    };
    arena_.execute([&] {
      for (std::size_t helper = 1; helper < std::min(threads_, designs.size()); ++helper) {
        group.run(work);
      }
      group.run_and_wait(work);
    });
  }

 private:
  std::shared_ptr<const Study> study_;
  std::size_t threads_;
  // Caps the search's own threads too, and allows more threads than cores for a model that waits.
  tbb::global_control allowance_;
  tbb::task_arena arena_;
};

}  // namespace

std::size_t available_cores() { return tbb::info::default_concurrency(); }

std::unique_ptr<Dispatcher> make_thread_dispatcher(std::shared_ptr<const Study> study,
                                                   std::size_t threads) {
  return std::make_unique<ThreadDispatcher>(std::move(study),
                                            threads == 0 ? available_cores() : threads);
}

std::vector<Evaluation> evaluate_all(Dispatcher& dispatcher, std::span<const Design> designs) {
  std::vector<Evaluation> results(designs.size());
  dispatcher.evaluate(
      designs, [] { return true; },
      [&](std::size_t place, Evaluation result) { results[place] = std::move(result); });
  return results;
}

}  // namespace fluxfront
