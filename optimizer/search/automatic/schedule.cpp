#include "optimizer/search/automatic/schedule.hpp"

#include <algorithm>
#include <cmath>

namespace fluxfront::automatic {

Schedule::Schedule(State& state, std::vector<Move> moves) : state_(state) {
  for (Move& move : moves) {
    const double delay = move.delay;
    accounts_.push_back({std::move(move), delay});
  }
}

// What is not promised to a move goes to those that gain most for their cost. There is more of it
// while the front grows fast; once it stalls, the moves that explore have their turn.
double Schedule::share_of(const Account& account) const {
  double total = 0;
  for (const Account& other : accounts_) {
    total += other.yield();
  }
  const double gain_by_doubling = total * static_cast<double>(state_.evaluator.spent());
  const double earned = 0.5 + std::min(1.0, 5 * gain_by_doubling);
  constexpr double least = 0.01;
  return std::max(least,
                  account.move.least_share() + (total > 0 ? earned * account.yield() / total : 0));
}

std::vector<Schedule::Account*> Schedule::in_order() {
  std::vector<Account*> order;
  for (Account& account : accounts_) {
    if (account.rests()) {
      account.served = std::max(account.served, least_served_ + account.move.delay);
    } else {
      order.push_back(&account);
    }
  }
  std::ranges::stable_sort(order, {}, &Account::served);
  least_served_ = order.front()->served;
  return order;
}

// While the batch is narrow, the next move adds to it, unless it is over a batch ahead already.
std::vector<Schedule::Account*> Schedule::fill(std::vector<Request>& batch) {
  const double longest_lead = 1.25 * state_.batch_width;
  std::vector<Account*> taking_part;
  for (Account* account : in_order()) {
    const double lead = (account->served - least_served_) * share_of(*account);
    if (static_cast<double>(batch.size()) >= state_.batch_width || lead > longest_lead) {
      continue;
    }
    if (!account->wave) {
      account->wave = std::make_unique<Lockstep>(account->move.next_wave());
    }
    std::ranges::copy(account->wave->requests(), std::back_inserter(batch));
    taking_part.push_back(account);
  }
  return taking_part;
}

Archive::Gain Schedule::step() {
  std::vector<Request> batch;
  const std::vector<Account*> taking_part = fill(batch);
  const Samples samples = state_.evaluator.evaluate(batch);
  Archive::Gain gain;
  std::size_t first = 0;
  for (Account* account : taking_part) {
    Lockstep& wave = *account->wave;
    const std::size_t end = std::min(samples.size(), first + wave.requests().size());
    for (std::size_t i = first; i < end; ++i) {
      if (batch[i].candidate) {
        account->candidates.push_back(samples[i]);
      }
    }
    account->spent += end - first;
    if (!state_.evaluator.exhausted()) {
      wave.answer(std::span(samples).subspan(first, end - first));
    }
    if (wave.requests().empty()) {
      const Archive::Gain own = close_wave(*account);
      gain = {gain.volume + own.volume, gain.reach + own.reach};
    }
    first = end;
  }
  return gain;
}

void Schedule::close() {
  for (Account& account : accounts_) {
    account.wave.reset();
    state_.archive.absorb(std::exchange(account.candidates, {}));
  }
}

Archive::Gain Schedule::close_wave(Account& account) {
  account.wave.reset();
  const Samples candidates = std::exchange(account.candidates, {});
  const Archive::Gain gain = state_.archive.absorb(candidates);
  if (candidates.empty() || !std::ranges::all_of(candidates, &Sample::failed)) {
    account.had_turn = true;
  }

  const auto spent = static_cast<double>(std::exchange(account.spent, 0));
  update_batch_width(state_.archive.feasible() ? gain.volume : 1, spent);
  // A wave that evaluates nothing must still give way to the others.
  const double cost = spent > 0 ? spent : 50;
  constexpr double fading = 0.4;
  account.gain = fading * account.gain + gain.volume;
  account.cost = fading * account.cost + cost;
  account.served += cost / share_of(account);
  return gain;
}

// No design of a batch can learn from the others, which matters less the less a batch gains.
void Schedule::update_batch_width(double gain, double cost) {
  constexpr double widest = 128;
  constexpr double gain_per_batch = 0.01;
  const double kept = std::exp2(-10 * cost / static_cast<double>(state_.evaluator.spent() + 1));
  recent_gain_ = kept * recent_gain_ + gain;
  recent_cost_ = kept * recent_cost_ + cost;
  state_.batch_width =
      std::clamp(gain_per_batch * recent_cost_ / std::max(recent_gain_, 1e-12), 1.0, widest);
}

bool Schedule::turns_taken() const {
  return std::ranges::all_of(accounts_,
                             [](const Account& one) { return one.had_turn || one.rests(); });
}

}  // namespace fluxfront::automatic
