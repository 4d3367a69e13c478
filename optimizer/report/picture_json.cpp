#include "optimizer/report/picture_json.hpp"

#include <map>

#include "problems/units/display.hpp"
#include "problems/words.hpp"

namespace fluxfront {
namespace {

constexpr std::array material_names{"air",          "iron",         "copper",      "conductor",
                                    "magnet_north", "magnet_south", "magnet_side", "structure"};

Json six_digits(const std::vector<double>& values) {
  Json json = Json::array();
  for (const double value : values) {
    const double scale = std::pow(10.0, 5 - std::floor(std::log10(std::abs(value))));
    json.push_back(json_number(std::isfinite(scale) ? std::round(value * scale) / scale : value));
  }
  return json;
}

// Lists rather than objects: every design of the front has a drawing.
Json shape_json(const Rectangles& shape) {
  return Json::array({"rectangles", material_names.at(static_cast<std::size_t>(shape.material)),
                      shape.count,
                      six_digits({shape.pitch, shape.x, shape.y, shape.width, shape.height,
                                  shape.corner_radius})});
}

Json shape_json(const Sectors& shape) {
  return Json::array(
      {"sectors", material_names.at(static_cast<std::size_t>(shape.material)), shape.count,
       six_digits({shape.pitch, shape.inner_radius, shape.outer_radius, shape.start, shape.span})});
}

// A curve's column takes after the input or output of its name.
bool is_celsius(const Study& study, const std::string& name) {
  const ModelInfo& info = study.model->info();
  if (const auto output = find_word(names_of(info.outputs), name)) {
    return study.results[*output].celsius;
  }
  const auto input = find_word(names_of(info.inputs), name);
  return input && input_quantity(study, *input).celsius;
}

// Columns of one unit share a panel, and so a display unit; each axis has its own.
Json table_columns_json(const Table& table,
                        const std::function<bool(const std::string&)>& in_celsius) {
  const auto panel = [&](int index) {
    return std::pair(std::min(index, table.axes), table.columns[index].unit);
  };
  const auto count = static_cast<int>(table.columns.size());
  std::map<std::pair<int, std::string>, double> magnitudes;
  for (int i = 0; i < count; ++i) {
    double& magnitude = magnitudes[panel(i)];
    for (const double value : table.columns[i].values) {
      magnitude = std::fmax(magnitude, std::abs(value));
    }
  }
  Json json = Json::array();
  for (int i = 0; i < count; ++i) {
    const Column& column = table.columns[i];
    json.push_back(quantity_json({column.name, column.unit, {}, in_celsius(column.name)},
                                 magnitudes[panel(i)]));
    json.back()["values"] = six_digits(column.values);
  }
  return json;
}

}  // namespace

Json quantity_json(const Quantity& quantity, double magnitude) {
  const DisplayUnit shown = display_unit(quantity, magnitude);
  return {{"name", quantity.name}, {"siUnit", quantity.unit}, {"unit", shown.name},
          {"size", shown.size},    {"offset", shown.offset},  {"labels", quantity.labels}};
}

Json drawing_json(const Drawing& drawing) {
  Json json = Json::array();
  for (const View& view : drawing) {
    Json shapes = Json::array();
    for (const auto& shape : view.shapes) {
      shapes.push_back(std::visit([](const auto& one) { return shape_json(one); }, shape));
    }
    json.push_back({{"title", view.title}, {"shapes", std::move(shapes)}});
  }
  return json;
}

Json field_picture_json(const Table& picture) {
  return table_columns_json(picture, [](const std::string&) { return false; });
}

Json courses_json(const Study& study, const std::vector<Table>& courses) {
  Json json = Json::array();
  for (std::size_t i = 0; i < courses.size(); ++i) {
    json.push_back(table_columns_json(courses[i], [&](const std::string& name) {
      return std::ranges::find(study.missions[i].course, name, &CourseColumn::name)->celsius;
    }));
  }
  return json;
}

Json curves_json(const Study& study, const std::vector<ReportedCurve>& curves) {
  Json json = Json::array();
  for (const ReportedCurve& curve : curves) {
    if (!curve.table) {
      continue;
    }
    Json entry{{"point", curve.point}, {"curve", curve.curve}};
    if (const auto* table = std::get_if<Table>(&*curve.table)) {
      entry["axes"] = table->axes;
      entry["columns"] =
          table_columns_json(*table, [&](auto& name) { return is_celsius(study, name); });
    } else {
      const auto& failure = std::get<Impossible>(*curve.table);
      entry["failure"] = failure.reason + ". " + failure.detail;
    }
    json.push_back(std::move(entry));
  }
  return json;
}

}  // namespace fluxfront
