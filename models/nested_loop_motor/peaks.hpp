#pragma once

#include "models/nested_loop_motor/waveforms.hpp"

namespace fluxfront::nested_loop_motor {

struct IronPeaks {
  double tooth = 0;
  double yoke = 0;
};

/// The largest flux densities and loop current, over place and time.
struct Peaks {
  /// The half teeth at the core's two ends are left out.
  IronPeaks primary;
  IronPeaks secondary;
  double loop_current = 0;
};

/// `waves` has the window's own steps.
Peaks find_peaks(const Window& window, const Waveforms& waves);

}  // namespace fluxfront::nested_loop_motor
