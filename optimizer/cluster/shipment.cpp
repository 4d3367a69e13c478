#include "optimizer/cluster/shipment.hpp"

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

}  // namespace

Shipment pack_study(const LoadedStudy& loaded) {
  return {loaded.files, loaded.defaults, loaded.program ? loaded.program->directory.string() : "",
          likeness_of(*loaded.study)};
}

std::shared_ptr<const Study> unpack_study(const Shipment& shipment, const Registry& models) {
  const StudyOptions options{
      .models = models,
      .for_search = false,
      .allow_command = !shipment.command_directory.empty(),
      .command_directory = shipment.command_directory,
      .defaults =
          [&](const Model& model) {
            // Defaults that do not fit show as a difference below.
            const InputValues& own = model.info().defaults;
            return own.numbers.size() == shipment.defaults.numbers.size() ? shipment.defaults : own;
          },
      .files = shipment.files};
  std::shared_ptr<const Study> study = load_study(study_file_name, options).study;
  if (to_bytes(likeness_of(*study)) != to_bytes(shipment.likeness)) {
    throw std::runtime_error(
        "The study means something else here than on rank 0. Install the same fluxfront on every "
        "node.");
  }
  return study;
}

}  // namespace fluxfront
