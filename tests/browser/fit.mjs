// What it means for a view to fit its screen.

export const SCREENS = [
  { name: "laptop", width: 1280, height: 720 },
  { name: "projector", width: 1920, height: 1080 },
  { name: "phone", width: 390, height: 844 },
  { name: "frame", width: 900, height: 560 },
  { name: "present", width: 1280, height: 720, chrome: "present", smallestText: 18 },
];

/**
 * Runs in the page. Goes through every question and step, and gives each kind of fault once, with the first step that
 * has it. A lesson is looked at as it stands, in an element of the screen's size, and may leave its player out.
 */
export async function misfits(element, { smallestText = 11.5, isLesson = false }) {
  const root = element.shadowRoot;
  const all = (selector, within = root) => [...within.querySelectorAll(selector)];
  const boxOf = (part) => part.getBoundingClientRect();
  const isInside = (inner, outer, slack = 1) =>
    inner.left >= outer.left - slack &&
    inner.right <= outer.right + slack &&
    inner.top >= outer.top - slack &&
    inner.bottom <= outer.bottom + slack;
  const scrolls = (part) =>
    part.scrollHeight > part.clientHeight + 1 || part.scrollWidth > part.clientWidth + 1;
  const screen = isLesson ? boxOf(element) : new DOMRect(0, 0, innerWidth, innerHeight);

  function* drawingFaults(svg, room, unit) {
    const { a: scale, e, f } = svg.getScreenCTM();
    const { x, y, width, height } = svg.getBBox();
    const ink = new DOMRect(e + x * scale, f + y * scale, width * scale, height * scale);
    if (!svg.closest(".scroller") && !isInside(ink, room, 4 * unit))
      yield "a drawing spills out of the picture";
    for (const text of all("text", svg)) {
      const size =
        text.getAttribute("font-size") *
        (text.closest("[style*=scale]:not([style*='scale(1)'])") ? text.getScreenCTM().a : scale);
      if (size < smallestText - 0.1 && text.textContent.trim())
        yield [`drawn text is too small`, `${text.textContent}, ${size.toFixed(1)} px`];
    }
  }

  function* faults() {
    const [stage, picture] = [root.querySelector(".stage"), root.querySelector("[part=picture]")];
    const room = boxOf(picture);
    const unit = Number.parseFloat(getComputedStyle(stage).fontSize) / 15;
    if (scrolls(document.documentElement)) yield "the page scrolls";
    if (scrolls(stage)) yield "the stage scrolls";
    if (room.height < element.offsetHeight / 4) yield ["the picture has little room", room.height];
    if (!root.querySelector("[part=narration]")?.textContent.trim()) yield "there is no sentence or verdict";
    if (!isLesson && element.steps > 0 && !root.querySelector("[part=player]")) yield "there is no player";
    for (const part of all(
      "[part], .player button, .bar :is(button, input, select, textarea), header :is(button, summary)",
    )) {
      if (part.checkVisibility() && !isInside(boxOf(part), screen))
        yield `${part.id || part.part} is out of sight`;
    }
    for (const part of all(".canvas :is(div, p, table, figure):not(.scroller *, .unseen)")) {
      if (boxOf(part).height > 0 && !isInside(boxOf(part), room))
        yield [`a part spills out of the picture`, `${part.localName}.${part.className}`];
    }
    for (const svg of all("svg.drawn", picture)) yield* drawingFaults(svg, room, unit);
    const texts = document.createTreeWalker(stage, NodeFilter.SHOW_TEXT | NodeFilter.SHOW_ELEMENT, (node) =>
      node.localName === "svg"
        ? NodeFilter.FILTER_REJECT
        : node.data?.trim()
          ? NodeFilter.FILTER_ACCEPT
          : NodeFilter.FILTER_SKIP,
    );
    while (texts.nextNode()) {
      const { parentElement: part, data } = texts.currentNode;
      const isSmall = Number.parseFloat(getComputedStyle(part).fontSize) < smallestText - 0.1;
      if (isSmall && part.checkVisibility() && !part.closest("sub, sup"))
        yield ["text is too small", data.trim()];
    }
  }

  const found = new Map();
  async function look(when) {
    while (!(await element.updateComplete));
    for (const fault of faults()) {
      const [kind, detail] = [fault].flat();
      if (!found.has(kind)) found.set(kind, `${when}: ${kind}${detail ? ` (${detail})` : ""}`);
    }
  }

  /** A usual mistake where there is one. Any other gets the hint, which is looked at anyway. */
  async function answerWrongly() {
    const [number] = root.querySelector(".tally").textContent.match(/\d+/);
    const { kind, mistakes } = element.result.questions[number - 1];
    const wrong = mistakes[0]?.answer ?? "9999";
    const choice = all("[data-choice]").find((button) => button.dataset.choice === wrong);
    if (!choice) {
      const [, table, slot] = kind === "table-slot" ? (wrong.match(/T(.)\[(.*)\]/) ?? []) : [];
      if (table) root.querySelector("#answer-table").value = table;
      root.querySelector("#answer").value = slot ?? wrong;
    }
    (choice ?? root.querySelector("#check")).click();
    for (let wait = 0; !root.querySelector(".feedback .wrong"); wait++) {
      if (wait > 2000) throw new Error(`${wrong} is not taken for a wrong answer to question ${number}`);
      await new Promise((resolve) => setTimeout(resolve));
    }
  }

  if (isLesson) return look("").then(() => [...found.values()]);
  // Each question is answered wrongly and then given up on, which brings its hint and its answer.
  await element.updateComplete;
  root.querySelector("#try-again")?.click();
  await look("at first");
  for (let press = 1; press < 1000 && root.querySelector("#help, #proceed"); press++) {
    if (root.querySelector("#help") && !root.querySelector(".feedback :is(.wrong, .hint)"))
      await answerWrongly();
    else root.querySelector("#help, #proceed").click();
    await look(`press ${press}`);
  }
  for (let step = 0; step <= element.steps; step++) {
    element.seek(step);
    await look(`step ${step}`);
  }
  return [...found.values()];
}

/** The faults of the scenario on show, on each of the screens. */
export async function misfitsOn(page, screens = SCREENS) {
  const lab = page.locator("hash-lab");
  const found = [];
  for (const screen of screens) {
    await page.setViewportSize({ width: screen.width, height: screen.height });
    await lab.evaluate((element, chrome = "full") => {
      element.chrome = chrome;
    }, screen.chrome);
    found.push(...(await lab.evaluate(misfits, screen)).map((fault) => `${screen.name}, ${fault}`));
  }
  return found;
}
