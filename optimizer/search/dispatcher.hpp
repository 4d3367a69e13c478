#pragma once

#include <functional>
#include <memory>
#include <span>

#include "problems/study/evaluation.hpp"

namespace fluxfront {

/// Spreads a batch of evaluations over threads or machines.
class Dispatcher {
 public:
  /// Takes the result for the design at a place in the batch. Called from any thread.
  using Deliver = std::function<void(std::size_t place, Evaluation evaluation)>;

  virtual ~Dispatcher() = default;

  /// Starts the designs in order for as long as `keep_going` allows, and delivers each result as
  /// it arrives. Returns when all that were started are done. Passes on a model's exception.
  virtual void evaluate(std::span<const Design> designs, const std::function<bool()>& keep_going,
                        const Deliver& deliver) = 0;
};

/// Evaluates on TBB threads; 0 means one for each core.
std::unique_ptr<Dispatcher> make_thread_dispatcher(std::shared_ptr<const Study> study,
                                                   std::size_t threads);

/// What 0 threads stands for.
std::size_t available_cores();

/// Evaluates all of `designs` and returns the results in their order.
std::vector<Evaluation> evaluate_all(Dispatcher& dispatcher, std::span<const Design> designs);

}  // namespace fluxfront
