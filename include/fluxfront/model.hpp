#pragma once

#include <cstddef>
#include <limits>
#include <map>
#include <optional>
#include <span>
#include <string>
#include <utility>
#include <variant>
#include <vector>

#include "fluxfront/assembly.hpp"
#include "fluxfront/drawing.hpp"
#include "fluxfront/field.hpp"
#include "fluxfront/part.hpp"
#include "fluxfront/table.hpp"

namespace fluxfront {

inline constexpr double unbounded = std::numeric_limits<double>::infinity();

/// The values that an input may take, ends included unless stated.
struct Range {
  double lower = -unbounded;
  double upper = unbounded;
  bool excludes_lower = false;
  /// One further value that is allowed, such as 0 for "not used".
  std::optional<double> also;

  [[nodiscard]] bool contains(double value) const;
};

inline constexpr Range positive{.lower = 0, .excludes_lower = true};

enum class InputKind { real, integer, choice, list };

/// Where a default comes from.
enum class Origin { paper, assumed, inferred, fitted, numerical };

/// Units are SI, spelt as in a study: "m", "rad/s", "W/(m^2*K)", or "1".
struct InputInfo {
  std::string name;
  std::string unit = "1";
  Range range;
  Origin origin = Origin::assumed;
  std::string meaning;
  // A Declaration fills in the rest from the member's type.
  InputKind kind = InputKind::real;
  std::vector<std::string> choices;
};

struct OutputInfo {
  std::string name;
  std::string unit = "1";
  std::string meaning;
  /// True if the operating point does not matter, as for mass.
  bool design_only = false;
  /// True for a rise in temperature, which a study must then not compare with a value in degC.
  bool difference = false;
};

/// Where the model stops being true. `name` is what `ignore_limits` takes.
struct LimitInfo {
  std::string name;
  std::string unit = "1";
  /// The condition in words. Left empty, a limit with fixed bounds shows those.
  std::string rule;
  std::string reason;
  std::optional<Range> fixed_bounds;
  /// Retires the limit: it binds only the stored runs that were searched under it, and naming it in
  /// `ignore_limits` ignores the limit named here too.
  std::string replaced_by;
  /// Set by `Declaration::part`. The study measures it, where that part has a material.
  std::string part;
  /// The upper bound in words that end with an input's name. It takes the place of the rule where
  /// that input does not have its default.
  std::string input_bound;
};

struct CurveInfo {
  std::string name;
  std::string meaning;
};

/// Two list inputs that a user may also give as one file of two columns.
struct TableInputInfo {
  struct ListColumn {
    std::string input;
    /// What a file's header may call the column, in lower case.
    std::vector<std::string> headings;
  };
  std::string name;
  std::string meaning;
  std::vector<ListColumn> columns;
  /// A file that lacks the row (0, 0) gets it.
  bool starts_at_origin = false;
};

/// A value for each input, by its place in `ModelInfo::inputs`. A choice is its index.
struct InputValues {
  std::vector<double> numbers;
  /// Empty but for list inputs.
  std::vector<std::vector<double>> lists;
};

/// What an input must be to reproduce the runs from before it existed. Later runs record it.
struct EarlierValue {
  std::size_t input = 0;
  double number = 0;
  std::vector<double> list;
};

struct ModelInfo {
  std::string name;
  std::string summary;
  std::string source;
  /// How far the outputs can be trusted, and against what that was found.
  std::string accuracy;
  /// Raise it when results change, so that earlier runs are not resumed under other physics.
  int revision = 1;
  std::vector<InputInfo> inputs;
  std::vector<OutputInfo> outputs;
  std::vector<LimitInfo> limits;
  std::vector<CurveInfo> curves;
  std::vector<TableInputInfo> tables;
  /// NaN stands for an input without a default, which a study must then give.
  InputValues defaults;
  /// An input without one has its default in such runs.
  std::vector<EarlierValue> earlier_values;
  /// Inputs and outputs that came after the model's first release. A study that has one of these
  /// names for something of its own keeps it.
  std::vector<std::string> later_names;
  /// Why results changed, by the revision that changed them.
  std::map<int, std::string> revision_notes;
  std::vector<PartInfo> parts;
  /// Whether `Model::solve_field` can be used.
  bool has_field_solution = false;
};

/// Why a design has no result.
struct Impossible {
  /// Short and free of numbers, so that failures can be counted by it.
  std::string reason;
  /// The values at fault, and what would mend them.
  std::string detail;
  /// How far off the design is, as a share of what is allowed. Steers a search back.
  std::optional<double> excess;
  /// Outputs that are known all the same, by name, such as the clearances of a collision.
  std::vector<std::pair<std::string, double>> known_outputs;
};

template <typename Value>
using Result = std::variant<Value, Impossible>;

/// A limited quantity and its bounds, for one design at one operating point.
struct Bounded {
  double value = 0;
  double lower = -unbounded;
  double upper = unbounded;
};

/// A warning about one input. It does not make a design infeasible.
struct Caution {
  std::size_t input = 0;
  std::string text;
  /// True if the input has no effect, which is worth saying only where a user set it.
  bool ignored = false;
};

/// A device. Every function is pure and may be called from many threads at once.
/// Write a `Declaration` (fluxfront/declaration.hpp) rather than deriving from this.
class Model {
 public:
  virtual ~Model() = default;

  [[nodiscard]] virtual const ModelInfo& info() const = 0;

  /// Fills `outputs`, and `limits` with those that apply at this point, or says why it cannot.
  /// The inputs lie in their ranges.
  [[nodiscard]] virtual std::optional<Impossible> evaluate(
      const InputValues& inputs, std::span<double> outputs,
      std::span<std::optional<Bounded>> limits) const = 0;

  /// The curve at `index` in `ModelInfo::curves`, for a design that `evaluate` accepts.
  [[nodiscard]] virtual Result<Table> curve(std::size_t index, const InputValues& inputs) const;

  /// The geometry of a design that `evaluate` accepts; may be empty.
  [[nodiscard]] virtual Drawing drawing(const InputValues& inputs) const;

  [[nodiscard]] virtual std::vector<Caution> cautions(const InputValues& inputs) const;

  /// What is wrong with the list inputs, if anything. That is bad input, not a bad design.
  [[nodiscard]] virtual std::optional<std::string> list_fault(const InputValues& inputs) const;

  /// The accuracy of the method that `inputs` select; `ModelInfo::accuracy` unless overridden.
  [[nodiscard]] virtual std::string accuracy(const InputValues& inputs) const;

  /// Measures `limits` again, for outputs that were corrected. Unless overridden, they stay.
  virtual void measure_limits(const InputValues& inputs, std::span<const double> outputs,
                              std::span<std::optional<Bounded>> limits) const;

  /// The parts of a design that `evaluate` accepts, or why it cannot be built.
  [[nodiscard]] virtual Result<hardware::Assembly> assembly(const InputValues& inputs) const;

  /// Solves a design that `evaluate` accepts by finite elements. Throws FieldFailure.
  [[nodiscard]] virtual FieldSolution solve_field(const InputValues& inputs, Mesh mesh,
                                                  FieldTools& tools) const;
};

}  // namespace fluxfront
