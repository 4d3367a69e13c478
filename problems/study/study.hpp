#pragma once

#include <array>
#include <memory>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "fluxfront/model.hpp"
#include "problems/formulas/program.hpp"
#include "problems/formulas/relation.hpp"
#include "problems/study/correction.hpp"
#include "problems/study/mission.hpp"
#include "problems/study/plan.hpp"
#include "problems/study/variable.hpp"

namespace fluxfront {

/// A number that is kept for every evaluation: an output, a formula, an input that varies.
struct Recorded : Quantity {
  Slot slot = 0;
};

/// A list input that follows a material which varies.
struct ChosenList {
  std::size_t input = 0;
  std::size_t material_input = 0;
  /// For each of that input's choices.
  std::vector<std::vector<double>> lists;
};

/// A mission is one too, and shows here as its end.
struct OperatingPoint {
  std::string name;
  /// What the names of its results start with: "cruise.", or nothing in a study without points.
  std::string prefix;
  /// The inputs that are the same in every design.
  InputValues fixed_inputs;
  /// For each input of the model.
  std::vector<Slot> input_slots;
  /// For each input of the model: the variable that sets it here, if one does so directly.
  std::vector<std::optional<std::size_t>> input_variables;
  /// For each input of the model: its place among the results, if a formula makes it vary.
  std::vector<std::optional<std::size_t>> input_results;
  /// The outputs lie in consecutive slots, followed by the excess of each validity limit, and in
  /// consecutive results.
  Slot first_output_slot = 0;
  std::size_t first_output_result = 0;
  std::vector<ChosenList> chosen_lists;
  std::optional<Correction> correction;

  /// Sets the lists that follow from the numbers.
  void choose_lists(InputValues& inputs) const;
};

struct Objective : Recorded {
  bool maximize = false;

  /// The value as a search sees it: less is better.
  [[nodiscard]] double cost(double value) const { return maximize ? -value : value; }
};

struct ValidityLimit {
  std::size_t point = 0;
  /// The place in `ModelInfo::limits`.
  std::size_t limit = 0;
  /// Holds its excess, which is minus infinity where it does not apply.
  Slot excess = 0;
  /// In words, as it holds in this study.
  std::string rule;
};

inline const std::string validity_prefix = "validity: ";

struct Constraint {
  /// As a person reads it, unique in the study: "current_density <= 8 A/mm^2 at cruise".
  std::string text;
  std::variant<Comparison, ValidityLimit> rule;
  /// Above 0 for a fixed limit on an absolute temperature, of which a per cent means nothing.
  double kelvin_per_excess = 0;
  /// For the rule that an equation has a solution or that a mission ends: what to say if not, as
  /// the design's results are then not what the study asked for.
  std::string unmet;
  /// Added to the excess, to cover the error of a corrected model.
  double reserve = 0;

  [[nodiscard]] bool is_validity_limit() const { return rule.index() == 1; }
};

struct Tolerance {
  std::string name;
  std::string unit;
  /// Plus or minus: in SI, or as a share of the nominal value if `relative`.
  double size = 0;
  bool relative = false;
  /// Holds how far a sample deviates, from -1 to 1.
  Slot deviation = 0;
};

inline constexpr std::array statistic_names{"lowest", "highest", "mean", "stddev"};

/// How a quantity behind an objective scatters over the tolerances, by places among the results.
struct Spread {
  std::size_t nominal = 0;
  std::array<std::size_t, statistic_names.size()> statistics{};
};

/// A checked and compiled study. It never changes, so threads share it freely.
struct Study {
  /// Null in a study of formulas alone.
  std::shared_ptr<const Model> model;
  std::vector<Variable> variables;
  std::vector<OperatingPoint> points;
  std::vector<Objective> objectives;
  /// The study's own, those of its equations and missions, then the model's validity limits.
  std::vector<Constraint> constraints;
  std::vector<Recorded> results;
  /// The settings of the study's own that no design changes.
  std::vector<Recorded> constants;
  std::vector<Tolerance> tolerances;
  std::vector<Spread> spreads;
  /// For each input of the model: see `Quantity::celsius`.
  std::vector<bool> celsius_inputs;
  /// The deviations at which each design is evaluated. The first is the nominal design.
  std::vector<std::vector<double>> samples;

  /// Its first slots are the variables.
  Program program;
  std::vector<Aggregate> aggregates;
  std::vector<Unknown> unknowns;
  std::vector<Mission> missions;
  /// The design-only outputs that were named without a point, and so must be the same at all.
  std::vector<std::size_t> shared_outputs;
  Plan plan;
  /// How many field solutions its points' corrections were fitted to; 0 if it has none.
  std::size_t fitted_solves = 0;

  /// The place in `missions` of the one that a point is, if it is one.
  [[nodiscard]] std::optional<std::size_t> mission_at(std::size_t point) const;

  /// The results start with this many outputs; the rest come from formulas.
  [[nodiscard]] std::size_t output_result_count() const {
    return model ? points.size() * model->info().outputs.size() : 0;
  }

  /// The validity limits among the constraints, each once, as `describe_limit` gives them.
  [[nodiscard]] std::vector<std::string> described_limits() const;

  /// Each variable's default, which may lie outside its bounds.
  [[nodiscard]] Design default_design() const;

  /// The allowed design that is closest to `design`.
  [[nodiscard]] Design nearest_design(Design design) const;
};

/// An input of the model, as the study shows it.
Quantity input_quantity(const Study& study, std::size_t index);

}  // namespace fluxfront
