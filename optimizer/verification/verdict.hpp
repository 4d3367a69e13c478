#pragma once

#include "optimizer/verification/instants.hpp"

// A design beside its field solutions. Nothing here solves a field.
namespace fluxfront {

class SolveStore;

/// model / field - 1; 0 if they are equal.
double error_of(double model, double field);

struct OutputCheck {
  /// The place in `ModelInfo::outputs`.
  std::size_t output = 0;
  double model = 0;
  FieldValue field;
  /// The change from the coarse mesh to the fine, as a fraction; NaN with one mesh.
  double field_error = 0;

  /// Whether it is so near 0 that a fraction of it means nothing.
  [[nodiscard]] bool is_negligible() const;
};

struct PointCheck {
  FieldPoint at;
  std::string method;
  double seconds = 0;
  /// If not empty, there are no outputs.
  std::string failure;
  /// The main force or torque comes first.
  std::vector<OutputCheck> outputs;
  Table picture;
  FieldSample sample;
};

struct Verdict {
  Evaluation model;
  std::vector<PointCheck> points;
  /// The study evaluated again with the field's values, and without reserves. Nothing if a solve
  /// failed.
  std::optional<Evaluation> field;
  /// Whether all points were solved. At the others, `field` has the model's values.
  bool whole = false;
};

/// By how much a constraint differs between two evaluations, as a fraction of its bound or, where
/// that is larger, of its quantity. Positive if `field` is the worse. Neither has reserves.
double constraint_error(const Study& study, std::size_t constraint, const Evaluation& model,
                        const Evaluation& field);

/// Of those `points` that `store` has solves for. `design` has results.
Verdict judge(const Study& study, const Evaluation& design, const std::vector<FieldPoint>& points,
              const SolveStore& store);

/// Of all points of the design that `store` has solves for, if there are any.
std::optional<Verdict> stored_verdict(const Study& study, const Evaluation& design,
                                      const SolveStore& store);

/// The objectives and constraints that are off by more than `tolerance`. In a study without
/// objectives, the main output stands in for them.
std::vector<std::string> beyond_tolerance(const Study& study, const Verdict& verdict,
                                          double tolerance);

/// One sentence: whether the field finds the design feasible, and if not, what it breaks.
std::string standing_by_field(const Study& study, const Verdict& verdict);

}  // namespace fluxfront
