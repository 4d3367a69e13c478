#pragma once

#include "optimizer/search/automatic/state.hpp"

namespace fluxfront::automatic {

/// One kind of wave.
struct Move {
  std::function<Wave()> next_wave;
  /// Its weight in sharing out the evaluations, even if it gains nothing. At 0 it rests.
  std::function<double()> least_share;
  /// After a rest, it starts this far behind the others, in evaluations divided by share.
  double delay = 0;
};

/// Shares the evaluations among moves. Several have a wave under way at once, so that the narrow
/// steps of one go into the same batch as the wide steps of another.
class Schedule {
 public:
  /// At any time, one of `moves` does not rest.
  Schedule(State& state, std::vector<Move> moves);

  /// Evaluates one batch. Returns what the waves that it ended have gained.
  Archive::Gain step();

  /// Gives the archive what the waves that are under way have found, and drops them.
  void close();

  /// Whether each move that does not rest has had a wave in which not every evaluation failed.
  [[nodiscard]] bool turns_taken() const;

 private:
  struct Account {
    Move move;
    /// Evaluations divided by share: the move that has had least goes first.
    double served = 0;
    /// Both fade with each wave of the move.
    double gain = 0;
    double cost = 0;
    bool had_turn = false;

    /// Of the wave that is under way.
    std::unique_ptr<Lockstep> wave;
    Samples candidates;

    std::size_t spent = 0;

    [[nodiscard]] bool rests() const { return !wave && move.least_share() == 0; }
    [[nodiscard]] double yield() const { return cost > 0 && !rests() ? gain / cost : 0; }
  };

  [[nodiscard]] double share_of(const Account& account) const;
  std::vector<Account*> in_order();
  std::vector<Account*> fill(std::vector<Request>& batch);
  Archive::Gain close_wave(Account& account);
  void update_batch_width(double gain, double cost);

  State& state_;
  std::vector<Account> accounts_;
  double least_served_ = 0;
  /// Of all moves. Both halve as the evaluations grow by a tenth.
  double recent_gain_ = 1;
  double recent_cost_ = 0;
};

}  // namespace fluxfront::automatic
