#include "models/eddy_current_retarder/steel_advice.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "models/eddy_current_retarder/retarder.hpp"

namespace fluxfront::eddy_current_retarder {
namespace {

constexpr double as_air = static_cast<double>(BhContinuation::air);

template <typename Item>
std::size_t index_of(const std::vector<Item>& items, const std::string& name) {
  return std::ranges::find(items, name, &Item::name) - items.begin();
}

class SteelAdvice final : public Model {
 public:
  explicit SteelAdvice(std::shared_ptr<const Model> declared) : declared_(std::move(declared)) {}

  [[nodiscard]] const ModelInfo& info() const override { return declared_->info(); }

  [[nodiscard]] std::optional<Impossible> evaluate(
      const InputValues& inputs, std::span<double> outputs,
      std::span<std::optional<Bounded>> limits) const override {
    return declared_->evaluate(inputs, outputs, limits);
  }

  [[nodiscard]] Result<Table> curve(std::size_t index, const InputValues& inputs) const override {
    return declared_->curve(index, inputs);
  }

  [[nodiscard]] Drawing drawing(const InputValues& inputs) const override {
    return declared_->drawing(inputs);
  }

  [[nodiscard]] Result<hardware::Assembly> assembly(const InputValues& inputs) const override {
    return declared_->assembly(inputs);
  }

  [[nodiscard]] FieldSolution solve_field(const InputValues& inputs, Mesh mesh,
                                          FieldTools& tools) const override {
    return declared_->solve_field(inputs, mesh, tools);
  }

  void measure_limits(const InputValues& inputs, std::span<const double> outputs,
                      std::span<std::optional<Bounded>> limits) const override {
    declared_->measure_limits(inputs, outputs, limits);
  }

  [[nodiscard]] std::optional<std::string> list_fault(const InputValues& inputs) const override {
    return declared_->list_fault(inputs);
  }

  [[nodiscard]] std::vector<Caution> cautions(const InputValues& inputs) const override {
    std::vector<Caution> found = declared_->cautions(inputs);
    const BhCurve steel = steel_of(inputs);
    if (bh_curve_fault(steel)) {
      return found;
    }
    for (const std::string& doubt : bh_curve_doubts(steel)) {
      found.push_back({input("bh_b"), doubt});
    }
    // As a limit, this would leave most studies with a data sheet's curve no feasible design.
    if (stops_short(steel) && passes_the_table(inputs)) {
      found.push_back(
          {input("bh_b"),
           fmt::format(
               "The B-H curve ends at {:.4g} T and {:g} A/m, short of saturation, and "
               "peak_flux_density goes beyond that. {}, or extend the table to 200 kA/m.",
               steel.b.back(), steel.h.back(),
               continues_as_air(inputs)
                   ? "There the steel is taken as air, so torque comes out too low, by up to half. "
                     "Set bh_continuation to saturating for an estimate"
                   : "There the curve is assumed to approach steel_saturation. Check that value")});
    }
    return found;
  }

  [[nodiscard]] std::string accuracy(const InputValues& inputs) const override {
    std::string text = declared_->accuracy(inputs);
    if (stops_short(steel_of(inputs))) {
      text += continues_as_air(inputs)
                  ? " The B-H curve stops short and goes on as air, which can halve the torque."
                  : " The B-H curve stops short, and its assumed continuation adds an error: "
                    "-8 % to +5 % for carbon steels whose table ends at 1.55 T or above.";
    }
    return text;
  }

 private:
  [[nodiscard]] std::size_t input(const std::string& name) const {
    return index_of(info().inputs, name);
  }

  [[nodiscard]] BhCurve steel_of(const InputValues& inputs) const {
    return {inputs.lists[input("bh_h")], inputs.lists[input("bh_b")]};
  }

  [[nodiscard]] bool continues_as_air(const InputValues& inputs) const {
    return inputs.numbers[input("bh_continuation")] == as_air;
  }

  [[nodiscard]] bool passes_the_table(const InputValues& inputs) const {
    std::vector<double> outputs(info().outputs.size());
    std::vector<std::optional<Bounded>> limits(info().limits.size());
    // An input that a formula gives is not known yet. Without a field, the warning stands.
    if (std::ranges::any_of(inputs.numbers, [](double x) { return std::isnan(x); }) ||
        evaluate(inputs, outputs, limits)) {
      return true;
    }
    return outputs[index_of(info().outputs, "peak_flux_density")] > steel_of(inputs).b.back();
  }

  std::shared_ptr<const Model> declared_;
};

}  // namespace

std::shared_ptr<const Model> with_steel_advice(std::shared_ptr<const Model> declared) {
  return std::make_shared<SteelAdvice>(std::move(declared));
}

}  // namespace fluxfront::eddy_current_retarder
