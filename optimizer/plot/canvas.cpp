#include "optimizer/plot/canvas.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "problems/words.hpp"

namespace fluxfront::plot {
namespace {

constexpr std::string_view centred = R"(text-anchor="middle")";

}  // namespace

std::string as_xml_text(std::string_view words) {
  std::string text(words);
  std::ranges::replace_if(
      text, [](unsigned char c) { return c < ' '; }, ' ');
  return replace_all(replace_all(replace_all(text, "&", "&amp;"), "<", "&lt;"), ">", "&gt;");
}

double text_width(std::string_view words) {
  return 6.8 * static_cast<double>(character_count(words));
}

std::string fitted(std::string words, double width) {
  if (text_width(words) <= width) {
    return words;
  }
  // From the middle, as names differ at their ends and titles end in a unit.
  const auto continues = [&](std::size_t at) { return (words[at] & 0xC0) == 0x80; };
  const auto kept = static_cast<std::size_t>(width / text_width("mm"));
  std::size_t from = kept;
  std::size_t to = std::max(from, words.size() - kept);
  for (; from > 0 && continues(from); --from) {
  }
  for (; to < words.size() && continues(to); ++to) {
  }
  return words.replace(from, to - from, "\u2026");
}

void Canvas::text(Pixel at, std::string_view words, std::string_view style) {
  elements_ += fmt::format("<text x=\"{:.1f}\" y=\"{:.1f}\" {}>{}</text>\n", at.x, at.y, style,
                           as_xml_text(words));
}

void Canvas::upright_text(Pixel at, std::string_view words) {
  text(at, fitted(std::string(words), Plane::height + 60),
       fmt::format("{} transform=\"rotate(-90 {:.1f} {:.1f})\"", centred, at.x, at.y));
}

void Canvas::line(const std::vector<Pixel>& points, std::string_view style) {
  elements_ += R"(<polyline fill="none" points=")";
  for (const Pixel& point : points) {
    elements_ += fmt::format("{:.1f},{:.1f} ", point.x, point.y);
  }
  elements_ += fmt::format("\" {}/>\n", style);
}

void Canvas::path(std::string_view steps, std::string_view style) {
  elements_ += fmt::format("<path d=\"{}\" {}/>\n", steps, style);
}

void Canvas::circle(Pixel centre, double radius, std::string_view style) {
  elements_ += fmt::format("<circle cx=\"{:.1f}\" cy=\"{:.1f}\" r=\"{:.1f}\" {}/>\n", centre.x,
                           centre.y, radius, style);
}

void Canvas::box(Pixel one, Pixel other, std::string_view style) {
  // Both edges are rounded alike, so that neighbouring cells meet exactly.
  const auto rounded = [](double length) { return std::round(10 * length) / 10; };
  elements_ +=
      fmt::format("<rect x=\"{:.1f}\" y=\"{:.1f}\" width=\"{:.1f}\" height=\"{:.1f}\" {}/>\n",
                  rounded(std::min(one.x, other.x)), rounded(std::min(one.y, other.y)),
                  std::abs(rounded(other.x) - rounded(one.x)),
                  std::abs(rounded(other.y) - rounded(one.y)), style);
}

void Canvas::grid(const Plane& plane) {
  const auto style = [](const Tick& tick) {
    return tick.value == 0 ? R"(stroke="#b5b5b5")" : R"(stroke="#e8e8e8")";
  };
  for (const Tick& tick : plane.x.ticks) {
    line({plane.at(tick.value, plane.y.low), plane.at(tick.value, plane.y.high)}, style(tick));
  }
  for (const Tick& tick : plane.y.ticks) {
    line({plane.at(plane.x.low, tick.value), plane.at(plane.x.high, tick.value)}, style(tick));
  }
}

void Canvas::axes(const Plane& plane) {
  constexpr std::string_view ink = R"(stroke="#555")";
  const Pixel& corner = plane.corner;
  box(corner, {corner.x + Plane::width, corner.y + Plane::height}, R"(fill="none" stroke="#555")");
  const double room = Plane::width / static_cast<double>(plane.x.ticks.size());
  for (const Tick& tick : plane.x.ticks) {
    const Pixel at = plane.at(tick.value, plane.y.low);
    line({at, {at.x, at.y + 4}}, ink);
    text({at.x, at.y + 18}, fitted(tick.text, std::max(room, 70.0)), centred);
  }
  double widest = 0;
  for (const Tick& tick : plane.y.ticks) {
    const Pixel at = plane.at(plane.x.low, tick.value);
    const std::string label = fitted(tick.text, 62);
    line({at, {at.x - 4, at.y}}, ink);
    text({at.x - 7, at.y + 4}, label, R"(text-anchor="end")");
    widest = std::max(widest, text_width(label));
  }
  text({corner.x + Plane::width / 2, corner.y + Plane::height + 38},
       fitted(plane.x.title, Plane::width + 60), centred);
  upright_text({corner.x - std::min(widest + 20, 76.0), corner.y + Plane::height / 2},
               plane.y.title);
}

std::string Canvas::file(Pixel size, std::string_view title) const {
  return fmt::format(
      "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{0:.0f}\" height=\"{1:.0f}\" "
      "viewBox=\"0 0 {0:.0f} {1:.0f}\" font-family=\"sans-serif\" font-size=\"12\" fill=\"#222\">\n"
      "<title>{2}</title>\n<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n{3}</svg>\n",
      size.x, size.y, as_xml_text(title), elements_);
}

}  // namespace fluxfront::plot
