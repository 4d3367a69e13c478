// What page_data.cpp writes into the page. Numbers are SI; null stands for one that is unknown.

/**
 * @typedef {object} Quantity
 * @property {string} name
 * @property {string} siUnit
 * @property {string} unit The unit on display; empty for a plain number.
 * @property {number} size One of `unit`, in SI.
 * @property {number} offset The zero of `unit`, in SI.
 * @property {string[]} labels A choice's value is its place among these.
 *
 * @typedef {{lower: number, upper: number, discrete: boolean, allowsDefault: boolean}} Bounds
 * @typedef {{place: number, maximize: boolean}} Aim
 * @typedef {Quantity & {variable?: Bounds, objective?: Aim, fixed?: "input" | "parameter"}} Column
 * @typedef {{text: string, rule: string, validity?: boolean, reason?: string, fromZero?: boolean, kelvin?: number}} Constraint
 *   `kelvin` is above 0 for a limit on an absolute temperature, and turns its margin into a distance.
 * @typedef {Record<"nominal" | "lowest" | "highest" | "mean" | "stddev", number>} Spread Columns.
 * @typedef {{column?: number, value?: number, list?: number[], isDefault?: boolean}} Setting
 * @typedef {Quantity & {meaning: string, origin: string, setsOthers: boolean, settings: Setting[]}} Input
 *   A part's material and temperature only set other inputs.
 * @typedef {Quantity & {values: (number | null)[]}} Series
 * @typedef {{point: number, curve: number, axes?: number, columns?: Series[], failure?: string}} Curve
 * @typedef {[kind: string, material: string, count: number, measures: number[]]} Shape
 *
  * @typedef {object} Verification Each table is rows of text, the headings first.
 * @property {string} standing
 * @property {boolean} feasible
 * @property {string[][]} objectives
 * @property {string[][]} margins
 * @property {string[]} caveats
 * @property {{heading: string, rows: string[][], picture: Series[]}[]} points
 *
* @typedef {object} Design
 * @property {number} id
 * @property {"front" | "reference" | "nearest"} kind
 * @property {string[]} titles What singles it out, such as "knee".
 * @property {(number | null)[]} values One for each column.
 * @property {(number | null)[]} margins One for each constraint.
 * @property {{title: string, shapes: Shape[]}[]} drawing
 * @property {Curve[]} curves
 * @property {Series[][]} courses For each mission, its columns from time on; empty if left out.
 * @property {number[]} accuracies For each operating point, a place in the run's; empty if unknown.
 * @property {string} [failure]
 * @property {Verification} [verification]
 * @property {string} [files] Its drawing, a form feed and its data sheet: deflated, in base 64.
 *
 * @typedef {object} Model
 * @property {string} name
 * @property {string} summary
 * @property {string} source
 * @property {Input[]} inputs Each has a setting for every operating point.
 * @property {{name: string, meaning: string, columns: number[]}[]} outputs
 * @property {{name: string, meaning: string}[]} curves
 * @property {string[]} ignoredLimits
 *
 * @typedef {object} Search
 * @property {number} evaluations
 * @property {number} feasible
 * @property {number} failed
 * @property {number} seconds
 * @property {number} seed
 * @property {string} started
 * @property {string} build
 * @property {boolean} finished
 * @property {boolean} converged
 * @property {{word: string, text: string, moreMayHelp: boolean}} conclusion Of its convergence, once it is finished.
 * @property {{reason: string, count: number, example: string}[]} failures
 * @property {{text: string, share: number, excess: number, kelvin: number}[]} obstacles
 * @property {{evaluations: number, hypervolume: number | null, feasibleShare: number, best: number[]}[]} history
 *
 * @typedef {object} Run
 * @property {string} name
 * @property {string} folder
 * @property {string} studyText
 * @property {boolean} external Whether the model is a user's program.
  * @property {boolean} verifiable
* @property {string[]} notices
 * @property {string[]} accuracies
 * @property {Model | null} model
 * @property {string[]} points
 * @property {number[]} missions The points that are missions, and show as their ends.
 * @property {Column[]} columns In the order of front.csv.
 * @property {Constraint[]} constraints
 * @property {(Quantity & {plusMinus: number, relative: boolean})[]} tolerances
 * @property {number} samples
 * @property {Spread[]} spreads
 * @property {Design[]} designs
 * @property {Search} search
 */

/** @type {Run} */
export const run = JSON.parse(document.getElementById("data")?.textContent ?? "");

export const front = run.designs.filter((design) => design.kind === "front");
export const reference = run.designs.find((design) => design.kind === "reference");
export const featured = run.designs.filter((design) => design.titles.length > 0);
export const knee = front.find((design) => design.titles.includes("knee"));

// Columns are referred to by their places.
const columnPlaces = run.columns.map((_, place) => place);
export const parameters = columnPlaces.filter((place) => run.columns[place].fixed === "parameter");
export const varyingColumns = columnPlaces.filter((place) => !run.columns[place].fixed);
export const variables = varyingColumns.filter((place) => run.columns[place].variable);
export const objectives = varyingColumns
  .filter((place) => run.columns[place].objective)
  .sort((a, b) => (run.columns[a].objective?.place ?? 0) - (run.columns[b].objective?.place ?? 0));
export const essentials = [...new Set([...objectives, ...variables])];

/**
 * A value in the unit on display; NaN if it is unknown.
 * @param {Quantity} quantity
 * @param {number | null} value In SI.
 */
export function inUnit(quantity, value) {
  return ((value ?? NaN) - quantity.offset) / quantity.size;
}

/**
 * @param {Design} design
 * @param {number} column
 */
export function shown(design, column) {
  return inUnit(run.columns[column], design.values[column]);
}
