#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <optional>

#include "optimizer/export/formats.hpp"
#include "optimizer/export/section.hpp"
#include "optimizer/plot/canvas.hpp"
#include "problems/units/display.hpp"

namespace fluxfront {
namespace {

using plot::Canvas;
using plot::Pixel;

constexpr double page_width = 1000;
constexpr double edge = 10;
constexpr double row_height = 19;
constexpr const char* dimension_ink = R"(stroke="#222" stroke-width="0.8")";
constexpr const char* extension_ink = R"(stroke="#666" stroke-width="0.4")";

/// A colour for each stock and phase, in the order of their first regions.
class Palette {
 public:
  explicit Palette(const Assembly& assembly) {
    constexpr std::array looks{"#fff",    "#b4bcc6", "#e8a56b", "#bcd8ee",
                               "#ee9a94", "#93b5ea", "#c9b0e0", "#e2dccb"};
    constexpr std::array phases{"#ee8a7c", "#f2dc7a", "#8fcf9a", "#e79bc0", "#7fd0d6", "#b9a2e6"};
    std::optional<std::string> first_iron;
    for (const Region& region : assembly.regions) {
      const std::size_t phase =
          std::ranges::find(assembly.windings, region.phase, &Winding::phase) -
          assembly.windings.begin();
      const char* colour = phase < assembly.windings.size()
                               ? phases.at(phase % phases.size())
                               : looks.at(static_cast<std::size_t>(region.look));
      // Two steel parts can be a hair apart.
      if (region.look == Material::iron && first_iron.value_or(region.stock) != region.stock) {
        colour = "#8792a0";
      } else if (region.look == Material::iron) {
        first_iron = region.stock;
      }
      fills_[&region] =
          fmt::format(R"(fill="{}" fill-rule="evenodd" stroke="#333" stroke-width="0.5")", colour);
      const std::string name = region.stock + (region.phase.empty() ? "" : " " + region.phase);
      if (std::ranges::count(key_, name, &Entry::first) == 0) {
        key_.emplace_back(name, &region);
      }
    }
  }

  [[nodiscard]] const std::string& fill(const Region* region) const { return fills_.at(region); }

  /// Returns where it ends.
  double draw_key(Canvas& canvas, double top) const {
    Pixel at{edge, top + 12};
    for (const auto& [name, region] : key_) {
      const double width = 32 + plot::text_width(name);
      at = at.x + width > page_width ? Pixel{edge, at.y + row_height} : at;
      canvas.box({at.x, at.y - 10}, {at.x + 14, at.y + 1}, fill(region));
      canvas.text({at.x + 19, at.y}, name);
      at.x += width;
    }
    return at.y;
  }

 private:
  using Entry = std::pair<std::string, const Region*>;
  std::map<const Region*, std::string> fills_;
  std::vector<Entry> key_;
};

double length_of(const Distance& dimension) {
  const std::size_t axis = dimension.along_v ? 1 : 0;
  return std::abs(dimension.to.at(axis) - dimension.from.at(axis));
}

std::string label_of(const Distance& dimension) {
  return dimension.name + " " + show_number(std::round(1e5 * length_of(dimension)) / 100, 7);
}

void transpose(CutFace& face) {
  for (Outline& outline : face.outlines) {
    for (Corner& corner : outline) {
      corner = {corner.v, corner.u, -corner.sweep};
    }
  }
}

/// One section. Each dimension has a line of its own, below it or to its right, so none collide.
class SectionView {
 public:
  SectionView(const Assembly& assembly, const Section& section)
      : section_(section),
        faces_(cut_faces(assembly, section)),
        axes_(axes_across(section.normal)) {
    // A tall section is seen from the other side and laid flat.
    const bool laid_flat = box_around(faces_).size(1) > 1.2 * box_around(faces_).size(0);
    if (laid_flat) {
      std::swap(axes_[0], axes_[1]);
      std::ranges::for_each(faces_, transpose);
    }
    box_ = box_around(faces_);
    for (Distance dimension : section.dimensions) {
      if (laid_flat) {
        dimension = {dimension.name,
                     !dimension.along_v,
                     {dimension.from[1], dimension.from[0]},
                     {dimension.to[1], dimension.to[0]}};
      }
      if (length_of(dimension) > 0) {
        (dimension.along_v ? upright_ : level_).push_back(dimension);
        box_.include(dimension.from);
        box_.include(dimension.to);
      }
    }
    std::ranges::stable_sort(level_, {}, length_of);
    std::ranges::stable_sort(upright_, {}, length_of);
  }

  [[nodiscard]] bool is_wide() const { return box_.size(0) > 2.5 * box_.size(1); }

  /// Returns where it ends.
  double draw(Canvas& canvas, const Palette& palette, Pixel corner, double width) {
    double beside = 30 + column_width * static_cast<double>(upright_.size());
    double longest = 0;
    for (const Distance& dimension : upright_) {
      longest = std::max(longest, plot::text_width(label_of(dimension)));
    }
    beside += longest;
    scale_ = std::min((width - beside) / box_.size(0), (is_wide() ? 200 : 300) / box_.size(1));
    corner_ = {corner.x, corner.y + 28};
    canvas.text({corner.x, corner.y + 14},
                plot::fitted(fmt::format("{} ({} right, {} up)", section_.title, "xyz"[axes_[0]],
                                         "xyz"[axes_[1]]),
                             width),
                R"(font-weight="bold")");
    for (const CutFace& face : faces_) {
      canvas.path(steps_of(face), palette.fill(face.region));
    }
    for (const CutFace& face : faces_) {
      draw_magnetisation(canvas, face);
    }

    return std::max(draw_upright(canvas), draw_level(canvas));
  }

 private:
  static constexpr double column_width = 9;

  [[nodiscard]] Pixel at(std::array<double, 2> point) const {
    return {corner_.x + scale_ * (point[0] - box_.low[0]),
            corner_.y + scale_ * (box_.high[1] - point[1])};
  }

  [[nodiscard]] std::string steps_of(const CutFace& face) const {
    std::string steps;
    for (const Outline& outline : face.outlines) {
      for (std::size_t i = 0; i <= outline.size(); ++i) {
        const Corner& to = outline[i % outline.size()];
        const Pixel place = at({to.u, to.v});
        if (i > 0 && outline[i - 1].sweep != 0) {
          const Arc arc(outline[i - 1], to);
          // Rounded down, so that a half circle stays one.
          steps += fmt::format("A{0} {0} 0 0 {1} ", std::floor(100 * scale_ * arc.radius - 1) / 100,
                               arc.sweep > 0 ? 0 : 1);
        } else {
          steps += i == 0 ? "M" : "L";
        }
        steps += fmt::format("{:.2f} {:.2f}", place.x, place.y);
      }
      steps += "Z";
    }
    return steps;
  }

  // An arrow; or for a direction out of the page a dot, and into it a cross.
  void draw_magnetisation(Canvas& canvas, const CutFace& face) const {
    const std::array<double, 3>& field = face.region->magnetisation;
    const Outline& outline = face.outlines.front();
    Box own;
    own.include(outline);
    const double area = std::abs(signed_area(outline));
    const double half = std::min(9.0, 0.42 * scale_ * area / std::max(own.size(0), own.size(1)));
    if (field == std::array<double, 3>{} || half < 1.5) {
      return;
    }
    const Pixel centre = at(middle_of(outline));
    const Pixel along{half * field.at(axes_[0]), -half * field.at(axes_[1])};
    const auto offset = [&](double forward, double sideways) {
      return Pixel{centre.x + forward * along.x - sideways * along.y,
                   centre.y + forward * along.y + sideways * along.x};
    };
    const double outward = field.at(static_cast<std::size_t>(section_.normal)) *
                           ((axes_[0] + 1) % 3 == axes_[1] ? 1 : -1);
    if (std::abs(outward) < 0.9) {
      canvas.line(
          {offset(-1, 0), offset(1, 0), offset(0.4, 0.35), offset(1, 0), offset(0.4, -0.35)},
          dimension_ink);
    } else if (outward > 0) {
      canvas.circle(centre, half / 3, "");
    } else {
      for (const double slope : {-half / 2, half / 2}) {
        canvas.line(
            {{centre.x - half / 2, centre.y - slope}, {centre.x + half / 2, centre.y + slope}},
            dimension_ink);
      }
    }
  }

  /// Between the middles of the arcs, as a sector's corners may all lie to one side of it.
  static std::array<double, 2> middle_of(const Outline& outline) {
    Box arcs;
    Box all;
    for (std::size_t i = 0; i < outline.size(); ++i) {
      all.include(std::array{outline[i].u, outline[i].v});
      if (outline[i].sweep != 0) {
        const Arc arc(outline[i], outline[(i + 1) % outline.size()]);
        arcs.include(std::array{arc.centre[0] + arc.radius * std::cos(arc.start + arc.sweep / 2),
                                arc.centre[1] + arc.radius * std::sin(arc.start + arc.sweep / 2)});
      }
    }
    const Box& box = arcs.size(0) + arcs.size(1) > 0 ? arcs : all;
    return {box.low[0] + box.size(0) / 2, box.low[1] + box.size(1) / 2};
  }

  static void draw_span(Canvas& canvas, std::array<Pixel, 2> features, std::array<Pixel, 2> ends) {
    canvas.line({ends[0], ends[1]}, dimension_ink);
    for (std::size_t i = 0; i < 2; ++i) {
      canvas.line({features[i], ends[i]}, extension_ink);
      canvas.line({{ends[i].x - 2.5, ends[i].y + 2.5}, {ends[i].x + 2.5, ends[i].y - 2.5}},
                  dimension_ink);
    }
  }

  double draw_level(Canvas& canvas) const {
    double y = at(box_.low).y + 3;
    for (const Distance& dimension : level_) {
      y += row_height;
      const Pixel from = at(dimension.from);
      const Pixel to = at(dimension.to);
      draw_span(canvas, {from, to}, {Pixel{from.x, y}, Pixel{to.x, y}});
    }
    // Last, and with a white edge, so that no line crosses them.
    for (std::size_t i = 0; i < level_.size(); ++i) {
      const std::string label = label_of(level_[i]);
      const double middle = (at(level_[i].from).x + at(level_[i].to).x) / 2;
      canvas.text({std::max(middle, corner_.x + plot::text_width(label) / 2),
                   y - 4 - row_height * static_cast<double>(level_.size() - 1 - i)},
                  label,
                  R"(text-anchor="middle" stroke="#fff" stroke-width="3" paint-order="stroke")");
    }
    return y;
  }

  double draw_upright(Canvas& canvas) const {
    double x = at(box_.high).x + 3;
    std::multimap<double, std::pair<double, std::string>> labels;
    for (const Distance& dimension : upright_) {
      x += column_width;
      const Pixel from = at(dimension.from);
      const Pixel to = at(dimension.to);
      draw_span(canvas, {from, to}, {Pixel{x, from.y}, Pixel{x, to.y}});
      labels.insert({(from.y + to.y) / 2, {x, label_of(dimension)}});
    }
    double y = corner_.y - 14;
    for (const auto& [middle, label] : labels) {
      y = std::max(middle, y + 14);
      canvas.circle({label.first, middle}, 1.5, "");
      canvas.line({{label.first, middle}, {x + 5, middle}, {x + 16, y}}, extension_ink);
      canvas.text({x + 18, y + 4}, label.second);
    }
    return y + 4;
  }

  const Section& section_;
  std::vector<CutFace> faces_;
  std::array<std::size_t, 2> axes_;
  Box box_;
  std::vector<Distance> level_;
  std::vector<Distance> upright_;
  Pixel corner_;
  double scale_ = 1;
};

/// Returns where it ends.
double draw_wrapped(Canvas& canvas, std::string text, double y) {
  constexpr std::size_t line_length = 145;
  while (!text.empty()) {
    const std::size_t end =
        text.size() <= line_length ? std::string::npos : text.rfind(' ', line_length);
    y += 16;
    canvas.text({edge, y}, text.substr(0, end));
    text.erase(0, end == std::string::npos ? end : end + 1);
  }
  return y;
}

}  // namespace

std::string dimensioned_svg(const Assembly& assembly, const std::string& title,
                            const std::vector<std::string>& notes) {
  Canvas canvas;
  const Palette palette(assembly);
  double bottom = 0;
  std::optional<double> free_half;
  for (const Section& section : assembly.sections) {
    SectionView view(assembly, section);
    const bool beside = free_half && !view.is_wide();
    const Pixel corner =
        beside ? Pixel{page_width / 2 + edge, *free_half} : Pixel{edge, bottom + 8};
    free_half = beside || view.is_wide() ? std::nullopt : std::optional(corner.y);
    bottom = std::max(bottom, view.draw(canvas, palette, corner,
                                        page_width / (view.is_wide() ? 1 : 2) - 2 * edge));
  }
  bottom = palette.draw_key(canvas, bottom + 12) + 4;
  bottom = draw_wrapped(canvas, "Dimensions are in mm. Each section has its own scale.", bottom);
  for (const std::string& note : notes) {
    bottom = draw_wrapped(canvas, note, bottom);
  }
  return canvas.file({page_width, bottom + edge}, title);
}

}  // namespace fluxfront
