#include "optimizer/verification/tables.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace fluxfront {
namespace {

std::string signed_percent(double fraction) {
  return std::isfinite(fraction) ? fmt::format("{:+.1f} %", 100 * fraction) : "-";
}

std::vector<std::string> caveats_of(const Verdict& verdict) {
  std::vector<std::string> caveats;
  for (const PointCheck& check : verdict.points) {
    for (const OutputCheck& one : check.outputs) {
      if (!one.field.caveat.empty() && std::ranges::count(caveats, one.field.caveat) == 0) {
        caveats.push_back(one.field.caveat);
      }
    }
  }
  return caveats;
}

bool has_results(const Verdict& verdict) { return verdict.field && !verdict.field->failure; }

}  // namespace

std::string point_heading(const Study& study, const PointCheck& check) {
  return fmt::format(
      "At {}{}: {}", check.at.title(study),
      check.at.instant.empty() ? "" : " (" + show_quantity(check.at.time, "s", 3) + ")",
      check.failure.empty() ? check.method : "FAILED. " + check.failure);
}

WordRows output_rows(const Study& study, const Verdict& verdict, const PointCheck& check) {
  const std::vector<std::string> caveats = caveats_of(verdict);
  WordRows rows{{"output", "model", "field", "error", "field's error"}};
  for (const OutputCheck& one : check.outputs) {
    const Quantity& quantity =
        study.results[study.points[check.at.point].first_output_result + one.output];
    const std::size_t mark = std::ranges::find(caveats, one.field.caveat) - caveats.begin();
    const bool negligible = one.is_negligible();
    rows.push_back({study.model->info().outputs[one.output].name +
                        (mark < caveats.size() ? fmt::format(" [{}]", mark + 1) : ""),
                    show_value(quantity, one.model), show_value(quantity, one.field.value),
                    negligible ? "near 0" : signed_percent(error_of(one.model, one.field.value)),
                    negligible || !std::isfinite(one.field_error)
                        ? "-"
                        : fmt::format("{:.1f} %", 100 * one.field_error)});
  }
  return rows;
}

std::vector<std::string> caveat_lines(const Verdict& verdict) {
  std::vector<std::string> lines = caveats_of(verdict);
  for (std::size_t i = 0; i < lines.size(); ++i) {
    lines[i] = fmt::format("[{}] {}", i + 1, lines[i]);
  }
  return lines;
}

WordRows objective_rows(const Study& study, const Verdict& verdict) {
  WordRows rows{{"objective", "model", "field", "error"}};
  for (std::size_t i = 0; has_results(verdict) && i < study.objectives.size(); ++i) {
    const Objective& objective = study.objectives[i];
    const double model = verdict.model.objectives[i];
    if (const double field = verdict.field->objectives[i]; field != model) {
      rows.push_back({objective.name, show_value(objective, model), show_value(objective, field),
                      signed_percent(error_of(model, field))});
    }
  }
  return rows.size() > 1 ? rows : WordRows();
}

WordRows margin_rows(const Study& study, const Verdict& verdict) {
  WordRows rows{{"margin to", "model", "field", ""}};
  for (std::size_t i = 0; has_results(verdict) && i < study.constraints.size(); ++i) {
    const Constraint& constraint = study.constraints[i];
    const auto margin = [&](double excess) {
      return constraint.kelvin_per_excess > 0
                 ? fmt::format("{:+.1f} K", -excess * constraint.kelvin_per_excess)
                 : signed_percent(0 - excess);
    };
    const double field = verdict.field->excesses[i];
    const bool broken = field > rounding_allowance;
    if (broken || std::abs(constraint_error(study, i, verdict.model, *verdict.field)) > 1e-6) {
      rows.push_back({constraint.text, margin(verdict.model.excesses[i]), margin(field),
                      broken ? "broken" : ""});
    }
  }
  return rows.size() > 1 ? rows : WordRows();
}

}  // namespace fluxfront
