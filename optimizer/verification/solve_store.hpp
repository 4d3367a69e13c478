#pragma once

#include <deque>

#include "optimizer/external/field_job.hpp"
#include "optimizer/text/files.hpp"
#include "optimizer/text/json.hpp"

namespace fluxfront {

inline const std::string verification_folder_name = "verification";

/// Field solves, found by their inputs. A run keeps each in a file of its own, so an interruption
/// loses only those under way. Not thread-safe.
class SolveStore {
 public:
  /// In memory alone.
  SolveStore() = default;

  /// Damaged files are passed over.
  explicit SolveStore(const Path& run_folder);

  [[nodiscard]] bool empty() const { return solves_.empty(); }

  /// The newest whose inputs agree to six digits, or null. Unless it must be `current`, it may be
  /// from a release with fewer inputs or another formulation. It lives as long as the store.
  [[nodiscard]] const FieldSolve* find(const ModelInfo& info, const InputValues& inputs, Mesh mesh,
                                       bool current = false) const;

  /// A failure stays in memory. Throws std::system_error, with the solve in memory all the same.
  void add(const FieldSolve& solve);

 private:
  Path folder_;
  std::deque<std::pair<Json, FieldSolve>> solves_;
};

}  // namespace fluxfront
