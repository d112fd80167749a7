import { terms } from "./en/terms.ts";

export const en = {
  "view.function": "Functions",
  "function.method": "Method",
  "function.method.division": "Division",
  "function.method.multiplication": "Multiplication",
  "function.method.multiply-shift": "Multiply-shift",
  "function.method.dot": "Dot product",
  "function.method.horner": "Horner’s rule",
  "function.method.formula": "Your own",
  "function.a.dot": "Factors a₁ a₂ …",
  "function.a.horner": "Factor a",
  "function.a.random": "random",
  "function.p": "Modulus p",
  "function.radix": "Radix r",
  "function.keys": "Keys",
  "function.key": "Key to work out",
  "function.keys.clothes": "hat cap sock vest coat shoe belt tie scarf",
  "function.keys.anagrams": "stop pots tops spot post opts",
  "function.keys.terms": "table probe chain slot key",

  "function.verdict.none": "No collisions.",
  "function.verdict.better": "More even than random.",
  "function.verdict.usual": "Within the range of chance.",
  "function.verdict.worse": "Worse than random.",
  "function.collisions":
    "**C(h)\u00a0=\u00a0{collisions,}**, where a random function averages {expected}. The fullest slot holds {longest,} {longest|key|keys}.",
  "function.counted":
    "n = {keys,} {keys|key|keys}, m = {size,} {size|slot|slots}. C(h) counts ordered pairs of keys in one slot; at random its mean is n(n\u00a0−\u00a01)/m and its standard deviation {deviation}.",
  "function.birthday":
    "Unordered colliding pairs: **{pairs,}**, against {expected} at random. The chance that a random function has any: **{chance}**.",
  "function.own-keys": "The keys that you typed",
  "function.landing": "Where the keys land",
  "function.key-in-slot": "{key} in slot {slot}",
  "function.empty-left-out": "{count,} empty {count|slot is|slots are} left out.",
  "function.histogram":
    "Each bar counts the keys in {slots,} {slots|slot|neighbouring slots}. Dashed: a random function’s average, {expected}.",
  "function.histogram.last": "The last bar has only {rest,} {rest|slot|slots}.",
  "function.bar.slots": "Slot {range}: {count,} {count|key|keys}, at random {expected}.",
  "function.bar.sizes": "Holding {range}: {count,} {count|slot|slots}, at random {expected}.",
  "function.sizes": "How many slots hold 1, 2, 3, … keys",
  "function.sizes.note":
    "Dashed: a random function’s average. {count,} {count|slot is|slots are} empty; at random, {expected}.",

  "function.working": "The working for {key}",
  "function.coding.bytes": "The word’s UTF-8 bytes are the digits of a number in base 256.",
  "function.coding.letters": "The letters count A = 1 to Z = 26, and are added up.",
  "function.coding.java": "For each character c, Java sets h ← 31·h + c in signed 32-bit arithmetic.",
  "function.coding.sum": "The characters’ code points are added up.",
  "function.coding.first": "Only the first letter counts, from A = 1 to Z = 26.",
  "function.coding.length": "Each character counts 1.",
  "function.coding.ord": "Only the first character counts, by its code point.",
  "function.coding.fields": "Each value gets a field of bits. Side by side they are one binary number.",
  "function.truncated":
    "In Java and C, {code} % {modulus} is **{truncated}**, which is no slot. Math.floorMod gives {value}, as mod does here.",
  "function.circle.slots":
    "The points k·θ mod 1, clockwise from the top, on a circle with one arc for each value of h. The ring marks {key}, at {fraction}",
  "function.circle.turns":
    "The points k·θ mod 1, clockwise from the top, on a circle of length 1. The ring marks {key}, at {fraction}",
  "function.bits": "Counting from 0 at the right, bits {top} to {low} are kept: **{kept}**.",
  "function.words":
    "In base {radix} the key has {count,} {count|digit|digits}: the words xᵢ. The sum y starts at 0.",
  "function.word": "word xᵢ",
  "function.step.dot": "y + aᵢ·xᵢ",
  "function.step.horner": "y·a + xᵢ",
  "function.unreduced": "Reducing only at the end gives the same: {unreduced} mod {modulus} = {value}.",
  "function.lands": "{key} goes to **slot {slot}**.",
  "function.reduced": "Reduced to the table size, {value} mod {size} gives **slot {slot}**.",

  "function.advice": "The choice of m",
  "function.sound":
    "**{modulus} is a good choice** for keys in radix {radix}: a prime that divides no positive {radix}ⁱ ± j with 1 ≤ i ≤ {exponent} and 0 ≤ j ≤ {offset}.",
  "function.flawed": "**{modulus} is a risky choice.**",
  "function.flaw.one": "Modulo 1, all keys collide.",
  "function.flaw.even": "It is even, so an even k goes to an even slot and an odd k to an odd one.",
  "function.flaw.composite":
    "It is a multiple of {factor}, so keys in steps of {factor} reach only {reached} of the slots.",
  "function.flaw.last-byte": "It is 2^8, so only a key’s last byte counts.",
  "function.flaw.last-bits":
    "It is 2^{bits}, so only the last {bits} {bits|bit of k counts|bits of k count}.",
  "function.flaw.anagrams":
    "It is 2^8 − 1, so only the sum of a key’s bytes counts, and words that are anagrams always collide.",
  "function.flaw.all-ones":
    "It is 2^{bits} − 1, so the groups of {bits} bits in k can be put in any order without changing the slot.",
  "function.flaw.digit-sum":
    "It divides {radix} − 1, so only the sum of the digits of k in radix {radix} counts, and not their order.",
  "function.flaw.divides-power":
    "It divides {radix}^{exponent}, so only the last {exponent} {exponent|digit of k counts|digits of k count} in radix {radix}.",
  "function.flaw.below-power":
    "It divides {radix}^{exponent} − {offset}: raising one digit by 1 and lowering the digit {exponent} {exponent|place|places} to its right by {offset} keeps the slot.",
  "function.flaw.above-power":
    "It divides {radix}^{exponent} + {offset}: raising one digit by 1 and the digit {exponent} {exponent|place|places} to its right by {offset} keeps the slot.",
  "function.flaw.unsigned": "For a negative k, the sign counts besides its bits and digits.",
  "function.use-prime": "Use the prime {prime}",

  "function.bad.find": "Find bad keys",
  "function.bad.hide": "Hide",
  "function.bad.count": "Bad keys to find",
  "function.bad.typed": "Your function",
  "function.bad.collide": "All {count,} keys land in slot {slot}.",
  "function.bad.scattered":
    "Under a function drawn from a universal family, the fullest slot holds {longest,}.",
  "function.bad.none":
    "**The search found no {wanted,} keys in one slot**, in {tried,} tries. They may still exist: among any |U| keys, some ⌈|U|/m⌉ collide. Ask for fewer, or make the table smaller.",
  "function.bad.use": "Use these keys",
  "function.bad.drawn": "A drawn function",
  "function.bad.again": "Draw again",

  "error.function.no-keys": "Type one or more keys.",
  "error.function.one-key": "Name just one key to work out.",
  "error.function.negative": "The number of the key {key} is negative, so it cannot be cut into words.",
  "error.function.few-factors":
    "The key {key} has {words,} words, and there {count|is|are} only {count,} {count|factor|factors}. Give one for each word.",
  "error.function.factor": "A factor must be a whole number from −2^63 to 2^63 − 1.",
  "error.function.one-factor": "Horner’s rule takes a single factor.",
  "error.function.modulus": "The modulus must be a whole number from 1 to 2^64 − 1.",
  "error.function.bad-table":
    "A table of values has no further keys to try. Finding bad keys needs a formula.",
  "warning.function.repeat": "The key {key} is repeated. Each key counts once.",
  "warning.function.unused": "This method does not use “{name}”.",

  "example.function-word.title": "Every word is a number",
  "example.function-word.notice":
    "See how a word’s bytes make one number. Click another key for its working, or step m.",
  "example.function-puzzle.title": "A puzzle state as bit fields",
  "example.function-puzzle.notice":
    "Read the bits from left to right: eight small values, side by side in 22 bits, are one key.",
  "example.function-java.title": "Java’s negative hash codes",
  "example.function-java.notice":
    "See what % makes of a negative code. “Aa” and “BB” have one code: step m, and they stay together.",
  "example.function-direct.title": "Each key its own slot",
  "example.function-direct.notice":
    "Look at the empty slots: h(k) = k never collides, but needs a slot for every possible key.",
  "example.function-universe.title": "Universes are huge",
  "example.function-universe.notice":
    "See how large k is. There are 62⁴⁰ ≈ 5·10⁷¹ such names, so some 5·10⁶⁵ of them must share a slot.",
  "example.function-even.title": "An even m keeps parity",
  "example.function-even.notice":
    "The keys are all even, so the odd slots stay empty. Use the prime on offer, and watch them spread.",
  "example.function-last-byte.title": "m = 2⁸ sees only the last byte",
  "example.function-last-byte.notice": "Look at the last letter of the names in each stack. Then step m.",
  "example.function-anagrams.title": "m = 2⁸ − 1 and anagrams",
  "example.function-anagrams.notice":
    "256 mod 255 is 1, so the order of the bytes is lost. Step m down, and watch the stack come apart.",
  "example.function-near-power.title": "A prime can be a bad m",
  "example.function-near-power.notice":
    "Look at the digits in slot 0: 101 is 10² + 1, so it divides every number of the form abab.",
  "example.function-circle.title": "The golden ratio on the circle",
  "example.function-circle.notice":
    "Follow 1, 2, 3, … round the circle: each falls into one of the largest gaps left.",
  "example.function-golden.title": "Multiplication with the golden ratio",
  "example.function-golden.notice": "Look at the first four decimals of 123456·θ: they are the slot.",
  "example.function-cut.title": "The golden ratio cut short",
  "example.function-cut.notice":
    "With all of θ’s digits, this key goes to slot 41. See what cutting θ to 0.6180339 does.",
  "example.function-shift.title": "Multiply-shift",
  "example.function-shift.notice":
    "Look at the framed bits: the top 5 of the product’s lowest 16 are the slot, with no division.",
  "example.function-dot.title": "A dot product for long keys",
  "example.function-dot.notice": "Each byte has a factor of its own, so these anagrams no longer collide.",
  "example.function-horner.title": "Horner’s rule",
  "example.function-horner.notice":
    "Follow the last column: reducing after each step keeps the numbers small.",
  "example.function-random.title": "Random is not even",
  "example.function-random.notice":
    "Compare the bars with the dashed average of about 5: some slots get twice that.",
  "example.function-good.title": "Every key set has a good function",
  "example.function-good.notice":
    "Under k mod 11 these keys all collide. This function was chosen for them: try the keys 0..7.",
  "example.function-bad.title": "Every fixed function has bad keys",
  "example.function-bad.notice":
    "Draw again and again: no set of keys is bad on average for a function drawn at random.",
  ...terms,
};
