#include "optimizer/search/automatic/auto_search.hpp"

#include <algorithm>
#include <cmath>
#include <pagmo/problem.hpp>
#include <stdexcept>
#include <utility>

namespace fluxfront {
namespace {

using automatic::BatchEvaluator;
using automatic::Box;
using automatic::Space;

Box box_of(const pagmo::problem& problem) {
  const auto [lower, upper] = problem.get_bounds();
  const auto finite = [](double bound) { return std::isfinite(bound); };
  if (!std::ranges::all_of(lower, finite) || !std::ranges::all_of(upper, finite)) {
    throw std::invalid_argument(problem.get_name() +
                                " has an infinite bound, but AutoSearch needs finite ones.");
  }
  return {lower, upper};
}

automatic::FitnessLayout layout_of(const pagmo::problem& problem) {
  if (problem.get_nobj() > most_axes) {
    throw std::invalid_argument(problem.get_name() + " has " + std::to_string(problem.get_nobj()) +
                                " objectives, but AutoSearch takes at most six.");
  }
  return {problem.get_nobj(), problem.get_nec(), problem.get_c_tol()};
}

pagmo::vector_double one_by_one(const pagmo::problem& problem, const pagmo::vector_double& genes) {
  pagmo::vector_double all;
  for (std::size_t first = 0; first < genes.size(); first += problem.get_nx()) {
    const double* design = genes.data() + first;
    const pagmo::vector_double fitness = problem.fitness({design, design + problem.get_nx()});
    all.insert(all.end(), fitness.begin(), fitness.end());
  }
  return all;
}

/// A small front would breed poorly, and a large one is slow to keep up with many objectives.
std::size_t working_front_size(std::size_t front_size, std::size_t objectives) {
  return std::clamp<std::size_t>(front_size, 30,
                                 objectives <= 3   ? 500
                                 : objectives == 4 ? 200
                                                   : 100);
}

}  // namespace

AutoSearch::AutoSearch(AutoSearchOptions options) : options_(options) {
  if (options.front_size < 1 || options.population < 4) {
    throw std::invalid_argument(
        "AutoSearch needs a front_size of at least 1 and a population of at least 4.");
  }
}

pagmo::population AutoSearch::evolve(const pagmo::population& population) const {
  bool turns_taken = false;
  return automatic::evolve(population, options_, bfe_, turns_taken);
}

pagmo::population automatic::evolve(const pagmo::population& population,
                                    const AutoSearchOptions& options,
                                    const std::optional<pagmo::bfe>& bfe, bool& turns_taken) {
  // A copy, because the problem counts its evaluations.
  pagmo::problem problem = population.get_problem();
  const std::size_t objectives = problem.get_nobj();
  const auto fitness = [&](const pagmo::vector_double& batch) {
    return bfe ? (*bfe)(problem, batch) : one_by_one(problem, batch);
  };
  const Box whole = box_of(problem);
  // Evolving the result again must not repeat the same search.
  Random random(options.seed, problem.get_fevals());
  std::size_t budget = options.evaluations;
  std::vector<pagmo::vector_double> genes = population.get_x();
  std::vector<pagmo::vector_double> fitnesses = population.get_f();
  for (std::optional<Box> next = whole; next;) {
    const Box box = *std::exchange(next, std::nullopt);
    const Space space(box.lower, box.upper, problem.get_nix());
    BatchEvaluator evaluator(space, layout_of(problem), fitness, budget);
    State state{.space = space,
                .evaluator = evaluator,
                .objectives = objectives,
                .archive = {objectives, working_front_size(options.front_size, objectives)},
                .random = random};
    Samples known;
    for (std::size_t i = 0; i < genes.size(); ++i) {
      known.push_back(evaluator.adopt(genes[i], fitnesses[i]));
    }
    next = search_box(state, known, options.population, box, whole, turns_taken);
    random = state.random;
    budget -= evaluator.spent();
    genes.clear();
    fitnesses.clear();
    for (const SamplePtr& sample :
         next ? state.archive.members() : state.archive.best(options.front_size)) {
      genes.push_back(sample->genes);
      fitnesses.push_back(sample->fitness);
    }
  }
  pagmo::population front(std::move(problem), 0, population.get_seed());
  for (std::size_t i = 0; i < genes.size(); ++i) {
    front.push_back(genes[i], fitnesses[i]);
  }
  return front;
}

}  // namespace fluxfront
