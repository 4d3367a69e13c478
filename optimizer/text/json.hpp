#pragma once

#include <cmath>
#include <nlohmann/json.hpp>

#include "fluxfront/model.hpp"
#include "problems/study/variable.hpp"
#include "problems/units/numbers.hpp"

namespace fluxfront {

/// Keeps keys in the order in which they were added.
using Json = nlohmann::ordered_json;

/// Indented, with a final newline. Bytes that are not UTF-8 are replaced.
inline std::string json_text(const Json& json, int indent = 2) {
  return json.dump(indent, ' ', false, Json::error_handler_t::replace) + "\n";
}

/// Whole numbers are written as such, and NaN as null.
inline Json json_number(double value) {
  const bool whole = value == std::trunc(value) && std::abs(value) < 1e15;
  return whole ? Json(static_cast<std::int64_t>(value)) : Json(value);
}

/// A number, or a choice's label; a label such as "2" is a number too.
inline Json json_value(const std::vector<std::string>& labels, double value) {
  if (labels.empty() || std::isnan(value)) {
    return json_number(value);
  }
  const std::string& label = labels[static_cast<std::size_t>(value)];
  const auto number = parse_number(label);
  return number && exact_digits(*number) == label ? json_number(*number) : Json(label);
}

/// Every input by its name.
inline Json inputs_json(const ModelInfo& info, const InputValues& values) {
  Json json = Json::object();
  for (std::size_t i = 0; i < info.inputs.size(); ++i) {
    const InputInfo& input = info.inputs[i];
    json[input.name] = input.kind == InputKind::list ? Json(values.lists[i])
                                                     : json_value(input.choices, values.numbers[i]);
  }
  return json;
}

}  // namespace fluxfront
