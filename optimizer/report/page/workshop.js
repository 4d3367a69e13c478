// The chosen design's check by finite elements, and its files for the workshop.
/** @import { Design, Verification } from "./data.js" */
import { curveMap } from "./curves.js";
import { run } from "./data.js";
import { byId, grid, make } from "./dom.js";
import { download, verifyCommand } from "./export.js";
import { designName, designTag } from "./format.js";
import { commandBlock } from "./sheet.js";
import { choose, listen, state } from "./state.js";

/** @param {string[][]} rows The first has the headings. */
function wordTable([head, ...rows]) {
  return make("div", { className: "scroll" }, grid(head, rows));
}

/** @param {Verification} found */
function verificationBlocks({ standing, feasible, objectives, margins, points, caveats }) {
  return [
    make("p", { className: feasible ? "better" : "warning" }, standing),
    make("div", { className: "pair" }, ...[objectives, margins].filter((rows) => rows.length > 0).map(wordTable)),
    ...points.flatMap(({ heading, rows, picture: [across, up, quantity] }) => [
      make("h3", {}, heading),
      make("div", { className: "pair" }, wordTable(rows), quantity ? curveMap(across, up, quantity) : ""),
    ]),
    ...caveats.map((text) => make("p", { className: "quiet small" }, text)),
  ];
}

/** @param {Design} design */
function unverifiedBlocks(design) {
  const others = run.designs.filter((other) => other.verification)
    .map((other) => make("button", { onclick: () => choose(other) }, designName(other)));
  return [
    commandBlock({ purpose: "It has not been verified. This does so:", line: verifyCommand(design) }),
    others.length === 0 ? "" : make("div", { className: "bar whole" }, "These have been:", ...others),
  ];
}

/**
 * @param {Design} design
 * @returns {Promise<string[]>} Its drawing and its data sheet.
 */
async function unpackFiles({ files = "" }) {
  const bytes = Uint8Array.from(atob(files), (character) => character.charCodeAt(0));
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"));
  return (await new Response(stream).text()).split("\f");
}

function drawWorkshop() {
  const design = state.chosen;
  for (const [place, id, type, ending] of /** @type {const} */ ([
    [0, "save-drawing", "image/svg+xml", "svg"], [1, "save-sheet", "text/html", "html"]])) {
    byId(id).hidden = !design.files;
    byId(id).onclick = async () => download((await unpackFiles(design))[place], type, `${designTag(design)}.${ending}`);
  }
  byId("verification").replaceChildren(
    ...(design.verification ? verificationBlocks(design.verification) : unverifiedBlocks(design)));
}

export function startWorkshop() {
  listen("workshop", ["choice", "layout"], drawWorkshop);
  drawWorkshop();
}
