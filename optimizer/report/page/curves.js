// The model's curves for the chosen design: a panel for each unit, or a map for each quantity.
/** @import { Series } from "./data.js" */
import { figure, frame, lineColours, lineKey, linePlot, ramp, rampKey, spanOf } from "./chart.js";
import { featured, inUnit, run } from "./data.js";
import { byId, fillMenu, make, menu, styled } from "./dom.js";
import { designName, showValue } from "./format.js";
import { choose, listen, state } from "./state.js";

const dashes = ["", "6 3", "1.5 3", "8 3 1.5 3"];

/** @param {Series} series */
function shownValues(series) {
  return series.values.map((value) => inUnit(series, value));
}

/**
 * Columns that can share an axis. In a family, where colour is taken, a column goes only with its
 * variants: "thrust" with "thrust_wide_gap".
 * @param {Series[]} columns
 * @param {boolean} family
 */
function panelsOf(columns, family) {
  /** @type {Series[][]} */
  const panels = [];
  for (const column of columns) {
    const panel = panels.find(([first]) =>
      first.siUnit === column.siUnit && first.offset === column.offset &&
      (!family || column.name.startsWith(first.name)));
    if (panel) panel.push(column);
    else panels.push([column]);
  }
  return panels;
}

/**
 * @param {Series} across
 * @param {Series[]} columns
 * @param {Series} [family] A second axis, with a line for each of its values.
 */
export function curvePanel(across, columns, family) {
  const members = family ? [...new Set(family.values)] : [null];
  const colour = (/** @type {number} */ place) => lineColours[place % lineColours.length];
  const dash = (/** @type {number} */ place) =>
    dashes[(family ? place : Math.floor(place / lineColours.length)) % dashes.length];
  const lines = columns.flatMap((column, place) => members.map((member, order) => ({
    name: column.name,
    colour: colour(family ? order : place),
    dash: dash(place),
    points: /** @type {[number, number][]} */ (d3.zip(shownValues(across), shownValues(column)))
      .filter((_, row) => !family || family.values[row] === member),
  })));
  const keys = [
    ...(family ? members.map((member, order) => lineKey(showValue(family, member), colour(order))) : []),
    ...(columns.length === 1 ? [] : columns.map((column, place) =>
      lineKey(column.name, family ? "var(--quiet)" : colour(place), dash(place)))),
  ];
  const name = columns.length === 1 || family ? columns[0].name : "";
  return linePlot(across, { name, unit: columns[0].unit }, lines, keys);
}

/**
 * @param {Series} across
 * @param {Series} up
 * @param {Series} column
 */
export function curveMap(across, up, column) {
  const [xs, ys, values] = [across, up, column].map(shownValues);
  const { svg, x, y } = frame({ ...across, domain: spanOf(xs) }, { ...up, domain: spanOf(ys) });
  // A cell reaches half-way to each of its neighbours.
  const cells = (/** @type {number[]} */ places) => {
    const levels = [...new Set(places)].sort(d3.ascending);
    return new Map(levels.map((level, i) =>
      [level, [levels[i - 1], levels[i + 1]].map((next = level) => (level + next) / 2)]));
  };
  const [widths, heights] = [cells(xs), cells(ys)];
  const span = spanOf(values);
  values.forEach((value, row) => {
    if (Number.isNaN(value)) return;
    const [left, right] = (widths.get(xs[row]) ?? []).map(x);
    const [bottom, top] = (heights.get(ys[row]) ?? []).map(y);
    svg.append("path").attr("class", "cell").attr("d", `M${left} ${bottom}H${right}V${top}H${left}Z`)
      .attr("fill", ramp((value - span[0]) / (span[1] - span[0])));
  });
  return figure(svg, [rampKey(column, span)]);
}

/**
 * @param {Series[]} columns
 * @param {number | undefined} axes
 */
function curveFigures(columns, axes) {
  const [first, second, ...rest] = columns;
  if (axes === 1) return panelsOf(columns.slice(1), false).map((panel) => curvePanel(first, panel));
  return new Set(first.values).size <= lineColours.length
    ? panelsOf(rest, true).map((panel) => curvePanel(second, panel, first))
    : rest.map((column) => curveMap(first, second, column));
}

function offerOtherDesigns() {
  const buttons = featured.filter((design) => design.curves.length > 0)
    .map((design) => make("button", { onclick: () => choose(design) }, designName(design)));
  byId("curve-note").textContent =
    "The page has no curves of this design; --curve NAME after a command below gives one. These have theirs:";
  byId("curves").replaceChildren(make("div", { className: "bar whole" }, ...buttons));
}

function drawCurves() {
  const { curves } = state.chosen;
  const declared = run.model?.curves ?? [];
  const [curve, point] = ["curve", "curve-point"].map((id) => Number(menu(id).value || -1));
  const points = [...new Set(curves.map((one) => one.point))];
  const here = curves.filter((one) => one.point === (points.includes(point) ? point : points[0]));
  const found = here.find((one) => one.curve === curve) ?? here[0];
  byId("curve-label").hidden = !found;
  byId("curve-point-label").hidden = !found || run.points.length === 1;
  if (!found) return offerOtherDesigns();

  fillMenu(menu("curve"), here.map((one) => [one.curve, declared[one.curve].name]));
  fillMenu(menu("curve-point"), [...points].sort(d3.ascending).map((one) => [one, run.points[one]]));
  menu("curve").value = String(found.curve);
  menu("curve-point").value = String(found.point);
  const partial = here.length < declared.length || (points.length === 1 && run.points.length > 1);
  byId("curve-note").replaceChildren(
    found.failure ? `The model gives no such curve: ${found.failure}` : `${declared[found.curve].meaning}.`,
    partial ? styled("control", ' "fluxfront report" adds more curves.') : "");
  byId("curves").replaceChildren(...(found.columns ? curveFigures(found.columns, found.axes) : []));
}

export function startCurves() {
  menu("curve").onchange = menu("curve-point").onchange = drawCurves;
  listen("curves", ["choice", "layout"], drawCurves);
  drawCurves();
}
