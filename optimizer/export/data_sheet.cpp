#include "optimizer/export/data_sheet.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <numbers>

#include "optimizer/export/formats.hpp"
#include "optimizer/plot/canvas.hpp"
#include "optimizer/support/build_info.hpp"
#include "optimizer/verification/tables.hpp"
#include "problems/words.hpp"

namespace fluxfront {
namespace {

// The drawing takes the height that the text leaves.
constexpr const char* sheet_style = R"(
@page { size: A4; margin: 10mm }
body { width: 190mm; min-height: 275mm; margin: 0 auto; display: flex; flex-direction: column;
  font: 7.5pt/1.25 sans-serif; color: #222; background: #fff }
@media screen { body { padding: 10mm } }
h1 { font-size: 13pt; margin: 0; overflow-wrap: anywhere }
h2 { font-size: 8.5pt; margin: 2mm 0 0.5mm; border-bottom: 0.5pt solid #222; break-after: avoid }
p { margin: 0.6mm 0 }
figure { flex: 1 0 70mm; margin: 1mm 0; position: relative }
svg { position: absolute; width: 100%; height: 100% }
main { columns: 2; column-gap: 6mm }
table { width: 100%; border-collapse: collapse; break-inside: avoid }
th, td { padding: 0 0 0 2mm; text-align: right; vertical-align: top; white-space: nowrap }
th { color: #666; font-weight: normal }
:is(th, td):first-child { padding: 0; text-align: left; white-space: normal; overflow-wrap: anywhere }
tr:nth-child(even) { background: #f3f3f3 }
footer { color: #666; margin-top: 1mm }
)";

std::string paragraph(const std::string& text) {
  return "<p>" + plot::as_xml_text(text) + "</p>\n";
}

/// The first row has the headings. Nothing if it is alone.
std::string html_table(const WordRows& rows) {
  std::string html;
  for (const std::vector<std::string>& row : rows) {
    const char* tag = html.empty() ? "th" : "td";
    html += "<tr>";
    for (const std::string& cell : row) {
      html += fmt::format("<{0}>{1}</{0}>", tag, plot::as_xml_text(cell));
    }
    html += "</tr>\n";
  }
  return rows.size() > 1 ? "<table>" + html + "</table>\n" : "";
}

std::string headed(const char* heading, const std::string& html) {
  return html.empty() ? "" : fmt::format("<h2>{}</h2>\n{}", heading, html);
}

double mass_of(const Assembly& assembly, const Stock& stock) {
  double sum = 0;
  for (const Region& region : assembly.regions) {
    sum += region.stock == stock.name ? volume(region) : 0;
  }
  return sum * stock.density * stock.fill;
}

std::string bill_of_materials(const BuiltDesign& design) {
  const std::vector<InputInfo>& inputs = design.study.model->info().inputs;
  const InputValues values = settled_inputs(design.study, design.point, design.evaluation);
  WordRows rows{{"part", "material", "pieces", "density", "mass"}};
  WordRows others;
  double total = 0;
  for (const Stock& stock : design.assembly.stocks) {
    std::string material = stock.usual_material;
    if (const auto input = find_word(names_of(inputs), stock.part + "_material");
        input && values.numbers[*input] > 0) {
      material = inputs[*input].choices.at(static_cast<std::size_t>(values.numbers[*input]));
    }
    const double mass = mass_of(design.assembly, stock);
    total += stock.in_mass ? mass : 0;
    if (const auto pieces =
            std::ranges::count(design.assembly.regions, stock.name, &Region::stock)) {
      (stock.in_mass ? rows : others)
          .push_back(
              {stock.name + (stock.fill < 1 ? ", " + show_percent(stock.fill) + " fill" : ""),
               material, std::to_string(pieces), show_number(stock.density) + " kg/m^3",
               show_quantity(mass, "kg")});
    }
  }
  rows.push_back({"mass", "", "", "", show_quantity(total, "kg")});
  for (const std::vector<std::string>& row : others) {
    rows.push_back(row);
    rows.back().front() += " (not in the mass)";
  }
  std::vector<std::string> figures;
  for (const PartInfo& part : design.study.model->info().parts) {
    for (const auto& [property, name] : part.properties) {
      const auto input = find_word(names_of(inputs), name);
      const bool is_there = std::ranges::count(design.assembly.stocks, part.name, &Stock::part) > 0;
      if (input && is_there &&
          (property == Property::remanence || property == Property::conductivity)) {
        figures.push_back(fmt::format(
            "{} {}", name, show_quantity(values.numbers[*input], inputs[*input].unit, 3)));
      }
    }
  }
  return html_table(rows) +
         (figures.empty() ? "" : paragraph("Computed with " + listed(figures, "and") + "."));
}

std::string winding_table(const Assembly& assembly) {
  WordRows rows{{"phase and coils", "turns", "wire"}};
  for (const Winding& winding : assembly.windings) {
    rows.push_back({winding.phase + ": " + winding.coils, show_number(winding.turns),
                    show_number(1e6 * winding.wire_area, 3) + " mm^2"});
  }
  return html_table(rows);
}

std::string direction_name(const std::array<double, 3>& direction) {
  for (std::size_t axis = 0; axis < 3; ++axis) {
    if (std::abs(direction.at(axis)) > 1 - 1e-12) {
      return {direction.at(axis) > 0 ? '+' : '-', "xyz"[axis]};
    }
  }
  if (direction[2] != 0) {
    return fmt::format("({:.3f})", fmt::join(direction, ", "));
  }
  const double angle = std::atan2(direction[1], direction[0]) * 180 / std::numbers::pi;
  return fmt::format("{:.1f}\u00b0", angle < 0 ? angle + 360 : angle);
}

// Magnets whose names differ only in their last word are one array, and are numbered in order.
std::string magnet_directions(const Assembly& assembly) {
  std::map<std::string, std::vector<std::string>> arrays;
  for (const Region& region : assembly.regions) {
    if (region.magnetisation != std::array<double, 3>{}) {
      arrays[region.name.substr(0, region.name.rfind(' '))].push_back(
          direction_name(region.magnetisation));
    }
  }
  std::string html;
  for (auto& [name, directions] : arrays) {
    const std::size_t count = directions.size();
    std::ptrdiff_t period = 1;
    while (!std::equal(directions.begin() + period, directions.end(), directions.begin())) {
      ++period;
    }
    directions.resize(period);
    html += paragraph(fmt::format("{} 1 to {}: {}{}.", name, count, fmt::join(directions, ", "),
                                  directions.size() < count ? ", and so on" : ""));
  }
  return html + (html.find("\u00b0") != std::string::npos
                     ? paragraph("Angles run from x towards y.")
                     : "");
}

/// Speeds, and the currents and voltages that are in use.
std::vector<std::size_t> operating_inputs(const BuiltDesign& design) {
  const Model& model = *design.study.model;
  const InputValues inputs = settled_inputs(design.study, design.point, design.evaluation);
  std::vector<std::size_t> chosen;
  for (std::size_t i = 0; i < inputs.numbers.size(); ++i) {
    const std::string& unit = model.info().inputs[i].unit;
    if (unit == "m/s" || unit == "rad/s" ||
        ((unit == "A" || unit == "V") && inputs.numbers[i] != 0)) {
      chosen.push_back(i);
    }
  }
  for (const Caution& caution : model.cautions(inputs)) {
    if (caution.ignored) {
      std::erase(chosen, caution.input);
    }
  }
  return chosen;
}

std::string performance_tables(const BuiltDesign& design) {
  constexpr std::size_t most_points = 3;
  constexpr std::size_t most_outputs = 10;
  const Study& study = design.study;
  const Evaluation& found = design.evaluation;
  WordRows objectives{{"objective", ""}};
  for (std::size_t i = 0; i < study.objectives.size(); ++i) {
    objectives.push_back(
        {study.objectives[i].name, show_value(study.objectives[i], found.objectives[i])});
  }
  const ModelInfo& info = study.model->info();
  const std::vector<std::size_t> operating = operating_inputs(design);
  WordRows rows{{"at"}};
  for (std::size_t point = 0; point < std::min(study.points.size(), most_points); ++point) {
    rows.front().push_back(study.points[point].name + (study.mission_at(point) ? ", end" : ""));
    std::size_t row = 0;
    const auto add = [&](const std::string& name, const Quantity& quantity, double value) {
      if (++row == rows.size()) {
        rows.push_back({name});
      }
      rows[row].push_back(show_value(quantity, value));
    };
    const InputValues inputs = settled_inputs(study, point, found);
    for (const std::size_t i : operating) {
      add(info.inputs[i].name, input_quantity(study, i), inputs.numbers[i]);
    }
    for (std::size_t i = 0, shown = 0; i < info.outputs.size(); ++i) {
      if (!info.outputs[i].design_only && (shown < most_outputs || info.outputs[i].unit == "Hz")) {
        const std::size_t result = study.points[point].first_output_result + i;
        add(info.outputs[i].name, study.results[result], found.results[result]);
        ++shown;
      }
    }
  }
  std::vector<std::string> broken;
  for (std::size_t i = 0; i < found.excesses.size(); ++i) {
    if (found.excesses[i] > rounding_allowance) {
      broken.push_back(study.constraints[i].text);
    }
  }
  return html_table(objectives) + html_table(rows) +
         paragraph(broken.empty() ? "By the model it meets every constraint and limit."
                                  : "By the model it BREAKS " + listed(broken, "and") + ".");
}

std::string verification_summary(const Study& study, const std::optional<Verdict>& verdict) {
  if (!verdict) {
    return paragraph(
        "Not verified by finite elements. Run \"fluxfront verify\" on this design of a "
        "run, and export it again.");
  }
  constexpr std::size_t most_rows = 8;
  const std::size_t each = verdict->points.size() > 1 ? 1 : 4;
  WordRows rows{output_rows(study, *verdict, verdict->points.front()).front()};
  for (const PointCheck& check : verdict->points) {
    const WordRows all = output_rows(study, *verdict, check);
    for (std::size_t i = 1; i < all.size() && i <= each && rows.size() <= most_rows; ++i) {
      rows.push_back(all[i]);
      rows.back().front().insert(0, verdict->points.size() > 1 ? check.at.title(study) + ": " : "");
    }
  }
  std::string html = paragraph(verdict->points.front().method + ".") + html_table(rows);
  for (const std::string& caveat : caveat_lines(*verdict)) {
    const std::string mark = caveat.substr(0, caveat.find(' '));
    html += std::ranges::any_of(rows, [&](const auto& row) { return row.front().ends_with(mark); })
                ? paragraph(caveat)
                : "";
  }
  return html + paragraph(standing_by_field(study, *verdict));
}

}  // namespace

std::string design_title(const std::string& study_name, std::size_t id) {
  return study_name + (id > 0 ? fmt::format(", design {}", id) : "");
}

Result<BuiltDesign> built_design(const Study& study, const Evaluation& design, std::size_t point,
                                 const std::string& title) {
  Result<Assembly> assembly = study.model->assembly(settled_inputs(study, point, design));
  if (auto* failure = std::get_if<Impossible>(&assembly)) {
    return std::move(*failure);
  }
  return BuiltDesign{study, design, point, std::move(std::get<Assembly>(assembly)), title};
}

std::string drawing_svg(const BuiltDesign& design) {
  std::vector<std::string> notes = design.assembly.notes;
  notes.push_back(design.title);
  return dimensioned_svg(design.assembly, design.title, notes);
}

std::string data_sheet(const BuiltDesign& design, const std::optional<Verdict>& verdict,
                       const std::string& remarks) {
  const Study& study = design.study;
  const Model& model = *study.model;
  std::string notes;
  for (const std::string& note : design.assembly.notes) {
    notes += paragraph(note);
  }
  const std::string body = headed("Bill of materials", bill_of_materials(design)) +
                           headed("Winding", winding_table(design.assembly)) +
                           headed("Magnet directions", magnet_directions(design.assembly)) +
                           headed("Notes", notes) +
                           headed("Performance", performance_tables(design)) +
                           headed("Verification", verification_summary(study, verdict));
  return fmt::format(
      "<!doctype html>\n<html lang=\"en-GB\">\n<head>\n<meta "
      "charset=\"utf-8\">\n<link rel=\"icon\" href=\"data:,\">\n<title>{0}</title>\n"
      "<style>{1}</style>\n</head>\n<body>\n<h1>{0}</h1>\n{2}<figure>{3}</figure>\n<main>\n{4}</"
      "main>\n"
      "<footer>{5}</footer>\n</body>\n</html>\n",
      plot::as_xml_text(design.title), sheet_style, paragraph(model.info().summary),
      dimensioned_svg(design.assembly, design.title, {}), body,
      paragraph(fmt::format("Accuracy of the model: {} {} Made by fluxfront {}.",
                            model.accuracy(settled_inputs(study, design.point, design.evaluation)),
                            remarks, this_build().version)));
}

}  // namespace fluxfront
