#include "optimizer/study_file/adapted_model.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "optimizer/study_file/sections.hpp"
#include "optimizer/text/json.hpp"
#include "problems/formulas/constant.hpp"
#include "problems/formulas/syntax.hpp"
#include "problems/materials/parts.hpp"
#include "problems/study/input_rules.hpp"
#include "problems/study/study_words.hpp"
#include "problems/words.hpp"

namespace fluxfront {
namespace {

/// Another model's physics under other names, defaults and bounds.
class ModelView final : public Model {
 public:
  ModelView(std::shared_ptr<const Model> model, ModelInfo info, std::map<std::size_t, Range> bounds)
      : model_(std::move(model)), info_(std::move(info)), bounds_(std::move(bounds)) {}

  [[nodiscard]] const ModelInfo& info() const override { return info_; }

  [[nodiscard]] std::optional<Impossible> evaluate(
      const InputValues& inputs, std::span<double> outputs,
      std::span<std::optional<Bounded>> limits) const override {
    auto failure = model_->evaluate(inputs, outputs, limits);
    if (!failure) {
      keep_bounds(limits);
    }
    return failure;
  }

  [[nodiscard]] Result<Table> curve(std::size_t index, const InputValues& inputs) const override {
    return model_->curve(index, inputs);
  }
  [[nodiscard]] Drawing drawing(const InputValues& inputs) const override {
    return model_->drawing(inputs);
  }
  [[nodiscard]] std::vector<Caution> cautions(const InputValues& inputs) const override {
    return model_->cautions(inputs);
  }
  [[nodiscard]] std::optional<std::string> list_fault(const InputValues& inputs) const override {
    return model_->list_fault(inputs);
  }
  [[nodiscard]] std::string accuracy(const InputValues& inputs) const override {
    return model_->accuracy(inputs);
  }

  [[nodiscard]] Result<hardware::Assembly> assembly(const InputValues& inputs) const override {
    return model_->assembly(inputs);
  }

  [[nodiscard]] FieldSolution solve_field(const InputValues& inputs, Mesh mesh,
                                          FieldTools& tools) const override {
    return model_->solve_field(inputs, mesh, tools);
  }

  void measure_limits(const InputValues& inputs, std::span<const double> outputs,
                      std::span<std::optional<Bounded>> limits) const override {
    model_->measure_limits(inputs, outputs, limits);
    keep_bounds(limits);
  }

 private:
  void keep_bounds(std::span<std::optional<Bounded>> limits) const {
    for (const auto& [index, range] : bounds_) {
      if (limits[index]) {
        limits[index] = Bounded{limits[index]->value, range.lower, range.upper};
      }
    }
  }

  std::shared_ptr<const Model> model_;
  ModelInfo info_;
  std::map<std::size_t, Range> bounds_;
};

InputValues recorded_defaults(const Json& stored, const ModelInfo& info) {
  InputValues values = info.defaults;
  for (const EarlierValue& earlier : info.earlier_values) {
    values.numbers[earlier.input] = earlier.number;
    values.lists[earlier.input] = earlier.list;
  }
  for (std::size_t i = 0; i < info.inputs.size(); ++i) {
    const InputInfo& input = info.inputs[i];
    const auto found = stored.find(input.name);
    if (found == stored.end() || found->is_null()) {
      continue;
    }
    bool sound = false;
    if (input.kind == InputKind::list) {
      sound = found->is_array() && std::ranges::all_of(*found, &Json::is_number);
      values.lists[i] = sound ? found->get<std::vector<double>>() : values.lists[i];
    } else if (input.kind == InputKind::choice) {
      const auto index =
          find_word(input.choices, found->is_string() ? found->get<std::string>() : found->dump());
      sound = index.has_value();
      values.numbers[i] = static_cast<double>(index.value_or(0));
    } else if (found->is_number()) {
      values.numbers[i] = *found;
      sound = !input_fault(input, values.numbers[i]);
    }
    if (!sound) {
      throw BadInput({"run.json"},
                     fmt::format("The default of {} is {}, which the model cannot take. The "
                                 "file is damaged.",
                                 input.name, in_quotes(found->dump())));
    }
  }
  return values;
}

/// The key that defines `name` in the study's formulas or, if `anywhere`, in any section.
const Text* definition_of(const std::string& name, const YamlNode& study, bool anywhere) {
  std::vector<const YamlNode*> maps{study.find("formulas")};
  if (anywhere) {
    maps.insert(maps.end(), {study.find("parameters"), study.find("variables")});
    const YamlNode* points = study.find("operating_points");
    for (std::size_t i = 0; points != nullptr && i < points->items.size(); ++i) {
      maps.push_back(&points->items[i]);
    }
    const YamlNode* missions = study.find("missions");
    for (std::size_t i = 0; missions != nullptr && i < missions->items.size(); ++i) {
      maps.insert(maps.end(),
                  {missions->items[i].find("states"), missions->items[i].find("inputs")});
    }
  }
  for (const YamlNode* map : maps) {
    if (const YamlNode* value = map != nullptr ? map->find(name) : nullptr) {
      return &map->keys[value - map->items.data()];
    }
  }
  return nullptr;
}

// A stored run says which inputs it knew. In a study that is plainly newer than an input, a
// parameter of its name sets it.
void yield_names(ModelInfo& info, const YamlNode& study, const std::optional<Json>& stored_inputs,
                 Diagnostics& diagnostics) {
  const auto rename = [&](std::string& name, const Text& own, std::string_view kind) {
    if (!stored_inputs) {
      diagnostics.warn(
          own.place,
          fmt::format(
              "the model now has an {0} {1} too. The study's own stands, and the model's is called "
              "model_{1}.{2}",
              kind, name,
              kind == "input"
                  ? fmt::format(R"( To set it, add "model_{0}: {0}" under parameters.)", name)
                  : ""));
    }
    name.insert(0, "model_");
  };
  const auto is_later = [&](const std::string& name) {
    return std::ranges::count(info.later_names, name) > 0;
  };
  Diagnostics unheeded;
  const bool may_be_older =
      stored_inputs ||
      suits_first_release(read_study_text(study_fields(study, unheeded), {}, unheeded), info);
  for (InputInfo& input : info.inputs) {
    const Text* own = definition_of(input.name, study, may_be_older);
    if (own != nullptr &&
        (stored_inputs ? !stored_inputs->contains(input.name) : is_later(input.name))) {
      rename(input.name, *own, "input");
    }
  }
  for (OutputInfo& output : info.outputs) {
    const Text* own = definition_of(output.name, study, true);
    if (own != nullptr && own->text == output.name && (stored_inputs || is_later(output.name)) &&
        std::ranges::count(info.inputs, output.name, &InputInfo::name) == 0) {
      rename(output.name, *own, "output");
    }
  }
}

/// The inverse of `describe_limit`, for fixed bounds.
std::optional<Range> described_bounds(const LimitInfo& limit, const std::string& described) {
  std::optional<Range> found;
  Diagnostics().attempt([&] {
    const std::size_t at = described.find(limit.name);
    const std::string before = described.substr(0, at);
    const std::string after = described.substr(at + limit.name.size());
    const auto bound = [&](const std::string& text) {
      return read_quantity({text}, limit.unit, limit.name);
    };
    if (before.empty() && after.starts_with(" >= ")) {
      found = Range{.lower = bound(after.substr(4))};
    } else if ((before.empty() || before.ends_with(" <= ")) && after.starts_with(" <= ")) {
      found = Range{before.empty() ? -unbounded : bound(before.substr(0, before.size() - 4)),
                    bound(after.substr(4))};
    }
  });
  return found;
}

}  // namespace

std::optional<std::size_t> find_limit(const ModelInfo& info, const std::string& described) {
  std::string words = " " + described + " ";
  std::ranges::replace_if(
      words, [](char c) { return !is_name_character(c); }, ' ');
  // A rule may mention other limits, but names its own first.
  std::optional<std::size_t> found;
  std::size_t earliest = std::string::npos;
  for (std::size_t i = 0; i < info.limits.size(); ++i) {
    if (describe_limit(info.limits[i]) == described) {
      return i;
    }
    if (const std::size_t at = words.find(" " + info.limits[i].name + " "); at < earliest) {
      earliest = at;
      found = i;
    }
  }
  return found;
}

AdaptedModel adapt_model(const std::shared_ptr<const Model>& model, const YamlNode& study,
                         const std::optional<ModelAsRun>& as_run,
                         const std::vector<MaterialData>& materials, Diagnostics& diagnostics) {
  ModelInfo info = model->info();
  offer_materials(info, materials);
  const auto stored =
      as_run ? std::optional<Json>(std::in_place, Json::parse(as_run->defaults)) : std::nullopt;
  yield_names(info, study, stored, diagnostics);
  AdaptedModel adapted;
  std::map<std::size_t, Range> bounds;
  if (as_run) {
    info.defaults = recorded_defaults(*stored, info);
    if (const auto fault = model->list_fault(info.defaults)) {
      throw BadInput({"run.json"}, *fault);
    }
  }
  if (as_run && as_run->limits) {
    adapted.limits.emplace();
    for (const std::string& described : *as_run->limits) {
      const auto index = find_limit(model->info(), described);
      if (!index || std::ranges::count(*adapted.limits, *index) > 0) {
        continue;
      }
      adapted.limits->push_back(*index);
      LimitInfo& limit = info.limits[*index];
      if (describe_limit(limit) != described) {
        limit.rule = described;
        if (const auto range = described_bounds(limit, described)) {
          bounds[*index] = *range;
        }
      }
    }
  }
  adapted.model = std::make_shared<ModelView>(model, std::move(info), std::move(bounds));
  return adapted;
}

}  // namespace fluxfront
