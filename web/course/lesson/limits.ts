// docs/reference/limits.md has these too.

export const LONGEST_LESSON = 100_000;
export const LARGEST_LESSON_FILE = 400_000;
export const MOST_PAGES = 40;
/** Markdown's emphasis takes time that grows with the square of the length. */
export const LONGEST_PASSAGE = 4_000;
export const DEEPEST_NESTING = 12;
export const MOST_FORMULAS = 100;
export const MOST_CHOICES = 8;
export const MOST_SLIDER_VALUES = 500;
export const LONGEST_TYPED = 500;
export const MOST_MISTAKES = 20;
