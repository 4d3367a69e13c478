#include "optimizer/export/export.hpp"
#include "optimizer/analysis/breaches.hpp"
#include "optimizer/cli/commands.hpp"
#include "optimizer/cli/console.hpp"
#include "optimizer/cli/design_sheet.hpp"
#include "optimizer/cli/option_rules.hpp"

namespace fluxfront {
namespace {

ExitStatus export_subject(const Invocation& call) {
  const ExportOptions options{.file = call.text("--to").value(),
                              .section = call.count("--section", 1, 99)};
  const std::string target = call.value("TARGET");
  const Subject subject = find_subject(target, call.text("--design"), call.study_options());
  print_warnings(subject.loaded.warnings);
  const Study& study = subject.study();
  const Result<BuiltDesign> exported =
      export_design(subject, target, point_option(call, study).value_or(0), options);
  if (const auto* failure = std::get_if<Impossible>(&exported)) {
    print_message(failure_text(study, *failure));
    return ExitStatus::no;
  }
  const auto& built = std::get<BuiltDesign>(exported);
  const Evaluation& design = built.evaluation;
  for (const std::string& warning : limit_warnings(study, design)) {
    print_message(warning);
  }
  for (const std::string& constraint : constraints_broken(study, design)) {
    print_message("warning: the design breaks " + constraint);
  }
  print_result(call.has("--json") ? export_json_text(built, options) : options.file.text);
  return ExitStatus::done;
}

}  // namespace

Command export_command() {
  using namespace shared_option;
  return {"export",
          "Write a design's solids, sections, dimensioned drawing or data sheet",
          {target_operand,
           {"--to", "FILE", "Its ending chooses: .step, .dxf, .svg or .html", false, true},
           design,
           set,
           {"--point", "NAME", "Take the gaps and offsets of this point (default: the first)"},
           {"--section", "N", "Draw only the Nth section, at its true coordinates"},
           json},
          export_subject};
}

}  // namespace fluxfront
