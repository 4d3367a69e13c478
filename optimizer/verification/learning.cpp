#include "optimizer/verification/learning.hpp"

#include <algorithm>
#include <cmath>

namespace fluxfront {
namespace {

double design_distance(const Study& study, const Design& one, const Design& other) {
  double squares = 0;
  for (std::size_t i = 0; i < one.size(); ++i) {
    const double span = study.variables[i].upper - study.variables[i].lower;
    squares += span > 0 ? std::pow((one[i] - other[i]) / span, 2) : 0;
  }
  return squares;
}

/// Without reserves. `left_out` may be null.
Study fitted_to(Study study, const std::vector<Verdict>& known, const Verdict* left_out) {
  std::map<std::size_t, std::vector<FieldSample>> samples;
  study.fitted_solves = 0;
  for (const Verdict& verdict : known) {
    for (std::size_t i = 0; &verdict != left_out && i < verdict.points.size(); ++i) {
      samples[verdict.points[i].at.point].push_back(verdict.points[i].sample);
      ++study.fitted_solves;
    }
  }
  const std::size_t main = known.front().points.front().outputs.front().output;
  for (std::size_t point = 0; point < study.points.size(); ++point) {
    study.points[point].correction = samples.contains(point)
                                         ? std::optional(fit_correction(samples[point], main))
                                         : std::nullopt;
  }
  for (Constraint& constraint : study.constraints) {
    constraint.reserve = 0;
  }
  return study;
}

}  // namespace

std::vector<Design> designs_to_learn_from(const Study& study, const std::vector<Evaluation>& front,
                                          const std::vector<Evaluation>& first,
                                          const std::vector<Verdict>& known, std::size_t count) {
  std::vector<Design> taken;
  const auto isolation = [&](const Evaluation& candidate) {
    double nearest = unbounded;
    for (const Design& design : taken) {
      nearest = std::min(nearest, design_distance(study, candidate.design, design));
    }
    for (const Verdict& verdict : known) {
      nearest = std::min(nearest, design_distance(study, candidate.design, verdict.model.design));
    }
    return nearest;
  };
  while (taken.size() < count) {
    const bool is_given = taken.size() < first.size();
    const Evaluation& next =
        is_given ? first[taken.size()] : *std::ranges::max_element(front, {}, isolation);
    if (!is_given && isolation(next) == 0) {
      break;
    }
    taken.push_back(next.design);
  }
  return taken;
}

Study corrected_study(const Study& study, const std::vector<Verdict>& known) {
  constexpr double deviations = 2.5;
  std::vector<double> squares(study.constraints.size());
  for (const Verdict& verdict : known) {
    const Evaluation predicted = evaluate(fitted_to(study, known, &verdict), verdict.model.design);
    for (std::size_t i = 0; i < predicted.excesses.size(); ++i) {
      squares[i] += std::pow(constraint_error(study, i, predicted, *verdict.field), 2);
    }
  }
  Study corrected = fitted_to(study, known, nullptr);
  for (std::size_t i = 0; i < squares.size(); ++i) {
    const double rms = std::sqrt(squares[i] / static_cast<double>(known.size()));
    const bool is_quantity = study.constraints[i].unmet.empty();
    corrected.constraints[i].reserve = is_quantity && rms > 1e-6 ? deviations * rms : 0;
  }
  return corrected;
}

FieldCheck measure_errors(const std::vector<Verdict>& checks) {
  FieldCheck found;
  for (const Verdict& verdict : checks) {
    for (const PointCheck& check : verdict.points) {
      if (const OutputCheck& main = check.outputs.front(); !main.is_negligible()) {
        const double error = error_of(main.model, main.field.value);
        found.output = main.field.name;
        ++found.solves;
        found.rms += error * error;
        found.worst = std::max(found.worst, std::abs(error));
        found.rms_before +=
            std::pow(error_of(check.sample.model[main.output], main.field.value), 2);
      }
    }
  }
  const auto count = static_cast<double>(std::max<std::size_t>(found.solves, 1));
  found.rms = std::sqrt(found.rms / count);
  found.rms_before = std::sqrt(found.rms_before / count);
  return found;
}

}  // namespace fluxfront
