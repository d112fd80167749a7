/** The oldest browsers that Hashlab runs in. docs/reference/browsers.md tells users. */
export const FLOOR = { safari: "16.4", chrome: "111", firefox: "115" };

/**
 * What is used although a browser at the floor lacks it, by its key in MDN's data, and why that does no harm.
 * @type {Record<string, string>}
 */
export const ENHANCEMENTS = {
  "api.Element.touchmove_event": "only a touch screen needs a drag kept from being a fling",
  "api.MouseEvent.movementX": "a finger that rests on the timeline counts as dragging it",
  "css.at-rules.page": "an exercise sheet is printed with the browser's own margins",
  "css.properties.-webkit-tap-highlight-color": "only browsers that have it highlight a tap",
  "css.properties.cursor": "a touch screen has no pointer to shape",
  "css.properties.field-sizing": "a box keeps the size that its attributes give",
  "css.properties.font-family.math":
    "mathematics is set in a font that is named before it, or else in the default one",
  "css.properties.resize": "a box cannot be dragged larger, and scrolls",
  "css.properties.scrollbar-width": "the scrollbar has its usual width",
  "css.properties.text-wrap": "lines break less evenly",
  "html.elements.iframe.loading": "the frame loads at once",
  "html.global_attributes.autocapitalize": "only on-screen keyboards capitalise, and theirs have it",
};

/** For esbuild, which adds the prefixes that these need. */
export const STYLE_TARGET = Object.entries(FLOOR).map(([browser, version]) => browser + version);

/** Far below the floor, since a browser must parse hashlab.js to be told that it is too old. */
export const SCRIPT_EDITION = 2018;

/** @type {import("esbuild").CommonOptions} Safari took until 16.4 over the regular expressions of that edition. */
export const SCRIPT_TARGET = {
  target: `es${SCRIPT_EDITION}`,
  // A literal such as 1n becomes a call, which the floor has.
  logOverride: { bigint: "silent" },
  supported: {
    "regexp-dot-all-flag": false,
    "regexp-lookbehind-assertions": false,
    "regexp-named-capture-groups": false,
    "regexp-unicode-property-escapes": false,
  },
};
