#include "optimizer/search/search.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include "optimizer/front/front.hpp"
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
Designs best_known(const Study& study, const Ledger& ledger, std::size_t count) {
  Designs all;
  for (const Evaluation& evaluation : ledger.evaluations()) {
    all.push_back(&evaluation);
  }
  Designs best = select_front(study, all, count);
  const Designs front = best;
  const auto last = all.begin() + static_cast<std::ptrdiff_t>(std::min(count, all.size()));
  std::ranges::partial_sort(all, last, {}, [](const Evaluation* one) {
    return std::tuple(one->failure.has_value(), one->violation(), ~one->id);
  });
  std::copy_if(all.begin(), last, std::back_inserter(best),
               [&](const Evaluation* one) { return std::ranges::count(front, one) == 0; });
  best.resize(std::min(best.size(), count));
  return best;
}

pagmo::population population_of(const Designs& designs, const LedgerBfe& bfe, Random& random) {
  pagmo::population population(bfe.problem(), 0, static_cast<unsigned>(random.bits()));
  for (const Evaluation* design : designs) {
    population.push_back(bfe.encoding().encode(design->design), bfe.problem().fitness_of(*design));
  }
  return population;
}

/// Starts from `members`, and from random designs if they are too few.
[[noreturn]] void run_stock(const std::shared_ptr<const Study>& study,
                            const SearchSettings& settings, Designs members, Ledger& ledger,
                            Random& random) {
  const LedgerBfe bfe(study, ConstraintHandling::ranked, ledger);
  const std::size_t missing = settings.population.value_or(stock_population) - members.size();
  const Designs added = ledger.evaluate(random_designs(bfe.encoding(), missing, random));
  if (ledger.remaining() == 0) {
    throw BudgetSpent();
  }
  members.insert(members.end(), added.begin(), added.end());
  const auto run = settings.algorithm == Algorithm::moead ? run_moead : run_nsga2;
  run(population_of(members, bfe, random), bfe, random);
  std::abort();
}

}  // namespace

SearchEnd search(const std::shared_ptr<const Study>& study, const SearchSettings& settings,
                 const std::vector<Design>& first_designs, Ledger& ledger) {
  const Encoding encoding(study->variables);
  const double designs = design_count(encoding);
  Random random(settings.seed, ledger.evaluations().size());
  const std::size_t population = settings.population.value_or(stock_population);
  ledger.evaluate(first_designs);
  const auto known = [&] { return static_cast<double>(ledger.evaluations().size()); };
  bool fresh_start = false;
  while (ledger.remaining() > 0 && designs > 4 * known() + 100) {
    const double before = known();
    try {
      run_stock(study, settings, fresh_start ? Designs{} : best_known(*study, ledger, population),
                ledger, random);
    } catch (const BudgetSpent&) {
      break;
    } catch (const NothingNew&) {
      if (fresh_start && known() == before) {
        return SearchEnd::exhausted;
      }
      fresh_start = true;
    }
  }
  if (std::isfinite(designs)) {
    evaluate_every_design(encoding, ledger);
  }
  return known() >= designs ? SearchEnd::exhausted : SearchEnd::budget_spent;
}

}  // namespace fluxfront
