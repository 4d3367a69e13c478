// Starts the views that this run has something for.
import { startCourse } from "./course.js";
import { startCurves } from "./curves.js";
import { front, run } from "./data.js";
import { byId } from "./dom.js";
import { downloadCsv } from "./export.js";
import { showCount } from "./format.js";
import { showOverview } from "./overview.js";
import { startParallel } from "./parallel.js";
import { startScatter } from "./scatter.js";
import { startSheet } from "./sheet.js";
import { clearBrushes, listen, state, watchWindow } from "./state.js";
import { sortedSelection, startTable } from "./table.js";
import { startWorkshop } from "./workshop.js";

/**
 * What a section's `data-needs` may ask for.
 * @type {Record<string, boolean>}
 */
const present = {
  empty: front.length === 0,
  single: front.length === 1,
  several: front.length > 1,
  front: front.length > 0,
  design: run.designs.length > 0,
  points: run.points.length > 1,
  spread: run.spreads.length > 0,
  curves: run.designs.some((design) => design.curves.length > 0),
  courses: run.designs.some((design) => design.courses.length > 0),
  model: run.model !== null,
  verifiable: run.verifiable,
};

function startSelectionBar() {
  const showSize = () => {
    byId("count").textContent = `${showCount(state.selection.size)} of ${showCount(front.length)} selected`;
  };
  byId("clear").onclick = clearBrushes;
  byId("export").onclick = () => downloadCsv(sortedSelection(), "selection");
  listen("count", ["selection"], showSize);
  showSize();
}

for (const section of document.querySelectorAll("section")) {
  section.hidden = !(section.dataset.needs?.split(" ") ?? []).every((need) => present[need]);
}
showOverview();
if (present.design) {
  startSheet();
  watchWindow();
}
if (present.courses) startCourse();
if (present.curves) startCurves();
if (present.design && present.verifiable) startWorkshop();
if (present.several) {
  startScatter();
  startParallel();
  startTable();
  startSelectionBar();
}
