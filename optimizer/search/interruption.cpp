#include "optimizer/search/interruption.hpp"

#include <atomic>
#include <csignal>

namespace fluxfront {
namespace {

std::atomic<bool> requested = false;

extern "C" void request_stop(int /*signal*/) { requested = true; }

}  // namespace

InterruptionGuard::InterruptionGuard()
    : on_interrupt_(std::signal(SIGINT, request_stop)),
      on_terminate_(std::signal(SIGTERM, request_stop)) {}

InterruptionGuard::~InterruptionGuard() {
  std::signal(SIGINT, on_interrupt_);
  std::signal(SIGTERM, on_terminate_);
  requested = false;
}

bool interruption_requested() { return requested.load(std::memory_order_relaxed); }

void halt_if_interrupted() {
  if (interruption_requested()) {
    throw SearchHalted();
  }
}

}  // namespace fluxfront
