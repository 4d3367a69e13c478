#include "optimizer/report/report.hpp"

#include "optimizer/cli/commands.hpp"
#include "optimizer/cli/console.hpp"
#include "optimizer/store/growth.hpp"
#include "optimizer/text/json.hpp"
#include "problems/words.hpp"

namespace fluxfront {
namespace {

Path report_destination(const Invocation& call, const Path& folder) {
  const auto out = call.text("--out");
  if (!out) {
    return folder / report_file_name;
  }
  std::error_code error;
  Path path = out->text;
  if (!path.has_filename() || std::filesystem::is_directory(path, error)) {
    throw BadInput(out->place,
                   in_quotes(out->text) + " is not a file's name. Name one, such as review.html.");
  }
  if (path.has_parent_path() && !std::filesystem::is_directory(path.parent_path(), error)) {
    throw BadInput(out->place, "There is no folder " + in_quotes(path.parent_path().string()) +
                                   ". Create it first.");
  }
  if (path.extension() != ".html" && std::filesystem::is_regular_file(path, error)) {
    throw BadInput(out->place, in_quotes(out->text) +
                                   " exists and is no .html file, so it is kept. Name another.");
  }
  return path;
}

ExitStatus report_on_run(const Invocation& call) {
  const StoredRun run =
      open_run_for_reading(call.value("RUN"), call.study_options(), call.executor());
  const Path path = report_destination(call, run.folder);
  print_warnings(run.notices);
  write_report(run, path);
  print_result(call.has("--json")
                   ? json_text({{"report", path.string()}, {"designs", run.front.size()}})
                   : path.string());
  return ExitStatus::done;
}

}  // namespace

Command report_command() {
  return {"report",
          "Write a run's interactive report, as one page that opens offline",
          {shared_option::run_folder,
           {"--out", "FILE", "Write it here (default: report.html in the run folder)"},
           shared_option::json},
          report_on_run};
}

}  // namespace fluxfront
