#pragma once

#include "optimizer/front/front.hpp"

namespace fluxfront {

/// Why a finished run has not converged, unless it has.
enum class Convergence {
  converged,
  /// The front still gained in the last half of the run.
  gaining,
  /// Not every kind of move has had its turn.
  early,
  /// Most of the last evaluations failed.
  failing,
  /// A warning casts doubt on the front.
  in_doubt
};

/// The fraction of its hypervolume, on its own scale, that `front` has gained on the front of the
/// first half of those `evaluations` that did not fail; with one objective, of the best value. If
/// each doubling of a run gains half as much as the one before, as much again is left.
double gain_in_last_half(const Study& study, const EvaluationRefs& evaluations,
                         const EvaluationRefs& front, std::size_t front_size);

/// `turns_taken` tells whether every kind of move has had its turn. Never `in_doubt`.
Convergence judge_convergence(const EvaluationRefs& evaluations, double gain, bool turns_taken);

}  // namespace fluxfront
