#include "optimizer/cluster/thread_pool.hpp"

#include <algorithm>
#include <utility>

#include "optimizer/external/field_job.hpp"
#include "optimizer/support/stopwatch.hpp"

namespace fluxfront {
namespace {

Answer answer_to(const Assignment& assignment, const Study& study, const StopFlag& stop) {
  Answer answer{.kind = Answer::Kind::interrupted, .place = assignment.place};
  const Stopwatch clock;
  try {
    stop.throw_if_requested();
    answer.evaluation = carry_out(study, assignment.job, stop);
    answer.kind = Answer::Kind::evaluated;
  } catch (const Interrupted&) {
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

ThreadPool::ThreadPool(std::shared_ptr<const Study> study, std::size_t threads, StopFlag stop)
    : study_(std::move(study)), stop_(std::move(stop)) {
  while (threads_.size() < threads) {
    threads_.emplace_back([this] { work(); });
  }
}

ThreadPool::~ThreadPool() {
  const std::lock_guard lock(mutex_);
  closing_ = true;
  job_added_.notify_all();
}

void ThreadPool::add(std::vector<Assignment> jobs) {
  const std::lock_guard lock(mutex_);
  for (Assignment& job : jobs) {
    jobs_.push_back(std::move(job));
    job_added_.notify_one();
  }
}

std::vector<Answer> ThreadPool::collect(double quiet_seconds) {
  // While every thread is at work, each look takes the core from one of them.
  constexpr std::chrono::duration<double> shortest_when_busy(500e-6);
  std::unique_lock lock(mutex_);
  const auto pause = pause_after(quiet_seconds);
  answered_.wait_for(
      lock,
      at_work_ + jobs_.size() >= threads_.size() ? std::max(pause, shortest_when_busy) : pause,
      [this] { return !answers_.empty(); });
  return std::exchange(answers_, {});
}

void ThreadPool::work() {
  std::unique_lock lock(mutex_);
  for (;;) {
    job_added_.wait(lock, [this] { return closing_ || !jobs_.empty(); });
    if (closing_) {
      return;
    }
    const Assignment assignment = std::move(jobs_.front());
    jobs_.pop_front();
    ++at_work_;
    lock.unlock();
    Answer answer = answer_to(assignment, *study_, stop_);
    lock.lock();
    --at_work_;
    answers_.push_back(std::move(answer));
    answered_.notify_one();
  }
}

}  // namespace fluxfront
