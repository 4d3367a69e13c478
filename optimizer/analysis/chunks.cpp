#include "optimizer/analysis/chunks.hpp"

#include <algorithm>

#include "optimizer/search/interruption.hpp"

namespace fluxfront {

void evaluate_in_chunks(Dispatcher& dispatcher, std::size_t count,
                        const std::function<Design(std::size_t)>& design_at,
                        const std::function<void(const std::vector<Evaluation>&)>& take) {
  for (std::size_t first = 0; first < count; first += chunk_designs) {
    std::vector<Design> designs(std::min(chunk_designs, count - first));
    for (std::size_t i = 0; i < designs.size(); ++i) {
      designs[i] = design_at(first + i);
    }
    std::vector<Evaluation> results(designs.size());
    dispatcher.evaluate(
        designs, [] { return !interruption_requested(); },
        [&](std::size_t place, Evaluation result) { results[place] = std::move(result); });
    if (interruption_requested()) {
      throw SearchHalted();
    }
    take(results);
  }
}

}  // namespace fluxfront
