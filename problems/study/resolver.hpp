#pragma once

#include <map>
#include <set>

#include "problems/formulas/compiler.hpp"
#include "problems/study/definitions.hpp"
#include "problems/study/study.hpp"

namespace fluxfront {

/// Turns a study's names into slots of its program, each when it is first needed, so that
/// definitions may come in any order. Its functions throw BadInput.
class Resolver {
 public:
  /// A quantity that a formula takes a statistic of.
  struct Scattered {
    std::string text;
    Term term;
  };

  /// `study` has its model, variables and points; a variable that could not be read has no name.
  Resolver(Study& study, const Definitions& definitions, Diagnostics& diagnostics);

  void add_tolerance(const Setting& setting);

  /// A name's value at a point, before its own tolerance.
  Term nominal(const std::string& name, std::size_t point);

  /// A name's value at a point, by its defined spelling.
  Term resolve(const std::string& name, std::size_t point);

  Term compile_at(const Formula& formula, std::size_t point);
  std::vector<CompiledComparison> compile_at(const Condition& condition, std::size_t point);

  /// Compiles a formula that must mean the same at every point.
  Term compile_for_design(const Formula& formula);

  void call_model(std::size_t point);

  Term aggregate(Statistic statistic, const Term& operand);

  /// Those that were met since the last call.
  std::vector<Scattered> take_scattered();

  /// The design-only outputs that were named without a point.
  [[nodiscard]] const std::set<std::size_t>& shared_outputs() const { return shared_outputs_; }

  [[nodiscard]] bool is_used(std::size_t variable) const { return used_.contains(variable); }

 private:
  class PointScope;
  using Key = std::pair<std::string, std::size_t>;

  /// Runs `work` once for `key`, and reports a cycle if that needs `key` again.
  template <typename Work>
  Term once(const Key& key, const Work& work);

  Term inherited(const std::string& name, std::size_t point);
  Term from_setting(const std::string& name, const Setting& setting, std::size_t point);
  Term with_tolerance(const std::string& name, std::size_t point, Term term);
  Term output(std::size_t index, std::size_t point);
  void count_steps(const Formula& formula);

  Study& study_;
  const Definitions& names_;
  Diagnostics& diagnostics_;
  /// Nothing stands for a definition whose error has been reported.
  std::map<Key, std::optional<Term>> known_;
  std::vector<Key> open_;
  std::map<Key, std::pair<std::size_t, const Setting*>> tolerances_;
  std::map<std::pair<Statistic, Slot>, Slot> aggregates_;
  std::vector<Scattered> scattered_;
  std::set<std::size_t> shared_outputs_;
  std::set<std::size_t> used_;
  std::size_t steps_ = 0;
};

}  // namespace fluxfront
