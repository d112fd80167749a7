export const keys = {
  "error.keys.not-integer":
    "**{text}** is not a whole number. Write a range as 5..9, or put it in quotes to use it as a word.",
  "error.keys.needs-quotes": "Remove the punctuation in **{text}**, or put it in quotes to use it as a word.",
  "error.keys.unexpected": "**{text}** has no meaning here. To use it in a key, put the key in quotes.",
  "error.keys.key-missing": "A key is missing at the end.",
  "error.keys.value-missing": "A value is missing after the equals sign.",
  "error.keys.empty-word": "A key cannot be empty.",
  "error.keys.unclosed": "This bracket is not closed.",
  "error.keys.unclosed-quote": "This quotation mark is not closed.",
  "error.keys.not-letters": "The code “letters” only counts A to Z, so it has no number for **{text}**.",
  "error.keys.not-first-letter":
    "The code “first” needs a first letter from A to Z, so it has no number for **{text}**.",
  "error.keys.pair": "For a key with a value, write **{key}={value}**. For two keys, remove the brackets.",
  "error.keys.like-verb":
    "**{text}** is not an operation. Use {verbs}, or put it in quotes to use it as a key.",
  "error.keys.range": "Write a range with whole numbers, as in 1..10 or 0..100 step 5.",
  "error.keys.zero-step": "The step of a range cannot be 0.",
  "error.keys.empty-range": "The range **{text}** is empty. To count down, write it like 9..1 step -1.",
  "error.keys.bit-fields": "Write bit fields as values and as many widths, as in (1,0,4)@(2,3,3).",
  "error.keys.field-too-wide": "The value {value} does not fit in a field of width {width}.",
  "error.keys.random": "Write random keys as random(10) or random(10, 0..99).",
  "error.keys.random-too-many": "{count} different keys cannot be drawn from a range of {available}.",
  "error.keys.random-too-wide": "Random keys can be drawn from a range of at most 2^64 numbers.",
  "error.keys.too-many": "Too many keys: the limit here is {limit}.",
  "error.keys.too-large": "This key is too large: the limit is {bits} bits, or {bytes} bytes for a word.",
  "error.keys.unknown-verb":
    "**{text}** is not an operation. Use {verbs}. Words as keys need an operation before them.",
};
