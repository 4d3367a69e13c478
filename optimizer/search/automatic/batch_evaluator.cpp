#include "optimizer/search/automatic/batch_evaluator.hpp"

#include <algorithm>
#include <span>

#include "problems/study/evaluation.hpp"

namespace fluxfront::automatic {

std::vector<Request> candidates_at(std::vector<Position> positions) {
  std::vector<Request> requests;
  requests.reserve(positions.size());
  for (Position& position : positions) {
    requests.push_back({std::move(position)});
  }
  return requests;
}

Samples BatchEvaluator::evaluate(const std::vector<Request>& requests) {
  Samples samples;
  std::vector<double> genes;
  genes.reserve(requests.size() * space_.size());
  for (const Request& request :
       std::span(requests).first(std::min(requests.size(), budget_ - spent_))) {
    Sample& sample = *samples.emplace_back(std::make_shared<Sample>());
    sample.position = space_.snapped(request.position);
    sample.genes = space_.genes_at(sample.position);
    genes.insert(genes.end(), sample.genes.begin(), sample.genes.end());
  }
  const std::vector<double> fitness = samples.empty() ? std::vector<double>() : fitness_(genes);
  const std::size_t width = layout_.objectives + layout_.tolerances.size();
  for (std::size_t i = 0; i < samples.size(); ++i) {
    samples[i]->fitness.assign(fitness.data() + i * width, fitness.data() + (i + 1) * width);
    interpret(*samples[i]);
  }
  spent_ += samples.size();
  return samples;
}

SamplePtr BatchEvaluator::adopt(std::vector<double> genes, std::vector<double> fitness) const {
  auto sample = std::make_shared<Sample>();
  sample->position = space_.position_of(genes);
  sample->genes = std::move(genes);
  sample->fitness = std::move(fitness);
  interpret(*sample);
  return sample;
}

void BatchEvaluator::interpret(Sample& sample) const {
  const std::size_t objectives = layout_.objectives;
  sample.values = sample.fitness;
  for (std::size_t i = 0; i < layout_.tolerances.size(); ++i) {
    sample.values[objectives + i] -= layout_.tolerances[i];
    if (i < layout_.equalities) {
      sample.values.push_back(-sample.fitness[objectives + i] - layout_.tolerances[i]);
    }
  }
  sample.assess(objectives);
  const double least = *std::min_element(sample.costs.begin(), sample.costs.begin() + objectives);
  if (!sample.failed && least >= stand_in_objective &&
      (sample.violation > 0 || layout_.tolerances.empty())) {
    sample.failed = true;
    sample.violation += least / stand_in_objective;
  }
}

}  // namespace fluxfront::automatic
