#include "optimizer/export/section.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace fluxfront {
namespace {

using std::numbers::pi;

/// Adds the other coordinate of each place where an outline's coordinate `axis` is `level`.
void add_crossings(const Outline& outline, std::size_t axis, double level,
                   std::vector<double>& crossings) {
  for (std::size_t i = 0; i < outline.size(); ++i) {
    const Corner& corner = outline[i];
    const Corner& next = outline[(i + 1) % outline.size()];
    const std::array from{corner.u, corner.v};
    const std::array to{next.u, next.v};
    if (corner.sweep == 0) {
      if ((from[axis] < level) != (to[axis] < level)) {
        crossings.push_back(std::lerp(from[1 - axis], to[1 - axis],
                                      (level - from[axis]) / (to[axis] - from[axis])));
      }
      continue;
    }
    const Arc arc(corner, next);
    std::array<double, 2> offset{};
    offset[axis] = level - arc.centre[axis];
    for (const double side : {-1, 1}) {
      offset[1 - axis] = side * std::sqrt(arc.radius * arc.radius - offset[axis] * offset[axis]);
      if (std::abs(offset[1 - axis]) > 0 && arc.covers(std::atan2(offset[1], offset[0]))) {
        crossings.push_back(arc.centre[1 - axis] + offset[1 - axis]);
      }
    }
  }
}

// A plane along the extrusion cuts rectangles.
void add_strips(const Region& region, const Section& section, std::vector<CutFace>& faces) {
  // A nanometre aside, no corner lies in the plane.
  const double level = section.at + 1e-9;
  const std::size_t axis =
      axes_across(region.along)[0] == static_cast<std::size_t>(section.normal) ? 0 : 1;
  std::vector<double> crossings;
  add_crossings(region.outline, axis, level, crossings);
  for (const Outline& hole : region.holes) {
    add_crossings(hole, axis, level, crossings);
  }
  std::ranges::sort(crossings);
  const bool along_u = axes_across(section.normal)[0] == static_cast<std::size_t>(region.along);
  const double length = region.to - region.from;
  for (std::size_t i = 0; i + 1 < crossings.size(); i += 2) {
    if (const double width = crossings[i + 1] - crossings[i]; width > 1e-6) {
      faces.push_back({&region,
                       {along_u ? rectangle(region.from, crossings[i], length, width)
                                : rectangle(crossings[i], region.from, width, length)}});
    }
  }
}

}  // namespace

std::array<std::size_t, 2> axes_across(Axis normal) {
  return {normal == Axis::x ? 1U : 0U, normal == Axis::z ? 1U : 2U};
}

Arc::Arc(const Corner& from, const Corner& to) : sweep(from.sweep) {
  const double leftward = 0.5 / std::tan(sweep / 2);
  centre = {(from.u + to.u) / 2 - leftward * (to.v - from.v),
            (from.v + to.v) / 2 + leftward * (to.u - from.u)};
  radius = std::hypot(from.u - centre[0], from.v - centre[1]);
  start = std::atan2(from.v - centre[1], from.u - centre[0]);
}

bool Arc::covers(double angle) const {
  return std::abs(std::remainder(angle - start - sweep / 2, 2 * pi)) <= std::abs(sweep) / 2;
}

void Box::include(std::array<double, 2> point) {
  for (std::size_t axis = 0; axis < 2; ++axis) {
    low[axis] = std::min(low[axis], point[axis]);
    high[axis] = std::max(high[axis], point[axis]);
  }
}

void Box::include(const Outline& outline) {
  for (std::size_t i = 0; i < outline.size(); ++i) {
    include(std::array{outline[i].u, outline[i].v});
    if (outline[i].sweep != 0) {
      const Arc arc(outline[i], outline[(i + 1) % outline.size()]);
      for (const double angle : {0.0, pi / 2, pi, -pi / 2}) {
        if (arc.covers(angle)) {
          include(std::array{arc.centre[0] + arc.radius * std::cos(angle),
                             arc.centre[1] + arc.radius * std::sin(angle)});
        }
      }
    }
  }
}

std::vector<CutFace> cut_faces(const Assembly& assembly, const Section& section) {
  std::vector<CutFace> faces;
  for (const Region& region : assembly.regions) {
    if (region.along != section.normal) {
      add_strips(region, section, faces);
    } else if (region.from <= section.at && section.at < region.to) {
      faces.push_back({&region, region.holes});
      faces.back().outlines.insert(faces.back().outlines.begin(), region.outline);
    }
  }
  return faces;
}

Box box_around(const std::vector<CutFace>& faces) {
  Box box;
  for (const CutFace& face : faces) {
    box.include(face.outlines.front());
  }
  return box;
}

}  // namespace fluxfront
