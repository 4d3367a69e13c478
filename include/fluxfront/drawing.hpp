#pragma once

#include <string>
#include <variant>
#include <vector>

namespace fluxfront {

/// Decides a shape's colour. `air` cuts a hole in what was drawn before it.
enum class Material {
  air,
  iron,
  copper,
  conductor,
  magnet_north,
  magnet_south,
  magnet_side,
  structure
};

/// `count` rectangles, `pitch` apart along x; (x, y) is the lower left corner of the first.
struct Rectangles {
  Material material = Material::iron;
  double x = 0;
  double y = 0;
  double width = 0;
  double height = 0;
  int count = 1;
  double pitch = 0;
  double corner_radius = 0;
};

/// `count` sectors of a ring about the origin, `pitch` apart. Angles run anticlockwise from +x.
struct Sectors {
  Material material = Material::iron;
  double inner_radius = 0;
  double outer_radius = 0;
  double start = 0;
  double span = 0;
  int count = 1;
  double pitch = 0;
};

/// A section to scale, in metres and radians with y up. Later shapes cover earlier ones.
struct View {
  std::string title;
  std::vector<std::variant<Rectangles, Sectors>> shapes;
};

using Drawing = std::vector<View>;

}  // namespace fluxfront
