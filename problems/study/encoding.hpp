#pragma once

#include <span>
#include <vector>

#include "problems/study/variable.hpp"

namespace fluxfront {

/// Maps designs to pagmo's decision vectors: the real variables first, as they are, then the
/// discrete ones as levels counted from 0. A variable with a single value is left out.
class Encoding {
 public:
  explicit Encoding(std::vector<Variable> variables);

  [[nodiscard]] std::size_t size() const { return order_.size(); }
  [[nodiscard]] std::size_t integer_count() const;
  [[nodiscard]] const std::vector<double>& lower() const { return lower_; }
  [[nodiscard]] const std::vector<double>& upper() const { return upper_; }

  /// Rounds and clamps, so any vector gives an allowed design.
  [[nodiscard]] Design decode(std::span<const double> genes) const;

  /// The vector of the nearest allowed design.
  [[nodiscard]] std::vector<double> encode(const Design& design) const;

 private:
  std::vector<Variable> variables_;
  std::vector<std::size_t> order_;
  std::vector<double> lower_;
  std::vector<double> upper_;
};

}  // namespace fluxfront
