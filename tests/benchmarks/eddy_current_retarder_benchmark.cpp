#include <benchmark/benchmark.h>

#include "models/eddy_current_retarder/views.hpp"
#include "models/numerics/spacing.hpp"

namespace fluxfront::eddy_current_retarder {
namespace {

void eddy_current_retarder_grid_level(benchmark::State& state) {
  const Inputs inputs{.grid_level = static_cast<GridLevel>(state.range(0))};
  for ([[maybe_unused]] auto _ : state) {
    benchmark::DoNotOptimize(evaluate(inputs));
  }
}
BENCHMARK(eddy_current_retarder_grid_level)->Arg(1)->Arg(2)->Arg(4)->Unit(benchmark::kMillisecond);

void eddy_current_retarder_long_bh_curve(benchmark::State& state) {
  Inputs inputs;
  inputs.bh_h = evenly_spaced(0, 1, 5000);
  inputs.bh_b.clear();
  for (double& strength : inputs.bh_h) {
    strength *= 2e5 * square(strength);
    inputs.bh_b.push_back(2 * strength / (800 + strength) + mu0 * strength);
  }
  for ([[maybe_unused]] auto _ : state) {
    benchmark::DoNotOptimize(evaluate(inputs));
  }
}
BENCHMARK(eddy_current_retarder_long_bh_curve)->Unit(benchmark::kMillisecond);

void eddy_current_retarder_torque_speed_curve(benchmark::State& state) {
  for ([[maybe_unused]] auto _ : state) {
    benchmark::DoNotOptimize(torque_speed_curve({}));
  }
}
BENCHMARK(eddy_current_retarder_torque_speed_curve)->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace fluxfront::eddy_current_retarder
