#include "optimizer/verification/verify.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <mutex>

#include "optimizer/front/front.hpp"
#include "optimizer/verification/solve_store.hpp"
#include "problems/words.hpp"

namespace fluxfront {
namespace {

/// The solves that are still to be made.
class SolveQueue {
 public:
  SolveQueue(const Study& study, SolveStore& store, const VerifyOptions& options)
      : study_(study), store_(store), options_(options) {}

  void add(std::size_t id, const FieldPoint& at, Mesh mesh) {
    const auto is_same = [&](const EvaluationJob& job) {
      return job.field->mesh == mesh && job.field->inputs.numbers == at.inputs.numbers &&
             job.field->inputs.lists == at.inputs.lists;
    };
    if (options_.keep.empty() &&
        (store_.find(study_.model->info(), at.inputs, mesh, true) != nullptr ||
         std::ranges::any_of(jobs_, is_same))) {
      return;
    }
    titles_.push_back(fmt::format("{}{}, {}", id > 0 ? fmt::format("design {}, ", id) : "",
                                  at.title(study_), mesh == Mesh::fine ? "fine" : "coarse"));
    const std::string name = replace_all(replace_all(titles_.back(), ",", ""), " ", "-");
    const Path folder =
        options_.keep.empty() ? "" : std::filesystem::absolute(options_.keep / name);
    jobs_.push_back({.field = FieldJob{at.inputs, mesh, folder.string()}});
  }

  void solve(Dispatcher& dispatcher) {
    if (!jobs_.empty()) {
      options_.on_progress(fmt::format("Solving the field on {} mesh{}", jobs_.size(),
                                       jobs_.size() == 1 ? "" : "es"));
    }
    dispatcher.evaluate(
        jobs_, [&] { return !dispatcher.stop().requested(); },
        [&](std::size_t place, const Evaluation& answer) {
          take(place, parse_solve(answer.field).value());
        });
    dispatcher.stop().throw_if_requested();
  }

 private:
  void take(std::size_t place, const FieldSolve& solve) {
    const std::lock_guard lock(mutex_);
    options_.on_progress(fmt::format("  {} of {}: {} mesh, {:.1f} s{}", ++done_, jobs_.size(),
                                     titles_[place], solve.seconds,
                                     solve.failure.empty() ? "" : ", failed"));
    try {
      store_.add(solve);
    } catch (const std::system_error& failure) {
      options_.on_warning(std::string("a solve is not kept. ") + failure.what());
    }
  }

  const Study& study_;
  SolveStore& store_;
  const VerifyOptions& options_;
  std::vector<EvaluationJob> jobs_;
  std::vector<std::string> titles_;
  std::mutex mutex_;
  std::size_t done_ = 0;
};

Json compared_json(double model, double field) {
  return {{"model", model}, {"field", field}, {"error", error_of(model, field)}};
}

Json point_check_json(const Study& study, std::size_t id, const PointCheck& check) {
  Json json{{"id", id}, {"point", study.points[check.at.point].name}};
  if (!check.at.instant.empty()) {
    json.update({{"instant", check.at.instant}, {"time", check.at.time}});
  }
  json.update({{"method", check.method}, {"seconds", check.seconds}, {"outputs", Json::object()}});
  if (!check.failure.empty()) {
    json["failure"] = check.failure;
  }
  for (const OutputCheck& one : check.outputs) {
    Json& output = json["outputs"][study.model->info().outputs[one.output].name];
    output = compared_json(one.model, one.field.value);
    output["field_error"] = one.field_error;
    if (one.is_negligible()) {
      output["negligible"] = true;
    }
    if (!one.field.caveat.empty()) {
      output["caveat"] = one.field.caveat;
    }
  }
  return json;
}

Json verdict_json(const Study& study, const Verdict& verdict, double tolerance) {
  Json json{{"id", verdict.model.id},
            {"feasible", verdict.field ? Json(verdict.field->feasible()) : Json()},
            {"beyond_tolerance", beyond_tolerance(study, verdict, tolerance)},
            {"objectives", Json::object()},
            {"margins", Json::object()}};
  if (!verdict.field || verdict.field->failure) {
    return json;
  }
  for (std::size_t i = 0; i < study.objectives.size(); ++i) {
    json["objectives"][study.objectives[i].name] =
        compared_json(verdict.model.objectives[i], verdict.field->objectives[i]);
  }
  for (std::size_t i = 0; i < study.constraints.size(); ++i) {
    json["margins"][study.constraints[i].text] = {{"model", 0 - verdict.model.excesses[i]},
                                                  {"field", 0 - verdict.field->excesses[i]}};
  }
  return json;
}

}  // namespace

void require_field_solution(const Study& study, const std::string& source) {
  if (!study.model || !study.model->info().has_field_solution) {
    throw BadInput({source},
                   "Its model has no finite-element formulation. The built-in devices have one: "
                   "see \"fluxfront models\".");
  }
}

std::vector<Evaluation> highlights_of(const Study& study, const std::vector<Evaluation>& front) {
  const EvaluationRefs designs = refs_to(front);
  std::vector<Evaluation> chosen{knee(study, designs)};
  for (std::size_t i = 0; i < study.objectives.size(); ++i) {
    const Evaluation& best = extreme(study, designs, i);
    if (std::ranges::count(chosen, best.id, &Evaluation::id) == 0) {
      chosen.push_back(best);
    }
  }
  return chosen;
}

std::vector<Verdict> verify_designs(const Study& study, const std::vector<Evaluation>& designs,
                                    SolveStore& store, Dispatcher& dispatcher,
                                    const VerifyOptions& options) {
  std::vector<std::vector<FieldPoint>> points;
  SolveQueue queue(study, store, options);
  for (const Evaluation& design : designs) {
    std::erase_if(points.emplace_back(field_points(study, design)), [&](const FieldPoint& at) {
      return at.point != options.point.value_or(at.point);
    });
    for (const FieldPoint& at : points.back()) {
      if (!options.coarse_only) {
        queue.add(design.id, at, Mesh::fine);
      }
      queue.add(design.id, at, Mesh::coarse);
    }
  }
  queue.solve(dispatcher);
  std::vector<Verdict> verdicts;
  for (std::size_t i = 0; i < designs.size(); ++i) {
    verdicts.push_back(judge(study, designs[i], points[i], store));
  }
  return verdicts;
}

std::string verdicts_json_text(const Study& study, const std::vector<Verdict>& verdicts,
                               double tolerance) {
  Json json{{"designs", Json::array()}, {"tolerance", tolerance}, {"verdicts", Json::array()}};
  for (const Verdict& verdict : verdicts) {
    for (const PointCheck& check : verdict.points) {
      json["designs"].push_back(point_check_json(study, verdict.model.id, check));
    }
    json["verdicts"].push_back(verdict_json(study, verdict, tolerance));
  }
  return json_text(json);
}

}  // namespace fluxfront
