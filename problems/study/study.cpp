#include "problems/study/study.hpp"

namespace fluxfront {

Design Study::default_design() const {
  Design design;
  for (const Variable& variable : variables) {
    design.push_back(variable.default_value);
  }
  return design;
}

Design Study::nearest_design(Design design) const {
  for (std::size_t i = 0; i < variables.size(); ++i) {
    design[i] = variables[i].nearest(design[i]);
  }
  return design;
}

}  // namespace fluxfront
