#include "optimizer/cluster/shipment.hpp"

#include <algorithm>

namespace fluxfront {
namespace {

Likeness likeness_of(const Study& study) {
  Likeness likeness{
      .model_revision = study.model ? study.model->info().revision : 0,
      .counts = {study.variables.size(), study.objectives.size(), study.constraints.size(),
                 study.results.size(), study.samples.size(), study.program.size()}};
  for (const OperatingPoint& point : study.points) {
    likeness.fixed_inputs.push_back(point.fixed_inputs);
  }
  return likeness;
}

template <typename Value>
void adopt_defaults(std::vector<Value>& defaults, const std::vector<Value>& own,
                    const std::vector<Value>& compiled, const std::vector<Value>& wanted) {
  for (std::size_t i = 0; i < std::min(own.size(), wanted.size()); ++i) {
    if (compiled[i] == own[i] && compiled[i] != wanted[i]) {
      defaults[i] = wanted[i];
    }
  }
}

// A stored run keeps the defaults that it began with. They show wherever a point has the model's
// default here and another value on rank 0.
InputValues defaults_behind(const Likeness& wanted, const Study& compiled) {
  const InputValues& own = compiled.model->info().defaults;
  InputValues defaults = own;
  for (std::size_t i = 0; i < std::min(compiled.points.size(), wanted.fixed_inputs.size()); ++i) {
    const InputValues& here = compiled.points[i].fixed_inputs;
    adopt_defaults(defaults.numbers, own.numbers, here.numbers, wanted.fixed_inputs[i].numbers);
    adopt_defaults(defaults.lists, own.lists, here.lists, wanted.fixed_inputs[i].lists);
  }
  return defaults;
}

}  // namespace

Shipment pack_study(const LoadedStudy& loaded) {
  return {loaded.files, loaded.program ? loaded.program->directory.string() : "",
          likeness_of(*loaded.study)};
}

std::shared_ptr<const Study> unpack_study(const Shipment& shipment, const Registry& models) {
  StudyOptions options{.models = models,
                       .for_search = false,
                       .allow_command = !shipment.command_directory.empty(),
                       .command_directory = shipment.command_directory,
                       .files = shipment.files};
  std::shared_ptr<const Study> study = load_study(study_file_name, options).study;
  const auto is_alike = [&] {
    return to_bytes(likeness_of(*study)) == to_bytes(shipment.likeness);
  };
  if (!is_alike() && study->model) {
    options.defaults = [&](const Model&) { return defaults_behind(shipment.likeness, *study); };
    study = load_study(study_file_name, options).study;
  }
  if (!is_alike()) {
    throw std::runtime_error(
        "The study means something else here than on rank 0. Install the same fluxfront on every "
        "node.");
  }
  return study;
}

}  // namespace fluxfront
