#include "optimizer/cli/design_sheet.hpp"

#include <fmt/core.h>

#include "optimizer/analysis/design_json.hpp"
#include "optimizer/cli/console.hpp"
#include "problems/study/input_rules.hpp"
#include "problems/units/display.hpp"
#include "problems/words.hpp"

namespace fluxfront {
namespace {

constexpr int sheet_digits = 5;

struct Breach {
  ValidityLimit where;
  double excess = 0;
};

std::vector<Breach> breaches(const Study& study, const Evaluation& evaluation) {
  std::vector<Breach> found;
  for (std::size_t i = 0; i < evaluation.excesses.size(); ++i) {
    const auto* limit = std::get_if<ValidityLimit>(&study.constraints[i].rule);
    if (limit != nullptr && evaluation.excesses[i] > rounding_allowance) {
      found.push_back({*limit, evaluation.excesses[i]});
    }
  }
  return found;
}

TextRows output_rows(const Study& study, const Evaluation& evaluation) {
  TextRows rows;
  if (study.points.size() > 1) {
    rows.push_back(names_of(study.points));
    rows.back().insert(rows.back().begin(), "");
  }
  const std::vector<OutputInfo>& outputs = study.model->info().outputs;
  for (std::size_t i = 0; i < outputs.size(); ++i) {
    rows.push_back({outputs[i].name});
    for (const OperatingPoint& point : study.points) {
      rows.back().push_back(show_quantity(evaluation.results[point.first_output_result + i],
                                          outputs[i].unit, sheet_digits));
    }
    rows.back().push_back(study.points.size() == 1 ? outputs[i].meaning : "");
  }
  return rows;
}

Json flattened(const Json& points, const char* part) {
  Json flat = Json::object();
  for (const auto& point : points.items()) {
    for (const auto& entry : point.value()[part].items()) {
      const auto same = [&](const Json& other) {
        return other[part][entry.key()] == entry.value();
      };
      if (std::all_of(points.begin(), points.end(), same)) {
        flat[entry.key()] = entry.value();
      }
      if (points.size() > 1) {
        flat[point.key() + "." + entry.key()] = entry.value();
      }
    }
  }
  return flat;
}

}  // namespace

std::string design_sheet(const Study& study, const Evaluation& evaluation) {
  const auto values = [](const auto& quantities, const std::vector<double>& numbers,
                         std::size_t first = 0) {
    TextRows rows;
    for (std::size_t i = first; i < numbers.size(); ++i) {
      rows.push_back({quantities[i].name, show_value(quantities[i], numbers[i], sheet_digits)});
    }
    return rows;
  };
  TextRows constraints;
  for (std::size_t i = 0; i < study.constraints.size(); ++i) {
    const double excess = evaluation.excesses[i];
    if (!study.constraints[i].is_validity_limit()) {
      constraints.push_back({study.constraints[i].text,
                             excess > rounding_allowance
                                 ? "BROKEN by " + show_percent(excess)
                                 : fmt::format("margin {:.1f} %", std::abs(100 * excess))});
    }
  }
  std::string text =
      titled("Variables", values(study.variables, evaluation.design)) +
      titled("Outputs", study.model ? output_rows(study, evaluation) : TextRows()) +
      titled("Formulas", values(study.results, evaluation.results, study.output_result_count())) +
      titled("Objectives", values(study.objectives, evaluation.objectives)) +
      titled("Constraints", constraints);
  return text.erase(text.find_last_not_of('\n') + 1);
}

std::string design_sheet_json(const Study& study, const Evaluation& evaluation) {
  const Json design = design_json(study, evaluation);
  Json json{{"model", study.model ? Json(study.model->info().name) : Json()},
            {"inputs", study.model ? flattened(design["points"], "inputs") : design["variables"]},
            {"outputs", study.model ? flattened(design["points"], "outputs") : design["formulas"]},
            {"limits_exceeded", Json::array()}};
  Json& exceeded = json["limits_exceeded"];
  for (const Breach& breach : breaches(study, evaluation)) {
    const std::string& name = study.model->info().limits[breach.where.limit].name;
    if (std::find(exceeded.begin(), exceeded.end(), name) == exceeded.end()) {
      exceeded.push_back(name);
    }
  }
  if (const auto& failure = evaluation.failure) {
    json["impossible"] = {{"reason", failure->reason},
                          {"detail", failure->detail},
                          {"excess", failure->excess ? Json(*failure->excess) : Json()}};
  }
  if (!study.objectives.empty()) {
    json.update(design);
    json["feasible"] = evaluation.feasible();
    json["margins"] = Json::object();
    for (std::size_t i = 0; i < evaluation.excesses.size(); ++i) {
      json["margins"][study.constraints[i].text] = 0 - evaluation.excesses[i];
    }
  }
  return json_text(json);
}

std::vector<std::string> limit_warnings(const Study& study, const Evaluation& evaluation) {
  std::vector<std::string> warnings;
  for (const Breach& breach : breaches(study, evaluation)) {
    const LimitInfo& limit = study.model->info().limits[breach.where.limit];
    warnings.push_back(
        fmt::format("warning: {}{} is {} beyond the model's validity limit ({}). {}", limit.name,
                    study.points.size() > 1 ? " at " + study.points[breach.where.point].name : "",
                    show_percent(breach.excess), describe_limit(limit), limit.reason));
  }
  return warnings;
}

std::string failure_text(const Study& study, const Impossible& failure) {
  TextRows rows;
  for (const auto& [name, value] : failure.known_outputs) {
    const std::vector<OutputInfo>& outputs = study.model->info().outputs;
    const auto index = find_word(names_of(outputs), name);
    rows.push_back({name, show_quantity(value, index ? outputs[*index].unit : "1")});
  }
  return fmt::format("The design is impossible: {}. {}\n{}", failure.reason, failure.detail,
                     aligned(rows, "l", "  "));
}

}  // namespace fluxfront
