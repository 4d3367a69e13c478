#pragma once

#include <algorithm>
#include <boost/test/unit_test.hpp>
#include <set>

#include "fluxfront/model.hpp"

namespace fluxfront::testing {

inline InputValues defaults_with(const Model& model, const std::string& input, double value) {
  const ModelInfo& info = model.info();
  InputValues values = info.defaults;
  values.numbers.at(std::ranges::find(info.inputs, input, &InputInfo::name) - info.inputs.begin()) =
      value;
  return values;
}

/// The validity limits that the default design breaks once `input` is set to `value`.
inline std::set<std::string> limits_exceeded(const Model& model, const std::string& input,
                                             double value) {
  const ModelInfo& info = model.info();
  std::vector<double> outputs(info.outputs.size());
  std::vector<std::optional<Bounded>> limits(info.limits.size());
  BOOST_TEST_REQUIRE(!model.evaluate(defaults_with(model, input, value), outputs, limits));
  std::set<std::string> names;
  for (std::size_t i = 0; i < limits.size(); ++i) {
    if (limits[i] && (limits[i]->value < limits[i]->lower || limits[i]->value > limits[i]->upper)) {
      names.insert(info.limits[i].name);
    }
  }
  return names;
}

}  // namespace fluxfront::testing
