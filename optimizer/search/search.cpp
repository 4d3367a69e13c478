#include "optimizer/search/search.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include "optimizer/front/front.hpp"
#include "optimizer/search/automatic/auto_search.hpp"
#include "optimizer/search/stock.hpp"

namespace fluxfront {
namespace {

constexpr std::size_t stock_population = 100;

/// Infinite if a variable is real.
double design_count(const Encoding& encoding) {
  double count =
      encoding.integer_count() == encoding.size() ? 1 : std::numeric_limits<double>::infinity();
  for (std::size_t gene = encoding.size() - encoding.integer_count(); gene < encoding.size();
       ++gene) {
    count *= encoding.upper()[gene] + 1;
  }
  return count;
}

/// Evaluates all designs of a discrete study, as far as the budget goes.
void evaluate_every_design(const Encoding& encoding, Ledger& ledger) {
  constexpr std::size_t batch_size = 1024;
  std::vector<double> genes = encoding.lower();
  bool more = true;
  while (more && ledger.remaining() > 0) {
    std::vector<Design> batch;
    while (more && batch.size() < batch_size) {
      batch.push_back(encoding.decode(genes));
      more = false;
      for (std::size_t gene = 0; gene < genes.size() && !more; ++gene) {
        more = genes[gene] < encoding.upper()[gene];
        genes[gene] = more ? genes[gene] + 1 : 0;
      }
    }
    ledger.evaluate(batch);
  }
}

std::vector<Design> random_designs(const Encoding& encoding, std::size_t count, Random& random) {
  const std::size_t reals = encoding.size() - encoding.integer_count();
  std::vector<Design> designs;
  std::vector<double> genes(encoding.size());
  while (designs.size() < count) {
    for (std::size_t gene = 0; gene < genes.size(); ++gene) {
      genes[gene] =
          gene < reals ? std::lerp(encoding.lower()[gene], encoding.upper()[gene], random.uniform())
                       : std::floor(random.between(0, encoding.upper()[gene] + 1));
    }
    designs.push_back(encoding.decode(genes));
  }
  return designs;
}

/// Up to `count` of the ledger's designs: their front, then those nearest to feasible, latest
/// first.
EvaluationRefs best_known(const Study& study, const Ledger& ledger, std::size_t count) {
  EvaluationRefs all;
  for (const Evaluation& evaluation : ledger.evaluations()) {
    all.push_back(&evaluation);
  }
  EvaluationRefs best = select_front(study, all, count);
  const EvaluationRefs front = best;
  const auto last = all.begin() + static_cast<std::ptrdiff_t>(std::min(count, all.size()));
  std::ranges::partial_sort(all, last, {}, [](const Evaluation* one) {
    return std::tuple(one->failure.has_value(), one->violation(), ~one->id);
  });
  std::copy_if(all.begin(), last, std::back_inserter(best),
               [&](const Evaluation* one) { return std::ranges::count(front, one) == 0; });
  best.resize(std::min(best.size(), count));
  return best;
}

pagmo::population population_of(const EvaluationRefs& designs, const LedgerBfe& bfe,
                                Random& random) {
  pagmo::population population(bfe.problem(), 0, static_cast<unsigned>(random.bits()));
  for (const Evaluation* design : designs) {
    population.push_back(bfe.encoding().encode(design->design), bfe.problem().fitness_of(*design));
  }
  return population;
}

/// Starts from the best designs known, unless `afresh`, and from random ones if they are too few.
void run_stock(const std::shared_ptr<const Study>& study, const SearchSettings& settings,
               bool afresh, Ledger& ledger, Random& random) {
  const LedgerBfe bfe(study, ConstraintHandling::ranked, ledger);
  const std::size_t size = settings.population.value_or(stock_population);
  EvaluationRefs members = afresh ? EvaluationRefs() : best_known(*study, ledger, size);
  const EvaluationRefs added =
      ledger.evaluate(random_designs(bfe.encoding(), size - members.size(), random));
  if (ledger.remaining() == 0) {
    throw BudgetSpent();
  }
  members.insert(members.end(), added.begin(), added.end());
  const auto run = settings.algorithm == Algorithm::moead ? run_moead : run_nsga2;
  run(population_of(members, bfe, random), bfe, random);
}

/// Returns if it converges. The ledger keeps the budget.
void run_automatic(const std::shared_ptr<const Study>& study, const SearchSettings& settings,
                   Ledger& ledger, Random& random, bool& turns_taken) {
  const LedgerBfe bfe(study, ConstraintHandling::inequalities, ledger);
  AutoSearchOptions options{.evaluations = std::numeric_limits<std::size_t>::max(),
                            .front_size = settings.front_size,
                            .seed = random.bits()};
  options.population = settings.population.value_or(options.population);
  const EvaluationRefs known = best_known(
      *study, ledger, std::max({settings.front_size, options.population, automatic::opening_size}));
  // The ledger has all that the result holds.
  automatic::evolve(population_of(known, bfe, random), options, pagmo::bfe(bfe), turns_taken);
}

}  // namespace

SearchEnd search(const std::shared_ptr<const Study>& study, const SearchSettings& settings,
                 const std::vector<Design>& first_designs, Ledger& ledger, bool& turns_taken) {
  const Encoding encoding(study->variables);
  const double designs = design_count(encoding);
  Random random(settings.seed, ledger.evaluations().size());
  ledger.evaluate(first_designs);
  const auto known = [&] { return static_cast<double>(ledger.evaluations().size()); };
  // Trying them all settles the matter, where that costs little more than was spent already.
  const auto few_left = [&] {
    return designs <=
           std::min(10 * known() + 1000, known() + static_cast<double>(ledger.remaining()));
  };
  bool stuck = false;
  while (ledger.remaining() > 0 && encoding.size() > 0 && !few_left()) {
    const double before = known();
    try {
      if (settings.algorithm != Algorithm::automatic) {
        run_stock(study, settings, stuck, ledger, random);
      } else if (run_automatic(study, settings, ledger, random, turns_taken); !few_left()) {
        return SearchEnd::converged;
      }
    } catch (const BudgetSpent&) {
      break;
    } catch (const NothingNew&) {
      if (stuck && known() == before) {
        break;
      }
      stuck = true;
    }
  }
  if (std::isfinite(designs)) {
    evaluate_every_design(encoding, ledger);
  }
  return known() >= designs || ledger.remaining() > 0 ? SearchEnd::exhausted
                                                      : SearchEnd::budget_spent;
}

}  // namespace fluxfront
