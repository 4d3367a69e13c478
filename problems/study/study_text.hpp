#pragma once

#include <optional>
#include <vector>

#include "problems/diagnostics.hpp"

namespace fluxfront {

/// `name: value`, or `name: [items]`.
struct Setting {
  Text name;
  Text value;
  std::optional<std::vector<Text>> items;
  /// Set where the value could not be read; that has been reported.
  bool faulty = false;
};

struct VariableText {
  Text name;
  /// The short form: `[min, max]`, or the options of a choice.
  std::vector<Text> short_form;
  std::optional<Text> lower;
  std::optional<Text> upper;
  std::optional<Text> step;
  std::optional<Text> default_value;
  std::vector<Text> values;
  bool integer = false;
  /// Set where it could not be read; that has been reported.
  bool faulty = false;
};

struct PointText {
  Text name;
  std::vector<Setting> settings;
};

struct ObjectiveText {
  Text formula;
  bool maximize = false;
};

/// A study as it was written, whatever the file format.
struct StudyText {
  Place place;
  std::vector<Setting> parameters;
  std::vector<VariableText> variables;
  std::vector<PointText> points;
  std::vector<Setting> formulas;
  std::vector<ObjectiveText> objectives;
  std::vector<Text> constraints;
  std::vector<Text> ignore_limits;
  std::vector<Setting> tolerances;
};

}  // namespace fluxfront
