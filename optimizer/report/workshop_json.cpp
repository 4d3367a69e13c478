#include "optimizer/report/workshop_json.hpp"

#include <zlib.h>

#include <boost/archive/iterators/base64_from_binary.hpp>
#include <boost/archive/iterators/transform_width.hpp>

#include "optimizer/export/data_sheet.hpp"
#include "optimizer/report/picture_json.hpp"
#include "optimizer/verification/solve_store.hpp"
#include "optimizer/verification/tables.hpp"

namespace fluxfront {
namespace {

/// Deflated, then in base 64 without padding.
std::string packed(const std::string& text) {
  uLongf size = ::compressBound(text.size());
  std::vector<Bytef> bytes(size);
  if (::compress2(bytes.data(), &size, reinterpret_cast<const Bytef*>(text.data()), text.size(),
                  4) != Z_OK) {
    throw std::bad_alloc();
  }
  namespace iterators = boost::archive::iterators;
  using Base64 = iterators::base64_from_binary<iterators::transform_width<const Bytef*, 6, 8>>;
  return {Base64(bytes.data()), Base64(bytes.data() + size)};
}

Json verdict_page_json(const Study& study, const Verdict& verdict, bool with_pictures) {
  Json points = Json::array();
  for (const PointCheck& check : verdict.points) {
    points.push_back(
        {{"heading", point_heading(study, check)},
         {"rows", output_rows(study, verdict, check)},
         {"picture", with_pictures ? field_picture_json(check.picture) : Json::array()}});
  }
  return {{"standing", standing_by_field(study, verdict)},
          {"feasible", verdict.field->feasible()},
          {"objectives", objective_rows(study, verdict)},
          {"margins", margin_rows(study, verdict)},
          {"caveats", caveat_lines(verdict)},
          {"points", std::move(points)}};
}

}  // namespace

void add_workshop_json(const StoredRun& run, const std::vector<ReportedDesign>& reported,
                       Json& designs) {
  // Beyond these, a page would grow by megabytes.
  constexpr std::size_t most_with_files = 200;
  constexpr std::size_t most_with_pictures = 12;
  const Study& study = run.study();
  if (!study.model || run.loaded.program) {
    return;
  }
  const SolveStore store(run.folder);
  const std::string remarks = correction_note(study, run.record);
  std::size_t verified = 0;
  for (std::size_t i = 0; i < reported.size() && !run.loaded.stop.requested(); ++i) {
    const ReportedDesign& shown = reported[i];
    // Only a design that the model accepts has a drawing.
    if (shown.drawing.empty()) {
      continue;
    }
    const std::optional<Verdict> verdict = stored_verdict(study, shown.evaluation, store);
    if (verdict) {
      designs[i]["verification"] = verdict_page_json(
          study, *verdict, !shown.titles.empty() || ++verified <= most_with_pictures);
    }
    if (verdict || !shown.titles.empty() || reported.size() <= most_with_files) {
      const Result<BuiltDesign> built = built_design(
          study, shown.evaluation, 0, design_title(run.record.name, shown.evaluation.id));
      if (const auto* design = std::get_if<BuiltDesign>(&built)) {
        designs[i]["files"] =
            packed(drawing_svg(*design) + '\f' + data_sheet(*design, verdict, remarks));
      }
    }
  }
}

}  // namespace fluxfront
