// Everything about the chosen design but its curves.
/** @import { Design } from "./data.js" */
import { featured, objectives, reference, run, variables } from "./data.js";
import { byId, fillMenu, grid, make, menu, meter, styled } from "./dom.js";
import { drawingOf } from "./drawing.js";
import { commandsFor, downloadCsv } from "./export.js";
import { designName, designTag, showBare, showChange, showKelvin, showPercent, showValue } from "./format.js";
import { marginTables, objections } from "./margins.js";
import { choose, listen, state } from "./state.js";
import { valueTables } from "./values.js";

/**
 * @param {Design} design
 * @param {number} column
 */
function valueText(design, column) {
  return showValue(run.columns[column], design.values[column]);
}

/** @param {Design} design */
function objectiveTable(design) {
  const remarks = reference && reference !== design ? objections(reference).map(({ word }) => word) : [];
  // A gain over a design that breaks the rules would mean nothing.
  const other = reference === design || remarks.some((word) => word !== "outside the ranges") ? undefined : reference;
  const change = (/** @type {Design} */ from, /** @type {number} */ column) => {
    const [now, before] = [design, from].map((one) => one.values[column] ?? NaN);
    const better = now > before === run.columns[column].objective?.maximize;
    return styled(now === before ? "" : better ? "better" : "worse", showChange(run.columns[column], now, before));
  };
  const title = styled(remarks.length > 0 ? "warning" : "", `reference${remarks.length > 0 ? "*" : ""}`);
  const rows = objectives.map((column) => [
    `${run.columns[column].objective?.maximize ? "↑" : "↓"} ${run.columns[column].name}`,
    styled("figure", valueText(design, column)),
    ...(other ? [valueText(other, column), change(other, column)] : []),
  ]);
  const remark = `The reference design is ${remarks.join(" and ")}`;
  return [
    grid(["Objective", "value", ...(other ? [title, "change"] : [])], rows),
    remarks.length === 0 ? ""
      : make("p", { className: "quiet small" }, other ? `* ${remark}.` : `${remark}, so it is not compared.`),
  ];
}

/** @param {Design} design */
function variableTable(design) {
  return grid(["Variable", "value", "range"], variables.map((place) => {
    const column = run.columns[place];
    const { lower = 0, upper = 0 } = column.variable ?? {};
    const share = ((design.values[place] ?? NaN) - lower) / (upper - lower);
    const track = meter(share, share, share < 0 || share > 1 ? "pin broken" : "pin");
    const range = make("span", { className: "range quiet" },
      styled("", showBare(column, lower)), track, styled("", showBare(column, upper)));
    return [column.name, valueText(design, place), column.labels.length > 0 || lower === upper ? "" : range];
  }));
}

/**
 * Each accuracy that the model states for the design, with its points where they differ.
 * @param {Design} design
 */
function accuracyNotes({ accuracies }) {
  const stated = [...new Set(accuracies)];
  if (stated.length === 0 && !run.external) return ["This design has no results, and so no accuracy."];
  const where = (/** @type {number} */ place) =>
    (stated.length > 1 ? `At ${run.points.filter((_, point) => accuracies[point] === place).join(", ")}: ` : "");
  const unstated = "The model states no accuracy.";
  return run.external ? [unstated] : stated.map((place) => where(place) + (run.accuracies[place] || unstated));
}

/** @param {Design} design */
function spreadTable(design) {
  const shares = run.spreads.map(({ nominal, lowest, highest }) => {
    const [centre, ...ends] = [nominal, lowest, highest].map((column) => design.values[column] ?? NaN);
    return ends.map((end) => (end - centre) / Math.abs(centre));
  });
  const widest = d3.max(shares.flat().filter(Number.isFinite), Math.abs) || 1;
  return grid(["Quantity", "nominal", "lowest", "highest", "mean", "standard deviation", "about the nominal", ""],
    run.spreads.map(({ nominal, lowest, highest, mean, stddev }, place) => {
      const [below, above] = shares[place];
      const known = Number.isFinite(below + above);
      const quantity = run.columns[nominal];
      const value = (/** @type {number} */ column) => design.values[column] ?? NaN;
      return [
        quantity.name,
        ...[nominal, lowest, highest, mean].map((column) => showValue(quantity, design.values[column])),
        quantity.offset === 0 ? showValue(quantity, design.values[stddev]) : showKelvin(value(stddev)),
        known ? [lowest, highest].map((end) => showChange(quantity, value(end), value(nominal))).join(" to ") : "",
        known ? meter(0.5 + below / widest / 2, 0.5 + above / widest / 2, "centred") : "",
      ];
    }));
}

/** @param {{purpose: string, line: string}} command */
export function commandBlock({ purpose, line }) {
  const code = make("code", {}, line);
  const copy = make("button", {}, "Copy");
  // Where the browser refuses the clipboard, the text is left selected.
  copy.onclick = async () => {
    getSelection()?.selectAllChildren(code);
    try {
      await navigator.clipboard.writeText(line);
      copy.textContent = "Copied";
    } catch {
      copy.textContent = "Press Ctrl+C";
    }
  };
  return make("div", { className: "command" }, make("p", { className: "quiet" }, purpose), code, copy);
}

function drawSheet() {
  const design = state.chosen;
  for (const title of document.querySelectorAll("[data-design-name]")) title.textContent = designName(design);
  menu("featured").value = "-1";
  byId("standing").textContent = objections(design).map(({ word, detail }) => `It is ${word}: ${detail}`).join(" ");
  byId("objectives").replaceChildren(...objectiveTable(design));
  const drawing = drawingOf(design);
  // Without a drawing, the variables take its place, unless they already stand beside it.
  const besideIt = !byId("best-variables").closest("[hidden]");
  byId("drawing").replaceChildren(...(drawing.length > 0 || besideIt ? drawing : [variableTable(design)]));
  byId("best-variables").replaceChildren(besideIt ? variableTable(design) : "");
  const { given, found, byPoint } = valueTables(design);
  byId("inputs").replaceChildren(variableTable(design), ...given);
  byId("outputs").replaceChildren(...found);
  byId("by-point").replaceChildren(...byPoint);
  byId("accuracy").replaceChildren(...accuracyNotes(design).map((text) => make("p", {}, text)));
  byId("margins").replaceChildren(...marginTables(design));
  byId("spread").replaceChildren(spreadTable(design));
  byId("commands").replaceChildren(...commandsFor(design).map(commandBlock));
}

export function startSheet() {
  fillMenu(menu("featured"), [[-1, "Go to…"], ...featured.map((design, place) =>
    /** @type {[number, string]} */ ([place, design.titles.join(", ")]))]);
  menu("featured").hidden = run.designs.length === 1;
  menu("featured").onchange = () => choose(featured[Number(menu("featured").value)] ?? state.chosen);
  byId("export-design").onclick = () => downloadCsv([state.chosen], designTag(state.chosen));
  const tolerances = run.tolerances.map((tolerance) => `${tolerance.name} ± ${
    tolerance.relative ? showPercent(tolerance.plusMinus) : showValue(tolerance, tolerance.plusMinus)}`);
  byId("tolerances").textContent = `${tolerances.join(", ")}. The figures are those of the ${run.samples} ` +
    "samples at which every design was evaluated, not of a production run. Margins are the least among them.";
  listen("sheet", ["choice", "layout"], drawSheet);
  drawSheet();
}
