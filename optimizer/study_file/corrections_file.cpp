#include "optimizer/study_file/corrections_file.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "optimizer/text/json.hpp"
#include "problems/words.hpp"

namespace fluxfront {
namespace {

Json correction_json(const ModelInfo& info, const Correction& correction) {
  Json json{{"locality", correction.locality},
            {"inputs", Json::object()},
            {"sites", correction.sites},
            {"outputs", Json::object()}};
  for (const Correction::Feature& feature : correction.features) {
    json["inputs"][info.inputs[feature.input].name] = {feature.lower, feature.upper};
  }
  for (const Correction::Output& one : correction.outputs) {
    json["outputs"][info.outputs[one.output].name] = {
        {"additive", one.additive}, {"mean", one.mean}, {"weights", one.weights}};
  }
  return json;
}

void require_sound(bool sound, const std::string& otherwise) {
  if (!sound) {
    throw std::invalid_argument(otherwise);
  }
}

std::size_t place_among(const std::vector<std::string>& names, const std::string& name) {
  const std::size_t place = find_word(names, name).value_or(names.size());
  require_sound(place < names.size(), "the study has no " + in_quotes(name));
  return place;
}

Correction correction_from(const ModelInfo& info, const Json& json) {
  Correction correction{.sites = json.at("sites"), .locality = json.at("locality")};
  for (const auto& [name, bounds] : json.at("inputs").items()) {
    const Correction::Feature feature{place_among(names_of(info.inputs), name), bounds.at(0),
                                      bounds.at(1)};
    require_sound(feature.lower < feature.upper, "the range of " + name + " is empty");
    correction.features.push_back(feature);
  }
  for (const std::vector<double>& site : correction.sites) {
    require_sound(site.size() == correction.features.size(), "a site does not match the inputs");
  }
  for (const auto& [name, one] : json.at("outputs").items()) {
    correction.outputs.push_back({place_among(names_of(info.outputs), name), one.at("additive"),
                                  one.at("mean"), one.at("weights")});
    require_sound(correction.outputs.back().weights.size() == correction.sites.size(),
                  name + " has not one weight for each site");
  }
  return correction;
}

}  // namespace

std::string corrections_text(const Study& study) {
  const ModelInfo& info = study.model->info();
  Json json{{"model", info.name},
            {"solves", study.fitted_solves},
            {"points", Json::object()},
            {"reserves", Json::object()}};
  for (const OperatingPoint& point : study.points) {
    if (point.correction) {
      json["points"][point.name] = correction_json(info, *point.correction);
    }
  }
  for (const Constraint& constraint : study.constraints) {
    if (constraint.reserve > 0) {
      json["reserves"][constraint.text] = constraint.reserve;
    }
  }
  return json_text(json);
}

void read_corrections(const std::string& bytes, const Place& place, Study& study) {
  const auto refusal = [&](const std::string& why) {
    return BadInput(place, fmt::format("These corrections cannot be used: {}. Remove "
                                       "\"corrections\" from the study, and refine its run.",
                                       why));
  };
  try {
    const Json json = Json::parse(bytes);
    const std::string model = json.at("model");
    require_sound(study.model && model == study.model->info().name,
                  "they are for the model " + in_quotes(model));
    study.fitted_solves = std::max<std::size_t>(json.at("solves"), 1);
    for (const auto& [name, one] : json.at("points").items()) {
      study.points[place_among(names_of(study.points), name)].correction =
          correction_from(study.model->info(), one);
    }
    for (Constraint& constraint : study.constraints) {
      constraint.reserve = json.at("reserves").value(constraint.text, 0.0);
    }
  } catch (const Json::exception&) {
    throw refusal("the file is not as \"fluxfront refine\" writes it");
  } catch (const std::invalid_argument& fault) {
    throw refusal(fault.what());
  }
}

}  // namespace fluxfront
