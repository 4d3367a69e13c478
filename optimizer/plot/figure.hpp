#pragma once

#include <string>
#include <vector>

#include "problems/study/variable.hpp"

// What a plot shows, in SI, whatever it is drawn on.
namespace fluxfront::plot {

struct Series {
  std::vector<double> x;
  /// NaN leaves a gap.
  std::vector<double> y;
  /// Empty, or for each point whether it lies beyond a validity limit.
  std::vector<bool> doubtful;
  /// Places in the palette and among the line styles.
  std::size_t colour = 0;
  std::size_t dash = 0;
  bool joined = true;
};

struct LegendEntry {
  std::string text;
  /// Its style; the points mean nothing.
  Series sample;
};

/// A value for each cell of a grid, with y running fastest. NaN leaves a cell empty.
struct HeatMap {
  Quantity quantity;
  std::vector<double> x;
  std::vector<double> y;
  std::vector<double> values;
  std::vector<bool> doubtful;
};

/// Series, or else a heat map.
struct Panel {
  Quantity x;
  Quantity y;
  std::vector<Series> series;
  std::vector<LegendEntry> legend;
  HeatMap map;
};

struct Figure {
  std::string title;
  std::vector<Panel> panels;
  /// Lines below the panels.
  std::vector<std::string> notes;
};

/// A colour that takes no place in the palette, for a legend's line styles.
inline constexpr std::size_t neutral_colour = 1000;

/// A whole SVG file. Names stay text, whatever they contain.
std::string to_svg(const Figure& figure);

/// The panel's series as characters, one of `marks` for each; a later series covers an earlier.
std::string to_characters(const Panel& panel, std::string_view marks);

}  // namespace fluxfront::plot
