// A scratch folder with a shell, and a browser that notes all that a page must not do.
import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { chromium } from "playwright-core";

/** @import { Locator, Page } from "playwright-core" */

export const source = fileURLToPath(new URL("../..", import.meta.url));
export const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "fluxfront-report-"));

const browser = await chromium.launch({
  executablePath: execFileSync("bash", ["-c", "command -v chromium"], { encoding: "utf8" }).trim(),
  args: ["--disable-gpu", "--disable-quic", "--disable-background-networking",
    "--disable-component-update", "--disable-sync"],
});
const context = await browser.newContext({ viewport: { width: 1366, height: 768 } });

export async function cleanUp() {
  await browser.close();
  fs.rmSync(scratch, { recursive: true });
}

/** @param {string} name */
export const read = (name) => fs.readFileSync(path.resolve(scratch, name), "utf8");

/**
 * @param {string} name
 * @param {string} text
 */
export const write = (name, text) => fs.writeFileSync(path.join(scratch, name), text);

/**
 * Runs a line of bash, which must end with `status`. $SOURCE is the checkout.
 * @param {string} line
 */
export function shell(line, { status = 0, cwd = scratch } = {}) {
  const outcome = spawnSync("bash", ["-c", line],
    { cwd, encoding: "utf8", env: { ...process.env, SOURCE: source }, maxBuffer: 1e8 });
  assert.equal(outcome.status, status, `${line}\n${outcome.stderr}`);
  return outcome;
}

/**
 * Opens a report. Afterwards, it must have logged nothing and requested nothing.
 * @param {string} file
 * @param {(page: Page) => Promise<void>} use
 */
export async function inBrowser(file, use) {
  const page = await context.newPage();
  const address = pathToFileURL(path.join(scratch, file)).href;
  /** @type {string[]} */
  const faults = [];
  page.on("console", (message) => faults.push(message.text()));
  page.on("pageerror", (error) => faults.push(String(error.stack)));
  page.on("request", (request) => request.isNavigationRequest() || faults.push(request.url()));
  await page.goto(address);
  assert.deepEqual(faults, []);
  await use(page);
  assert.doesNotMatch(await page.locator("main").innerText(), /\bNaN\b|\bundefined\b|\bnull\b/);
  assert.deepEqual(faults, []);
  await page.close();
}

/**
 * Drags the mouse between two places, given as shares of an element's width and height.
 * @param {Locator} element
 * @param {number[]} from
 * @param {number[]} to
 */
export async function drag(element, from, to) {
  await element.scrollIntoViewIfNeeded();
  const box = await element.boundingBox();
  assert.ok(box);
  const { mouse } = element.page();
  await mouse.move(box.x + from[0] * box.width, box.y + from[1] * box.height);
  await mouse.down();
  await mouse.move(box.x + to[0] * box.width, box.y + to[1] * box.height, { steps: 2 });
  await mouse.up();
}

/**
 * The cells of a CSV text whose cells have no commas, with numbers as numbers.
 * @param {string} text
 */
export function csvRows(text) {
  return text.trimEnd().split("\n").map((line) =>
    line.split(",").map((cell) => (cell === "" || Number.isNaN(Number(cell)) ? cell : Number(cell))));
}

/** @param {Page} page */
export async function exportedSelection(page) {
  const [download] = await Promise.all([page.waitForEvent("download"), page.click("#export")]);
  return csvRows(read(await download.path()));
}

/**
 * The text of each cell of the tables in an element.
 * @param {Page} page
 * @param {string} id
 */
export function tableRows(page, id) {
  return page.locator(`#${id} tbody tr`).evaluateAll((rows) =>
    rows.map((row) => [...row.children].map((cell) => (cell.textContent ?? "").replaceAll("\u00a0", " "))));
}
