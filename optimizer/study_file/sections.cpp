#include "optimizer/study_file/sections.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "problems/formulas/constant.hpp"
#include "problems/limits.hpp"
#include "problems/words.hpp"

namespace fluxfront {
namespace {

using Kind = YamlNode::Kind;

/// The scalar under `key`, which a map about `name` must have.
Text required(const Fields& fields, const std::string& key, const Text& name, const char* example) {
  const auto text = fields.scalar(key);
  if (!text) {
    throw fields.sound() ? BadInput(name.place, fmt::format("{} has no {}. Write it as in {}.",
                                                            name.text, key, example))
                         : BadInput();
  }
  return *text;
}

void read_solved(const YamlNode& node, Setting& setting, Diagnostics& diagnostics) {
  const char* example = "{solve: thrust == 500 N, between: [0 A, 200 A]}";
  const Fields fields(node, setting.name.text, {"solve", "between"}, diagnostics);
  setting.kind = SettingKind::solved;
  setting.value = required(fields, "solve", setting.name, example);
  const YamlNode* between = fields.find("between");
  setting.further = between != nullptr ? as_scalars(*between, "between") : setting.further;
  if (setting.further.size() != 2) {
    throw BadInput(between != nullptr ? between->value.place : setting.name.place,
                   fmt::format("{} needs the two ends of its range. Write it as in {}.",
                               setting.name.text, example));
  }
}

/// With `inputs`, a value may be a list or be solved for.
std::vector<Setting> read_settings(const YamlNode& node, const std::string& what, bool inputs,
                                   Diagnostics& diagnostics) {
  std::vector<Setting> settings;
  for (std::size_t i = 0; i < as_map(node, what).keys.size(); ++i) {
    const YamlNode& item = node.items[i];
    Setting& setting = settings.emplace_back(Setting{node.keys[i], item.value});
    setting.faulty = !diagnostics.attempt([&] {
      if (inputs && is_solved(item)) {
        read_solved(item, setting, diagnostics);
      } else if (inputs && item.kind == Kind::list) {
        setting.items = as_scalars(item, setting.name.text);
      } else {
        as_scalar(item, setting.name.text);
      }
    });
  }
  return settings;
}

void read_mission(const YamlNode& node, PointText& point, Diagnostics& diagnostics) {
  const std::string what = "The mission " + point.name.text;
  const Fields fields(node, what, {"states", "inputs", "until", "within", "profile"}, diagnostics);
  const YamlNode* states = fields.find("states");
  for (std::size_t i = 0; states != nullptr && i < as_map(*states, "states").keys.size(); ++i) {
    Setting& state =
        point.settings.emplace_back(Setting{.name = states->keys[i], .kind = SettingKind::state});
    state.faulty = !diagnostics.attempt([&] {
      const char* example = "{start: 0 m, rate: speed}";
      const Fields parts(states->items[i], "The state " + state.name.text, {"start", "rate"},
                         diagnostics);
      state.value = required(parts, "start", state.name, example);
      state.further = {required(parts, "rate", state.name, example)};
    });
  }
  if (const YamlNode* inputs = fields.find("inputs")) {
    std::ranges::move(read_settings(*inputs, "inputs", true, diagnostics),
                      std::back_inserter(point.settings));
  }
  point.mission = {fields.scalar("until"), fields.scalar("within")};
}

bool read_boolean(const Text& text, const std::string& name) {
  const auto index = find_word({"false", "true", "no", "yes", "off", "on", "n", "y"}, text.text);
  if (!index) {
    throw BadInput(text.place,
                   fmt::format("{} is {}, but must be true or false.", name, in_quotes(text.text)));
  }
  return *index % 2 == 1;
}

void read_variable_text(const YamlNode& node, VariableText& variable, Diagnostics& diagnostics) {
  const std::string& name = variable.name.text;
  if (node.kind == Kind::list && !node.items.empty()) {
    variable.short_form = as_scalars(node, name);
    return;
  }
  if (is_solved(node)) {
    throw BadInput(node.value.place,
                   name + " is solved for, so the search does not vary it. Move it to parameters.");
  }
  if (node.kind != Kind::map) {
    throw BadInput(node.value.place,
                   fmt::format("{} is {}, but a variable needs [min, max] or {{values: [...]}}. A "
                               "fixed value belongs under parameters.",
                               name, in_quotes(node.value.text)));
  }
  const Fields fields(node, "The variable " + name,
                      {"min", "max", "step", "values", "default", "integer"}, diagnostics);
  if (!fields.sound()) {
    throw BadInput();
  }
  variable.lower = fields.scalar("min");
  variable.upper = fields.scalar("max");
  variable.step = fields.scalar("step");
  variable.default_value = fields.scalar("default");
  if (const YamlNode* values = fields.find("values")) {
    variable.values = as_scalars(*values, "values");
  }
  if (const auto integer = fields.scalar("integer")) {
    variable.integer = read_boolean(*integer, "integer");
  }
}

void read_objective(const YamlNode& node, StudyText& text) {
  if (node.kind != Kind::map || node.keys.empty()) {
    throw BadInput(node.value.place,
                   fmt::format("The objective {} has no direction. Write \"- maximize: NAME\" or "
                               "\"- minimize: NAME\".",
                               in_quotes(node.value.text)));
  }
  for (std::size_t i = 0; i < node.keys.size(); ++i) {
    const Text& key = node.keys[i];
    const auto index = find_word({"minimize", "maximize", "minimise", "maximise"}, key.text);
    if (!index) {
      throw BadInput(key.place, fmt::format("Unknown key {} in objectives.{}", in_quotes(key.text),
                                            suggestion(key.text, {"minimize", "maximize"})));
    }
    text.objectives.push_back({as_scalar(node.items[i], key.text), *index % 2 == 1});
  }
}

}  // namespace

bool is_solved(const YamlNode& node) {
  return node.kind == Kind::map &&
         (node.find("solve") != nullptr || node.find("between") != nullptr);
}

Fields study_fields(const YamlNode& root, Diagnostics& diagnostics) {
  std::vector<std::string> keys{"model",      "parameters", "variables",   "operating_points",
                                "formulas",   "objectives", "constraints", "ignore_limits",
                                "tolerances", "search",     "materials",   "missions",
                                "corrections"};
  for (const Text& key : root.keys) {
    if (key.text.starts_with("x-") && keys.size() < 100) {
      keys.push_back(key.text);
    }
  }
  return {root, "The study", keys, diagnostics};
}

StudyText read_study_text(const Fields& sections, const Place& place, Diagnostics& diagnostics) {
  StudyText text{place};
  const auto read = [&](const std::string& key, const auto& step) {
    if (const YamlNode* section = sections.find(key)) {
      diagnostics.attempt([&] { step(*section); });
    }
  };
  read("parameters", [&](const YamlNode& node) {
    text.parameters = read_settings(node, "parameters", true, diagnostics);
  });
  read("formulas", [&](const YamlNode& node) {
    text.formulas = read_settings(node, "formulas", false, diagnostics);
  });
  read("tolerances", [&](const YamlNode& node) {
    text.tolerances = read_settings(node, "tolerances", false, diagnostics);
    std::erase_if(text.tolerances, [](const Setting& setting) { return setting.faulty; });
  });
  read("variables", [&](const YamlNode& node) {
    for (std::size_t i = 0; i < as_map(node, "variables").keys.size(); ++i) {
      VariableText& variable = text.variables.emplace_back(VariableText{node.keys[i]});
      variable.faulty =
          !diagnostics.attempt([&] { read_variable_text(node.items[i], variable, diagnostics); });
    }
  });
  read("operating_points", [&](const YamlNode& node) {
    for (std::size_t i = 0; i < as_map(node, "operating_points").keys.size(); ++i) {
      PointText& point = text.points.emplace_back(PointText{node.keys[i]});
      diagnostics.attempt([&] {
        point.settings =
            read_settings(node.items[i], "The point " + point.name.text, true, diagnostics);
      });
    }
  });
  read("missions", [&](const YamlNode& node) {
    for (std::size_t i = 0; i < as_map(node, "missions").keys.size(); ++i) {
      PointText& point = text.points.emplace_back(PointText{node.keys[i], {}, MissionText()});
      diagnostics.attempt([&] { read_mission(node.items[i], point, diagnostics); });
    }
  });
  read("objectives", [&](const YamlNode& node) {
    const bool single = node.kind == Kind::map || node.kind == Kind::scalar;
    for (const YamlNode& item : single ? std::span(&node, 1) : std::span(node.items)) {
      diagnostics.attempt([&] { read_objective(item, text); });
    }
  });
  read("constraints",
       [&](const YamlNode& node) { text.constraints = as_scalars(node, "constraints"); });
  read("ignore_limits",
       [&](const YamlNode& node) { text.ignore_limits = as_scalars(node, "ignore_limits"); });
  return text;
}

const std::vector<std::string>& search_keys() {
  static const std::vector<std::string> keys{"evaluations", "front_size", "seed",      "algorithm",
                                             "population",  "time_limit", "start_from"};
  return keys;
}

const std::vector<std::string>& algorithm_names() {
  static const std::vector<std::string> names{"auto", "nsga2", "moead"};
  return names;
}

const std::string& algorithm_name(Algorithm algorithm) {
  return algorithm_names()[static_cast<std::size_t>(algorithm)];
}

SearchSettings read_search(const YamlNode* section, Diagnostics& diagnostics) {
  SearchSettings search;
  std::optional<Fields> fields;
  if (section == nullptr || !diagnostics.attempt([&] {
        fields.emplace(*section, "search", search_keys(), diagnostics);
      })) {
    return search;
  }
  const auto read = [&](const std::string& key, const auto& step) {
    diagnostics.attempt([&] {
      if (const auto text = fields->scalar(key)) {
        step(*text);
      }
    });
  };
  read("algorithm", [&](const Text& text) {
    const auto index = find_word(algorithm_names(), text.text);
    if (!index) {
      throw BadInput(text.place, fmt::format("algorithm is {}, but must be {}.",
                                             in_quotes(text.text), listed(algorithm_names())));
    }
    search.algorithm = static_cast<Algorithm>(*index);
  });
  read("time_limit", [&](const Text& text) {
    search.time_limit = read_quantity(text, "s", "time_limit");
    search.evaluations = limits::evaluations;
    if (*search.time_limit <= 0) {
      throw BadInput(text.place,
                     fmt::format("time_limit is {}, but must be above 0, such as 10 min.",
                                 in_quotes(text.text)));
    }
  });
  read("evaluations", [&](const Text& text) {
    search.evaluations = read_count(text, "evaluations", 1, limits::evaluations);
  });
  read("front_size", [&](const Text& text) {
    search.front_size = read_count(text, "front_size", 1, limits::front_size);
  });
  read("seed", [&](const Text& text) { search.seed = read_count(text, "seed", 0, limits::seed); });
  read("population", [&](const Text& text) {
    search.population = read_count(text, "population", 8, limits::population);
    if (search.algorithm == Algorithm::nsga2 && *search.population % 4 != 0) {
      throw BadInput(text.place,
                     fmt::format("population is {}, but nsga2 needs a multiple of 4. Use {}.",
                                 *search.population, (*search.population + 3) / 4 * 4));
    }
  });
  return search;
}

void check_algorithm_suits(const SearchSettings& search, const Study& study, const Place& place) {
  if (search.algorithm != Algorithm::moead) {
    return;
  }
  const char* obstacle = study.objectives.size() < 2 ? "a single objective"
                         : std::ranges::any_of(study.variables, &Variable::discrete)
                             ? "integer, stepped, listed or choice variables"
                         : !study.constraints.empty() ? "constraints or validity limits"
                                                      : nullptr;
  if (obstacle != nullptr) {
    throw BadInput(place,
                   fmt::format("The algorithm moead cannot handle {}, as this study has. Use "
                               "auto or nsga2.",
                               obstacle));
  }
}

}  // namespace fluxfront
