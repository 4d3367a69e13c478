#include "optimizer/analysis/design_json.hpp"

namespace fluxfront {

Json variables_json(const Study& study, const Design& design) {
  Json json = Json::object();
  for (std::size_t i = 0; i < design.size(); ++i) {
    json[study.variables[i].name] = json_value(study.variables[i].labels, design[i]);
  }
  return json;
}

Json point_json(const Study& study, const OperatingPoint& point, const Evaluation& evaluation) {
  Json json{{"inputs", Json::object()}, {"outputs", Json::object()}};
  if (!study.model) {
    return json;
  }
  const ModelInfo& info = study.model->info();
  json["inputs"] = inputs_json(info, inputs_at(point, evaluation));
  if (evaluation.failure) {
    for (const auto& [name, value] : evaluation.failure->known_outputs) {
      json["outputs"][name] = json_number(value);
    }
    return json;
  }
  for (std::size_t i = 0; i < info.outputs.size(); ++i) {
    json["outputs"][info.outputs[i].name] =
        json_number(evaluation.results[point.first_output_result + i]);
  }
  return json;
}

Json design_json(const Study& study, const Evaluation& evaluation) {
  Json json{{"id", evaluation.id},
            {"variables", variables_json(study, evaluation.design)},
            {"objectives", Json::object()},
            {"formulas", Json::object()},
            {"points", Json::object()}};
  for (std::size_t i = 0; i < evaluation.objectives.size(); ++i) {
    json["objectives"][study.objectives[i].name] = json_number(evaluation.objectives[i]);
  }
  for (std::size_t i = study.output_result_count(); i < evaluation.results.size(); ++i) {
    json["formulas"][study.results[i].name] = json_number(evaluation.results[i]);
  }
  for (const OperatingPoint& point : study.points) {
    json["points"][point.name] = point_json(study, point, evaluation);
  }
  return json;
}

}  // namespace fluxfront
