#pragma once

#include <exception>

#include "optimizer/cluster/crew.hpp"
#include "optimizer/cluster/network.hpp"
#include "optimizer/search/dispatcher.hpp"

namespace fluxfront {

/// A rank, as rank 0 sees it.
struct Hand {
  /// "rank 3 on node7"
  std::string name;
  std::size_t threads = 1;
  /// Dealt and not yet answered.
  std::size_t jobs = 0;
};

/// Deals batches out to ranks that have prepared the same study, rank 0 included. A rank gets its
/// next design when it answers, so a slow design or a slow node holds up no other.
class Dealer {
 public:
  Dealer(Network& network, std::shared_ptr<const Study> study, std::vector<Hand> hands);

  /// As `Dispatcher::evaluate`. After an interruption it throws SearchHalted rather than wait
  /// long, because the cause may be a rank that is lost.
  void evaluate(std::span<const Design> designs, const std::function<bool()>& keep_going,
                const Dispatcher::Deliver& deliver);

 private:
  struct Batch {
    std::span<const Design> designs;
    const std::function<bool()>& keep_going;
    const Dispatcher::Deliver& deliver;
    std::size_t dealt = 0;
    std::size_t answered = 0;
    bool closed = false;
    std::exception_ptr failure;
  };

  [[nodiscard]] std::size_t spare_jobs_per_thread(std::size_t undealt) const;
  void deal(Batch& batch);
  bool gather(Batch& batch, double quiet_seconds);
  void accept(Batch& batch, Hand& hand, Answer answer);
  void interrupt_others();

  Network& network_;
  std::vector<Hand> hands_;
  std::size_t threads_ = 0;
  Crew crew_;
  /// A running mean over recent evaluations.
  std::optional<double> seconds_per_job_;
  bool interrupted_ = false;
};

}  // namespace fluxfront
