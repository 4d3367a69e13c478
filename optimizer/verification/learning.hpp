#pragma once

#include "optimizer/store/run_record.hpp"
#include "optimizer/verification/verdict.hpp"

// What `refine` learns from verdicts. All of them have a field with results.
namespace fluxfront {

/// Up to `count` of `front` to solve next: those of `first`, then the ones whose variables lie
/// farthest from all that are chosen or `known`.
std::vector<Design> designs_to_learn_from(const Study& study, const std::vector<Evaluation>& front,
                                          const std::vector<Evaluation>& first,
                                          const std::vector<Verdict>& known, std::size_t count);

/// `study` with corrections fitted to `known`. Each constraint gets a reserve of 2.5 times the rms
/// error with which the other designs predict it for each one.
Study corrected_study(const Study& study, const std::vector<Verdict>& known);

/// The errors of the main output.
FieldCheck measure_errors(const std::vector<Verdict>& checks);

}  // namespace fluxfront
