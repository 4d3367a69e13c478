#pragma once

#include <algorithm>
#include <boost/test/unit_test.hpp>
#include <cmath>
#include <map>
#include <memory>

#include "fluxfront/model.hpp"

namespace fluxfront::testing {

/// Ends the test if no item has that name.
template <typename Item>
std::size_t index_named(const std::vector<Item>& items, const std::string& name) {
  const auto found = std::ranges::find(items, name, &Item::name);
  BOOST_TEST_REQUIRE((found != items.end()), name << " is missing");
  return found - items.begin();
}

inline const std::vector<double>& column(const Table& table, const std::string& name) {
  return table.columns[index_named(table.columns, name)].values;
}

/// Asks a declared model about its default design with a few inputs changed by name.
class ModelProbe {
 public:
  using Changes = std::map<std::string, double>;

  explicit ModelProbe(std::shared_ptr<const Model> model) : model_(std::move(model)) {}

  /// The validity limits that the design is beyond.
  [[nodiscard]] std::vector<std::string> exceeded(const Changes& changes) const {
    const ModelInfo& info = model_->info();
    std::vector<double> outputs(info.outputs.size());
    std::vector<std::optional<Bounded>> limits(info.limits.size());
    BOOST_TEST_REQUIRE(!model_->evaluate(inputs(changes), outputs, limits));
    std::vector<std::string> names;
    for (std::size_t i = 0; i < limits.size(); ++i) {
      const Bounded limit = limits[i].value_or(Bounded{});
      if (limit.value < limit.lower || limit.value > limit.upper) {
        names.push_back(info.limits[i].name);
      }
    }
    return names;
  }

  /// Whether the design is beyond this validity limit, among any others.
  [[nodiscard]] bool exceeds(const Changes& changes, const std::string& limit) const {
    return std::ranges::count(exceeded(changes), limit) > 0;
  }

  /// The inputs that draw a caution.
  [[nodiscard]] std::vector<std::string> cautioned(const Changes& changes) const {
    std::vector<std::string> names;
    for (const Caution& caution : model_->cautions(inputs(changes))) {
      names.push_back(model_->info().inputs[caution.input].name);
    }
    return names;
  }

  [[nodiscard]] Table curve(const std::string& name, const Changes& changes) const {
    return std::get<Table>(
        model_->curve(index_named(model_->info().curves, name), inputs(changes)));
  }

  /// Checks that every curve is finite, and rises along its first axis.
  void check_curves(const Changes& changes) const {
    for (const CurveInfo& info : model_->info().curves) {
      BOOST_TEST_INFO_SCOPE("curve " << info.name);
      const Table table = curve(info.name, changes);
      BOOST_TEST(table.columns.front().values.front() < table.columns.front().values.back());
      for (const Column& quantity : table.columns) {
        BOOST_TEST(std::ranges::all_of(quantity.values, [](double x) { return std::isfinite(x); }));
      }
    }
  }

  [[nodiscard]] InputValues inputs(const Changes& changes) const {
    InputValues values = model_->info().defaults;
    for (const auto& [name, value] : changes) {
      values.numbers[index_named(model_->info().inputs, name)] = value;
    }
    return values;
  }

 private:
  std::shared_ptr<const Model> model_;
};

}  // namespace fluxfront::testing
