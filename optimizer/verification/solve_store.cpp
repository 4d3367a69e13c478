#include "optimizer/verification/solve_store.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "problems/diagnostics.hpp"

namespace fluxfront {
namespace {

// A solved input or a mission's state differs in its last digits from one CPU to another.
bool agrees(const Json& one, const Json& other) {
  if (one.is_array() && other.is_array()) {
    return std::equal(one.begin(), one.end(), other.begin(), other.end(), agrees);
  }
  if (one.is_number() && other.is_number()) {
    const double value = one;
    return std::abs(value - other.get<double>()) <= 1e-6 * std::abs(value) + 1e-15;
  }
  return one == other;
}

}  // namespace

SolveStore::SolveStore(const Path& run_folder) : folder_(run_folder / verification_folder_name) {
  constexpr std::size_t largest_file = 50'000'000;
  std::error_code absent;
  std::vector<Path> files(std::filesystem::directory_iterator(folder_, absent), {});
  std::ranges::sort(files);
  for (const Path& file : files) {
    Diagnostics().attempt([&] {
      const auto solve =
          file.extension() == ".json" ? parse_solve(read_file(file, largest_file)) : std::nullopt;
      if (solve && !solve->solution.outputs.empty()) {
        solves_.emplace_back(Json::parse(solve->inputs), *solve);
      }
    });
  }
}

const FieldSolve* SolveStore::find(const ModelInfo& info, const InputValues& inputs, Mesh mesh,
                                   bool current) const {
  const Json wanted = inputs_json(info, inputs);
  const FieldSolve* found = nullptr;
  for (const auto& [stored, solve] : solves_) {
    bool same = solve.mesh == mesh && stored.is_object();
    for (auto input = stored.begin(); same && input != stored.end(); ++input) {
      same = wanted.contains(input.key()) && agrees(*input, wanted[input.key()]);
    }
    const bool is_current =
        solve.revision == formulation_revision && stored.size() == wanted.size();
    if (same && (is_current || (!current && found == nullptr))) {
      found = &solve;
    }
  }
  return found;
}

void SolveStore::add(const FieldSolve& solve) {
  solves_.emplace_back(Json::parse(solve.inputs), solve);
  if (!folder_.empty() && solve.failure.empty()) {
    std::filesystem::create_directories(folder_);
    replace_file(folder_ / fmt::format("{}-{}.json", checksum(solve.inputs),
                                       solve.mesh == Mesh::fine ? "fine" : "coarse"),
                 solve_text(solve));
  }
}

}  // namespace fluxfront
