#pragma once

#include <map>

#include "optimizer/search/dispatcher.hpp"

namespace fluxfront {

/// Enough designs to keep many threads busy, and few enough to keep memory small.
inline constexpr std::size_t chunk_designs = 2048;

/// Of a normal distribution, 95 % lies within this many standard deviations.
inline constexpr double deviations_for_95_percent = 1.959963984540054;

/// How many designs were impossible, by reason.
using ReasonCounts = std::map<std::string, std::size_t>;

/// Evaluates `count` designs, and holds only a chunk of them at a time. Both functions are called
/// in order and on this thread. Throws SearchHalted once an interruption is requested.
void evaluate_in_chunks(Dispatcher& dispatcher, std::size_t count,
                        const std::function<Design(std::size_t)>& design_at,
                        const std::function<void(const std::vector<Evaluation>&)>& take);

}  // namespace fluxfront
