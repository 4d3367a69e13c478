#include "optimizer/run/leg_runner.hpp"

#include <algorithm>

#include "optimizer/search/search.hpp"
#include "optimizer/store/columns.hpp"

namespace fluxfront {
namespace {

Ending ending_of(SearchEnd end) {
  return end == SearchEnd::converged   ? Ending::converged
         : end == SearchEnd::exhausted ? Ending::exhausted
                                       : Ending::budget_spent;
}

}  // namespace

LegRunner::LegRunner(const LoadedStudy& loaded, Dispatcher& dispatcher, Ledger::Hooks hooks,
                     std::vector<Evaluation> known)
    : loaded_(loaded),
      keep_going_(std::move(hooks.keep_going)),
      ledger_(dispatcher, {[this] {
                             return keep_going_() &&
                                    (deadline_ == unbounded || clock_.seconds() < deadline_);
                           },
                           std::move(hooks.record)}) {
  for (const Evaluation& evaluation : known) {
    known_ids_.push_back(evaluation.id);
  }
  ledger_.replay(std::move(known));
}

bool LegRunner::is_known_in_full(const Leg& leg) const {
  const auto within = [&](std::size_t id) { return id <= leg.last_id; };
  return leg.finished() && leg.last_id > 0 &&
         static_cast<std::size_t>(std::ranges::count_if(known_ids_, within)) >= leg.evaluations;
}

void LegRunner::recall(const Leg& leg) {
  ledger_.adopt_replayed(leg.last_id);
  const std::deque<Evaluation>& all = ledger_.evaluations();
  front_.clear();
  for (const std::size_t id : leg.front) {
    const auto found = std::ranges::lower_bound(all, id, {}, &Evaluation::id);
    if (found != all.end() && found->id == id && found->feasible()) {
      front_.push_back(&*found);
    }
  }
}

Ending LegRunner::search_leg(Leg& leg, std::size_t number) {
  ledger_.set_budget(leg.budget,
                     leg.ends_at_count() ? std::optional(leg.evaluations) : std::nullopt);
  deadline_ = clock_.seconds() + leg.time_left(loaded_.search).value_or(unbounded);

  SearchSettings settings = loaded_.search;
  settings.evaluations = leg.budget;
  // Another seed for each leg, or it would draw the designs of the first again.
  constexpr std::uint64_t seed_stride = 0x9E3779B97F4A7C15;
  settings.seed += number * seed_stride;

  const Study& study = *loaded_.study;
  std::vector<Design> first_designs = loaded_.start_designs;
  first_designs.push_back(study.nearest_design(study.default_design()));
  leg.turns_taken = false;
  try {
    return ending_of(search(loaded_.study, settings, first_designs, ledger_, leg.turns_taken));
  } catch (const Interrupted&) {
    return !keep_going_()        ? Ending::interrupted
           : leg.ends_at_count() ? leg.ending
                                 : Ending::time_limit;
  }
}

void LegRunner::close(Leg& leg, Ending ending, std::optional<Scale>& scale) {
  const Study& study = *loaded_.study;
  const EvaluationRefs all = refs_to(ledger_.evaluations());
  const std::size_t size = loaded_.search.front_size;
  front_ = front_.empty() || !scale ? select_front(study, all, size)
                                    : improve_front(study, all, size, front_, *scale);
  if (leg.ends_at_count() && ending < Ending::budget_spent) {
    // It keeps the count at which it must end; without a last id, it is still to be done.
    leg.last_id = 0;
    return;
  }
  leg.ending = ending;
  leg.evaluations = all.size();
  leg.last_id = ledger_.next_id() - 1;
  leg.front.clear();
  for (const Evaluation* design : front_) {
    leg.front.push_back(design->id);
  }
  if (leg.finished() && !scale && !front_.empty()) {
    scale = scale_of(study, front_);
  }
}

void LegRunner::carry_out(RunRecord& record, const std::function<void()>& plan_changed) {
  std::vector<Leg>& legs = record.legs;
  for (std::size_t number = 0; number < legs.size(); ++number) {
    if (is_known_in_full(legs[number])) {
      recall(legs[number]);
      continue;
    }
    const Stopwatch spent;
    Ending ending = Ending::cut_short;
    try {
      ending = search_leg(legs[number], number);
    } catch (const ReplayDiverged&) {
      diverged_ = true;
      // A new leg starts from all that is known, towards the last budget that was given.
      const Leg last = legs.back();
      legs.resize(number + 1);
      legs.push_back({last.ends_at_count() ? last.evaluations : last.budget, Ending::running, 0, 0,
                      last.seconds});
    } catch (...) {
      ledger_.adopt_replayed();
      close(legs[number], Ending::failed, record.scale);
      throw;
    }
    legs[number].seconds += spent.seconds();
    if (diverged_ || ending == Ending::interrupted || number + 1 == legs.size()) {
      ledger_.adopt_replayed();
    }
    close(legs[number], ending, record.scale);
    if (ending == Ending::interrupted) {
      return;
    }
    if (number + 1 < legs.size()) {
      plan_changed();
    }
  }
}

}  // namespace fluxfront
