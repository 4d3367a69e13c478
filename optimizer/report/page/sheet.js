// Everything about the chosen design but its curves.
/** @import { Design, Input, Setting } from "./data.js" */
import { everyColumn, featured, objectives, reference, run, variables } from "./data.js";
import { byId, fillMenu, grid, make, menu, meter, styled } from "./dom.js";
import { drawingOf } from "./drawing.js";
import { commandsFor, downloadCsv } from "./export.js";
import { designName, showBare, showPercent, showValue, unitTag } from "./format.js";
import { marginTables, objections } from "./margins.js";
import { choose, listen, state } from "./state.js";

/**
 * @param {Design} design
 * @param {number} column
 */
function valueText(design, column) {
  return showValue(run.columns[column], design.values[column]);
}

/** @param {Design} design */
function objectiveTable(design) {
  const other = reference === design || reference?.failure ? undefined : reference;
  const change = (/** @type {Design} */ from, /** @type {number} */ column) => {
    const [now, before] = [design, from].map((one) => one.values[column] ?? NaN);
    const share = (now - before) / Math.abs(before);
    if (!Number.isFinite(share)) return "";
    const better = share > 0 === run.columns[column].objective?.maximize;
    return styled(share === 0 ? "" : better ? "better" : "worse", (share > 0 ? "+" : "") + showPercent(share, 2));
  };
  const remarks = other ? objections(other) : [];
  const title = styled(remarks.length > 0 ? "warning" : "", `reference${remarks.length > 0 ? "*" : ""}`);
  const rows = objectives.map((column) => [
    `${run.columns[column].objective?.maximize ? "↑" : "↓"} ${run.columns[column].name}`,
    styled("figure", valueText(design, column)),
    ...(other ? [valueText(other, column), change(other, column)] : []),
  ]);
  const remark = reference && reference !== design && objections(reference).map(({ word }) => word).join(" and ");
  return [
    grid(["Objective", "value", ...(other ? [title, "change"] : [])], rows),
    remark ? make("p", { className: "quiet small" }, `${other ? "* " : ""}The reference design is ${remark}.`) : "",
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

/** @param {Design} design */
function inputTable(design) {
  const text = (/** @type {Input} */ input, /** @type {Setting} */ { column, value, list }) => {
    if (list) return styled("", `${list.length} values`, `${list.join(", ")} ${unitTag({ unit: input.siUnit })}`);
    return column === undefined ? showValue(input, value ?? null) : valueText(design, column);
  };
  const isVariable = (/** @type {Input} */ { name, settings }) =>
    settings.every(({ column }) => column !== undefined && run.columns[column].variable && run.columns[column].name === name);
  const rows = (run.model?.inputs ?? []).filter((input) => !isVariable(input)).map((input) => [
    styled("", input.name, input.meaning),
    ...input.settings.map((setting) => text(input, setting)),
    styled("quiet", input.settings.every((setting) => setting.isDefault) ? input.origin : "study"),
  ]);
  return grid(["Other input", ...pointHeadings(), "from"], rows);
}

function pointHeadings() {
  return run.points.length > 1 ? run.points : ["value"];
}

/** @param {Design} design */
function outputTables(design) {
  const { inputs = [], outputs = [] } = run.model ?? {};
  const elsewhere = new Set([
    ...variables,
    ...outputs.flatMap((output) => output.columns),
    ...inputs.flatMap((input) => input.settings.map((setting) => setting.column)),
    ...run.spreads.flatMap(({ lowest, highest, mean, stddev }) => [lowest, highest, mean, stddev]),
  ]);
  return [
    grid(["Output", ...pointHeadings()], outputs.map(({ name, meaning, columns }) =>
      [styled("", name, meaning), ...columns.map((column) => valueText(design, column))])),
    grid(["Formula", "value"], everyColumn.filter((column) => !elsewhere.has(column))
      .map((column) => [run.columns[column].name, valueText(design, column)])),
  ];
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
      return [
        run.columns[nominal].name,
        ...[nominal, lowest, highest, mean, stddev].map((column) => showValue(run.columns[nominal], design.values[column])),
        known ? `${showPercent(below, 2)} to +${showPercent(above, 2)}` : "",
        known ? meter(0.5 + below / widest / 2, 0.5 + above / widest / 2, "centred") : "",
      ];
    }));
}

/** @param {{purpose: string, line: string}} command */
function commandBlock({ purpose, line }) {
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
  byId("inputs").replaceChildren(variableTable(design), inputTable(design));
  byId("outputs").replaceChildren(...outputTables(design));
  byId("margins").replaceChildren(...marginTables(design));
  byId("spread").replaceChildren(spreadTable(design));
  byId("commands").replaceChildren(...commandsFor(design).map(commandBlock));
}

export function startSheet() {
  fillMenu(menu("featured"), [[-1, "Go to…"], ...featured.map((design, place) =>
    /** @type {[number, string]} */ ([place, design.titles.join(", ")]))]);
  menu("featured").hidden = run.designs.length === 1;
  menu("featured").onchange = () => choose(featured[Number(menu("featured").value)] ?? state.chosen);
  byId("export-design").onclick = () =>
    downloadCsv([state.chosen], state.chosen.kind === "reference" ? "reference" : `design-${state.chosen.id}`);
  const tolerances = run.tolerances.map((tolerance) => `${tolerance.name} ± ${
    tolerance.relative ? showPercent(tolerance.plusMinus) : showValue(tolerance, tolerance.plusMinus)}`);
  byId("tolerances").textContent = `${tolerances.join(", ")}. The figures are those of the ${run.samples} ` +
    "samples at which every design was evaluated, not of a production run. Margins are the least among them.";
  listen("sheet", ["choice"], drawSheet);
  drawSheet();
}
