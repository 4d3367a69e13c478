#include "optimizer/store/conclusion.hpp"

#include <fmt/format.h>

#include "problems/units/display.hpp"

namespace fluxfront {

Conclusion conclusion_of(const RunRecord& record, std::size_t objectives) {
  const Ending ending = record.legs.back().ending;
  const auto gain = [&](double fraction, const char* stretch) {
    return fmt::format("{}{} improved by {} over the last {} of the run",
                       ending == Ending::time_limit ? "at the time limit, " : "",
                       objectives == 1 ? "the objective" : "hypervolume", show_percent(fraction, 2),
                       stretch);
  };
  const auto concluded = [&](const std::string& reason) {
    const std::string word = record.converged ? "Converged" : "Not converged";
    return Conclusion{word, fmt::format("{}: {}.", word, reason), !record.converged};
  };
  if (record.convergence == Convergence::failing) {
    return {"In doubt", "Convergence is not judged, as most of the last evaluations failed."};
  }
  if (record.convergence ? record.convergence == Convergence::in_doubt
                         : !record.converged && !record.warnings.empty()) {
    return {"In doubt", "Convergence is not judged, as the front is in doubt: see the warning."};
  }
  if (record.converged && ending == Ending::exhausted) {
    return concluded("no design was left to try");
  }
  if (!record.convergence) {
    return concluded(gain(record.recent_gain, "quarter") + ", as an earlier release judged it");
  }
  if (record.converged && ending == Ending::converged) {
    return concluded("the search stopped early, as the front no longer improved");
  }
  const std::string half = gain(record.gain_left, "half");
  if (record.convergence != Convergence::early) {
    return concluded(half + ", and about as much may be left");
  }
  return concluded(fmt::format("{}, and more may be left, as {}", half,
                               record.search.algorithm == Algorithm::automatic
                                   ? "some kinds of move are not done yet"
                                   : "only \"algorithm: auto\" can tell the end from a stall"));
}

}  // namespace fluxfront
