#include "optimizer/cluster/dealer.hpp"

#include <algorithm>
#include <cmath>
#include <csignal>

#include "optimizer/search/interruption.hpp"
#include "optimizer/search/stopwatch.hpp"

namespace fluxfront {

Dealer::Dealer(Network& network, std::shared_ptr<const Study> study, std::vector<Hand> hands)
    : network_(network), hands_(std::move(hands)), crew_(std::move(study), hands_.front().threads) {
  for (const Hand& hand : hands_) {
    threads_ += hand.threads;
  }
}

void Dealer::evaluate(std::span<const Design> designs, const std::function<bool()>& keep_going,
                      const Dispatcher::Deliver& deliver) {
  // mpirun kills a second after its signal, and the run's files are still to be written.
  constexpr double grace_seconds = 0.25;
  if (interrupted_) {
    throw SearchHalted();
  }
  Batch batch{designs, keep_going, deliver};
  Stopwatch quiet;
  Stopwatch since_interruption;
  for (deal(batch); batch.answered < batch.dealt;) {
    if (gather(batch, quiet.seconds())) {
      quiet = {};
      deal(batch);
    }
    if (!interrupted_ && interruption_requested()) {
      interrupt_others();
      since_interruption = {};
    } else if (interrupted_ && since_interruption.seconds() > grace_seconds) {
      throw SearchHalted();
    }
  }
  if (batch.failure) {
    std::rethrow_exception(batch.failure);
  }
}

// Jobs in reserve hide the time that letters take. But one that waits behind a slow job cannot go
// to an idle rank, so there are none where jobs are long, and fewer towards the end of a batch.
std::size_t Dealer::spare_jobs_per_thread(std::size_t undealt) const {
  constexpr double reserve_seconds = 5e-3;
  constexpr double long_job_seconds = 50e-3;
  constexpr double most = 64;
  if (!seconds_per_job_ || *seconds_per_job_ > long_job_seconds) {
    return 0;
  }
  const double wanted = std::min(std::ceil(reserve_seconds / *seconds_per_job_), most);
  return std::min(static_cast<std::size_t>(wanted), (undealt / threads_ + 1) / 2);
}

void Dealer::deal(Batch& batch) {
  std::vector<std::vector<Job>> jobs(hands_.size());
  const auto fill_to = [&](std::size_t jobs_per_thread) {
    for (bool dealing = true; dealing;) {
      dealing = false;
      for (std::size_t rank = 0; rank < hands_.size() && !batch.closed; ++rank) {
        if (hands_[rank].jobs >= jobs_per_thread * hands_[rank].threads) {
          continue;
        }
        batch.closed = batch.dealt == batch.designs.size() || !batch.keep_going();
        if (!batch.closed) {
          jobs[rank].push_back({batch.dealt, batch.designs[batch.dealt]});
          ++batch.dealt;
          ++hands_[rank].jobs;
          dealing = true;
        }
      }
    }
  };
  fill_to(1);
  fill_to(1 + spare_jobs_per_thread(batch.designs.size() - batch.dealt));

  // Our own threads come last, as they may take this one's core.
  for (int rank = 1; rank < network_.size(); ++rank) {
    if (!jobs[rank].empty()) {
      network_.send(rank, to_bytes(Order{.jobs = std::move(jobs[rank])}));
    }
  }
  crew_.add(std::move(jobs.front()));
}

bool Dealer::gather(Batch& batch, double quiet_seconds) {
  const std::size_t before = batch.answered;
  for (Answer& answer : crew_.collect(quiet_seconds)) {
    accept(batch, hands_.front(), std::move(answer));
  }
  while (const auto letter = network_.receive()) {
    Reply reply = read_reply(letter->bytes);
    for (Answer& answer : reply.answers) {
      accept(batch, hands_[letter->sender], std::move(answer));
    }
  }
  return batch.answered > before;
}

void Dealer::accept(Batch& batch, Hand& hand, Answer answer) {
  --hand.jobs;
  ++batch.answered;
  seconds_per_job_ = std::lerp(seconds_per_job_.value_or(answer.seconds), answer.seconds, 0.1);
  try {
    switch (answer.kind) {
      case Answer::Kind::evaluated:
        batch.deliver(answer.place, std::move(answer.evaluation));
        break;
      case Answer::Kind::interrupted:
        // A signal to any rank counts as one to all.
        std::raise(SIGTERM);
        throw SearchHalted();
      case Answer::Kind::failed:
        throw std::runtime_error(hand.name + ": " + answer.error);
    }
  } catch (...) {
    // What is under way elsewhere is still worth having.
    batch.closed = true;
    batch.failure = batch.failure ? batch.failure : std::current_exception();
  }
}

void Dealer::interrupt_others() {
  interrupted_ = true;
  for (int rank = 1; rank < network_.size(); ++rank) {
    network_.send(rank, to_bytes(Order{.kind = Order::Kind::interrupt}));
  }
}

}  // namespace fluxfront
