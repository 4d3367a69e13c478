#include "optimizer/analysis/subject.hpp"
#include "optimizer/cli/commands.hpp"
#include "optimizer/cli/console.hpp"
#include "optimizer/cli/design_sheet.hpp"

namespace fluxfront {
namespace {

ExitStatus evaluate_design(const Invocation& call) {
  const Subject subject =
      find_subject(call.value("TARGET"), call.text("--design"), call.study_options());
  print_warnings(subject.loaded.warnings);
  const Study& study = subject.study();
  Evaluation evaluation = evaluate(study, subject.design);
  evaluation.id = subject.id;
  if (call.has("--json")) {
    print_result(design_sheet_json(study, evaluation));
  } else if (!evaluation.failure) {
    print_result(design_sheet(study, evaluation));
  }
  if (evaluation.failure) {
    print_message(failure_text(study, *evaluation.failure));
    return ExitStatus::no;
  }
  for (const std::string& warning : limit_warnings(study, evaluation)) {
    print_message(warning);
  }
  return ExitStatus::done;
}

}  // namespace

Command eval_command() {
  using namespace shared_option;
  return {"eval",
          "Evaluate one design, with all its outputs",
          {{"TARGET", "", "A model, a study file or a run folder", false, true},
           design,
           set,
           json,
           allow_command},
          evaluate_design};
}

}  // namespace fluxfront
