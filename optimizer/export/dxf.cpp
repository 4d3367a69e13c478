#include <fmt/format.h>

#include <algorithm>
#include <cctype>
#include <cmath>
#include <optional>

#include "optimizer/export/formats.hpp"
#include "optimizer/export/section.hpp"

namespace fluxfront {
namespace {

std::string layer_of(const Region& region) {
  std::string name = region.stock + (region.phase.empty() ? "" : "_" + region.phase);
  std::ranges::replace_if(
      name, [](unsigned char c) { return std::isalnum(c) == 0; }, '_');
  return name;
}

std::string closed_polyline(const Outline& outline, const std::string& layer, double shift) {
  std::string text = fmt::format("0\nPOLYLINE\n8\n{}\n66\n1\n10\n0\n20\n0\n30\n0\n70\n1\n", layer);
  for (const Corner& corner : outline) {
    text += fmt::format("0\nVERTEX\n8\n{}\n10\n{:.6f}\n20\n{:.6f}\n30\n0\n42\n{:.12f}\n", layer,
                        1000 * corner.u, 1000 * (corner.v + shift), std::tan(corner.sweep / 4));
  }
  return text + fmt::format("0\nSEQEND\n8\n{}\n", layer);
}

}  // namespace

std::string dxf_file(const Assembly& assembly) {
  constexpr double spacing = 0.02;
  std::vector<std::string> layers;
  std::string entities;
  std::optional<double> top;
  for (const Section& section : assembly.sections) {
    const std::vector<CutFace> faces = cut_faces(assembly, section);
    const Box box = box_around(faces);
    const double shift = top.value_or(box.high[1]) - box.high[1];
    top = box.low[1] + shift - spacing;
    for (const CutFace& face : faces) {
      const std::string layer = layer_of(*face.region);
      if (std::ranges::count(layers, layer) == 0) {
        layers.push_back(layer);
      }
      for (const Outline& outline : face.outlines) {
        entities += closed_polyline(outline, layer, shift);
      }
    }
  }
  std::string table;
  for (std::size_t i = 0; i < layers.size(); ++i) {
    table += fmt::format("0\nLAYER\n2\n{}\n70\n0\n62\n{}\n6\nCONTINUOUS\n", layers[i], 1 + i % 9);
  }
  return fmt::format(
      "0\nSECTION\n2\nHEADER\n9\n$ACADVER\n1\nAC1009\n9\n$INSUNITS\n70\n4\n0\nENDSEC\n"
      "0\nSECTION\n2\nTABLES\n"
      "0\nTABLE\n2\nLTYPE\n70\n1\n"
      "0\nLTYPE\n2\nCONTINUOUS\n70\n0\n3\nSolid\n72\n65\n73\n0\n40\n0\n0\nENDTAB\n"
      "0\nTABLE\n2\nLAYER\n70\n{}\n{}0\nENDTAB\n0\nENDSEC\n"
      "0\nSECTION\n2\nENTITIES\n{}0\nENDSEC\n0\nEOF\n",
      layers.size(), table, entities);
}

}  // namespace fluxfront
