#pragma once

#include <functional>
#include <memory>
#include <span>

#include "optimizer/search/automatic/batch_evaluator.hpp"

namespace fluxfront::automatic {

/// Evaluates for a job, which sleeps meanwhile. It may throw, and the job must let that pass.
using Ask = std::function<Samples(std::vector<Request>)>;

/// The jobs of a wave run on several threads, so a job changes only what is its own, such as the
/// samples it asked for. While it sleeps, the archive may change.
using Job = std::function<void(const Ask&)>;

/// What a move does before the archive hears of it.
struct Wave {
  std::vector<Job> jobs;
  /// If set, it is called once the jobs are done, and gives the rest of the wave.
  std::function<Wave()> rest;
};

/// Runs each job of a wave as a fiber until it asks, and gathers what they all ask for. Sequential
/// solvers thus make wide batches, in an order that is fixed.
class Lockstep {
 public:
  explicit Lockstep(Wave wave);
  Lockstep(const Lockstep&) = delete;
  Lockstep& operator=(const Lockstep&) = delete;
  ~Lockstep();

  /// Empty once the wave is over.
  [[nodiscard]] const std::vector<Request>& requests() const { return requests_; }

  /// Takes a sample for each request, and runs the jobs until they ask again.
  void answer(std::span<const SamplePtr> samples);

 private:
  class Runner;

  void advance();

  Wave wave_;
  std::vector<std::unique_ptr<Runner>> runners_;
  std::vector<Request> requests_;
};

}  // namespace fluxfront::automatic
