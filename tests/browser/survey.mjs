// Playwright drives only its own builds of Firefox and WebKit, so the page inspects itself and reports by a request.
import assert from "node:assert/strict";
import { setTimeout } from "node:timers/promises";
import { importFromWeb } from "../api/web-code.mjs";
import { LAB, pageOf, SCRIPT, withSite } from "./host.mjs";

const { views, COLOURS } = await importFromWeb(`
  import * as subjects from "./registry/subjects.ts";
  import { english } from "./registry/languages.ts";
  import { examplesOf } from "./ui/subject.ts";
  export const views = Object.entries(subjects).map(([view, { lighter = (fields) => fields }]) =>
    [view, lighter(examplesOf(subjects, view, english)[0].scenario)]);
  export { COLOURS } from "./scene/tones.ts";`);

/** Runs in the page. */
async function survey(scenarios) {
  const lab = document.querySelector("hash-lab");
  const all = (selector) => [...lab.shadowRoot.querySelectorAll(selector)];
  const ready = () => new Promise((done) => lab.addEventListener("ready", done, { once: true }));
  const colour = (selector, property) => getComputedStyle(all(selector)[0])[property];
  /** Where the tspans' letters end, in ems below those of the same text without tspans. */
  const driftsOf = (text) => {
    const plain = text.cloneNode();
    plain.textContent = text.textContent;
    text.after(plain);
    const bottom = (of, at) => of.getExtentOfChar(at).y + of.getExtentOfChar(at).height;
    const size = Number.parseFloat(getComputedStyle(text).fontSize);
    const drifts = Array.from(
      { length: text.getNumberOfChars() },
      (_, at) => (bottom(text, at) - bottom(plain, at)) / size,
    );
    plain.remove();
    return drifts;
  };

  if (lab.dataset.state !== "ready") await ready();
  const findings = { tables: lab.result.tables, colours: [], views: {} };
  for (const theme of ["light", "dark"]) {
    lab.theme = theme;
    await new Promise((done) => setTimeout(done));
    await lab.updateComplete;
    for (const animation of lab.shadowRoot.getAnimations()) animation.finish();
    findings.colours.push([
      colour("rect.is-slot", "fill"),
      colour("rect.is-slot", "stroke"),
      colour("text.is-key", "fill"),
    ]);
  }
  for (const [view, scenario] of scenarios) {
    lab.scenario = scenario;
    await ready();
    lab.seek(Math.ceil(lab.steps / 2));
    await lab.updateComplete;
    const shapes = all(".drawn :is(rect, circle, text)");
    const drifts = all(".drawn text")
      .filter((text) => text.querySelector("tspan"))
      .flatMap(driftsOf);
    findings.views[view] = {
      height: Math.max(0, ...all(".picture").map(({ offsetHeight }) => offsetHeight)),
      black: shapes.filter((shape) => getComputedStyle(shape).fill === "rgb(0, 0, 0)").length,
      letters: drifts.length,
      drift: Math.max(0, ...drifts.map(Math.abs)),
    };
  }
  lab.scenario = {
    view: "lesson",
    text: "# T\n## P\n{{size}} $\\frac{1}{m}$\n```scenario\nsize: 2^3-1\n```",
  };
  await ready();
  const [above, below] = all(".prose mfrac > *").map((part) => part.getBoundingClientRect());
  findings.lesson = [all(".prose p")[0].textContent[0], above.top < below.top, colour(".prose", "position")];
  return findings;
}

const SELF_TEST = `<meta charset="utf-8"><script type="module">
  const report = (findings) => fetch("/report?" + encodeURIComponent(JSON.stringify(findings)));
  onerror = (fault) => report({ fault });
  document.querySelector("hash-lab").addEventListener("error", ({ detail }) => report({ fault: detail }));
  (${survey})(${JSON.stringify(views)}).then(report, (error) => report({ fault: String(error) }));
</script>`;

const rgb = (hex) => `rgb(${[...Buffer.from(hex, "hex")].join(", ")})`;

/** `visit(url, stay)` opens the address in a browser, and closes that once `stay(isOpen)` is done. */
export function assertDrawsEveryView(visit) {
  return withSite({ "/page.html": pageOf(LAB + SCRIPT + SELF_TEST) }, {}, async ({ origin, requests }) => {
    const report = () => requests.find((path) => path.startsWith("/report?"));
    await visit(`${origin}/page.html`, async (isOpen) => {
      for (let waited = 0; waited < 1200 && !report() && isOpen(); waited++) await setTimeout(100);
    });
    assert.ok(report(), "The browser never reported.");
    const findings = JSON.parse(decodeURIComponent(report().slice("/report?".length)));
    assert.equal(findings.fault, undefined);
    assert.deepEqual(findings.tables, [[null, null, null, "3", "10", "17", null]]);
    assert.deepEqual(
      findings.colours,
      [0, 1].map((theme) => [COLOURS.surface, COLOURS.edge, COLOURS.ink].map((pair) => rgb(pair[theme]))),
    );
    assert.deepEqual(
      findings.lesson,
      ["7", true, "relative"],
      "a lesson has its number, its fraction and its styles",
    );
    for (const [view] of views) {
      const { height, black, drift } = findings.views[view];
      assert.ok(height >= 200, `${view}: the picture is ${height} px high`);
      assert.equal(black, 0, `${view}: shapes without a colour`);
      assert.ok(drift < 0.1, `${view}: a tspan is ${drift} em off its line`);
    }
    assert.ok(
      Object.values(findings.views).some(({ letters }) => letters > 0),
      "some tspan was measured",
    );
  });
}
