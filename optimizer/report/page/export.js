// Designs as CSV, and as commands. Both are SI, with digits that read back exactly.
/** @import { Design, Input, Setting } from "./data.js" */
import { run } from "./data.js";
import { make } from "./dom.js";

/**
 * As in front.csv: an apostrophe keeps a spreadsheet from taking text for a formula.
 * @param {string} text
 */
function csvText(text) {
  const cell = /^'*[=+\-@\t\r]/.test(text) ? `'${text}` : text;
  return /[,;\t"\n\r]|^\s|\s$/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell;
}

/** @param {Design[]} designs */
function designsCsv(designs) {
  const head = run.columns.map(({ name, siUnit }) =>
    csvText(siUnit === "1" || siUnit === "" ? name : `${name} [${siUnit}]`));
  const rows = designs.map((design) => [
    design.kind === "reference" ? "" : design.id,
    ...design.values.map((value, place) => {
      const { labels } = run.columns[place];
      return value === null ? "" : labels.length > 0 ? csvText(labels[value]) : String(value);
    }),
  ]);
  return [["id", ...head], ...rows].map((row) => `${row.join(",")}\n`).join("");
}

/**
 * @param {string} text
 * @param {string} type
 * @param {string} ending Of the file's name, which starts with the study's.
 */
export function download(text, type, ending) {
  const href = URL.createObjectURL(new Blob([text], { type }));
  make("a", { href, download: `${run.name}-${ending}` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/**
 * @param {Design[]} designs
 * @param {string} suffix Of the file's name.
 */
export function downloadCsv(designs, suffix) {
  download(designsCsv(designs), "text/csv", `${suffix}.csv`);
}

/** @param {string} word */
function shellWord(word) {
  return /^[\w\-./=:,+@%]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

/**
 * An input's value as --set takes it; null if it is unknown.
 * @param {Design} design
 * @param {Input} input
 * @param {Setting} setting
 */
function exactValue(design, input, { column, value, list }) {
  // A bare number is SI, except that angles and rotational speeds must name their unit.
  const written = (/** @type {number} */ number) => `${number}${/\brad\b/.test(input.siUnit) ? input.siUnit : ""}`;
  if (list) return `[${list.map(written).join(", ")}]`;
  const number = (column === undefined ? value : design.values[column]) ?? null;
  return number === null ? null : (input.labels[number] ?? written(number));
}

/** @param {Design} design */
export function verifyCommand(design) {
  const words = design.kind === "reference" ? [`${run.folder}/study.yaml`] : [run.folder, "--design", String(design.id)];
  return `fluxfront verify ${words.map(shellWord).join(" ")}`;
}

/**
 * The commands that evaluate a design again, each with what it needs.
 * @param {Design} design
 */
export function commandsFor(design) {
  /** @type {{purpose: string, words: string[]}[]} */
  const commands = [];
  const model = run.external ? null : run.model;
  if (design.kind !== "reference") {
    commands.push({
      purpose: "From the run folder, with the study's objectives and constraints",
      words: [run.folder, "--design", String(design.id), ...(run.external ? ["--allow-command"] : [])],
    });
  } else if (!model) {
    commands.push({ purpose: "From the study in the run folder", words: [`${run.folder}/study.yaml`] });
  }
  run.points.forEach((name, point) => {
    // A material may be the study's own, so its figures stand in for its name.
    const changed = (model?.inputs ?? []).filter((input) => !input.settings[point].isDefault && !input.setsOthers);
    const values = changed.map((input) => exactValue(design, input, input.settings[point]));
    if (!model || values.includes(null)) return;
    commands.push({
      purpose: `Without the run folder: the model alone${run.points.length > 1 ? `, at ${name}` : ""}`,
      words: [model.name, ...changed.flatMap((input, place) => ["--set", `${input.name}=${values[place]}`])],
    });
  });
  return commands.map(({ purpose, words }) => ({ purpose, line: `fluxfront eval ${words.map(shellWord).join(" ")}` }));
}
