#include "tests/support/model_checks.hpp"

#include <algorithm>
#include <boost/test/unit_test.hpp>
#include <cmath>
#include <fstream>
#include <nlohmann/json.hpp>
#include <random>
#include <set>
#include <thread>

#include "problems/study/input_values.hpp"
#include "tests/support/model_probe.hpp"
#include "tests/support/source_tree.hpp"

namespace fluxfront::testing {
namespace {

struct Answer {
  std::vector<double> outputs;
  std::vector<std::optional<Bounded>> limits;
  std::optional<Impossible> impossible;
};

Answer answer(const Model& model, const InputValues& inputs) {
  Answer found;
  found.outputs.resize(model.info().outputs.size());
  found.limits.resize(model.info().limits.size());
  found.impossible = model.evaluate(inputs, found.outputs, found.limits);
  return found;
}

// Through the product's own reader, so that every unit in the cases is shown to be understood.
InputValues case_inputs(const Model& model, const nlohmann::json& settings) {
  InputValues inputs = model.info().defaults;
  for (const auto& [name, value] : settings.items()) {
    const std::size_t index = index_named(model.info().inputs, name);
    if (value.is_array()) {
      inputs.lists[index] = value.get<std::vector<double>>();
    } else {
      const Text text{value.is_string() ? value.get<std::string>() : value.dump()};
      inputs.numbers[index] = read_input(model.info().inputs[index], text);
    }
  }
  return inputs;
}

double random_value(const InputInfo& input, double usual, std::mt19937_64& random) {
  const double share = std::uniform_real_distribution<>()(random);
  const Range& range = input.range;
  if (range.also && random() % 2 == 0) {
    return *range.also;
  }
  const double upper = std::isfinite(range.upper) ? range.upper : 10 * std::abs(usual) + 1;
  const double lower = std::isfinite(range.lower) ? range.lower : -upper;
  if (random() % 8 == 0) {
    return share < 0.5 && !range.excludes_lower ? lower : upper;
  }
  const double value = std::lerp(upper, lower, share);
  return input.kind == InputKind::real ? value : std::round(value);
}

// Changing every input at once mostly gives impossible designs, so the share that changes varies.
InputValues random_inputs(const ModelInfo& info, std::mt19937_64& random) {
  InputValues inputs = info.defaults;
  std::bernoulli_distribution changes(std::uniform_real_distribution<>(0.1, 1)(random));
  for (std::size_t i = 0; i < info.inputs.size(); ++i) {
    if (info.inputs[i].kind != InputKind::list && changes(random)) {
      inputs.numbers[i] = random_value(info.inputs[i], inputs.numbers[i], random);
    }
  }
  return inputs;
}

template <typename Item>
void check_names(const std::vector<Item>& items) {
  std::set<std::string> names;
  for (const Item& item : items) {
    BOOST_TEST(names.insert(item.name).second, item.name << " is declared twice");
  }
}

void check_declaration(const ModelInfo& info) {
  check_names(info.inputs);
  check_names(info.outputs);
  check_names(info.limits);
  check_names(info.curves);
  BOOST_TEST(!(info.summary.empty() || info.source.empty() || info.accuracy.empty()));
  for (std::size_t i = 0; i < info.inputs.size(); ++i) {
    const InputInfo& input = info.inputs[i];
    BOOST_TEST(!input.meaning.empty(), input.name << " has no meaning");
    BOOST_TEST((input.kind == InputKind::list || input.range.contains(info.defaults.numbers[i])),
               "the default of " << input.name << " is out of range");
  }
}

void check_finite_or_explained(const ModelInfo& info, const Answer& found) {
  if (found.impossible) {
    BOOST_TEST(!found.impossible->reason.empty());
    const double excess = found.impossible->excess.value_or(0);
    BOOST_TEST((std::isfinite(excess) && excess >= 0), found.impossible->reason);
    return;
  }
  for (std::size_t i = 0; i < info.outputs.size(); ++i) {
    BOOST_TEST(std::isfinite(found.outputs[i]), info.outputs[i].name << " is not finite");
  }
  for (const std::optional<Bounded>& limit : found.limits) {
    BOOST_TEST((!limit || std::isfinite(limit->value)));
  }
}

void check_parts_weigh_the_mass(const Model& model, const InputValues& inputs,
                                const Answer& found) {
  const auto parts = model.assembly(inputs);
  const auto* assembly = std::get_if<hardware::Assembly>(&parts);
  if (assembly == nullptr) {
    BOOST_TEST((inputs.numbers != model.info().defaults.numbers), "the defaults cannot be built");
    return;
  }
  check_names(assembly->regions);
  double mass = 0;
  for (const hardware::Region& region : assembly->regions) {
    const auto stock = std::ranges::find(assembly->stocks, region.stock, &hardware::Stock::name);
    BOOST_TEST_REQUIRE((stock != assembly->stocks.end()), region.name << " has no stock");
    BOOST_TEST(volume(region) > 0, region.name << " has no volume");
    mass += stock->in_mass ? volume(region) * stock->density * stock->fill : 0;
  }
  BOOST_TEST(mass == found.outputs[index_named(model.info().outputs, "mass")],
             boost::test_tools::tolerance(1e-9));
}

void check_limits_measure_the_same_again(const Model& model, const InputValues& inputs,
                                         const Answer& found) {
  std::vector<std::optional<Bounded>> again(found.limits.size());
  model.measure_limits(inputs, found.outputs, again);
  for (std::size_t i = 0; i < again.size(); ++i) {
    BOOST_TEST(again[i].value_or(Bounded()).value == found.limits[i].value_or(Bounded()).value,
               model.info().limits[i].name);
  }
}

void check_views(const Model& model) {
  const ModelInfo& info = model.info();
  BOOST_TEST(!model.drawing(info.defaults).empty());
  for (std::size_t i = 0; i < info.curves.size(); ++i) {
    BOOST_TEST_INFO_SCOPE("curve " << info.curves[i].name);
    const Table table = std::get<Table>(model.curve(i, info.defaults));
    BOOST_TEST_REQUIRE(table.columns.size() > static_cast<std::size_t>(table.axes));
    check_names(table.columns);
    for (const Column& column : table.columns) {
      BOOST_TEST(column.values.size() == table.columns.front().values.size());
      BOOST_TEST(std::ranges::all_of(column.values, [](double x) { return std::isfinite(x); }));
    }
  }
}

}  // namespace

void check_reference_cases(const Model& model) {
  std::ifstream file(source_path("tests/data/reference/" + model.info().name + ".json"));
  const auto cases = nlohmann::json::parse(file);
  BOOST_TEST(!cases.empty());
  for (const auto& reference : cases) {
    const std::string id = reference.at("id");
    const Answer found = answer(model, case_inputs(model, reference.at("set")));
    BOOST_TEST_REQUIRE(!found.impossible, id << " is refused");
    for (const auto& [name, expected] : reference.at("expect").items()) {
      const double value = found.outputs[index_named(model.info().outputs, name)];
      const double wanted = expected.at("value");
      const double tolerance =
          expected.value("atol", 0.0) + expected.value("rtol", 0.0) * std::abs(wanted);
      BOOST_TEST(std::abs(value - wanted) <= tolerance,
                 id << ": " << name << " is " << value << " for " << wanted << " +- " << tolerance);
    }
  }
}

void check_conformance(const Model& model, int designs) {
  const ModelInfo& info = model.info();
  check_declaration(info);
  check_views(model);
  check_parts_weigh_the_mass(model, info.defaults, answer(model, info.defaults));

  std::mt19937_64 random(1);
  std::vector<InputValues> inputs;
  std::vector<Answer> serial;
  for (int i = 0; i < designs; ++i) {
    BOOST_TEST_INFO_SCOPE("random design " << i);
    inputs.push_back(random_inputs(info, random));
    serial.push_back(answer(model, inputs.back()));
    check_finite_or_explained(info, serial.back());
    if (!serial.back().impossible) {
      check_parts_weigh_the_mass(model, inputs.back(), serial.back());
      check_limits_measure_the_same_again(model, inputs.back(), serial.back());
    }
  }
  const auto possible = std::ranges::count_if(serial, [](auto& a) { return !a.impossible; });
  BOOST_TEST(possible >= designs / 10);

  constexpr int threads = 3;
  std::vector<Answer> parallel(designs);
  {
    std::vector<std::jthread> pool;
    pool.reserve(threads);
    for (int thread = 0; thread < threads; ++thread) {
      // Backwards, so that state left by an earlier design would show.
      pool.emplace_back([&, thread] {
        for (int i = designs - 1 - thread; i >= 0; i -= threads) {
          parallel[i] = answer(model, inputs[i]);
        }
      });
    }
  }
  for (int i = 0; i < designs; ++i) {
    BOOST_TEST((parallel[i].outputs == serial[i].outputs), "design " << i << " differs by thread");
  }
}

}  // namespace fluxfront::testing
