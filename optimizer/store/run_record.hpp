#pragma once

#include <algorithm>
#include <map>

#include "optimizer/front/convergence.hpp"
#include "optimizer/support/build_info.hpp"
#include "problems/study/search_settings.hpp"

namespace fluxfront {

inline const std::string record_file_name = "run.json";

/// Raise it with any change to a run folder that an earlier release could not read, and keep a
/// fixture of each version in tests/data/.
inline constexpr int format_version = 1;

enum class Ending {
  /// Under way, or killed.
  running,
  interrupted,
  failed,
  budget_spent,
  converged,
  exhausted,
  time_limit,
  /// Ended at a given count: by a smaller budget on resuming, or where a replay took another path.
  cut_short
};

/// One search. Extending a run adds another, which starts from all earlier evaluations.
struct Leg {
  /// Of the whole run, earlier legs included; so are `evaluations`.
  std::size_t budget = 0;
  Ending ending = Ending::running;
  std::size_t evaluations = 0;
  /// 0 while a leg that `ends_at_count` has yet to get there.
  std::size_t last_id = 0;
  double seconds = 0;
  /// The ids of the front at its end.
  std::vector<std::size_t> front;
  /// Whether every kind of move has had its turn in it.
  bool turns_taken = false;

  [[nodiscard]] bool finished() const { return ending >= Ending::budget_spent; }

  /// Whether it was stopped from outside, at a count that the search could not foresee.
  [[nodiscard]] bool ends_at_count() const { return ending >= Ending::time_limit; }

  /// A time limit goes with the study's own budget, not with an extension or a repetition.
  [[nodiscard]] std::optional<double> time_left(const SearchSettings& search) const {
    const bool limited = search.time_limit && budget == search.evaluations && !finished();
    return limited ? std::optional(*search.time_limit - seconds) : std::nullopt;
  }
};

struct FailureCount {
  std::string reason;
  std::size_t count = 0;
  /// The detail of the first.
  std::string example;
};

/// A constraint that stands in the way of a run without feasible designs.
struct Obstacle {
  std::string constraint;
  /// Of the designs that had results.
  double share_violating = 0;
  /// 0 if the nearest design meets it.
  double excess_of_nearest = 0;
};

/// What a run's evaluations came to.
struct Tally {
  std::size_t evaluations = 0;
  std::size_t feasible = 0;
  std::size_t failed = 0;
  /// The commonest first.
  std::vector<FailureCount> failures;
  /// Where nothing is feasible: the design with the least violation, if any had results.
  std::size_t nearest_id = 0;
  Design nearest;
  std::vector<Obstacle> obstacles;
};

/// How a corrected model compares with field solutions that it was not fitted to.
struct FieldCheck {
  std::string output;
  std::size_t solves = 0;
  /// Errors of that output, as fractions.
  double rms = 0;
  double worst = 0;
  double rms_before = 0;
  /// Whether the field finds the knee and all extremes feasible.
  bool feasible = false;
};

/// run.json.
struct RunRecord {
  BuildInfo build;
  /// The study file's name, without its ending.
  std::string name;
  /// Empty for a study of formulas.
  std::string model;
  int model_revision = 0;
  /// Where an external model ran.
  std::string command_directory;
  /// The same, counted from the run folder, for a project that moves as a whole.
  std::string relative_command_directory;
  /// The model's defaults, as a JSON object.
  std::string defaults = "{}";
  /// See `ModelAsRun::limits`. Records from before it was kept have none.
  std::optional<std::vector<std::string>> validity_limits;
  SearchSettings search;
  /// Of the study and of the files that it names.
  std::map<std::string, std::string> checksums;
  /// Of the files that the command names and that are not copied, by those names.
  std::map<std::string, std::string> watched_files;
  /// Why its results are in doubt.
  std::vector<std::string> warnings;
  std::vector<Leg> legs;

  Tally tally;
  std::size_t front_designs = 0;
  std::string front_checksum;
  /// Fixed by the first finished front, so that extensions are measured alike.
  std::optional<Scale> scale;
  std::optional<double> hypervolume;
  double recent_gain = 0;
  bool converged = false;
  /// Runs that are not finished, or are from before it was kept, have none.
  std::optional<Convergence> convergence;
  /// An estimate, as a fraction of the hypervolume: see `gain_in_last_half`.
  double gain_left = 1;
  /// Of a run that `refine` made.
  std::optional<FieldCheck> field_check;

  std::string started;
  std::size_t threads = 0;
  double wall_seconds = 0;
  double cpu_seconds = 0;
  /// The part of the wall time that was spent waiting for evaluations.
  double evaluation_seconds = 0;

  [[nodiscard]] bool finished() const {
    return std::ranges::all_of(legs, [](const Leg& leg) {
      return leg.finished() && (leg.last_id > 0 || leg.evaluations == 0);
    });
  }
};

const std::string& ending_name(Ending ending);

std::string to_json(const RunRecord& record);

/// Throws BadInput, naming `source`.
RunRecord parse_record(const std::string& text, const std::string& source);

std::string defaults_json(const ModelInfo& info);

}  // namespace fluxfront
