// Every region is a prism of planes and cylinders, so its boundary is written directly. A CAD
// kernel would add hundreds of megabytes to every installation.
#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "optimizer/export/formats.hpp"
#include "optimizer/export/section.hpp"

namespace fluxfront {
namespace {

using Triple = std::array<double, 3>;
/// "#12".
using Entity = std::string;

std::string step_string(const std::string& text) {
  std::string quoted = "'";
  for (const unsigned char c : text) {
    quoted.append(c == '\'' || c == '\\' ? 2 : 1, c < ' ' || c > '~' ? '_' : static_cast<char>(c));
  }
  return quoted + "'";
}

class StepEntities {
 public:
  template <typename... Values>
  Entity add(fmt::string_view format, const Values&... values) {
    Entity entity = fmt::format("#{}", ++count_);
    text_ +=
        fmt::format("{}={};\n", entity, fmt::vformat(format, fmt::make_format_args(values...)));
    return entity;
  }

  Entity point(const Triple& at) {
    return add("CARTESIAN_POINT('',({:.9f},{:.9f},{:.9f}))", 1000 * at[0], 1000 * at[1],
               1000 * at[2]);
  }

  Entity direction(const Triple& to) {
    const double length = std::hypot(to[0], to[1], to[2]);
    return add("DIRECTION('',({:.14f},{:.14f},{:.14f}))", to[0] / length, to[1] / length,
               to[2] / length);
  }

  Entity frame(const Triple& origin, const Triple& axis, const Triple& reference) {
    const std::array parts{point(origin), direction(axis), direction(reference)};
    return add("AXIS2_PLACEMENT_3D('',{})", fmt::join(parts, ","));
  }

  [[nodiscard]] const std::string& text() const { return text_; }

 private:
  std::size_t count_ = 0;
  std::string text_;
};

/// Works in (u, v, w), where w is u x v.
class PrismWriter {
 public:
  PrismWriter(StepEntities& step, const Region& region)
      : step_(step),
        region_(region),
        levels_(region.along == Axis::y ? std::array{-region.to, -region.from}
                                        : std::array{region.from, region.to}) {}

  Entity solid() {
    add_wall(region_.outline, true);
    for (const Outline& hole : region_.holes) {
      add_wall(hole, false);
    }
    for (const std::size_t end : {0, 1}) {
      const Entity frame =
          step_.frame(at(0, 0, levels_[end]), at(0, 0, end == 0 ? -1 : 1), at(1, 0, 0));
      add_face(end_bounds_[end], step_.add("PLANE('',{})", frame), true);
    }
    return step_.add("MANIFOLD_SOLID_BREP({},{})", step_string(region_.name),
                     step_.add("CLOSED_SHELL('',({}))", fmt::join(faces_, ",")));
  }

 private:
  using Path = std::vector<std::pair<Entity, bool>>;

  [[nodiscard]] Triple at(double u, double v, double w) const {
    return region_.along == Axis::x   ? Triple{w, u, v}
           : region_.along == Axis::y ? Triple{u, -w, v}
                                      : Triple{u, v, w};
  }

  static Outline reversed(const Outline& outline) {
    Outline back(outline.rbegin(), outline.rend());
    for (std::size_t i = 0; i < back.size(); ++i) {
      back[i].sweep = -outline[(2 * back.size() - 2 - i) % back.size()].sweep;
    }
    return back;
  }

  Entity line(const Triple& from, const Triple& along) {
    const Entity start = step_.point(from);
    return step_.add("LINE('',{},{})", start,
                     step_.add("VECTOR('',{},1.)", step_.direction(along)));
  }

  // The seam lies opposite the arc.
  Entity round(const char* kind, const Arc& arc, double level, double sense) {
    const double middle = arc.start + arc.sweep / 2;
    return step_.add("{}('',{},{:.9f})", kind,
                     step_.frame(at(arc.centre[0], arc.centre[1], level), at(0, 0, sense),
                                 at(-std::cos(middle), -std::sin(middle), 0)),
                     1000 * arc.radius);
  }

  Entity curve(const Corner& from, const Corner& to, double level) {
    return from.sweep == 0 ? line(at(from.u, from.v, level), at(to.u - from.u, to.v - from.v, 0))
                           : round("CIRCLE", Arc(from, to), level, from.sweep);
  }

  Entity surface(const Corner& from, const Corner& to) {
    if (from.sweep != 0) {
      return round("CYLINDRICAL_SURFACE", Arc(from, to), levels_[0], 1);
    }
    return step_.add("PLANE('',{})", step_.frame(at(from.u, from.v, levels_[0]),
                                                 at(to.v - from.v, from.u - to.u, 0), at(0, 0, 1)));
  }

  Entity edge(const Entity& from, const Entity& to, const Entity& curve) {
    return step_.add("EDGE_CURVE('',{},{},{},.T.)", from, to, curve);
  }

  Entity bound(const Path& path, bool outer) {
    std::vector<Entity> edges;
    for (const auto& [one, forward] : path) {
      edges.push_back(step_.add("ORIENTED_EDGE('',*,*,{},.{}.)", one, forward ? 'T' : 'F'));
    }
    return step_.add("FACE_{}BOUND('',{},.T.)", outer ? "OUTER_" : "",
                     step_.add("EDGE_LOOP('',({}))", fmt::join(edges, ",")));
  }

  void add_face(const std::vector<Entity>& bounds, const Entity& surface, bool same_sense) {
    faces_.push_back(step_.add("ADVANCED_FACE('',({}),{},.{}.)", fmt::join(bounds, ","), surface,
                               same_sense ? 'T' : 'F'));
  }

  // Each outline is turned to have the material on its left.
  void add_wall(const Outline& given, bool outer) {
    const Outline outline = (signed_area(given) > 0) == outer ? given : reversed(given);
    std::array<std::vector<Entity>, 2> vertices;
    std::vector<Entity> uprights;
    for (const Corner& corner : outline) {
      for (const std::size_t end : {0, 1}) {
        vertices[end].push_back(
            step_.add("VERTEX_POINT('',{})", step_.point(at(corner.u, corner.v, levels_[end]))));
      }
      uprights.push_back(edge(vertices[0].back(), vertices[1].back(),
                              line(at(corner.u, corner.v, levels_[0]), at(0, 0, 1))));
    }
    std::array<Path, 2> rims;
    for (std::size_t i = 0; i < outline.size(); ++i) {
      const std::size_t next = (i + 1) % outline.size();
      for (const std::size_t end : {0, 1}) {
        rims[end].emplace_back(edge(vertices[end][i], vertices[end][next],
                                    curve(outline[i], outline[next], levels_[end])),
                               end == 1);
      }
      const Entity around = bound({{rims[0].back().first, true},
                                   {uprights[next], true},
                                   {rims[1].back().first, false},
                                   {uprights[i], false}},
                                  true);
      add_face({around}, surface(outline[i], outline[next]), outline[i].sweep >= 0);
    }
    std::ranges::reverse(rims[0]);
    for (const std::size_t end : {0, 1}) {
      end_bounds_[end].push_back(bound(rims[end], outer));
    }
  }

  StepEntities& step_;
  const Region& region_;
  std::array<double, 2> levels_;
  std::vector<Entity> faces_;
  std::array<std::vector<Entity>, 2> end_bounds_;
};

Entity millimetre_context(StepEntities& step) {
  const std::array units{step.add("(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.MILLI.,.METRE.))"),
                         step.add("(NAMED_UNIT(*)PLANE_ANGLE_UNIT()SI_UNIT($,.RADIAN.))"),
                         step.add("(NAMED_UNIT(*)SI_UNIT($,.STERADIAN.)SOLID_ANGLE_UNIT())")};
  return step.add(
      "(GEOMETRIC_REPRESENTATION_CONTEXT(3)GLOBAL_UNCERTAINTY_ASSIGNED_CONTEXT(({}))"
      "GLOBAL_UNIT_ASSIGNED_CONTEXT(({}))REPRESENTATION_CONTEXT('',''))",
      step.add(
          "UNCERTAINTY_MEASURE_WITH_UNIT(LENGTH_MEASURE(1.E-06),{},'distance_accuracy_value','')",
          units[0]),
      fmt::join(units, ","));
}

}  // namespace

std::string step_file(const Assembly& assembly, const std::string& title) {
  StepEntities step;
  const Entity application = step.add("APPLICATION_CONTEXT('automotive design')");
  step.add("APPLICATION_PROTOCOL_DEFINITION('international standard','automotive_design',2000,{})",
           application);
  const Entity discipline = step.add("PRODUCT_CONTEXT('',{},'mechanical')", application);
  const Entity stage =
      step.add("PRODUCT_DEFINITION_CONTEXT('part definition',{},'design')", application);
  const Entity context = millimetre_context(step);
  const Entity origin = step.frame({0, 0, 0}, {0, 0, 1}, {1, 0, 0});
  const auto define = [&](const std::string& name, const Entity& shape) {
    const Entity product = step.add("PRODUCT({0},{0},'',({1}))", step_string(name), discipline);
    Entity definition =
        step.add("PRODUCT_DEFINITION('design','',{},{})",
                 step.add("PRODUCT_DEFINITION_FORMATION('','',{})", product), stage);
    step.add("SHAPE_DEFINITION_REPRESENTATION({},{})",
             step.add("PRODUCT_DEFINITION_SHAPE('','',{})", definition), shape);
    return definition;
  };
  const Entity whole_shape = step.add("SHAPE_REPRESENTATION('',({}),{})", origin, context);
  const Entity whole = define(title, whole_shape);
  const Entity in_place = step.add("ITEM_DEFINED_TRANSFORMATION('','',{0},{0})", origin);
  for (const Region& region : assembly.regions) {
    const Entity solid = PrismWriter(step, region).solid();
    const Entity shape = step.add("ADVANCED_BREP_SHAPE_REPRESENTATION('',({},{}),{})", origin,
                                  solid, millimetre_context(step));
    const Entity use = step.add("NEXT_ASSEMBLY_USAGE_OCCURRENCE({0},{0},'',{1},{2},$)",
                                step_string(region.name), whole, define(region.name, shape));
    const Entity placed = step.add(
        "(REPRESENTATION_RELATIONSHIP('','',{},{})REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION({"
        "})"
        "SHAPE_REPRESENTATION_RELATIONSHIP())",
        shape, whole_shape, in_place);
    step.add("CONTEXT_DEPENDENT_SHAPE_REPRESENTATION({},{})", placed,
             step.add("PRODUCT_DEFINITION_SHAPE('','',{})", use));
  }
  return fmt::format(
      "ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION(({0}),'2;1');\n"
      "FILE_NAME({0},'',(''),(''),'fluxfront','fluxfront','');\n"
      "FILE_SCHEMA(('AUTOMOTIVE_DESIGN {{ 1 0 10303 214 1 1 1 1 }}'));\nENDSEC;\n"
      "DATA;\n{1}ENDSEC;\nEND-ISO-10303-21;\n",
      step_string(title), step.text());
}

}  // namespace fluxfront
