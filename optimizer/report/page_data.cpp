#include "optimizer/report/page_data.hpp"

#include <fmt/format.h>

#include "optimizer/analysis/model_json.hpp"
#include "optimizer/report/constraint_groups.hpp"
#include "optimizer/report/picture_json.hpp"
#include "optimizer/report/workshop_json.hpp"
#include "optimizer/store/conclusion.hpp"

namespace fluxfront {
namespace {

constexpr std::array design_kinds{"front", "reference", "nearest"};

/// The JSON of `describe(i)` for each place in `items`.
template <typename Items>
Json json_list(const Items& items, const std::function<Json(std::size_t)>& describe) {
  Json list = Json::array();
  for (std::size_t i = 0; i < items.size(); ++i) {
    list.push_back(describe(i));
  }
  return list;
}

/// The designs that decide columns and units. The reference does so only where it is alone.
EvaluationRefs deciding_designs(const std::vector<ReportedDesign>& reported) {
  EvaluationRefs designs;
  for (const ReportedDesign& shown : reported) {
    if (shown.kind != ReportedDesign::Kind::reference || designs.empty()) {
      designs.push_back(&shown.evaluation);
    }
  }
  return designs;
}

/// The study's part of the data: its columns, and all that refers to them by their places.
class StudyDescription {
 public:
  StudyDescription(const Study& study, EvaluationRefs designs)
      : study_(study),
        designs_(std::move(designs)),
        columns_(defining_columns(study, designs_)),
        groups_(group_constraints(study, designs_)),
        result_columns_(study.results.size()) {
    for (std::size_t i = 0; i < columns_.size(); ++i) {
      for (const std::size_t result : columns_[i].results) {
        result_columns_[result] = i;
      }
    }
  }

  [[nodiscard]] Json json() const {
    return {
        {"columns", json_list(columns_, [&](auto i) { return column_json(columns_[i]); })},
        {"constraints", json_list(groups_, [&](auto i) { return group_json(groups_[i]); })},
        {"points", json_list(study_.points, [&](auto i) { return study_.points[i].name; })},
        {"tolerances",
         json_list(study_.tolerances, [&](auto i) { return tolerance(study_.tolerances[i]); })},
        {"samples", study_.samples.size()},
        {"missions", json_list(study_.missions, [&](auto i) { return study_.missions[i].point; })},
        {"spreads", json_list(study_.spreads, [&](auto i) { return spread(study_.spreads[i]); })},
        {"model", study_.model ? model_json(study_.model->info()) : Json()}};
  }

  [[nodiscard]] Json design_json(const ReportedDesign& shown) const {
    const Evaluation& design = shown.evaluation;
    Json json{{"id", design.id},
              {"kind", design_kinds.at(static_cast<std::size_t>(shown.kind))},
              {"titles", shown.titles},
              {"values",
               json_list(columns_, [&](auto i) { return json_number(columns_[i].value(design)); })},
              {"margins",
               json_list(groups_, [&](auto i) { return json_number(groups_[i].margin(design)); })},
              {"drawing", drawing_json(shown.drawing)},
              {"curves", curves_json(study_, shown.curves)},
              {"courses", courses_json(study_, shown.courses)}};
    if (design.failure) {
      json["failure"] = design.failure->reason + ". " + design.failure->detail;
    }
    return json;
  }

 private:
  [[nodiscard]] double magnitude(const DesignColumn& column) const {
    double largest = 0;
    for (const Evaluation* design : designs_) {
      largest = std::fmax(largest, std::abs(column.value(*design)));
    }
    return largest;
  }

  [[nodiscard]] Json column_json(const DesignColumn& column) const {
    Json json = quantity_json(column, magnitude(column));
    if (column.derived) {
      const bool own = std::ranges::count(study_.constants, column.name, &Recorded::name) > 0;
      json["fixed"] = own ? "parameter" : "input";
    }
    if (column.objective) {
      json["objective"] = {{"place", *column.objective},
                           {"maximize", study_.objectives[*column.objective].maximize}};
    }
    if (column.variable) {
      const Variable& variable = study_.variables[*column.variable];
      json["variable"] = {
          {"lower", variable.lower},
          {"upper", variable.nearest(variable.upper)},
          {"discrete", variable.discrete()},
          {"allowsDefault",
           std::abs(variable.nearest(variable.default_value) - variable.default_value) <=
               rounding_allowance * std::abs(variable.default_value)}};
    }
    return json;
  }

  [[nodiscard]] Json group_json(const ConstraintGroup& group) const {
    const Constraint& constraint = study_.constraints[group.members.front()];
    const auto& rule = constraint.rule;
    if (const auto* limit = std::get_if<ValidityLimit>(&rule)) {
      return {{"text", group.text},
              {"rule", group.rule},
              {"validity", true},
              {"reason", study_.model->info().limits[limit->limit].reason}};
    }
    const auto is_zero = [&](Slot slot) { return study_.program.constant_value(slot) == 0.0; };
    const auto& comparison = std::get<Comparison>(rule);
    return {{"text", group.text},
            {"rule", group.rule},
            {"kelvin", constraint.kelvin_per_excess},
            {"fromZero", is_zero(comparison.smaller) || is_zero(comparison.larger)}};
  }

  static Json tolerance(const Tolerance& tolerance) {
    Json json = quantity_json({tolerance.name, tolerance.unit}, tolerance.size);
    json["plusMinus"] = tolerance.size;
    json["relative"] = tolerance.relative;
    return json;
  }

  [[nodiscard]] Json spread(const Spread& spread) const {
    Json json{{"nominal", result_columns_[spread.nominal]}};
    for (std::size_t i = 0; i < statistic_names.size(); ++i) {
      json[statistic_names[i]] = result_columns_[spread.statistics[i]];
    }
    return json;
  }

  // The variables are the first columns, in their own order.
  [[nodiscard]] Json setting_json(const OperatingPoint& point, std::size_t input) const {
    const ModelInfo& info = study_.model->info();
    if (const auto variable = point.input_variables[input]) {
      return {{"column", *variable}};
    }
    if (const auto result = point.input_results[input]) {
      return {{"column", result_columns_[*result]}};
    }
    if (info.inputs[input].kind == InputKind::list) {
      const std::vector<double>& list = point.fixed_inputs.lists[input];
      return {{"list", list}, {"isDefault", list == info.defaults.lists[input]}};
    }
    const double value = point.fixed_inputs.numbers[input];
    return {{"value", value}, {"isDefault", value == info.defaults.numbers[input]}};
  }

  [[nodiscard]] Json input_json(const InputInfo& input, std::size_t index) const {
    double largest = 0;
    for (const OperatingPoint& point : study_.points) {
      largest = std::fmax(largest, std::abs(point.fixed_inputs.numbers[index]));
    }
    Json json = quantity_json(input_quantity(study_, index), largest);
    json["meaning"] = input.meaning;
    json["setsOthers"] = std::ranges::any_of(study_.model->info().parts, [&](const PartInfo& part) {
      return input.name == part.name + "_material" ||
             (input.name == part.name + "_temperature" && !part.moves_like.empty());
    });
    json["origin"] = origin_names.at(static_cast<std::size_t>(input.origin));
    json["settings"] =
        json_list(study_.points, [&](auto i) { return setting_json(study_.points[i], index); });
    return json;
  }

  [[nodiscard]] Json output_json(const OutputInfo& output, std::size_t index) const {
    return {{"name", output.name},
            {"meaning", output.meaning},
            {"columns", json_list(study_.points, [&](auto i) {
               return result_columns_[study_.points[i].first_output_result + index];
             })}};
  }

  [[nodiscard]] Json model_json(const ModelInfo& info) const {
    return {
        {"name", info.name},
        {"summary", info.summary},
        {"source", info.source},
        {"inputs", json_list(info.inputs, [&](auto i) { return input_json(info.inputs[i], i); })},
        {"outputs",
         json_list(info.outputs, [&](auto i) { return output_json(info.outputs[i], i); })},
        {"curves",
         json_list(
             info.curves,
             [&](auto i) {
               return Json{{"name", info.curves[i].name}, {"meaning", info.curves[i].meaning}};
             })},
        {"ignoredLimits", ignored_limits(info)}};
  }

  [[nodiscard]] std::vector<std::string> ignored_limits(const ModelInfo& info) const {
    std::vector<std::string> names;
    for (std::size_t i = 0; i < info.limits.size(); ++i) {
      if (info.limits[i].replaced_by.empty() && info.limits[i].part.empty() &&
          std::ranges::none_of(study_.constraints, [i](const Constraint& constraint) {
            const auto* limit = std::get_if<ValidityLimit>(&constraint.rule);
            return limit != nullptr && limit->limit == i;
          })) {
        names.push_back(info.limits[i].name);
      }
    }
    return names;
  }

  const Study& study_;
  EvaluationRefs designs_;
  std::vector<DesignColumn> columns_;
  std::vector<ConstraintGroup> groups_;
  /// For each of `Study::results`, its place in `columns_`.
  std::vector<std::size_t> result_columns_;
};

Json search_json(const StoredRun& run, const std::vector<Milestone>& history) {
  const RunRecord& record = run.record;
  const Conclusion conclusion = conclusion_of(record, run.study().objectives.size());
  const Tally& tally = record.tally;
  const auto failure = [&](std::size_t i) -> Json {
    const FailureCount& one = tally.failures[i];
    return {{"reason", one.reason}, {"count", one.count}, {"example", one.example}};
  };
  const auto obstacle = [&](std::size_t i) -> Json {
    const Obstacle& one = tally.obstacles[i];
    const std::vector<Constraint>& constraints = run.study().constraints;
    const auto found = std::ranges::find(constraints, one.constraint, &Constraint::text);
    return {{"text", one.constraint},
            {"kelvin", found == constraints.end() ? 0.0 : found->kelvin_per_excess},
            {"share", one.share_violating},
            {"excess", one.excess_of_nearest}};
  };
  const auto milestone = [&](std::size_t i) -> Json {
    return {{"evaluations", history[i].evaluations},
            {"hypervolume", history[i].hypervolume.value_or(std::nan(""))},
            {"feasibleShare", history[i].feasible_share},
            {"best", history[i].best}};
  };
  return {{"evaluations", tally.evaluations},
          {"feasible", tally.feasible},
          {"failed", tally.failed},
          {"seconds", record.wall_seconds},
          {"seed", record.search.seed},
          {"started", record.started},
          {"build", record.build.to_string()},
          {"finished", record.finished()},
          {"converged", record.converged},
          {"conclusion",
           {{"word", conclusion.word},
            {"text", conclusion.text},
            {"moreMayHelp", conclusion.more_may_help}}},
          {"failures", json_list(tally.failures, failure)},
          {"obstacles", json_list(tally.obstacles, obstacle)},
          {"history", json_list(history, milestone)}};
}

std::vector<std::string> page_notices(const StoredRun& run,
                                      const std::vector<ReportedDesign>& reported) {
  std::vector<std::string> notices;
  for (const auto* diagnostics : {&run.notices, &run.loaded.warnings}) {
    for (Diagnostic notice : *diagnostics) {
      // The page may travel without the folder, which needs no naming.
      const Path source = notice.place.source;
      notice.place.source = source.filename().string();
      notices.push_back(source == run.folder ? notice.message : notice.to_string());
    }
  }
  if (model_was_revised(run)) {
    notices.push_back(fmt::format(
        "The front is from revision {} of the model, but the reference design, drawings and curves "
        "are from revision {}. Run the study again to make them agree.",
        run.record.model_revision, run.study().model->info().revision));
  }
  if (std::ranges::any_of(reported, [](const ReportedDesign& shown) {
        return !std::ranges::all_of(shown.curves,
                                    [](const ReportedCurve& one) { return one.table.has_value(); });
      })) {
    notices.emplace_back(
        "Curves were left out, as the run was interrupted. \"fluxfront report\" adds them.");
  }
  return notices;
}

// Each text is kept once, since thousands of designs share a few.
void add_accuracies(const std::vector<ReportedDesign>& reported, Json& json) {
  std::vector<std::string> texts;
  for (std::size_t i = 0; i < reported.size(); ++i) {
    json["designs"][i]["accuracies"] = json_list(reported[i].accuracies, [&](std::size_t point) {
      const std::string& text = reported[i].accuracies[point];
      if (std::ranges::count(texts, text) == 0) {
        texts.push_back(text);
      }
      return std::ranges::find(texts, text) - texts.begin();
    });
  }
  json["accuracies"] = texts;
}

}  // namespace

std::string page_data(const StoredRun& run, const std::vector<Milestone>& history,
                      CurveScope scope) {
  const std::vector<ReportedDesign> reported = gather_reported_designs(run, scope);
  const StudyDescription study(run.study(), deciding_designs(reported));
  std::error_code error;
  const Path folder = std::filesystem::canonical(run.folder, error);
  const auto study_text = run.loaded.files.find(study_file_name);

  Json json = study.json();
  json["name"] = run.record.name;
  json["folder"] = (error ? run.folder : folder).string();
  json["studyText"] = study_text == run.loaded.files.end() ? "" : study_text->second;
  json["external"] = run.loaded.program.has_value();
  json["notices"] = page_notices(run, reported);
  json["search"] = search_json(run, history);
  json["designs"] = json_list(reported, [&](auto i) { return study.design_json(reported[i]); });
  add_accuracies(reported, json);
  add_workshop_json(run, reported, json["designs"]);
  json["verifiable"] = run.study().model && run.study().model->info().has_field_solution;
  return json_text(json, -1);
}

}  // namespace fluxfront
