// Runs studies, and uses their reports as an engineer would.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import { after, describe, it } from "node:test";
import { setTimeout as pause } from "node:timers/promises";
import {
  cleanUp, csvRows, drag, exportedSelection, inBrowser, read, scratch, shell, source, tableRows, write,
} from "./support.js";

/** @import { Page } from "playwright-core" */

const motorStudy = `${source}/studies/linear_induction_motor.yaml`;

/** @param {Page} page */
async function chosenId(page) {
  return Number((await page.innerText("#design-card h2")).match(/^Design (\d+)/)?.[1]);
}

/**
 * Runs the page's commands in another folder: each must give the stored outputs, bit for bit.
 * @param {Page} page
 * @param {string} folder
 */
async function checkCommands(page, folder) {
  const id = await chosenId(page);
  const stored = JSON.parse(shell(`fluxfront show ${folder} --json`).stdout).designs
    .find((/** @type {{id: number}} */ design) => design.id === id);
  const [whole, ...alone] = (await page.locator("#commands code").allTextContents())
    .map((line) => JSON.parse(shell(`${line} --json`, { cwd: source }).stdout));
  assert.deepEqual(whole.points, stored.points);
  assert.deepEqual(alone.map(({ inputs, outputs }) => ({ inputs, outputs })), Object.values(stored.points));
}

/**
 * The cells that reach beyond their card, or that are too narrow for their text.
 * @param {Page} page
 * @param {string} cells A selector.
 */
function overflowing(page, cells) {
  return page.locator(cells).evaluateAll((all) => all.filter((cell) => cell.scrollWidth > cell.clientWidth + 1 ||
    cell.getBoundingClientRect().right > (cell.closest(".columns > *, .card")?.getBoundingClientRect().right ?? 0) + 1)
    .map((cell) => cell.textContent));
}

describe("report.html", () => {
  after(cleanUp);

    it("shows a design's verification with its field, and saves its drawing and data sheet", async () => {
    write("narrow.yaml", `model: linear_induction_motor
variables: {motor_width: [30 mm, 60 mm]}
objectives: [maximize: thrust, minimize: mass]
search: {evaluations: 30, front_size: 6}`);
    shell("fluxfront run narrow.yaml --out narrow && fluxfront verify narrow --design knee --coarse --tolerance 50%");
    await inBrowser("narrow/report.html", async (page) => {
      assert.ok((await tableRows(page, "verification")).some(([name]) => name.startsWith("rail_loss")));
      assert.ok(await page.locator("#verification .cell").count() > 500);
      await page.locator(`.dot:not([data-id="${await chosenId(page)}"])`).first().dispatchEvent("click");
      assert.match(await page.innerText("#verification"), /not been verified/);
      for (const [button, file] of [["#save-drawing", "a.svg"], ["#save-sheet", "a.html"]]) {
        shell(`fluxfront export narrow --design ${await chosenId(page)} --to ${file}`);
        const [download] = await Promise.all([page.waitForEvent("download"), page.click(button)]);
        assert.equal(read(await download.path()), read(file));
      }
    });
    shell("fluxfront export narrow --to sheet.html");
    await inBrowser("sheet.html", async (page) => {
      const printed = (await page.pdf({ preferCSSPageSize: true })).toString("latin1");
      assert.equal(printed.match(/\/Type \/Page\b/g)?.length, 1);
    });
  });

  it("links the motor's plots, table and design, and exports what is brushed", async () => {
    const summary = JSON.parse(shell(`fluxfront run ${motorStudy} --evaluations 1500 --out motor --json`).stdout);
    const [head, ...front] = csvRows(read("motor/front.csv"));
    const mass = head.indexOf("mass [kg]");
    await inBrowser("motor/report.html", async (page) => {
      assert.equal(await chosenId(page), summary.knee.id);
      assert.equal(await page.locator(".dot").count(), front.length);
      assert.deepEqual(await page.locator(".mark text").allTextContents().then((all) =>
        all.map((text) => text.split(" ")[0])), ["reference", "knee"]);
      assert.ok(await page.locator("#drawing rect").count() > 10);
      assert.deepEqual(await exportedSelection(page), [head, ...front]);

      const margins = (await tableRows(page, "margins")).map(([text]) => text);
      for (const text of ["slot_fill <= 0.45", "winding_heat_flux <= 8 kW/m^2 at cruise"]) {
        assert.ok(margins.includes(text), text);
      }
      for (const { id } of Object.values(summary.extremes)) {
        await page.locator(`.dot[data-id="${id}"]`).dispatchEvent("click");
        assert.equal(await chosenId(page), id);
        assert.equal((await page.innerText("#table tr.chosen button")).split(" ")[0], String(id));
        assert.ok(await page.locator("#curves svg .line").count() > 0);
      }
      await checkCommands(page, "motor");

      await drag(page.locator('.upright[data-name="mass"] .overlay'), [0.5, 0.6], [0.5, 1]);
      await page.locator("#table th button", { hasText: /^mass/ }).click();
      const [, ...light] = await exportedSelection(page);
      assert.ok(light.length > 0 && light.length < front.length);
      assert.deepEqual(light, [...front].sort((a, b) => +a[mass] - +b[mass]).slice(0, light.length));
      assert.equal(await page.locator(".dot:not(.out)").count(), light.length);
      await page.locator("#table tbody tr").first().click();
      assert.equal(await chosenId(page), light[0][0]);
      await page.click("#clear");
      assert.equal(await page.locator(".dot.out").count(), 0);

      await page.selectOption("#x-axis", { label: "pole_pitch [mm]" });
      await page.check("#x-log");
      assert.match(await page.getAttribute("#scatter svg", "aria-label") ?? "", /against pole_pitch \[mm\]/);
    });
  });

  it("gives commands that carry choices, lists and rotational speeds", async () => {
    write("retarder.yaml", `model: eddy_current_retarder
parameters: {speed: 1234 rpm, bh_b: [0, 1.1, 1.6, 2.1], bh_h: [0, 600, 4000, 90000]}
variables: {air_gap: [0.9 mm, 1.3 mm]}
objectives: [maximize: torque]`);
    write("sides.yaml", `model: linear_induction_motor
parameters: {end_winding_angle: 41 deg, slot_depth: 2.5 * slot_width}
variables: {topology: [double_sided], slot_width: [6 mm, 8 mm]}
objectives: [maximize: thrust]`);
    for (const name of ["retarder", "sides"]) {
      shell(`fluxfront run ${name}.yaml --evaluations 12 --out ${name}`);
      await inBrowser(`${name}/report.html`, (page) => checkCommands(page, name));
    }
  });

  it("stays usable with 2,000 designs, and counts what limits them", async () => {
    write("wide.yaml", `variables: {x: {min: 1, max: 2000, step: 1}}
objectives: [minimize: x, minimize: -x^2]
constraints: [x <= 2000]
search: {evaluations: 20000, front_size: 2000}`);
    shell("fluxfront run wide.yaml --out wide");
    await inBrowser("wide/report.html", async (page) => {
      assert.equal(await page.innerText("#count"), "2,000 of 2,000 selected");
      const [constraint, bound] = await tableRows(page, "limits");
      assert.deepEqual([constraint, bound[2]], [["x <= 2000", "", "1.05 %"], "0.05 %"]);
      await drag(page.locator("#scatter .overlay"), [0.995, 0.5], [0, 1]);
      const [head, ...rows] = await exportedSelection(page);
      assert.deepEqual(head, ["id", "x", "'-x^2"]);
      assert.ok(Math.abs(rows.length - 1000) < 15 && rows.every(([, x]) => +x <= rows.length));
      await page.click("#next");
      assert.equal((await tableRows(page, "table"))[0][1], "11");
      await page.locator("#scatter .mark.front path").click();
      assert.match(await page.innerText("#design-card h2"), /knee/);
    });
  });

  it("shows the spread over tolerances, and a reference that is infeasible", async () => {
    write("robust.yaml", `variables: {x: {min: 1 mm, max: 9 mm, default: 2 mm}}
tolerances: {x: 0.5 mm}
formulas: {reach: 2 * x}
objectives: [minimize: highest(reach)]
constraints: [x >= 3 mm]`);
    shell("fluxfront run robust.yaml --evaluations 2000 --out robust");
    await inBrowser("robust/report.html", async (page) => {
      assert.deepEqual((await tableRows(page, "spread"))[0].slice(0, 7),
        ["reach", "7 mm", "6 mm", "8 mm", "7 mm", "0.8165 mm", "-14 % to +14 %"]);
      assert.deepEqual(await tableRows(page, "objectives"), [["↓ highest(reach)", "8 mm"]]);
      await page.selectOption("#featured", { label: "reference" });
      assert.equal(await page.innerText("#standing"), "It is infeasible: x >= 3 mm.");
      assert.deepEqual(await tableRows(page, "margins"), [["x >= 3 mm", "", "-50 %"]]);
      await page.reload();
      assert.equal(await page.innerText("#design-card h2"), "Reference design");
    });
  });

  it("states the accuracy of the chosen design's mode at each point, and the study's warnings", async () => {
    write("modes.yaml", `model: electrodynamic_wheel
variables: {air_gap: [10 mm, 12 mm]}
operating_points: {flat: {formulation: paper}, curved: {formulation: trough}}
objectives: [minimize: air_gap]`);
    write("mode.yaml", `model: electrodynamic_wheel
variables: {formulation: [paper], air_gap: [10 mm, 12 mm]}
objectives: [minimize: air_gap]`);
    const warning = shell("fluxfront run modes.yaml --evaluations 4 --out modes").stderr.match(/warning: .*paper.*/);
    await inBrowser("modes/report.html", async (page) => {
      const [flat, curved] = await page.locator("#accuracy p").allTextContents();
      assert.match(flat, /^At flat: With formulation paper/);
      assert.match(curved, /^At curved: With formulation trough/);
      assert.ok(warning && (await page.innerText("#notices")).includes(warning[0]));
    });
    shell("fluxfront run mode.yaml --evaluations 4 --out mode");
    await inBrowser("mode/report.html", async (page) => {
      assert.match(await page.innerText("#accuracy"), /^With formulation paper/);
      await page.selectOption("#featured", { label: "reference" });
      assert.match(await page.innerText("#accuracy"), /^With formulation trough/);
    });
  });

  it("shows thirteen points on a laptop, a phone and paper", async () => {
    const names = Array.from({ length: 13 }, (_, point) => `p${point}`);
    write("launch.yaml", `model: linear_induction_motor
parameters: {pod_mass: 250 kg, top_speed: 12 m/s}
variables: {motor_width: [40 mm, 90 mm], ${names.map((name) => `i_${name}: [3 A, 4 A], f_${name}: [1 Hz, 2 Hz]`)}}
operating_points:
${names.map((name, point) =>
    `  ${name}: {speed: top_speed * ${point} / 12, current: i_${name}, frequency: ${20 + 10 * point} Hz + f_${name}}`).join("\n")}
formulas: {acceleration: thrust / pod_mass, launch: p1.acceleration + p11.acceleration}
objectives: [maximize: launch, minimize: mass]
ignore_limits: [${JSON.parse(shell("fluxfront models linear_induction_motor --json").stdout).limits
    .map((/** @type {{name: string}} */ limit) => limit.name)}]`);
    shell("fluxfront run launch.yaml --evaluations 30 --out launch");
    await inBrowser("launch/report.html", async (page) => {
      assert.equal(await page.locator("#curve-point :checked").textContent(), "p12");
      assert.ok((await tableRows(page, "inputs")).some((row) => row.join() === "pod_mass,250 kg"));
      assert.deepEqual((await tableRows(page, "by-point")).find(([name]) => name === "speed [m/s]")?.slice(1),
        names.map((_, point) => String(point)));
      const [head, row] = await exportedSelection(page);
      assert.deepEqual(["pod_mass [kg]", "p6.speed [m/s]"].map((name) => row[head.indexOf(name)]), [250, 6]);
      assert.deepEqual(await overflowing(page, "#by-point td, .columns td"), []);

      await page.setViewportSize({ width: 1000, height: 768 });
      await page.emulateMedia({ media: "print" });
      await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
      assert.deepEqual(await overflowing(page, "td"), []);

      await page.emulateMedia({ media: "screen" });
      await page.setViewportSize({ width: 375, height: 667 });
      await page.reload();
      assert.deepEqual(await overflowing(page, "#by-point td"), []);
      assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 375);
      const sizes = await page.locator("main svg text").evaluateAll((labels) => labels.map((label) => {
        const { a = 0, b = 0 } = /** @type {SVGTextElement} */ (label).getScreenCTM() ?? {};
        return Math.hypot(a, b) * parseFloat(getComputedStyle(label).fontSize);
      }));
      assert.ok(sizes.length > 100 && Math.min(...sizes) >= 9, String(Math.min(...sizes)));
    });
  });

  it("keeps degC, and gives differences of temperature in K", async () => {
    write("warm.yaml", `parameters: {ambient: 20 degC}
variables: {coolant: {min: 40 degC, max: 90 degC, default: 50 degC}}
tolerances: {coolant: 3 K}
formulas: {winding: coolant + 20 K}
objectives: [minimize: winding]
constraints: [winding <= 150 degC, coolant >= ambient]`);
    shell("fluxfront run warm.yaml --evaluations 200 --out warm");
    await inBrowser("warm/report.html", async (page) => {
      assert.deepEqual(await tableRows(page, "objectives"), [["↓ winding", "60 degC", "70 degC", "-10 K"]]);
      assert.deepEqual((await tableRows(page, "inputs")).slice(0, 2), [["coolant", "40 degC", "4090"], ["ambient", "20 degC"]]);
      assert.deepEqual((await tableRows(page, "margins")).map((row) => row[2]), ["17 K", "87 K"]);
      assert.deepEqual((await tableRows(page, "spread"))[0].slice(1, 7),
        ["60 degC", "57 degC", "63 degC", "60 degC", "2.45 K", "-3 K to +3 K"]);
    });
  });

  it("dimensions a drawing, and saves it at full size", async () => {
    write("round.yaml", `model: eddy_current_retarder
variables: {air_gap: [0.9 mm, 1.3 mm]}
objectives: [minimize: air_gap]`);
    shell("fluxfront run round.yaml --evaluations 3 --out round");
    const [head, row] = csvRows(read("round/front.csv"));
    const diameter = 1000 * Number(row[head.indexOf("outer_diameter [m]")]);
    await inBrowser("round/report.html", async (page) => {
      const view = page.locator("#drawing figure").filter({ has: page.locator("g path") }).first();
      const label = `${Number(diameter.toPrecision(4))} mm`;
      assert.deepEqual(await view.locator("text.dimension").allTextContents(), [label, label]);
      const [saved] = await Promise.all([page.waitForEvent("download"), view.locator("button").click()]);
      await saved.saveAs(`${scratch}/view.svg`);
      const file = await page.context().newPage();
      await file.goto(`file://${scratch}/view.svg`);
      const width = await file.locator("svg > g").evaluate((parts) => parts.getBoundingClientRect().width);
      assert.ok(Math.abs(width / (diameter * 96 / 25.4) - 1) < 0.005, String(width));
      assert.equal(await file.locator("g.copper").first().getAttribute("fill"), "rgb(217, 128, 60)");
      await file.close();
    });
  });

  it("claims no convergence for a front in doubt", async () => {
    write("pole.yaml", "variables: {x: [1e-9, 2]}\nobjectives: [minimize: x, minimize: 1 / x]");
    shell("fluxfront run pole.yaml --evaluations 3000 --out pole");
    await inBrowser("pole/report.html", async (page) => {
      assert.match(await page.innerText("#notices"), /is an outlier.*1 \/ x is 1000000000/);
      assert.match(await page.innerText("#verdict"), /^Convergence is not judged/);
    });
  });

  it("says what stands in the way where nothing is feasible", async () => {
    write("none.yaml", "variables: {x: [0, 1]}\nobjectives: [minimize: x]\nconstraints: [x >= 2]");
    shell("fluxfront run none.yaml --evaluations 200 --out none", { status: 1 });
    shell("fluxfront report none");
    await inBrowser("none/report.html", async (page) => {
      assert.deepEqual((await tableRows(page, "obstacles"))[0].slice(0, 3), ["x >= 2", "", "100 %"]);
      assert.match(await page.innerText("#design-card h2"), /nearest to feasible/);
    });
  });

  it("keeps a study's names as text, and never runs an external model", async () => {
    const markup = "</script><!--<img src=data:, onerror=console.log(1)>{{data}}";
    const name = "<b>it's $(touch made) & \"so\"";
    write("model.cjs", `require("fs").writeFileSync("started", "");
require("readline").createInterface({ input: process.stdin }).on("line", (line) => {
  const { x } = JSON.parse(line);
  console.log(JSON.stringify(x > 0.8 ? { error: ${JSON.stringify(markup)} } : { y: 1 - x }));
});`);
    write(`${name}.yaml`, `# ${markup}
model: {command: [node, model.cjs], inputs: {x: "1"}, outputs: {y: "1"}}
variables: {x: [0, 1]}
objectives: [minimize: x, minimize: y]
search: {evaluations: 60}`);
    shell('study=(\\<b*.yaml); fluxfront run "$study" --out "${study%.yaml}" --allow-command --threads 1');
    fs.rmSync(`${scratch}/started`);
    shell("fluxfront report \\<b*/ --out external.html");
    assert.ok(!fs.existsSync(`${scratch}/started`));
    await inBrowser("external.html", async (page) => {
      assert.equal(await page.innerText("h1"), name);
      assert.ok((await page.innerText("#failures")).includes(markup));
      assert.ok((await page.textContent("#study"))?.includes(markup));
      assert.equal(await page.locator("img, b, .mark.reference").count(), 0);
      const again = shell(`${await page.textContent("#commands code")} --json`);
      assert.equal(JSON.parse(again.stdout).id, await chosenId(page));
      assert.ok(!fs.existsSync(`${scratch}/made`));
    });
  });

  it("leaves out the curves after Ctrl-C, until the report command adds them", async () => {
    const child = spawn("fluxfront", ["run", motorStudy, "--evaluations", "1000000", "--out", "cut"],
      { cwd: scratch, stdio: "ignore" });
    const ended = once(child, "exit");
    const journalSize = () => fs.statSync(`${scratch}/cut/evaluations.csv`, { throwIfNoEntry: false })?.size ?? 0;
    while (child.exitCode === null && journalSize() < 20_000) await pause(20);
    child.kill("SIGINT");
    assert.equal((await ended)[0], 130);
    await inBrowser("cut/report.html", async (page) => {
      assert.match(await page.innerText("#notices"), /"fluxfront report" adds them/);
      assert.ok(await page.isHidden("#curve"));
      assert.equal(JSON.parse(shell("fluxfront report cut --json").stdout).report, "cut/report.html");
      await page.reload();
      await page.selectOption("#curve-point", { label: "start" });
      assert.ok(await page.locator("#curves svg .line").count() > 0);
    });
  });

  it("plots the course of the chosen design's mission", async () => {
    write("throw.yaml", `variables: {v0: [5 m/s, 30 m/s]}
missions:
  up:
    states: {height: {start: 0 m, rate: v}, v: {start: v0, rate: -10 m/s^2}}
    until: v <= 0 m/s
objectives: [maximize: up.height, minimize: up.time]
`);
    const { extremes } = JSON.parse(shell("fluxfront run throw.yaml --evaluations 100 --out throw --json").stdout);
    await inBrowser("throw/report.html", async (page) => {
      assert.equal(await page.locator("#course svg .line").count(), 2);
      const knee = await page.innerText("#course");
      await page.locator(`.dot[data-id="${extremes["up.height"].id}"]`).dispatchEvent("click");
      assert.notEqual(await page.innerText("#course"), knee);
      await page.selectOption("#course-axis", { label: "height" });
      assert.match(await page.locator("#course svg").first().textContent() ?? "", /height/);
    });
  });

  it("names what is wrong with a run folder or with --out, and loses nothing", async () => {
    shell(`fluxfront run ${motorStudy} --evaluations 100 --out edited`);
    const refusal = (/** @type {string} */ rest) => shell(`fluxfront report ${rest}`, { status: 2 }).stderr;
    const front = read("edited/front.csv");
    assert.match(refusal("edited --out edited/front.csv"), /is kept/);
    assert.equal(read("edited/front.csv"), front);
    assert.match(refusal("edited --out edited"), /not a file's name/);
    assert.match(refusal("edited --out absent/review.html"), /no folder "absent"/);
    assert.match(refusal("."), /not a run folder/);

    const rows = csvRows(front);
    for (const row of rows.slice(1)) row[rows[0].indexOf("pole_pairs")] = -1e9;
    write("edited/front.csv", rows.join("\n"));
    assert.match(shell("fluxfront report edited").stderr, /changed after the run/);
    await inBrowser("edited/report.html", async (page) => {
      assert.match(await page.innerText("#notices"), /changed after the run/);
      assert.match(await page.innerText("#curve-note"), /pole_pairs/);
    });
    fs.rmSync(`${scratch}/edited/history.csv`);
    assert.match(refusal("edited"), /history\.csv/);
  });
});
