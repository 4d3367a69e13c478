#include "optimizer/export/export.hpp"

#include <fmt/format.h>

#include "optimizer/analysis/evaluate.hpp"

#include "optimizer/export/formats.hpp"
#include "optimizer/verification/solve_store.hpp"
#include "problems/words.hpp"

namespace fluxfront {
namespace {

std::string checked_ending(const Text& file) {
  const Path path = file.text;
  std::string ending = lower_case(path.extension().string());
  if (!find_word({".step", ".stp", ".dxf", ".svg", ".html"}, ending)) {
    throw BadInput(file.place, in_quotes(file.text) +
                                   " has no ending that names a format. Use .step for solids, .dxf "
                                   "for sections, .svg for a drawing or .html for a data sheet.");
  }
  std::error_code error;
  if (path.has_parent_path() && !std::filesystem::is_directory(path.parent_path(), error)) {
    throw BadInput(file.place, fmt::format("There is no folder {}. Make it first.",
                                           in_quotes(path.parent_path().string())));
  }
  return ending;
}

void keep_only_section(Assembly& assembly, std::size_t number) {
  if (number > assembly.sections.size()) {
    throw BadInput({"--section"}, fmt::format("There is no section {}. Choose from 1 to {}.",
                                              number, assembly.sections.size()));
  }
  assembly.sections = {assembly.sections[number - 1]};
}

}  // namespace

Result<BuiltDesign> export_design(const Subject& subject, const std::string& target,
                                  std::size_t point, const ExportOptions& options) {
  const std::string ending = checked_ending(options.file);
  const Study& study = subject.study();
  if (!study.model || subject.loaded.program) {
    throw BadInput({target},
                   "Its model does not describe its parts. The built-in devices do: see "
                   "\"fluxfront models\".");
  }
  const Evaluation design = evaluate_subject(subject, true);
  if (design.failure) {
    return *design.failure;
  }
  const bool of_run = subject.id > 0;
  const RunRecord record =
      of_run ? read_run_record(target) : RunRecord{.name = Path(target).stem()};
  std::string title = design_title(record.name, subject.id);
  for (const Override& change : subject.options.overrides) {
    title += ", " + change.assignment;
  }
  Result<BuiltDesign> found = built_design(study, design, point, title);
  if (const auto* failure = std::get_if<Impossible>(&found)) {
    return *failure;
  }
  auto& built = std::get<BuiltDesign>(found);
  if (options.section) {
    keep_only_section(built.assembly, *options.section);
  }
  const auto sheet = [&] {
    return data_sheet(built,
                      stored_verdict(study, design, of_run ? SolveStore(target) : SolveStore()),
                      correction_note(study, record));
  };
  replace_file(options.file.text, ending == ".dxf"    ? dxf_file(built.assembly)
                                  : ending == ".svg"  ? drawing_svg(built)
                                  : ending == ".html" ? sheet()
                                                      : step_file(built.assembly, title));
  return found;
}

std::string export_json_text(const BuiltDesign& design, const ExportOptions& options) {
  Json stocks = Json::array();
  for (const Stock& stock : design.assembly.stocks) {
    Json solids = Json::array();
    for (const Region& region : design.assembly.regions) {
      if (region.stock == stock.name) {
        solids.push_back(region.name);
      }
    }
    stocks.push_back({{"name", stock.name},
                      {"density", stock.density},
                      {"fill", stock.fill},
                      {"in_mass", stock.in_mass},
                      {"solids", std::move(solids)}});
  }
  return json_text({{"file", options.file.text}, {"stocks", std::move(stocks)}});
}

}  // namespace fluxfront
