#pragma once

#include "fluxfront/declaration.hpp"
#include "models/physics/bh_curve.hpp"
#include "models/physics/core_loss.hpp"

namespace fluxfront {

/// The loss table of a motor's `Inputs`.
template <typename Inputs>
LossTable loss_table(const Inputs& inputs) {
  return {inputs.core_loss_frequencies, inputs.core_loss_flux_densities,
          inputs.core_loss_densities};
}

/// What is wrong with the core's B-H curve or its loss table, if anything.
template <typename Inputs>
std::optional<std::string> core_fault(const Inputs& inputs) {
  if (!inputs.core_bh_h.empty() || !inputs.core_bh_b.empty()) {
    if (const auto fault = bh_curve_fault({inputs.core_bh_h, inputs.core_bh_b})) {
      return "In core_bh_h and core_bh_b: " + *fault;
    }
  }
  return loss_table_fault(loss_table(inputs));
}

/// Declares a motor's laminated `core`, with all its inputs but `iron_density`.
template <typename Inputs, typename Outputs>
void declare_core_part(Declaration<Inputs, Outputs>& motor) {
  using enum Origin;
  motor.input(&Inputs::core_specific_heat, {"core_specific_heat", "J/(kg*K)", positive, assumed,
                                            "Specific heat of the laminations"});
  motor.input(&Inputs::core_flux_limit,
              {"core_flux_limit", "T", Range{.lower = 0.1, .upper = 2.5, .also = 0}, assumed,
               "Flux density up to which the laminations count as ideal iron; 0 keeps the "
               "model's own limits"});
  motor.input(&Inputs::core_loss_frequencies,
              {"core_loss_frequencies",
               "Hz",
               {0, 1e6},
               assumed,
               "Frequency of each point of the loss table; without a table there is no core loss"});
  motor.input(&Inputs::core_loss_flux_densities,
              {"core_loss_flux_densities",
               "T",
               {0, 3},
               assumed,
               "Peak flux density of each point of the loss table"});
  motor.input(
      &Inputs::core_loss_densities,
      {"core_loss_densities", "W/kg", {0, 1e6}, assumed, "Loss at each point of the loss table"});
  motor.input(&Inputs::core_loss_factor,
              {"core_loss_factor",
               "1",
               {0, 10},
               assumed,
               "Multiplies the loss table, to allow for cutting, stacking and harmonics"});
  motor.input(&Inputs::core_bh_h, {"core_bh_h",
                                   "A/m",
                                   {0, 1e8},
                                   assumed,
                                   "Field strengths of the laminations' B-H curve, rising from 0. "
                                   "Only finite elements use it; none means ideal iron"});
  motor.input(&Inputs::core_bh_b, {"core_bh_b",
                                   "T",
                                   {0, 100},
                                   assumed,
                                   "Flux densities of the laminations' B-H curve, rising from 0"});
  motor.added_later({"core_specific_heat", "core_flux_limit", "core_loss_frequencies",
                     "core_loss_flux_densities", "core_loss_densities", "core_loss_factor",
                     "core_bh_h", "core_bh_b"});
  motor.part({.name = "core",
              .kinds = {MaterialKind::electrical_steel},
              .properties = {{Property::density, "iron_density"},
                             {Property::specific_heat, "core_specific_heat"},
                             {Property::flux_limit, "core_flux_limit"},
                             {Property::field_strengths, "core_bh_h"},
                             {Property::flux_densities, "core_bh_b"},
                             {Property::loss_frequencies, "core_loss_frequencies"},
                             {Property::loss_flux_densities, "core_loss_flux_densities"},
                             {Property::loss_densities, "core_loss_densities"}}});
  motor.ignored_when(
      "core_loss_factor", [](const Inputs& inputs) { return loss_table(inputs).empty(); },
      "without a core_material or a loss table");
  motor.caution_when(
      "core_loss_frequencies",
      [](const Inputs& inputs) {
        const std::vector<double>& frequencies = inputs.core_loss_frequencies;
        return !frequencies.empty() && frequencies.front() == frequencies.back();
      },
      "The loss table has one frequency, so core loss at any other is an estimate that can be "
      "70 % off. Add a second frequency, near the motor's.");
}

}  // namespace fluxfront
