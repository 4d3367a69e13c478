#include <benchmark/benchmark.h>

#include "models/nested_loop_motor/views.hpp"

namespace fluxfront::nested_loop_motor {
namespace {

// Three loops are the default; the example study goes up to six.
void nested_loop_motor_loops_per_nest(benchmark::State& state) {
  const Inputs inputs{.loops_per_nest = static_cast<int>(state.range(0))};
  for ([[maybe_unused]] auto _ : state) {
    benchmark::DoNotOptimize(evaluate(inputs));
  }
}
BENCHMARK(nested_loop_motor_loops_per_nest)->Arg(3)->Arg(6)->Unit(benchmark::kMillisecond);

void nested_loop_motor_thrust_speed_curve(benchmark::State& state) {
  for ([[maybe_unused]] auto _ : state) {
    benchmark::DoNotOptimize(thrust_speed_curve({}));
  }
}
BENCHMARK(nested_loop_motor_thrust_speed_curve)->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace fluxfront::nested_loop_motor
