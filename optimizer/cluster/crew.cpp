#include "optimizer/cluster/crew.hpp"

#include <algorithm>
#include <utility>

#include "optimizer/search/interruption.hpp"
#include "optimizer/search/stopwatch.hpp"

namespace fluxfront {
namespace {

Answer answer_to(const Job& job, const Study& study) {
  Answer answer{.kind = Answer::Kind::interrupted, .place = job.place};
  const Stopwatch clock;
  try {
    halt_if_interrupted();
    answer.evaluation = evaluate(study, job.design, halt_if_interrupted);
    answer.kind = Answer::Kind::evaluated;
  } catch (const SearchHalted&) {
    // The answer says so already.
  } catch (const std::exception& failure) {
    answer.kind = Answer::Kind::failed;
    answer.error = failure.what();
  }
  answer.seconds = clock.seconds();
  return answer;
}

}  // namespace

std::chrono::duration<double> pause_after(double quiet_seconds) {
  return std::chrono::duration<double>(std::clamp(quiet_seconds / 10, 30e-6, 2e-3));
}

// TBB counts the main thread in its allowance, though it has no place in this arena.
Crew::Crew(std::shared_ptr<const Study> study, std::size_t threads)
    : study_(std::move(study)),
      threads_(threads),
      allowance_(tbb::global_control::max_allowed_parallelism, threads + 1),
      arena_(static_cast<int>(threads), 0) {}

Crew::~Crew() {
  std::unique_lock lock(mutex_);
  jobs_.clear();
  changed_.wait(lock, [this] { return at_work_ == 0; });
}

void Crew::add(std::vector<Job> jobs) {
  const std::lock_guard lock(mutex_);
  for (Job& job : jobs) {
    jobs_.push_back(std::move(job));
    if (at_work_ < threads_) {
      ++at_work_;
      arena_.enqueue([this] { work(); });
    }
  }
}

std::vector<Answer> Crew::collect(double quiet_seconds) {
  // While every thread is at work, each look takes the core from one of them.
  constexpr std::chrono::duration<double> shortest_when_busy(500e-6);
  std::unique_lock lock(mutex_);
  const auto pause = pause_after(quiet_seconds);
  changed_.wait_for(lock, at_work_ == threads_ ? std::max(pause, shortest_when_busy) : pause,
                    [this] { return !answers_.empty(); });
  return std::exchange(answers_, {});
}

void Crew::work() {
  std::unique_lock lock(mutex_);
  while (!jobs_.empty()) {
    const Job job = std::move(jobs_.front());
    jobs_.pop_front();
    lock.unlock();
    changed_.notify_one();
    Answer answer = answer_to(job, *study_);
    lock.lock();
    answers_.push_back(std::move(answer));
  }
  --at_work_;
  // Under the lock, as the destructor may be waiting.
  changed_.notify_one();
}

}  // namespace fluxfront
