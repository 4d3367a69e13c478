#include "optimizer/search/ledger_bfe.hpp"

namespace fluxfront {
namespace {

constexpr std::size_t most_known_in_a_row = 5000;

}  // namespace

LedgerBfe::LedgerBfe(const std::shared_ptr<const Study>& study, ConstraintHandling handling,
                     Ledger& ledger)
    : state_(std::make_shared<State>(
          State{StudyProblem(study, handling), Encoding(study->variables), ledger})) {}

pagmo::vector_double LedgerBfe::fitness(const pagmo::vector_double& genes) const {
  Ledger& ledger = state_->ledger;
  const std::size_t size = encoding().size();
  std::vector<Design> designs;
  designs.reserve(genes.size() / size);
  for (std::size_t first = 0; first < genes.size(); first += size) {
    designs.push_back(encoding().decode(std::span(genes).subspan(first, size)));
  }
  const std::size_t remaining = ledger.remaining();
  const std::vector<const Evaluation*> results = ledger.evaluate(designs);
  if (ledger.remaining() == 0) {
    throw BudgetSpent();
  }
  std::size_t& known = state_->known_in_a_row;
  known = ledger.remaining() == remaining ? known + designs.size() : 0;
  if (known > most_known_in_a_row) {
    known = 0;
    throw NothingNew();
  }
  pagmo::vector_double fitness;
  for (const Evaluation* result : results) {
    const pagmo::vector_double one = problem().fitness_of(*result);
    fitness.insert(fitness.end(), one.begin(), one.end());
  }
  return fitness;
}

}  // namespace fluxfront
