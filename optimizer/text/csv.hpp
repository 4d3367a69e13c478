#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "fluxfront/table.hpp"
#include "problems/diagnostics.hpp"

namespace fluxfront {

/// Builds RFC 4180 text, cell by cell.
class CsvWriter {
 public:
  explicit CsvWriter(std::size_t expected_bytes = 0) { content_.reserve(expected_bytes); }

  /// Text that a spreadsheet would run as a formula gets an apostrophe before it.
  CsvWriter& text(std::string_view value);
  /// With digits that round-trip; NaN gives an empty cell.
  CsvWriter& number(double value);
  /// The label at `value` if there are labels, else the number.
  CsvWriter& value(const std::vector<std::string>& labels, double value);
  CsvWriter& end_row();

  [[nodiscard]] const std::string& content() const { return content_; }
  [[nodiscard]] std::string take() { return std::move(content_); }

 private:
  void start_cell();

  std::string content_;
  bool row_started_ = false;
};

/// In SI, with headers like `thrust [N]`.
std::string to_csv(const Table& table);

struct CsvRow {
  int line = 0;
  /// Trimmed, unquoted, and without the apostrophe that `CsvWriter::text` adds.
  std::vector<std::string> cells;
};

/// Splits decoded text; a space as `separator` stands for any run of spaces. Rows without content
/// are left out, and so are empty cells at a row's end. Throws BadInput.
std::vector<CsvRow> split_csv(std::string_view text, char separator, const std::string& source);

/// The separator that a first line such as "sep=;" announces; that line is then emptied.
std::optional<char> take_announced_separator(std::string& text);

/// A cell as a spreadsheet writes a number, with `decimal_mark` as the decimal mark. The other of
/// point and comma, spaces and apostrophes may group thousands.
std::optional<double> parse_cell(const std::string& cell, char decimal_mark);

/// The decimal mark with which all numeric cells can be read. Throws BadInput if there is none, or
/// if both can and give different numbers, unless `usual` settles that.
char find_decimal_mark(const std::vector<CsvRow>& rows, std::optional<char> usual,
                       const std::string& source);

}  // namespace fluxfront
