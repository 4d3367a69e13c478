#include <benchmark/benchmark.h>

#include "models/plate_brake/brake.hpp"

namespace fluxfront::plate_brake {
namespace {

void plate_brake_point(benchmark::State& state, const Inputs& inputs) {
  for ([[maybe_unused]] auto _ : state) {
    benchmark::DoNotOptimize(evaluate(inputs));
  }
}

const Inputs long_fin{.layout = Layout::fin, .yoke = Yoke::steel, .pole_pairs = most_pole_pairs};

BENCHMARK_CAPTURE(plate_brake_point, defaults, Inputs{})->Unit(benchmark::kMicrosecond);
BENCHMARK_CAPTURE(plate_brake_point, long_fin, long_fin)->Unit(benchmark::kMicrosecond);

}  // namespace
}  // namespace fluxfront::plate_brake
