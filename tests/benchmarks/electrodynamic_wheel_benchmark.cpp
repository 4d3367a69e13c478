#include <benchmark/benchmark.h>

#include "models/electrodynamic_wheel/curves.hpp"

namespace fluxfront::electrodynamic_wheel {
namespace {

void electrodynamic_wheel(benchmark::State& state, const Inputs& inputs) {
  for ([[maybe_unused]] auto iteration : state) {
    benchmark::DoNotOptimize(evaluate(inputs));
  }
}

void electrodynamic_wheel_curve(benchmark::State& state, Table (*curve)(const Inputs&)) {
  for ([[maybe_unused]] auto iteration : state) {
    benchmark::DoNotOptimize(curve({}));
  }
}

constexpr Inputs travelling{.speed = 10};
constexpr Inputs flat_plate{.speed = 10, .formulation = Formulation::paper};
constexpr Inputs one_pole_pair{.pole_pairs = 1, .speed = 50};

BENCHMARK_CAPTURE(electrodynamic_wheel, trough_hover, Inputs{});
BENCHMARK_CAPTURE(electrodynamic_wheel, trough_10_m_per_s, travelling);
BENCHMARK_CAPTURE(electrodynamic_wheel, trough_one_pole_pair_50_m_per_s, one_pole_pair);
BENCHMARK_CAPTURE(electrodynamic_wheel, paper_10_m_per_s, flat_plate);
BENCHMARK_CAPTURE(electrodynamic_wheel_curve, source_field, source_field);
BENCHMARK_CAPTURE(electrodynamic_wheel_curve, map, force_map);

}  // namespace
}  // namespace fluxfront::electrodynamic_wheel
