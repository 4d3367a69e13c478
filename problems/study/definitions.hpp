#pragma once

#include <map>
#include <set>

#include "fluxfront/model.hpp"
#include "problems/study/study_text.hpp"

namespace fluxfront {

/// What each name of a study stands for. The model's inputs go by their declared spelling.
class Definitions {
 public:
  using Settings = std::map<std::string, const Setting*>;

  /// Reports names that clash. `text` and `info` must outlive it.
  Definitions(const StudyText& text, const ModelInfo& info, Diagnostics& diagnostics);

  /// The defined spelling of `name`, which may differ from it in letter case.
  [[nodiscard]] std::optional<std::string> spelling(const std::string& name) const;

  /// The setting that holds at a point: its own, or else a parameter.
  [[nodiscard]] const Setting* setting_at(std::size_t point, const std::string& name) const;

  /// What to say after "x is not known."
  [[nodiscard]] std::string advice(const std::string& name) const;

  /// Reports the study's own settings, and its own variables if asked, that no formula names.
  void report_unused(const StudyText& text, bool variables_too, Diagnostics& diagnostics) const;

  const ModelInfo& info;
  std::vector<std::string> point_names;
  std::map<std::string, std::size_t> inputs;
  std::map<std::string, std::size_t> outputs;
  std::map<std::string, std::size_t> variables;
  Settings parameters;
  Settings formulas;
  std::vector<Settings> point_settings;

 private:
  [[nodiscard]] std::string canonical(const std::string& name) const;
  std::string declare(const Text& name);
  void add(Settings& settings, const Setting& setting);

  std::set<std::string> names_;
  std::multimap<std::string, std::string> by_lower_case_;
};

/// The entry of `map` for `name`, or null.
template <typename Map>
auto find_in(const Map& map, const std::string& name) -> const typename Map::mapped_type* {
  const auto found = map.find(name);
  return found == map.end() ? nullptr : &found->second;
}

}  // namespace fluxfront
