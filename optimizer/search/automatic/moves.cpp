#include "optimizer/search/automatic/moves.hpp"

#include <algorithm>

#include "optimizer/search/automatic/breeding.hpp"
#include "optimizer/search/automatic/compass.hpp"
#include "optimizer/search/automatic/evolution.hpp"
#include "optimizer/search/automatic/extremes.hpp"
#include "optimizer/search/automatic/hopper.hpp"
#include "optimizer/search/automatic/prediction.hpp"
#include "optimizer/search/automatic/refinement.hpp"
#include "optimizer/search/automatic/schedule.hpp"
#include "optimizer/search/automatic/tunnel.hpp"

namespace fluxfront::automatic {
namespace {

/// The moves, and what each is promised.
struct Repertoire {
  State& state;
  /// The surrogate has the search to itself until the evaluator has spent this much.
  std::size_t opening_end;
  SurrogateSearch surrogate;
  Evolution evolution;
  ExtremeSearch extremes{state};
  Hopper hopper{state};
  Tunnel tunnel{state};

  [[nodiscard]] bool opening() const {
    return state.evaluator.spent() < opening_end && !surrogate.retired();
  }

  [[nodiscard]] double later(double share) const { return opening() ? 0 : share; }

  [[nodiscard]] double objectives() const { return static_cast<double>(state.objectives); }

  // The fewer the objectives, the more of the front depends on a few designs.
  [[nodiscard]] double extremes_share() const {
    return extremes.busy() ? std::max(extremes.thorough() ? 0.5 : 1, 2 / objectives())
                           : std::max(0.08, 0.3 / objectives() / objectives());
  }

  [[nodiscard]] double tunnel_share() const {
    return tunnel.busy() ? 0.6 : state.archive.constrained() ? 0.12 : 0;
  }

  std::vector<Move> moves() {
    const double evolution_share = std::max(0.06, 0.3 / objectives() / objectives());

    return {
        {[this] { return surrogate.next_wave(); },
         [this] { return surrogate.retired() ? 0 : 0.05; }},
        {[this] { return extremes.next_wave(); }, [this] { return later(extremes_share()); }},
        {[this] { return breed_front(state); }, [this] { return later(0.25); }},
        {[this] { return hopper.next_wave(); }, [this] { return later(hopper.busy() ? 4 : 0.1); }},
        {[this] { return push_front(state); }, [this] { return later(0.22); }, 1000},
        {[this] { return tunnel.next_wave(); }, [this] { return later(tunnel_share()); }, 1000},
        {[this] { return compass_search(state); }, [this] { return later(0.03); }, 4000},
        {[this] { return evolution.next_wave(); }, [=, this] { return later(evolution_share); },
         4000}};
  }
};

/// Tells when the front has gained next to nothing for as long again as it took to get there,
/// and for long enough to have tried each variable many times.
class Patience {
 public:
  explicit Patience(std::size_t variables) : least_wait_(5000 + 1000 * variables) {}

  bool run_out(const Archive::Gain& gain, std::size_t spent) {
    constexpr double worthwhile = 1e-4;
    gained_ += gain.volume + gain.reach;
    if (gained_ > worthwhile) {
      gained_ = 0;
      last_gain_ = spent;
    }
    return spent - last_gain_ > std::max(last_gain_, least_wait_);
  }

 private:
  std::size_t least_wait_;
  std::size_t last_gain_ = 0;
  double gained_ = 0;
};

}  // namespace

std::optional<Box> search_box(State& state, Samples known, std::size_t population, const Box& box,
                              const Box& whole, bool& turns_taken) {
  BatchEvaluator& evaluator = state.evaluator;
  turns_taken = false;
  const std::size_t opening_end = opening_size - std::min(opening_size, known.size());
  const std::size_t scattered =
      2 * std::clamp<std::size_t>(state.space.size(), 3, most_surrogate_variables) + 2;
  std::ranges::copy(evaluator.evaluate(candidates_at(state.space.scatter(scattered, state.random))),
                    std::back_inserter(known));
  state.archive.absorb(known);

  Repertoire repertoire{state, opening_end, {state, known}, {state, known, population}};
  Schedule schedule(state, repertoire.moves());
  Patience patience(state.space.size());
  Box fitted = box;
  while (!evaluator.exhausted() && fitted == box) {
    const Archive::Gain gain = schedule.step();
    fitted = fitted_box(state, repertoire.extremes.take_polished(), box, whole);
    const bool all_tried =
        !repertoire.opening() && repertoire.extremes.thorough() && schedule.turns_taken();
    const bool over =
        patience.run_out(gain, evaluator.spent()) && all_tried && state.archive.feasible();
    turns_taken = turns_taken || over || (all_tried && !repertoire.tunnel.among_barriers());
    if (over) {
      break;
    }
  }
  schedule.close();
  return fitted == box || evaluator.exhausted() ? std::nullopt : std::optional(fitted);
}

}  // namespace fluxfront::automatic
