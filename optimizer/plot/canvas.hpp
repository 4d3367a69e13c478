#pragma once

#include "optimizer/plot/axis.hpp"

// The pieces of an SVG plot. Lengths are in pixels, with y downwards.
namespace fluxfront::plot {

struct Pixel {
  double x = 0;
  double y = 0;
};

/// The rectangle between a panel's axes.
struct Plane {
  static constexpr double width = 380;
  static constexpr double height = 250;

  Pixel corner;
  Axis x;
  Axis y;

  [[nodiscard]] Pixel at(double x_value, double y_value) const {
    return {corner.x + width * x.share(x_value), corner.y + height * (1 - y.share(y_value))};
  }
};

/// Collects SVG elements. `style` is always further attributes, and never a user's text.
class Canvas {
 public:
  void text(Pixel at, std::string_view words, std::string_view style = "");
  /// Reads upwards, centred on `at`.
  void upright_text(Pixel at, std::string_view words);
  void line(const std::vector<Pixel>& points, std::string_view style);
  void path(std::string_view steps, std::string_view style);
  void circle(Pixel centre, double radius, std::string_view style);
  /// Between opposite corners.
  void box(Pixel one, Pixel other, std::string_view style);

  /// The grid, which goes below the data.
  void grid(const Plane& plane);
  /// The frame, ticks and titles, which go above it.
  void axes(const Plane& plane);

  [[nodiscard]] std::string file(Pixel size, std::string_view title) const;

 private:
  std::string elements_;
};

/// For the content of an element, in SVG or HTML.
std::string as_xml_text(std::string_view words);

/// Roughly, at the plot's font size.
double text_width(std::string_view words);

/// `words`, cut short with an ellipsis if they are wider than `width`.
std::string fitted(std::string words, double width);

/// With its axes and its colour bar, which lies to the right of the plane.
void draw_heat_map(Canvas& canvas, const Panel& panel, Pixel corner);

}  // namespace fluxfront::plot
