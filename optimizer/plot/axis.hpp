#pragma once

#include "fluxfront/model.hpp"
#include "optimizer/plot/figure.hpp"

namespace fluxfront::plot {

/// The least and the greatest of some values; NaN does not count.
struct Extent {
  double low = unbounded;
  double high = -unbounded;

  void include(const std::vector<double>& values);
};

/// Of one coordinate over all of a panel's series.
Extent extent_of(const Panel& panel, std::vector<double> Series::*coordinate);

struct Tick {
  double value = 0;
  std::string text;
};

/// Values are in SI; the ticks are round in the engineering unit that the title names.
struct Axis {
  std::string title;
  double low = 0;
  double high = 1;
  std::vector<Tick> ticks;

  /// 0 at the low end and 1 at the high end.
  [[nodiscard]] double share(double value) const { return (value - low) / (high - low); }
};

enum class AxisEnds { at_ticks, at_data };

/// With about `intervals` between its ticks. An empty or level extent gets a span all the same.
Axis make_axis(const Quantity& quantity, Extent extent, AxisEnds ends, int intervals = 6);

}  // namespace fluxfront::plot
