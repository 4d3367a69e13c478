#include "optimizer/front/front.hpp"

#include <algorithm>

#include "optimizer/front/costs.hpp"
#include "optimizer/front/outliers.hpp"
#include "optimizer/front/selection.hpp"

namespace fluxfront {
namespace {

EvaluationRefs feasible_among(const EvaluationRefs& evaluations) {
  EvaluationRefs feasible;
  std::ranges::copy_if(evaluations, std::back_inserter(feasible), &Evaluation::feasible);
  return feasible;
}

Cloud cloud_of(const Study& study, const EvaluationRefs& designs) {
  return {costs_of(study, designs), study.objectives.size()};
}

/// Best first, and without repeats.
EvaluationRefs front_at(const Places& places, const Cloud& cloud, const EvaluationRefs& designs) {
  EvaluationRefs front;
  for (const std::size_t place : cloud.in_order(places)) {
    front.push_back(designs[place]);
  }
  return front;
}

}  // namespace

Scale scale_of(const Study& study, const EvaluationRefs& designs) {
  const std::vector<Point> points = costs_of(study, designs);
  Frame frame = frame_around(points, study.objectives.size());
  if (const auto fences = outlier_fences(points, frame.axes)) {
    frame.confine(*fences);
  }
  frame.widen();
  Scale scale;
  for (std::size_t axis = 0; axis < frame.axes; ++axis) {
    // Negating twice gives the natural sign back; adding 0 turns -0 into 0.
    scale.best.push_back(study.objectives[axis].cost(frame.low[axis]) + 0.0);
    scale.worst.push_back(study.objectives[axis].cost(frame.high[axis]) + 0.0);
  }
  return scale;
}

double hypervolume(const Study& study, const EvaluationRefs& designs, const Scale& scale) {
  if (designs.empty()) {
    return 0;
  }
  if (study.objectives.size() == 1) {
    return extreme(study, designs, 0).objectives.front();
  }
  const Frame frame = frame_of(study, scale);
  std::vector<Point> points;
  for (const Evaluation* design : designs) {
    points.push_back(frame.normalised(costs_of(study, *design)));
  }
  return covered_volume(points, frame.axes);
}

bool dominates(const Study& study, const Evaluation& one, const Evaluation& other) {
  return covers(costs_of(study, one), costs_of(study, other)) && one.objectives != other.objectives;
}

EvaluationRefs select_front(const Study& study, const EvaluationRefs& evaluations,
                            std::size_t size) {
  const EvaluationRefs feasible = feasible_among(evaluations);
  if (feasible.empty() || size == 0) {
    return {};
  }
  Cloud cloud = cloud_of(study, feasible);
  const auto chosen = [&] {
    Frame frame = cloud.frame();
    frame.widen();
    return front_at(choose(cloud, frame, size), cloud, feasible);
  };
  // A front that crowds against a pole makes its other end look far too. The first designs of a
  // run, which are spread evenly, tell the two apart.
  const std::ptrdiff_t first_count = 2 * std::ssize(study.variables) + 8;
  constexpr double implausible = 20;
  const EvaluationRefs first(feasible.begin(),
                             feasible.begin() + std::min(first_count, std::ssize(feasible)));
  const std::size_t axes = study.objectives.size();
  const Frame plausible = plausible_costs(costs_of(study, first), axes, implausible);
  EvaluationRefs front = chosen();
  if (const auto fences = outlier_fences(costs_of(study, front), axes, plausible)) {
    cloud.confine(*fences);
    front = chosen();
  }
  return front;
}

EvaluationRefs improve_front(const Study& study, const EvaluationRefs& evaluations,
                             std::size_t size, const EvaluationRefs& earlier, const Scale& scale) {
  EvaluationRefs fresh = select_front(study, evaluations, size);
  if (earlier.empty() || earlier.size() > size || study.objectives.size() == 1) {
    return fresh;
  }
  const auto no_worse = [&](const EvaluationRefs& front) {
    EvaluationRefs both = front;
    both.insert(both.end(), earlier.begin(), earlier.end());
    const Scale joint = scale_of(study, both);
    return hypervolume(study, front, scale) >= hypervolume(study, earlier, scale) &&
           hypervolume(study, front, joint) >= hypervolume(study, earlier, joint);
  };
  if (no_worse(fresh)) {
    return fresh;
  }

  EvaluationRefs feasible = feasible_among(evaluations);
  feasible.insert(feasible.begin(), earlier.begin(), earlier.end());
  const Cloud cloud = cloud_of(study, feasible);
  Places lifted;
  for (std::size_t place = 0; place < earlier.size(); ++place) {
    lifted.push_back(cloud.lifted(place));
  }
  EvaluationRefs exchanged =
      front_at(choose(cloud, frame_of(study, scale), size, lifted), cloud, feasible);
  if (no_worse(exchanged)) {
    return exchanged;
  }
  // Designs that dominate or join the earlier ones lose nothing on any scale.
  EvaluationRefs kept = front_at(lifted, cloud, feasible);
  for (const std::size_t place : cloud.spread(size)) {
    if (kept.size() < size) {
      lifted.push_back(place);
      kept = front_at(lifted, cloud, feasible);
    }
  }
  return kept;
}

const Evaluation& knee(const Study& study, const EvaluationRefs& front) {
  const Frame frame = frame_of(study, scale_of(study, front));
  return **std::ranges::min_element(front, {}, [&](const Evaluation* design) {
    return squared_distance(frame.normalised(costs_of(study, *design)), {});
  });
}

const Evaluation& extreme(const Study& study, const EvaluationRefs& front, std::size_t objective) {
  return **std::ranges::min_element(front, {}, [&](const Evaluation* design) {
    const Point costs = costs_of(study, *design);
    return std::pair(costs.at(objective), costs);
  });
}

}  // namespace fluxfront
