#include "models/field/grid_view.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <iterator>
#include <vector>

namespace fluxfront::field {

std::string grid_view(const std::string& title, const std::array<std::span<const double>, 3>& nodes,
                      const CellValue& value) {
  const auto nx = static_cast<int>(nodes[0].size());
  const auto ny = static_cast<int>(nodes[1].size());
  const auto nz = static_cast<int>(nodes[2].size());
  std::string points;
  std::string elements;
  std::string values;
  std::vector<int> numbers(nodes[0].size() * ny * nz);
  int point_count = 0;
  int count = 0;
  const auto number_of = [&](int i, int j, int l) {
    int& number = numbers[(l * nx + i) * ny + j];
    if (number == 0) {
      number = ++point_count;
      fmt::format_to(std::back_inserter(points), "{} {:.8g} {:.8g} {:.8g}\n", number, nodes[0][i],
                     nodes[1][j], nodes[2][l]);
    }
    return number;
  };
  for (int cell = 0; cell < (nx - 1) * (ny - 1) * std::max(nz - 1, 1); ++cell) {
    const int j = cell % (ny - 1);
    const int i = cell / (ny - 1) % (nx - 1);
    const int l = cell / (ny - 1) / (nx - 1);
    if (const std::optional<double> found = value(i, j, l)) {
      constexpr int quadrangle = 3;
      constexpr int hexahedron = 5;
      fmt::format_to(std::back_inserter(values), "{} {:.4g}\n", ++count, *found);
      fmt::format_to(std::back_inserter(elements), "{} {} 2 1 1", count,
                     nz == 1 ? quadrangle : hexahedron);
      for (int corner = 0; corner < (nz == 1 ? 4 : 8); ++corner) {
        fmt::format_to(std::back_inserter(elements), " {}",
                       number_of(i + (corner + 1) / 2 % 2, j + corner / 2 % 2, l + corner / 4));
      }
      elements += '\n';
    }
  }
  return fmt::format(
      "$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$Nodes\n{0}\n{1}$EndNodes\n$Elements\n{2}\n{3}"
      "$EndElements\n$ElementData\n1\n\"{4}\"\n1\n0\n3\n0\n1\n{2}\n{5}$EndElementData\n",
      point_count, points, count, elements, title, values);
}

}  // namespace fluxfront::field
