#include "optimizer/cluster/service.hpp"

#include <csignal>
#include <thread>

#include "optimizer/cluster/crew.hpp"
#include "optimizer/cluster/shipment.hpp"
#include "optimizer/search/interruption.hpp"
#include "optimizer/search/stopwatch.hpp"

namespace fluxfront {
namespace {

class Service {
 public:
  Service(Network& network, const Registry& models) : network_(network), models_(models) {}

  void run() {
    for (;;) {
      while (const auto letter = network_.receive()) {
        quiet_ = {};
        if (!obey(read_order(letter->bytes))) {
          return;
        }
      }
      if (!crew_) {
        std::this_thread::sleep_for(pause_after(quiet_.seconds()));
      } else if (auto answers = crew_->collect(quiet_.seconds()); !answers.empty()) {
        quiet_ = {};
        send({.answers = std::move(answers)});
      }
    }
  }

 private:
  void send(const Reply& reply) { network_.send(0, to_bytes(reply)); }

  /// False when it is time to leave.
  bool obey(Order order) {
    switch (order.kind) {
      case Order::Kind::prepare:
        send(prepare(order));
        break;
      case Order::Kind::evaluate:
        crew_->add(std::move(order.jobs));
        break;
      case Order::Kind::interrupt:
        std::raise(SIGTERM);
        break;
      case Order::Kind::leave:
        crew_.reset();
        send({.kind = Reply::Kind::leaving});
        return false;
    }
    return true;
  }

  Reply prepare(const Order& order) {
    Reply reply{.kind = Reply::Kind::prepared,
                .host = network_.host(),
                .build = this_build(),
                .threads = order.threads == 0 ? network_.own_cores() : order.threads};
    try {
      crew_.reset();
      crew_.emplace(unpack_study(order.shipment, models_), reply.threads);
    } catch (const std::exception& failure) {
      reply.error = failure.what();
    }
    return reply;
  }

  Network& network_;
  const Registry& models_;
  std::optional<Crew> crew_;
  Stopwatch quiet_;
};

}  // namespace

void serve_rank_zero(Network& network, const Registry& models) {
  // A launcher signals all ranks at once. This one stays until rank 0 has saved the run.
  const InterruptionGuard guard;
  Service(network, models).run();
}

}  // namespace fluxfront
