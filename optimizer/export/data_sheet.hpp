#pragma once

#include "models/hardware.hpp"
#include "optimizer/verification/verdict.hpp"

namespace fluxfront {

/// A design with results, and its parts at one point.
struct BuiltDesign {
  const Study& study;
  Evaluation evaluation;
  std::size_t point = 0;
  Assembly assembly;
  std::string title;
};

/// `id` is 0 for a design of no run.
std::string design_title(const std::string& study_name, std::size_t id);

/// Fails for a model that does not describe its parts, or a design that cannot be built.
Result<BuiltDesign> built_design(const Study& study, const Evaluation& design, std::size_t point,
                                 const std::string& title);

/// With its title and notes.
std::string drawing_svg(const BuiltDesign& design);

/// One A4 page of HTML, without scripts. `remarks` are sentences on the model.
std::string data_sheet(const BuiltDesign& design, const std::optional<Verdict>& verdict,
                       const std::string& remarks);

}  // namespace fluxfront
