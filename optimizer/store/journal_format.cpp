#include "optimizer/store/journal_format.hpp"

#include <algorithm>
#include <cmath>

#include "optimizer/text/csv.hpp"
#include "optimizer/text/files.hpp"
#include "problems/limits.hpp"
#include "problems/units/display.hpp"
#include "problems/units/numbers.hpp"
#include "problems/words.hpp"

namespace fluxfront {
namespace {

// `index` and `status` come before the columns of a design.
constexpr std::size_t leading_cells = 2;
// `violation`, `reason`, `detail` and `checksum` come after the margins.
constexpr std::size_t trailing_cells = 4;

std::string on_one_line(std::string text) {
  std::ranges::replace_if(
      text, [](unsigned char c) { return c < ' '; }, ' ');
  return text;
}

}  // namespace

JournalFormat::JournalFormat(const Study& study) : study_(study), columns_(design_columns(study)) {}

std::string JournalFormat::header() const {
  CsvWriter csv;
  csv.text("index").text("status");
  for (const DesignColumn& column : columns_) {
    csv.text(on_one_line(with_unit(column.name, column.unit)));
  }
  for (const Constraint& constraint : study_.constraints) {
    csv.text(on_one_line("margin: " + constraint.text));
  }
  return csv.text("violation").text("reason").text("detail").text("checksum").end_row().take();
}

std::string JournalFormat::row(const Evaluation& evaluation) const {
  const std::optional<Impossible>& failure = evaluation.failure;
  const double unknown = std::nan("");
  constexpr std::size_t longest_number = 24;
  CsvWriter csv(longest_number * (columns_.size() + study_.constraints.size() + trailing_cells));
  csv.number(static_cast<double>(evaluation.id));
  csv.text(failure ? "failed" : evaluation.feasible() ? "feasible" : "infeasible");
  for (const DesignColumn& column : columns_) {
    csv.value(column.labels, column.value(evaluation));
  }
  for (std::size_t i = 0; i < study_.constraints.size(); ++i) {
    csv.number(failure ? unknown : -evaluation.excesses[i]);
  }
  csv.number(failure ? failure->excess.value_or(unknown) : evaluation.violation());
  csv.text(failure ? on_one_line(failure->reason) : "");
  csv.text(failure ? on_one_line(failure->detail) : "");
  return csv.text(checksum(csv.content())).end_row().take();
}

std::optional<Evaluation> JournalFormat::parse(const std::string& line) const {
  const std::size_t last_comma = line.rfind(',');
  if (last_comma == std::string::npos ||
      checksum(std::string_view(line).substr(0, last_comma)) != line.substr(last_comma + 1)) {
    return std::nullopt;
  }
  const std::vector<std::string> cells = split_csv(line, ',', "").front().cells;
  const double id = parse_number(cells.front()).value_or(0);
  if (cells.size() !=
          leading_cells + columns_.size() + study_.constraints.size() + trailing_cells ||
      id < 1 || id > 2.0 * limits::evaluations) {
    return std::nullopt;
  }
  Evaluation evaluation = blank_evaluation(study_);
  evaluation.id = static_cast<std::size_t>(id);
  auto cell = cells.begin() + leading_cells;
  for (const DesignColumn& column : columns_) {
    const auto label = column.labels.empty() ? std::nullopt : find_word(column.labels, *cell);
    const auto number = column.labels.empty() ? parse_number(*cell) : std::nullopt;
    column.assign(evaluation, label ? static_cast<double>(*label) : number.value_or(std::nan("")));
    ++cell;
  }
  for (std::size_t i = 0; i < study_.constraints.size(); ++i) {
    evaluation.excesses.push_back(0 - parse_number(*cell++).value_or(std::nan("")));
  }
  if (cells[1] == "failed") {
    evaluation = {evaluation.id, evaluation.design,
                  Impossible{cell[1], cell[2], parse_number(cell[0])}};
  }
  const auto finite = [](const std::vector<double>& values) {
    return std::ranges::all_of(values, [](double value) { return std::isfinite(value); });
  };
  const bool whole =
      finite(evaluation.design) && finite(evaluation.objectives) && finite(evaluation.excesses);
  return whole ? std::optional(std::move(evaluation)) : std::nullopt;
}

JournalContent JournalFormat::read(std::istream& in, const std::string& source) const {
  const std::string expected = header();
  JournalContent content;
  std::string line;
  std::getline(in, line);
  if (in.eof() && expected.starts_with(line)) {
    return content;
  }
  if (line + "\n" != expected) {
    throw BadInput({source, 1},
                   "The header is not the one that this study and model give. The file "
                   "is damaged, was saved by a spreadsheet, or is another study's.");
  }
  content.sound_bytes = expected.size();
  for (int number = 2; std::getline(in, line) && !in.eof(); ++number) {
    if (auto evaluation = parse(line)) {
      content.evaluations.push_back(std::move(*evaluation));
      content.sound_bytes += line.size() + 1;
    } else if (in.peek() != std::istream::traits_type::eof()) {
      throw BadInput({source, number},
                     "The row is damaged: it does not match its checksum. Delete "
                     "the row, and resume evaluates that design again.");
    }
  }
  return content;
}

}  // namespace fluxfront
