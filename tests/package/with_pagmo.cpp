// with_pagmo STUDY: optimises a study through the headers that need pagmo.

#include <fluxfront/auto_search.hpp>
#include <fluxfront/study.hpp>
#include <fluxfront/study_problem.hpp>
#include <pagmo/algorithm.hpp>

// NOLINTNEXTLINE(bugprone-exception-escape): an exception is to fail the check.
int main(int /*argc*/, char** argv) {
  const pagmo::problem problem{fluxfront::StudyProblem{fluxfront::open_study(argv[1])}};
  const pagmo::algorithm search{fluxfront::AutoSearch{{.evaluations = 300}}};
  return search.evolve(pagmo::population(problem)).size() > 0 ? 0 : 1;
}
