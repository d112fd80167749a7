// The page's own bounds on input. The core's are in core/base/limits.hpp; docs/reference/limits.md has both.

// Chromium cuts an address off at 2 MB, and escapes make it longer than its fields.
export const LONGEST_LINKED = 1_000_000;
export const LONGEST_FRAGMENT = 2_000_000;
// Laying out more text than this in a field makes every keystroke slow.
export const LONGEST_EDITED = 50_000;
export const LARGEST_FILE = 64_000_000;

/** Bytes of SVG in the code that Share gives. In base64 they come to 60 kB. */
export const LARGEST_STILL = 45_000;

/** Records of progress. The characters are those of their JSON. */
export const MOST_RUN_RECORDS = 50;
export const MOST_EXERCISE_RECORDS = 500;
export const MOST_LESSON_RECORDS = 100;
export const LONGEST_RECORD = 20_000;
export const LONGEST_PROGRESS = 200_000;
export const LARGEST_PROGRESS_FILE = 4_000_000;
