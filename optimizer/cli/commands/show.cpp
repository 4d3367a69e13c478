#include "optimizer/analysis/design_json.hpp"
#include "optimizer/cli/commands.hpp"
#include "optimizer/cli/console.hpp"
#include "optimizer/cli/summary.hpp"

namespace fluxfront {
namespace {

ExitStatus show_front(const Invocation& call) {
  const StoredRun run = open_run(call.value("RUN"), call.study_options());
  const Designs front = designs_of(run.front);
  if (!run.front_intact) {
    print_warnings({altered_front_notice(run)});
  }
  if (call.has("--json")) {
    Json designs = Json::array();
    for (const Evaluation* design : front) {
      designs.push_back(design_json(run.study(), *design));
    }
    print_result(json_text({{"designs", designs}}));
  } else if (!front.empty()) {
    std::vector<DesignColumn> columns = design_columns(run.study(), front);
    std::erase_if(columns, [](const DesignColumn& column) { return !column.essential(); });
    std::ranges::stable_partition(
        columns, [](const DesignColumn& column) { return column.objective.has_value(); });
    print_result(aligned(design_rows(columns, front), "r"));
  }
  if (front.empty()) {
    print_message(infeasibility_summary(run));
  }
  return front.empty() ? ExitStatus::no : ExitStatus::done;
}

}  // namespace

Command show_command() {
  return {"show",
          "Print a run's front as a table",
          {shared_option::run_folder, shared_option::json},
          show_front};
}

}  // namespace fluxfront
