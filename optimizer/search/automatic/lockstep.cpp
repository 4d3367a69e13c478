#include "optimizer/search/automatic/lockstep.hpp"

#include <tbb/parallel_for.h>

#include <exception>

#include "optimizer/search/automatic/fiber_stack.hpp"

namespace fluxfront::automatic {
namespace {

namespace context = boost::context;

struct Cancelled {};

}  // namespace

class Lockstep::Runner {
 public:
  explicit Runner(const Job& job)
      : fiber_(std::allocator_arg, FiberStack{&stack_}, [this, &job](context::fiber&& scheduler) {
          return run(job, std::move(scheduler));
        }) {}

  Runner(const Runner&) = delete;
  Runner& operator=(const Runner&) = delete;

  // Boost would unwind the stack by force, which C code on it does not expect.
  ~Runner() {
    cancelled_ = true;
    if (fiber_) {
      switch_to(fiber_, stack_);
    }
  }

  /// Runs the job until it asks or ends.
  void advance() {
    requests.clear();
    if (fiber_) {
      switch_to(fiber_, stack_);
    }
    if (error_) {
      std::rethrow_exception(error_);
    }
  }

  [[nodiscard]] bool done() const { return !fiber_; }

  std::vector<Request> requests;
  Samples answers;

 private:
  context::fiber run(const Job& job, context::fiber scheduler) {
    StackSpan scheduler_stack;
    announce_arrival(nullptr, scheduler_stack);
    try {
      if (!cancelled_) {
        job([&](std::vector<Request> asked) {
          requests = std::move(asked);
          switch_to(scheduler, scheduler_stack);
          return cancelled_ ? throw Cancelled() : std::move(answers);
        });
      }
    } catch (...) {
      error_ = std::current_exception();
    }
    announce_leaving(nullptr, scheduler_stack);
    return scheduler;
  }

  bool cancelled_ = false;
  std::exception_ptr error_;
  StackSpan stack_;
  context::fiber fiber_;
};

Lockstep::Lockstep(Wave wave) : wave_{.rest = [first = std::move(wave)] { return first; }} {
  advance();
}

Lockstep::~Lockstep() = default;

void Lockstep::answer(std::span<const SamplePtr> samples) {
  for (const auto& runner : runners_) {
    runner->answers.assign(samples.data(), samples.data() + runner->requests.size());
    samples = samples.subspan(runner->requests.size());
  }
  advance();
}

void Lockstep::advance() {
  requests_.clear();
  while (requests_.empty() && (!runners_.empty() || wave_.rest)) {
    if (runners_.empty()) {
      wave_ = wave_.rest();
      for (const Job& job : wave_.jobs) {
        runners_.push_back(std::make_unique<Runner>(job));
      }
    }
    tbb::parallel_for(std::size_t{0}, runners_.size(),
                      [&](std::size_t i) { runners_[i]->advance(); });
    std::erase_if(runners_, [](const auto& runner) { return runner->done(); });
    for (const auto& runner : runners_) {
      runner->answers.clear();
      std::ranges::move(runner->requests, std::back_inserter(requests_));
    }
  }
}

}  // namespace fluxfront::automatic
