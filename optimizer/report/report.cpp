#include "optimizer/report/report.hpp"

#include "optimizer/report/page_data.hpp"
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

}  // namespace fluxfront
