#include "optimizer/report/report.hpp"

#include "optimizer/report/page_data.hpp"
#include "optimizer/store/result_files.hpp"
#include "problems/words.hpp"

namespace fluxfront {

/// Made by cmake/Report.cmake.
const std::map<std::string_view, std::string_view>& report_files();

std::string report_page(const StoredRun& run, const std::vector<Milestone>& history,
                        CurveScope scope) {
  constexpr std::string_view marker = "{{data}}";
  std::string page(report_files().at(report_file_name));
  // Without "<", no text of a study can end the element that holds the data.
  return page.replace(page.find(marker), marker.size(),
                      replace_all(page_data(run, history, scope), "<", "\\u003c"));
}

void write_report(StoredRun run, const Path& path) {
  read_margins(run.folder / margins_file_name, run.study(), run.front);
  const std::vector<Milestone> history = read_history(run.folder / history_file_name, run.study());
  replace_file(path, report_page(run, history, CurveScope::full));
}

}  // namespace fluxfront
