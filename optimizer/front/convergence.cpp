#include "optimizer/front/convergence.hpp"

#include <algorithm>
#include <cmath>

namespace fluxfront {
namespace {

bool has_failed(const Evaluation* evaluation) { return evaluation->failure.has_value(); }

/// A value with a large offset, or one that closes in on 0, is judged by the way that it has come.
double gain_in_value(double first, double before, double now) {
  const double way = std::abs(first / 2 - now / 2);
  const double size = std::clamp(std::abs(now / 2), 1e-4 * way, way);
  return size > 0 ? std::abs(before / 2 - now / 2) / size : 0;
}

}  // namespace

double gain_in_last_half(const Study& study, const EvaluationRefs& evaluations,
                         const EvaluationRefs& front, std::size_t front_size) {
  EvaluationRefs half = evaluations;
  std::erase_if(half, has_failed);
  half.resize(half.size() / 2);
  const EvaluationRefs earlier = select_front(study, half, front_size);
  if (earlier.empty() || front.empty()) {
    return 1;
  }
  const Scale scale = scale_of(study, front);
  const double before = hypervolume(study, earlier, scale);
  const double now = hypervolume(study, front, scale);
  if (study.objectives.size() > 1) {
    return now > 0 ? std::max(0.0, 1 - before / now) : 1;
  }
  const Evaluation& first = **std::ranges::find_if(half, &Evaluation::feasible);
  return std::min(1.0, gain_in_value(first.objectives.front(), before, now));
}

Convergence judge_convergence(const EvaluationRefs& evaluations, double gain, bool turns_taken) {
  constexpr double converged_gain = 0.015;
  const auto quarter = std::span(evaluations).last(evaluations.size() / 4);
  return 2 * std::ranges::count_if(quarter, has_failed) > std::ssize(quarter) ? Convergence::failing
         : !turns_taken                                                       ? Convergence::early
         : gain < converged_gain ? Convergence::converged
                                 : Convergence::gaining;
}

}  // namespace fluxfront
