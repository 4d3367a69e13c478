#include "optimizer/verification/instants.hpp"

#include <algorithm>
#include <cmath>

#include "problems/study/input_rules.hpp"

namespace fluxfront {
namespace {

void settle(const ModelInfo& info, InputValues& inputs) {
  for (std::size_t i = 0; i < info.inputs.size(); ++i) {
    if (info.inputs[i].kind != InputKind::list) {
      inputs.numbers[i] = settled_input(info.inputs[i], inputs.numbers[i]);
    }
  }
}

/// The columns are the inputs, then what the mission watches, then the time.
Result<std::vector<Table>> input_courses(Study study, const Design& design) {
  for (Mission& mission : study.missions) {
    mission.course.clear();
    for (const Slot slot : study.points[mission.point].input_slots) {
      mission.course.push_back({{}, slot});
    }
    for (const Watch& watch : mission.watches) {
      mission.course.push_back({{}, watch.operand});
    }
    mission.course.push_back({{}, mission.time});
  }
  constexpr std::size_t rows = 50;
  return courses_of(study, design, rows);
}

/// Of the constraints on what is watched; -1 without any.
double excess_of(const Watch& watch, double peak, const Study& study, const Evaluation& design) {
  double excess = watch.kind == Watch::Kind::worst_excess ? peak : -1;
  for (std::size_t i = 0; i < study.constraints.size(); ++i) {
    const auto* comparison = std::get_if<Comparison>(&study.constraints[i].rule);
    if (comparison != nullptr && watch.kind == Watch::Kind::peak &&
        comparison->smaller == watch.result) {
      excess = std::max(excess, design.excesses[i]);
    }
  }
  return excess;
}

std::optional<std::size_t> worst_row(const Mission& mission, const Table& course,
                                     const Study& study, const Evaluation& design) {
  std::optional<std::size_t> row;
  double worst = -1;
  for (std::size_t i = 0; i < mission.watches.size(); ++i) {
    const std::vector<double>& values =
        course.columns[study.model->info().inputs.size() + i].values;
    const auto peak = std::ranges::max_element(values);
    const double excess = excess_of(mission.watches[i], *peak, study, design);
    const bool between = *peak - std::max(values.front(), values.back()) > 1e-3 * std::abs(*peak);
    if (between && excess > worst) {
      worst = excess;
      row = peak - values.begin();
    }
  }
  return row;
}

void add_instants(const Mission& mission, const Table& course, const Study& study,
                  const Evaluation& design, std::vector<FieldPoint>& points) {
  const std::vector<double>& times = course.columns.back().values;
  const OperatingPoint& point = study.points[mission.point];
  const auto add = [&](const char* instant, std::size_t row) {
    InputValues inputs = point.fixed_inputs;
    for (std::size_t i = 0; i < inputs.numbers.size(); ++i) {
      if (study.model->info().inputs[i].kind != InputKind::list) {
        inputs.numbers[i] = course.columns[i].values[row];
      }
    }
    settle(study.model->info(), inputs);
    point.choose_lists(inputs);
    points.push_back({mission.point, instant, times[row], std::move(inputs)});
  };
  add("start", 0);
  if (const auto row = worst_row(mission, course, study, design)) {
    add("worst", *row);
  } else {
    add("middle", std::ranges::lower_bound(times, times.back() / 2) - times.begin());
  }
  add("end", times.size() - 1);
}

}  // namespace

std::string FieldPoint::title(const Study& study) const {
  return study.points[point].name + (instant.empty() ? "" : ", " + instant);
}

InputValues settled_inputs(const Study& study, std::size_t point, const Evaluation& design) {
  InputValues inputs = inputs_at(study.points[point], design);
  settle(study.model->info(), inputs);
  return inputs;
}

std::vector<FieldPoint> field_points(const Study& study, const Evaluation& design) {
  std::vector<FieldPoint> points;
  for (std::size_t point = 0; point + study.missions.size() < study.points.size(); ++point) {
    points.push_back({.point = point, .inputs = settled_inputs(study, point, design)});
  }
  if (!study.missions.empty()) {
    const auto courses = input_courses(study, design.design);
    if (const auto* failure = std::get_if<Impossible>(&courses)) {
      throw std::runtime_error("A mission cannot be followed: " + failure->reason + ".");
    }
    for (std::size_t i = 0; i < study.missions.size(); ++i) {
      add_instants(study.missions[i], std::get<std::vector<Table>>(courses)[i], study, design,
                   points);
    }
  }
  return points;
}

}  // namespace fluxfront
