#pragma once

#include <algorithm>
#include <functional>
#include <memory>
#include <stdexcept>
#include <type_traits>

#include "fluxfront/model.hpp"

namespace fluxfront {

/// What a model says of itself in help, reports and reference tables.
struct About {
  std::string name;
  std::string summary;
  std::string source;
  std::string accuracy;
  int revision = 1;
};

/// Makes a `Model` of a pure function from a struct of SI inputs to a struct of SI outputs.
/// The defaults are those of `Inputs{}`. Declare an input or output before anything names it.
template <typename Inputs, typename Outputs>
class Declaration final : public Model {
 public:
  using Physics = std::function<Result<Outputs>(const Inputs&)>;
  using Limit = std::function<std::optional<Bounded>(const Inputs&, const Outputs&)>;
  using Curve = std::function<Result<Table>(const Inputs&)>;
  using Condition = std::function<bool(const Inputs&)>;
  using Field = std::function<FieldSolution(const Inputs&, Mesh, FieldTools&)>;
  using ListCheck = std::function<std::optional<std::string>(const Inputs&)>;

  Declaration(About about, Physics physics) : physics_(std::move(physics)) {
    info_.name = std::move(about.name);
    info_.summary = std::move(about.summary);
    info_.source = std::move(about.source);
    info_.accuracy = std::move(about.accuracy);
    info_.revision = about.revision;
  }

  void input(double Inputs::*member, const InputInfo& input) {
    add_input(input, InputKind::real, defaults_.*member);
    reals_.emplace_back(last_input(), member);
  }

  void input(int Inputs::*member, const InputInfo& input) {
    add_input(input, InputKind::integer, defaults_.*member);
    integers_.emplace_back(last_input(), member);
  }

  /// A list; its range holds for each item.
  void input(std::vector<double> Inputs::*member, const InputInfo& input) {
    add_input(input, InputKind::list, 0);
    info_.defaults.lists.back() = defaults_.*member;
    setters_.emplace_back([member, index = last_input()](Inputs& to, const InputValues& from) {
      to.*member = from.lists[index];
    });
  }

  /// One of several named values, usually of an enum.
  template <typename Value>
  void choice(Value Inputs::*member, InputInfo input,
              const std::vector<std::pair<std::string, std::type_identity_t<Value>>>& options) {
    std::vector<Value> values;
    for (const auto& [label, value] : options) {
      input.choices.push_back(label);
      values.push_back(value);
    }
    input.range = {0, static_cast<double>(values.size()) - 1};
    const auto chosen = std::find(values.begin(), values.end(), defaults_.*member);
    add_input(input, InputKind::choice, static_cast<double>(chosen - values.begin()));
    setters_.emplace_back(
        [member, values, index = last_input()](Inputs& to, const InputValues& from) {
          to.*member = values[static_cast<std::size_t>(from.numbers[index])];
        });
  }

  /// Adds the inputs `<name>_material` and, with `PartInfo::moves_like`, `<name>_temperature`. They
  /// act through a study, which sets the part's other inputs; the physics does not see them.
  void part(const PartInfo& part) {
    std::string inputs;
    for (const auto& [property, input] : part.properties) {
      inputs += (inputs.empty() ? "" : ", ") + info_.inputs[input_index(input)].name;
    }
    add_input({.name = part.name + "_material",
               .range = {0, 0},
               .meaning = "A name from `fluxfront materials`, or the study's own; sets " + inputs,
               .choices = {default_material}},
              InputKind::choice, 0);
    added_later({info_.inputs.back().name});
    if (!part.moves_like.empty()) {
      add_input({.name = part.name + "_temperature",
                 .unit = "K",
                 .range = {.lower = 200},
                 .meaning = "Moves the properties that the study does not give itself"},
                InputKind::real, 293.15);
      added_later({info_.inputs.back().name});
    }
    const std::string temperature = part.name + "_temperature";
    if (std::ranges::count(info_.inputs, temperature, &InputInfo::name) > 0) {
      limit({.name = temperature,
             .unit = "K",
             .rule = "within the range of its material",
             .reason = "A material's figures hold over the range that `fluxfront materials` gives",
             .part = part.name},
            [](const Inputs&, const Outputs&) { return std::nullopt; });
    }
    info_.parts.push_back(part);
  }

  /// The value of a number, a choice or a list that reproduces earlier runs (see `EarlierValue`).
  void earlier_value(const std::string& input, double number) {
    info_.earlier_values.push_back({input_index(input), number, {}});
  }

  void earlier_choice(const std::string& input, const std::string& choice) {
    const std::vector<std::string>& choices = info_.inputs[input_index(input)].choices;
    const auto chosen = std::find(choices.begin(), choices.end(), choice);
    if (chosen == choices.end()) {
      throw std::invalid_argument(info_.name + "'s input " + input + " has no choice " + choice);
    }
    earlier_value(input, static_cast<double>(chosen - choices.begin()));
  }

  void earlier_list(const std::string& input, const std::vector<double>& list) {
    info_.earlier_values.push_back({input_index(input), 0, list});
  }

  /// See `ModelInfo::later_names`.
  void added_later(const std::vector<std::string>& names) {
    info_.later_names.insert(info_.later_names.end(), names.begin(), names.end());
  }

  /// Says what `About::revision` was raised for, to those whose runs are older.
  void revised(int revision, const std::string& why) { info_.revision_notes[revision] = why; }

  void table(const TableInputInfo& table) { info_.tables.push_back(table); }

  void check_lists(ListCheck check) { list_check_ = std::move(check); }

  void output(double Outputs::*member, const OutputInfo& output) {
    info_.outputs.push_back(output);
    output_members_ += std::ranges::count(outputs_, member) == 0 ? 1 : 0;
    outputs_.push_back(member);
  }

  /// A validity limit with fixed bounds on an output, named after it.
  void limit(double Outputs::*member, const Range& bounds, const std::string& reason) {
    const auto place = std::find(outputs_.begin(), outputs_.end(), member) - outputs_.begin();
    const OutputInfo& output = info_.outputs.at(static_cast<std::size_t>(place));
    limit({.name = output.name, .unit = output.unit, .reason = reason, .fixed_bounds = bounds},
          [member, bounds](const Inputs&, const Outputs& outputs) {
            return Bounded{outputs.*member, bounds.lower, bounds.upper};
          });
  }

  /// Any other validity limit. `measure` returns nothing where the limit does not apply.
  void limit(const LimitInfo& limit, Limit measure) {
    info_.limits.push_back(limit);
    limits_.push_back(std::move(measure));
  }

  void curve(const CurveInfo& curve, Curve compute) {
    info_.curves.push_back(curve);
    curves_.push_back(std::move(compute));
  }

  void draw(std::function<Drawing(const Inputs&)> draw) { draw_ = std::move(draw); }

  void assemble(std::function<Result<hardware::Assembly>(const Inputs&)> parts) {
    assemble_ = std::move(parts);
  }

  void field(Field solve) {
    field_ = std::move(solve);
    info_.has_field_solution = true;
  }

  /// Warns a user who sets `input` where `condition` holds. `why` follows "has no effect".
  void ignored_when(const std::string& input, Condition condition, const std::string& why) {
    cautions_.emplace_back(Caution{input_index(input), why, true}, std::move(condition));
  }

  /// Warns with the sentence `text` wherever `condition` holds.
  void caution_when(const std::string& input, Condition condition, const std::string& text) {
    cautions_.emplace_back(Caution{input_index(input), text, false}, std::move(condition));
  }

  /// Stands for `About::accuracy` wherever `condition` holds. The first that holds counts.
  void accuracy_when(Condition condition, const std::string& accuracy) {
    accuracies_.emplace_back(accuracy, std::move(condition));
  }

  [[nodiscard]] const ModelInfo& info() const override { return info_; }

  [[nodiscard]] std::optional<Impossible> evaluate(
      const InputValues& values, std::span<double> outputs,
      std::span<std::optional<Bounded>> limits) const override {
    const Inputs inputs = unpack(values);
    Result<Outputs> result = physics_(inputs);
    if (auto* impossible = std::get_if<Impossible>(&result)) {
      return std::move(*impossible);
    }
    const Outputs& found = std::get<Outputs>(result);
    for (std::size_t i = 0; i < outputs_.size(); ++i) {
      outputs[i] = found.*outputs_[i];
    }
    for (std::size_t i = 0; i < limits_.size(); ++i) {
      limits[i] = limits_[i](inputs, found);
    }
    return std::nullopt;
  }

  [[nodiscard]] Result<Table> curve(std::size_t index, const InputValues& values) const override {
    return curves_.at(index)(unpack(values));
  }

  [[nodiscard]] Drawing drawing(const InputValues& values) const override {
    return draw_ ? draw_(unpack(values)) : Drawing{};
  }

  [[nodiscard]] std::vector<Caution> cautions(const InputValues& values) const override {
    const Inputs inputs = unpack(values);
    std::vector<Caution> found;
    for (const auto& [caution, condition] : cautions_) {
      if (condition(inputs)) {
        found.push_back(caution);
      }
    }
    return found;
  }

  [[nodiscard]] std::optional<std::string> list_fault(const InputValues& values) const override {
    return list_check_ ? list_check_(unpack(values)) : std::nullopt;
  }

  [[nodiscard]] std::string accuracy(const InputValues& values) const override {
    const Inputs inputs = unpack(values);
    for (const auto& [text, condition] : accuracies_) {
      if (condition(inputs)) {
        return text;
      }
    }
    return info_.accuracy;
  }

  void measure_limits(const InputValues& values, std::span<const double> outputs,
                      std::span<std::optional<Bounded>> limits) const override {
    const Inputs inputs = unpack(values);
    Outputs given{};
    // Limits may read members that are no outputs, and only the physics has those.
    if (sizeof(Outputs) > output_members_ * sizeof(double)) {
      if (const Result<Outputs> result = physics_(inputs); result.index() == 0) {
        given = std::get<Outputs>(result);
      }
    }
    for (std::size_t i = 0; i < outputs_.size(); ++i) {
      given.*outputs_[i] = outputs[i];
    }
    for (std::size_t i = 0; i < limits_.size(); ++i) {
      limits[i] = limits_[i](inputs, given);
    }
  }

  [[nodiscard]] Result<hardware::Assembly> assembly(const InputValues& values) const override {
    return assemble_ ? assemble_(unpack(values)) : Model::assembly(values);
  }

  [[nodiscard]] FieldSolution solve_field(const InputValues& values, Mesh mesh,
                                          FieldTools& tools) const override {
    return field_ ? field_(unpack(values), mesh, tools) : Model::solve_field(values, mesh, tools);
  }

 private:
  void add_input(const InputInfo& input, InputKind kind, double default_value) {
    info_.inputs.push_back(input);
    info_.inputs.back().kind = kind;
    info_.defaults.numbers.push_back(default_value);
    info_.defaults.lists.emplace_back();
  }

  [[nodiscard]] std::size_t last_input() const { return info_.inputs.size() - 1; }

  [[nodiscard]] std::size_t input_index(const std::string& name) const {
    for (std::size_t i = 0; i < info_.inputs.size(); ++i) {
      if (info_.inputs[i].name == name) {
        return i;
      }
    }
    throw std::invalid_argument(info_.name + " has no input " + name + ". Declare it first.");
  }

  [[nodiscard]] Inputs unpack(const InputValues& values) const {
    Inputs inputs = defaults_;
    for (const auto& [index, member] : reals_) {
      inputs.*member = values.numbers[index];
    }
    for (const auto& [index, member] : integers_) {
      inputs.*member = static_cast<int>(values.numbers[index]);
    }
    for (const auto& set : setters_) {
      set(inputs, values);
    }
    return inputs;
  }

  ModelInfo info_;
  Inputs defaults_{};
  Physics physics_;
  std::vector<std::pair<std::size_t, double Inputs::*>> reals_;
  std::vector<std::pair<std::size_t, int Inputs::*>> integers_;
  std::vector<std::function<void(Inputs&, const InputValues&)>> setters_;
  std::vector<double Outputs::*> outputs_;
  /// Fewer than the outputs, if a member has two names.
  std::size_t output_members_ = 0;
  std::vector<Limit> limits_;
  std::vector<Curve> curves_;
  std::vector<std::pair<Caution, Condition>> cautions_;
  std::vector<std::pair<std::string, Condition>> accuracies_;
  std::function<Drawing(const Inputs&)> draw_;
  ListCheck list_check_;
  std::function<Result<hardware::Assembly>(const Inputs&)> assemble_;
  Field field_;
};

}  // namespace fluxfront
