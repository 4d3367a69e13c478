// The parts about the run as a whole, which never change.
import { lineColours, linePlot } from "./chart.js";
import { front, inUnit, objectives, run } from "./data.js";
import { byId, grid, make, meter, styled } from "./dom.js";
import { showCount, showKelvin, showNumber, showPercent } from "./format.js";
import { limitTables } from "./margins.js";

function verdict() {
  const { finished, conclusion } = run.search;
  if (!finished) return { word: "Unfinished", text: "The run has not finished. \"fluxfront resume\" carries on." };
  if (front.length === 0) return { word: "Nothing feasible", text: "No design met every constraint." };
  const advice = conclusion.moreMayHelp ? " \"fluxfront resume --evaluations N\" extends it." : "";
  return { word: conclusion.word, text: conclusion.text + advice };
}

function showHeader() {
  const { evaluations, feasible, seconds, converged, seed, started, build } = run.search;
  document.title = `${run.name}: fluxfront report`;
  byId("title").textContent = run.name;
  byId("summary").textContent = run.external ? "The model is an external program." : (run.model?.summary ?? "A study of formulas.");
  const facts = Object.entries({
    "on the front": showCount(front.length),
    evaluations: showCount(evaluations),
    feasible: showPercent(feasible / evaluations || 0, 2),
    "run time": seconds < 120 ? `${showNumber(seconds, 2)} s` : `${showNumber(seconds / 60, 2)} min`,
    search: styled(converged ? "better" : "warning", verdict().word),
  });
  byId("facts").append(...facts.map(([name, value]) => make("div", {}, make("dt", {}, name), make("dd", {}, value))));
  byId("notices").append(...run.notices.map((text) => make("p", { className: "notice" }, text)));
  byId("provenance").textContent = `Started ${started} with seed ${seed}. Made by ${build}.`;
  byId("study").textContent = run.studyText;
}

function historyPlots() {
  const { history } = run.search;
  const plot = (/** @type {{name: string, unit: string}} */ quantity, /** @type {number[]} */ values) =>
    values.filter(Number.isFinite).length < 2 ? "" : linePlot({ name: "evaluations", unit: "" }, quantity, [{
      name: quantity.name,
      colour: lineColours[0],
      points: history.map(({ evaluations }, row) => [evaluations, values[row]]),
    }]);
  if (front.length === 0) return [];
  return [
    objectives.length > 1 ? plot({ name: "hypervolume", unit: "" }, history.map((one) => one.hypervolume ?? NaN)) : "",
    plot({ name: "feasible so far", unit: "%" }, history.map((one) => 100 * one.feasibleShare)),
    ...objectives.map((column) => {
      const { name, unit, objective } = run.columns[column];
      return plot({ name: `best ${name}`, unit },
        history.map((one) => inUnit(run.columns[column], one.best[objective?.place ?? 0])));
    }),
  ];
}

function failureTable() {
  const { failures, failed, evaluations } = run.search;
  if (failed === 0) return make("p", { className: "quiet" }, "No evaluation failed.");
  return grid([`Failed evaluations: ${showCount(failed)}`, "", "count", "of all"],
    failures.map(({ reason, count, example }) => [
      make("span", {}, reason, styled("quiet example", example && `For example: ${example}`)),
      meter(0, count / failed), showCount(count), showPercent(count / evaluations, 2),
    ]));
}

function obstacleList() {
  const { obstacles, failed, evaluations } = run.search;
  const advice = evaluations === 0 ? "Nothing was evaluated."
    : failed === evaluations ? "Every evaluation failed. The reasons stand below."
      : "These stand in the way. Relax a constraint, or widen a variable's range.";
  return [
    make("p", { className: "quiet" }, advice),
    grid(["Constraint", "", "designs that break it", "the nearest design"], obstacles.map(({ text, share, excess, kelvin }) => [
      text, meter(0, share, "broken"), showPercent(share),
      excess > 0 ? styled("broken", `misses by ${kelvin ? showKelvin(kelvin * excess) : showPercent(excess)}`) : "meets it",
    ])),
  ];
}

function trustNotes() {
  const { source, ignoredLimits = [] } = run.model ?? {};
  const ignored = `The study ignores these validity limits, so that accuracy may not hold: ${ignoredLimits.join(", ")}.`;
  return [
    ignoredLimits.length > 0 ? make("p", { className: "warning" }, ignored) : "",
    source ? make("p", { className: "quiet" }, `Source: ${source}`) : "",
  ];
}

export function showOverview() {
  showHeader();
  byId("verdict").textContent = verdict().text;
  byId("history").append(...historyPlots());
  byId("obstacles").append(...obstacleList());
  byId(front.length > 0 ? "failures" : "obstacles").append(failureTable());
  byId("limits").append(...limitTables());
  byId("trust").append(...trustNotes());
}
