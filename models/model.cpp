#include "fluxfront/model.hpp"

namespace fluxfront {

bool Range::contains(double value) const {
  return value == also || ((excludes_lower ? value > lower : value >= lower) && value <= upper);
}

Result<Table> Model::curve(std::size_t /*index*/, const InputValues& /*inputs*/) const {
  return Impossible{.reason = "the model has no curves"};
}

Drawing Model::drawing(const InputValues& /*inputs*/) const { return {}; }

std::vector<Caution> Model::cautions(const InputValues& /*inputs*/) const { return {}; }

std::optional<std::string> Model::list_fault(const InputValues& /*inputs*/) const {
  return std::nullopt;
}

std::string Model::accuracy(const InputValues& /*inputs*/) const { return info().accuracy; }

void Model::measure_limits(const InputValues& /*inputs*/, std::span<const double> /*outputs*/,
                           std::span<std::optional<Bounded>> /*limits*/) const {}

Result<hardware::Assembly> Model::assembly(const InputValues& /*inputs*/) const {
  return Impossible{.reason = "the model does not describe its parts"};
}

FieldSolution Model::solve_field(const InputValues& /*inputs*/, Mesh /*mesh*/,
                                 FieldTools& /*tools*/) const {
  throw FieldFailure("The model has no finite-element formulation.");
}

}  // namespace fluxfront
