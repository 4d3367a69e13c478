#include "problems/study/encoding.hpp"

#include <algorithm>
#include <cmath>

namespace fluxfront {

Encoding::Encoding(std::vector<Variable> variables) : variables_(std::move(variables)) {
  for (const bool discrete : {false, true}) {
    for (std::size_t i = 0; i < variables_.size(); ++i) {
      const Variable& variable = variables_[i];
      const double lower = discrete ? 0 : variable.lower;
      const double upper = variable.discrete() ? variable.levels() - 1 : variable.upper;
      if (variable.discrete() == discrete && lower < upper) {
        order_.push_back(i);
        lower_.push_back(lower);
        upper_.push_back(upper);
      }
    }
  }
}

std::size_t Encoding::integer_count() const {
  return std::ranges::count_if(order_, [this](std::size_t i) { return variables_[i].discrete(); });
}

Design Encoding::decode(std::span<const double> genes) const {
  Design design;
  design.reserve(variables_.size());
  for (const Variable& variable : variables_) {
    design.push_back(variable.lower);
  }
  for (std::size_t gene = 0; gene < order_.size(); ++gene) {
    const Variable& variable = variables_[order_[gene]];
    const double value = std::fmin(std::fmax(genes[gene], lower_[gene]), upper_[gene]);
    // Adding 0 turns -0 into 0, so that equal designs have equal bits.
    design[order_[gene]] =
        (variable.discrete() ? variable.value_at(std::round(value)) : value) + 0.0;
  }
  return design;
}

std::vector<double> Encoding::encode(const Design& design) const {
  std::vector<double> genes;
  genes.reserve(order_.size());
  for (const std::size_t i : order_) {
    const Variable& variable = variables_[i];
    genes.push_back(variable.discrete() ? variable.nearest_level(design[i])
                                        : variable.nearest(design[i]));
  }
  return genes;
}

}  // namespace fluxfront
