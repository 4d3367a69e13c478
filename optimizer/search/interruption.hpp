#pragma once

namespace fluxfront {

/// Thrown through a search to end it early. The search holds nothing that must be saved.
struct SearchHalted {};

/// While one exists, SIGINT and SIGTERM ask for an orderly stop rather than ending the process.
class InterruptionGuard {
 public:
  InterruptionGuard();
  InterruptionGuard(const InterruptionGuard&) = delete;
  InterruptionGuard& operator=(const InterruptionGuard&) = delete;
  ~InterruptionGuard();

 private:
  using Handler = void (*)(int);
  Handler on_interrupt_;
  Handler on_terminate_;
};

bool interruption_requested();

/// Throws SearchHalted if an interruption was requested.
void halt_if_interrupted();

}  // namespace fluxfront
