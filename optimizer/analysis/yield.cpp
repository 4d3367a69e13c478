#include "optimizer/analysis/yield.hpp"

#include <tbb/global_control.h>
#include <tbb/parallel_for.h>
#include <tbb/task_arena.h>

#include <algorithm>
#include <cmath>
#include <numeric>

#include "optimizer/search/interruption.hpp"
#include "optimizer/search/random.hpp"

namespace fluxfront {
namespace {

using Deviations = std::vector<double>;

/// Evaluates one built device at a time, with the statistics held at the study's values.
class BuiltDevice {
 public:
  BuiltDevice(const Study& study, Design design) : study_(study), design_(std::move(design)) {
    std::vector<Recorded> statistics;
    for (const Stage& stage : study.stages) {
      if (const auto* aggregate = std::get_if<Aggregate>(&stage.action)) {
        statistics.push_back({{}, stage.slot});
        test_each_sample(*aggregate, stage.slot);
      }
    }
    held_ = statistics_in_study(study, statistics);
    // A tolerance is how a sample's value gets into a slot.
    for (const Recorded& statistic : statistics) {
      study_.tolerances.push_back({.deviation = statistic.slot});
    }
    // Points with tolerances of their own agree in the nominal design alone.
    std::erase_if(study_.stages, [](const Stage& stage) {
      return !std::holds_alternative<ModelCall>(stage.action);
    });
  }

  [[nodiscard]] Evaluation at(Deviations deviations) const {
    deviations.insert(deviations.end(), held_.begin(), held_.end());
    return evaluate(study_, design_, {deviations});
  }

 private:
  void test_each_sample(const Aggregate& aggregate, Slot slot) {
    for (Constraint& constraint : study_.constraints) {
      auto* comparison = std::get_if<Comparison>(&constraint.rule);
      if (comparison == nullptr) {
        continue;
      }
      if (aggregate.statistic == Statistic::lowest && comparison->larger == slot) {
        comparison->larger = aggregate.operand;
      }
      if (aggregate.statistic == Statistic::highest && comparison->smaller == slot) {
        comparison->smaller = aggregate.operand;
      }
    }
  }

  /// Over those of the study's samples at which the design is possible.
  [[nodiscard]] std::vector<double> statistics_in_study(
      Study study, const std::vector<Recorded>& statistics) const {
    study.results = statistics;
    study.objectives.clear();
    study.constraints.clear();
    std::erase_if(study.stages, [](const Stage& stage) {
      return std::holds_alternative<Agreement>(stage.action);
    });
    Evaluation found = evaluate(study, design_);
    if (found.failure) {
      std::vector<Deviations> possible = study.samples;
      std::erase_if(possible, [&](const Deviations& sample) {
        return evaluate(study, design_, {sample}).failure.has_value();
      });
      found = possible.empty() ? found : evaluate(study, design_, possible);
    }
    found.results.resize(statistics.size(), std::nan(""));
    return found.results;
  }

  Study study_;
  Design design_;
  std::vector<double> held_;
};

std::vector<std::size_t> scattered_results(const Study& study) {
  std::vector<std::size_t> places(study.objectives.empty() ? study.results.size() : 0);
  std::iota(places.begin(), places.end(), 0);
  for (const Spread& spread : study.spreads) {
    places.push_back(spread.nominal);
  }
  return places;
}

SampleSpread spread_of_samples(const Quantity& quantity, double nominal,
                               std::vector<double> values) {
  std::erase_if(values, [](double value) { return std::isnan(value); });
  values.resize(std::max<std::size_t>(values.size(), 1), std::nan(""));
  std::ranges::sort(values);
  const auto count = static_cast<double>(values.size());
  const auto percentile = [&](double share) {
    const double place = share * (count - 1);
    return std::lerp(values[static_cast<std::size_t>(place)],
                     values[static_cast<std::size_t>(std::ceil(place))], place - std::floor(place));
  };
  const double mean = std::clamp(std::accumulate(values.begin(), values.end(), 0.0) / count,
                                 values.front(), values.back());
  double squares = 0;
  for (const double value : values) {
    squares += (value - mean) * (value - mean);
  }
  SampleSpread spread{quantity, nominal, mean, std::sqrt(squares / (count - 1))};
  spread.lowest = values.front();
  spread.percentile_5 = percentile(0.05);
  spread.percentile_95 = percentile(0.95);
  spread.highest = values.back();
  return spread;
}

/// Calls `take` for each sample, in order.
void draw_samples(const BuiltDevice& device, std::size_t tolerances, const YieldSettings& settings,
                  const std::function<void(const Evaluation&)>& take) {
  const std::size_t threads = settings.threads == 0 ? available_cores() : settings.threads;
  const tbb::global_control allowance(tbb::global_control::max_allowed_parallelism, threads);
  tbb::task_arena arena(static_cast<int>(threads));
  Random random(settings.seed);
  for (std::size_t first = 0; first < settings.samples; first += chunk_designs) {
    std::vector<Deviations> drawn(std::min(chunk_designs, settings.samples - first),
                                  Deviations(tolerances));
    for (Deviations& deviations : drawn) {
      std::ranges::generate(deviations, [&] { return random.between(-1, 1); });
    }
    std::vector<Evaluation> results(drawn.size());
    arena.execute([&] {
      tbb::parallel_for(std::size_t{0}, drawn.size(), [&](std::size_t i) {
        results[i] = interruption_requested() ? throw SearchHalted() : device.at(drawn[i]);
      });
    });
    std::ranges::for_each(results, take);
  }
}

}  // namespace

Proportion proportion_of(std::size_t count, std::size_t samples) {
  const auto total = static_cast<double>(samples);
  const double share = static_cast<double>(count) / total;
  const double pull = deviations_for_95_percent * deviations_for_95_percent / total;
  const double centre = (share + pull / 2) / (1 + pull);
  const double reach = std::sqrt(pull * share * (1 - share) + pull * pull / 4) / (1 + pull);
  return {share, count == 0 ? 0 : centre - reach, count == samples ? 1 : centre + reach};
}

Yield estimate_yield(const Study& study, const Design& design, const YieldSettings& settings) {
  const BuiltDevice device(study, design);
  const std::vector<std::size_t> scattered = scattered_results(study);
  Yield yield{settings};
  std::size_t feasible = 0;
  std::vector<std::size_t> meeting(study.constraints.size());
  std::vector<std::vector<double>> values(scattered.size());
  draw_samples(device, study.tolerances.size(), settings, [&](const Evaluation& sample) {
    if (sample.failure) {
      ++yield.impossible[sample.failure->reason];
      return;
    }
    feasible += sample.feasible() ? 1 : 0;
    for (std::size_t i = 0; i < meeting.size(); ++i) {
      meeting[i] += sample.excesses[i] <= rounding_allowance ? 1 : 0;
    }
    for (std::size_t i = 0; i < scattered.size(); ++i) {
      values[i].push_back(sample.results[scattered[i]]);
    }
  });
  yield.feasible = proportion_of(feasible, settings.samples);
  for (const std::size_t count : meeting) {
    yield.by_constraint.push_back(proportion_of(count, settings.samples));
  }
  const Evaluation nominal = device.at(study.samples.front());
  for (std::size_t i = 0; i < scattered.size(); ++i) {
    yield.spreads.push_back(spread_of_samples(
        study.results[scattered[i]], nominal.failure ? std::nan("") : nominal.results[scattered[i]],
        std::move(values[i])));
  }
  return yield;
}

}  // namespace fluxfront
