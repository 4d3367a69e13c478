#include "models/field/getdp.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <cmath>
#include <iterator>
#include <sstream>

namespace fluxfront {

const std::map<std::string_view, std::string_view>& formulations();

namespace field {
namespace {

using Words = std::vector<std::string>;

std::vector<Words> words_after(const std::string& text, const std::string& marker) {
  std::vector<Words> found;
  std::istringstream lines(text);
  for (std::string line; std::getline(lines, line);) {
    if (const std::size_t at = line.find(marker); at != std::string::npos) {
      std::istringstream rest(line.substr(at + marker.size()));
      Words words(std::istream_iterator<std::string>(rest), {});
      if (!words.empty()) {
        found.push_back(std::move(words));
      }
    }
  }
  if (found.empty()) {
    throw FieldFailure("GetDP ended without a result.");
  }
  return found;
}

// When MUMPS runs out of workspace, GetDP prints nan and reports success.
double finite_number(const std::string& word) {
  double value = 0;
  const auto [end, error] = std::from_chars(word.data(), word.data() + word.size(), value);
  if (error != std::errc() || end != word.data() + word.size() || !std::isfinite(value)) {
    throw FieldFailure(fmt::format(R"(GetDP printed "{}" in place of a number.)", word));
  }
  return value;
}

}  // namespace

Parameters& Parameters::set(const std::string& name, double value) {
  text_ += fmt::format("{} = {};\n", name, value);
  return *this;
}

Parameters& Parameters::set(const std::string& name, const std::vector<double>& list) {
  text_ += fmt::format("{}() = {{{}}};\n", name, fmt::join(list, ", "));
  return *this;
}

void write_formulation(FieldTools& tools, const std::string& file) {
  tools.write(file, std::string(formulations().at(file)));
}

void make_mesh(FieldTools& tools, const std::string& name, const Parameters& parameters,
               int dimensions) {
  tools.write(name + ".inc", parameters.text());
  write_formulation(tools, name + ".geo");
  write_formulation(tools, name + ".pro");
  // Debian's GetDP reads only the old format.
  tools.run(FieldTools::Program::gmsh,
            {fmt::format("-{}", dimensions), name + ".geo", "-format", "msh22", "-v", "2"});
}

std::string run_getdp(FieldTools& tools, const std::string& name, Matrix matrix) {
  Words arguments{name + ".pro", "-solve", "Run", "-v", "3"};
  if (matrix == Matrix::symmetric) {
    arguments.insert(arguments.end(),
                     {"-pc_type", "cholesky", "-pc_factor_mat_solver_type", "mumps"});
  }
  return tools.run(FieldTools::Program::getdp, arguments);
}

std::vector<std::vector<double>> printed_rows(const std::string& printed,
                                              const std::string& marker) {
  std::vector<std::vector<double>> rows;
  for (const Words& words : words_after(printed, marker)) {
    std::ranges::transform(words, std::back_inserter(rows.emplace_back()), finite_number);
  }
  return rows;
}

std::map<std::string, double> printed_result(const std::string& printed) {
  const Words words = words_after(printed, "RESULT").back();
  std::map<std::string, double> result;
  for (std::size_t i = 0; i + 1 < words.size(); i += 2) {
    result[words[i]] = finite_number(words[i + 1]);
  }
  if (result.contains("converged") && result["converged"] == 0) {
    throw FieldFailure("The field solution did not converge.");
  }
  return result;
}

std::vector<double> sampled_values(const std::string& file, std::size_t count) {
  std::vector<double> values;
  for (const Words& words : words_after(file, "")) {
    values.push_back(finite_number(words.back()));
  }
  if (values.size() != count) {
    throw FieldFailure(fmt::format("GetDP sampled {} points of {}.", values.size(), count));
  }
  return values;
}

Table picture(const Column& first, const Column& second, Column quantity) {
  Table table{
      .axes = 2,
      .columns = {{first.name, first.unit}, {second.name, second.unit}, std::move(quantity)}};
  for (const double place : first.values) {
    for (const double other : second.values) {
      table.columns[0].values.push_back(place);
      table.columns[1].values.push_back(other);
    }
  }
  return table;
}

}  // namespace field
}  // namespace fluxfront
