#include "optimizer/cli/option_rules.hpp"

#include <fmt/format.h>

#include "optimizer/analysis/column_finder.hpp"
#include "problems/formulas/constant.hpp"
#include "problems/words.hpp"

namespace fluxfront {

std::optional<Path> plot_file(const Invocation& call) {
  const auto name = call.text(plot_file_option.name);
  if (!name) {
    return std::nullopt;
  }
  const Path path = name->text;
  std::error_code error;
  if (lower_case(path.extension().string()) != ".svg") {
    throw BadInput(name->place,
                   in_quotes(name->text) + " does not end in .svg, but plots are SVG. Rename it.");
  }
  if (path.has_parent_path() && !std::filesystem::is_directory(path.parent_path(), error)) {
    throw BadInput(name->place, fmt::format("There is no folder {}. Make it first.",
                                            in_quotes(path.parent_path().string())));
  }
  return path;
}

std::string target_title(const Invocation& call, std::size_t id) {
  return call.value(target_operand.name) + (id > 0 ? fmt::format(", design {}", id) : "");
}

double tolerance_option(const Invocation& call, double usual) {
  const auto given = call.text("--tolerance");
  const double tolerance = given ? read_quantity(*given, "1", "The tolerance") : usual;
  if (tolerance < 0 || tolerance >= 1) {
    throw BadInput(given->place,
                   in_quotes(given->text) + " must lie from 0 up to 100 %. Write it like 2%.");
  }
  return tolerance;
}

std::optional<std::size_t> point_option(const Invocation& call, const Study& study) {
  const auto name = call.text("--point");
  return name ? std::optional(find_point(study, *name)) : std::nullopt;
}

void refuse_together(const Invocation& call, const std::string& one, const std::string& other) {
  if (call.has(one) && call.has(other)) {
    throw BadInput({one}, fmt::format("It does not go with {}. Remove one of the two.", other));
  }
}

void require_with(const Invocation& call, const std::string& option, const std::string& needed) {
  if (call.has(option) && !call.has(needed)) {
    throw BadInput({option}, fmt::format("It has no effect without {0}. Add {0}.", needed));
  }
}

}  // namespace fluxfront
