const block = (name: string, ...lines: string[]): string =>
  ["", `\`\`\`${name}`, ...lines, "```", ""].join("\n");

/** Each works as it stands on a page with the first one's picture, and has … for the author's words. */
export const SNIPPETS = {
  page: `\n## …\n\n…\n${block("scenario", "strategy: linear\nsize: 7\nops: insert 10 22")}`,
  click: block(
    "question",
    "ask: …",
    "click: slot",
    "then: ops += insert 17 & play",
    "answer: ops[-1].visited[-1]",
    "right: …",
    "wrong: …",
  ),
  choices: block("question", "ask: …", "- [x] …", "  because: …", "- [ ] …", "  because: …"),
  challenge: block(
    "challenge",
    "ask: …",
    "type: ops",
    "goal: max(ops.probes) >= 3",
    "right: …",
    "wrong: …",
    "solution: ops = insert 3 10 17",
  ),
  slider: block("slider", "name: size", "label: m =", "values: 3..13"),
  link: "[…](do: ops += insert 5 & play)",
};
