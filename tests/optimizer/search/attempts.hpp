#pragma once

#include <tbb/global_control.h>

#include "optimizer/front/front.hpp"
#include "optimizer/search/search.hpp"
#include "optimizer/study_file/load.hpp"
#include "tests/support/source_tree.hpp"

namespace fluxfront::testing {

using StudyPtr = std::shared_ptr<const Study>;

inline StudyPtr study_of(const std::string& text) {
  return load_study_text(text, "study.yaml", {}).study;
}

inline StudyPtr stored(const std::string& name) {
  return load_study(source_path("tests/data/" + name + ".yaml"), {}).study;
}

struct Attempt {
  std::size_t budget = 2000;
  Algorithm algorithm = Algorithm::automatic;
  std::uint64_t seed = 1;
  std::optional<std::size_t> population;
  std::size_t threads = 1;
  std::vector<Design> first_designs;
  std::vector<Evaluation> earlier;
  Ledger::Hooks hooks;
};

struct Searched {
  StudyPtr study;
  SearchEnd end = SearchEnd::budget_spent;
  std::vector<Evaluation> evaluations;
  bool turns_taken = false;

  [[nodiscard]] EvaluationRefs front() const {
    EvaluationRefs all;
    for (const Evaluation& evaluation : evaluations) {
      all.push_back(&evaluation);
    }
    return select_front(*study, all, 100);
  }
  [[nodiscard]] double volume(const Scale& scale) const {
    return hypervolume(*study, front(), scale);
  }
  [[nodiscard]] double best() const { return front().at(0)->objectives.front(); }
};

inline Searched run(const StudyPtr& study, const Attempt& plan) {
  const tbb::global_control limit(tbb::global_control::max_allowed_parallelism, plan.threads);
  const auto dispatcher = make_thread_dispatcher(study, plan.threads);
  Ledger ledger(*dispatcher, plan.hooks);
  ledger.replay(plan.earlier);
  ledger.adopt_replayed();
  ledger.set_budget(plan.budget);
  bool turns_taken = false;
  const SearchEnd end =
      search(study, {.algorithm = plan.algorithm, .seed = plan.seed, .population = plan.population},
             plan.first_designs, ledger, turns_taken);
  return {study, end, {ledger.evaluations().begin(), ledger.evaluations().end()}, turns_taken};
}

inline const Scale unit_square{{0, 0}, {1, 1}};

}  // namespace fluxfront::testing
