// A design's geometry, to scale.
/** @import { Design, Shape } from "./data.js" */
import { newSvg, nodeOf } from "./chart.js";
import { make, styled } from "./dom.js";
import { showNumber } from "./format.js";

/** @type {Record<string, string>} */
const materialNames = {
  iron: "iron", copper: "copper", conductor: "conductor", structure: "structure",
  magnet_north: "magnet N", magnet_south: "magnet S", magnet_side: "side magnet",
};

/** Beyond this many, the copies of a shape are finer than any screen. */
const mostCopies = 2000;

/**
 * Points that a shape just reaches, in metres.
 * @param {Shape} shape
 */
function outline([kind, , count, [pitch, ...measures]]) {
  if (kind === "rectangles") {
    const [x, y, width, height] = measures;
    return [0, (count - 1) * pitch].flatMap((shift) => [[x + shift, y], [x + shift + width, y + height]]);
  }
  const [inner, outer, start, span] = measures;
  return d3.quantize(d3.interpolateNumber(start, start + (count - 1) * pitch + span), 73)
    .flatMap((angle) => [inner, outer].map((radius) => [radius * Math.cos(angle), radius * Math.sin(angle)]));
}

/**
 * @param {d3.Selection<SVGGElement, undefined, null, undefined>} layer
 * @param {Shape} shape
 * @param {number} zoom Pixels in a metre.
 */
function addShape(layer, [kind, material, count, [pitch, ...measures]], zoom) {
  const shifts = d3.range(Math.min(count, mostCopies)).map((copy) => copy * pitch);
  const copies = layer.append("g").attr("class", `material ${material}`).selectAll("*").data(shifts);
  if (kind === "rectangles") {
    const [x, y, width, height, radius] = measures.map((length) => length * zoom);
    copies.join("rect").attr("x", (shift) => x + shift * zoom).attr("y", -y - height)
      .attr("width", Math.max(0, width)).attr("height", Math.max(0, height)).attr("rx", radius);
    return;
  }
  // d3's angles run clockwise from the top. A whole turn must not be rounded to less.
  const [inner, outer, start, span] = measures;
  const sweep = span > 2 * Math.PI - 1e-4 ? 7 : span;
  copies.join("path").attr("d", (shift) => d3.arc()({
    innerRadius: inner * zoom, outerRadius: outer * zoom,
    startAngle: Math.PI / 2 - start - shift, endAngle: Math.PI / 2 - start - shift - sweep,
  }));
}

/** @param {Design["drawing"][number]} view */
function measured(view) {
  const points = view.shapes.flatMap(outline);
  const [[left = 0, right = 0], [bottom = 0, top = 0]] =
    [0, 1].map((side) => d3.extent(points, (point) => point[side]));
  return { ...view, left, top, width: right - left, height: top - bottom };
}

/**
 * @param {ReturnType<typeof measured>} view
 * @param {{width: number, height: number}} room In pixels.
 */
function viewFigure(view, room) {
  const zoom = Math.min((room.width - 2) / view.width, room.height / view.height);
  const height = view.height * zoom + 2;
  const indent = (room.width - view.width * zoom) / 2;
  const svg = newSvg(room.width, height + 14, view.title);
  const layer = svg.append("g")
    .attr("transform", `translate(${indent - view.left * zoom},${view.top * zoom + 1})`);
  for (const shape of view.shapes) addShape(layer, shape, zoom);
  const length = d3.tickStep(0, 50 / zoom, 1);
  svg.append("path").attr("class", "ruler").attr("d", `M${indent} ${height + 5}v4h${length * zoom}v-4`);
  svg.append("text").attr("x", indent + length * zoom + 5).attr("y", height + 11)
    .text(length < 1 ? `${showNumber(1000 * length)} mm` : `${showNumber(length)} m`);
  return make("figure", {}, make("figcaption", { className: "quiet" }, view.title), nodeOf(svg));
}

/**
 * Long views are stacked and compact ones stand side by side, each with its own ruler.
 * @param {Design} design
 */
export function drawingOf(design) {
  const views = design.drawing.map(measured).filter((view) => view.width > 0 && view.height > 0);
  if (views.length === 0) return [];
  const area = { width: 440, height: 165 };
  const stacked = { width: area.width, height: Math.max(50, (area.height + 30) / views.length - 30) };
  const abreast = { width: area.width / views.length - 6, height: area.height - 12 };
  const leastCovered = (/** @type {typeof area} */ room) => d3.min(views, ({ width, height }) =>
    width * height * Math.min(room.width / width, room.height / height) ** 2) ?? 0;
  const room = leastCovered(stacked) >= leastCovered(abreast) ? stacked : abreast;
  const materials = new Set(views.flatMap((view) => view.shapes.map((shape) => shape[1])));
  const keys = Object.entries(materialNames).filter(([material]) => materials.has(material))
    .map(([material, name]) => make("span", {}, styled(`swatch material ${material}`, ""), name));
  return [
    make("div", { className: room === abreast ? "abreast" : "" }, ...views.map((view) => viewFigure(view, room))),
    make("div", { className: "key" }, ...keys),
  ];
}
