#pragma once

#include <istream>

#include "optimizer/store/columns.hpp"

namespace fluxfront {

inline const std::string journal_file_name = "evaluations.csv";

struct JournalContent {
  /// In the order of the file.
  std::vector<Evaluation> evaluations;
  /// Where the last whole row ends. What follows was torn by a crash or a full disk.
  std::size_t sound_bytes = 0;
};

/// The rows of evaluations.csv: one line each, ending in a checksum of the rest.
class JournalFormat {
 public:
  /// `study` must outlive it.
  explicit JournalFormat(const Study& study);

  [[nodiscard]] std::string header() const;
  [[nodiscard]] std::string row(const Evaluation& evaluation) const;

  /// Throws BadInput if the header is another study's, or if a row before the last is damaged.
  [[nodiscard]] JournalContent read(std::istream& in, const std::string& source) const;

 private:
  [[nodiscard]] std::optional<Evaluation> parse(const std::string& line) const;

  const Study& study_;
  std::vector<DesignColumn> columns_;
};

}  // namespace fluxfront
