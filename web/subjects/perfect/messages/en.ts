import { terms } from "./en/terms.ts";

export const en = {
  "view.perfect": "Perfect",
  "perfect.scheme": "Scheme",
  "perfect.scheme.fks": "Two levels (FKS)",
  "perfect.scheme.compact": "Two levels, compact",
  "perfect.scheme.single": "Single level",
  "perfect.keys": "Keys",
  "perfect.lookup": "Look up",
  "perfect.size": "Buckets m",
  "perfect.p": "Prime p",
  "perfect.hash": "Fixed h(k)",
  "perfect.functions": "Fixed a and b by bucket, as in 2: 10 18; 7: 23 88",
  "perfect.drawn": "drawn at random",

  "perfect.picture": "A perfect table for {count} {count|key|keys}. Details has it as text.",
  "perfect.title.first": "Level 1",
  "perfect.title.second": "Level 2",
  "perfect.title.vacant": "Each bucket’s cells will go here.",
  "perfect.phase.pack": "Join",
  "perfect.count.keys": "{keys} keys",
  "perfect.count.cells": "{cells} cells",
  "perfect.count.pairs": "{pairs} pairs",
  "perfect.count.range": "cells {range}",
  "perfect.working.offset": "the block starts at {offset}:",
  "perfect.working.only": "the block’s only cell is",
  "perfect.window": "Only a part fits here.",
  "perfect.window.buckets": "Showing buckets {from}–{to} of 0–{last}.",
  "perfect.bar.buckets": "Buckets",
  "perfect.bar.pairs": "Pairs",
  "perfect.bar.each": "{cells} per key",
  "perfect.contents": "The finished table, with p = {p}",
  "perfect.column.bucket": "Bucket",
  "perfect.column.keys": "Key→cell",
  "perfect.column.cells": "Cells",
  "perfect.column.offset": "Offset",
  "perfect.column.tries": "Tries",
  "perfect.bar.keys": "Keys",
  "perfect.bar.cells": "Cells",
  "perfect.bar.bound": "Bound",
  "perfect.too-large": "This table is too large to draw. Its prime is {p}.",

  "perfect.verdict.built": "{count,} {count|key|keys} in {space,} {space|cell|cells}, with no collision.",
  "perfect.verdict.bound": "The bound is {bound} cells.",
  "perfect.verdict.bound.fks": "The bound is 4n = {bound}.",
  "perfect.verdict.tries": "Finding h took {first} {first|try|tries}.",
  "perfect.verdict.buckets":
    "A second function was needed in {drawing,} {drawing|bucket|buckets}, and took {buckets,} {buckets|try|tries} in all.",
  "perfect.verdict.verified": "Lookups found {verified,} of {count,} {count|key|keys}.",
  "perfect.verdict.failed": "No table: a fixed function fails its test.",
  "perfect.verdict.mend": "Change it, or clear it to have one drawn.",

  "perfect.step.start":
    "The set of **{count} {count|key|keys}** is known in advance, so we can try functions until one suits it.",
  "perfect.step.try": "**Try {number}.**",
  "perfect.step.fixed": "**A fixed function.**",
  "perfect.step.draw.first": "h spreads the keys over {size} {size|bucket|buckets}.",
  "perfect.step.draw.bucket": "Bucket {bucket}’s own function sends its {count} keys to its {size} cells.",
  "perfect.step.draw.single": "h sends the keys straight to {size} {size|cell|cells}.",
  "perfect.step.accept.fks":
    "**Accepted:** the squares of the bucket sizes sum to {sum}, below 4n = {limit}.",
  "perfect.step.reject.fks":
    "**Rejected:** the squares of the bucket sizes sum to {sum}, not below 4n = {limit}.",
  "perfect.step.accept.compact":
    "**Accepted:** {sum} ordered pairs collide, no more than 2cn(n − 1)/m = {limit}.",
  "perfect.step.reject.compact":
    "**Rejected:** {sum} ordered pairs collide, more than 2cn(n − 1)/m = {limit}.",
  "perfect.step.accept.cells": "**Accepted:** no two keys share a cell.",
  "perfect.step.reject.cells": "**Rejected:** {first} and {second} collide in cell {cell}.",
  "perfect.step.done": "The table holds **{count} {count|key|keys} in {size} {size|cell|cells}**.",
  "perfect.step.again": "Draw again.",
  "perfect.step.stop": "The function is fixed, so the construction stops.",
  "perfect.step.allot.fks":
    "A bucket of b keys points to its own **block of b² cells**. A key that is alone needs no function.",
  "perfect.step.allot.compact":
    "A bucket of b keys points to its own **block of ⌊c·b·(b − 1)⌋ + 1 cells**, even if it is empty.",
  "perfect.step.pack":
    "The blocks are numbered through as one array: **{count} {count|key|keys} in {space} {space|cell|cells}, with no collision.**",
  "perfect.step.read":
    "First hop: **{key}** can only be in bucket {bucket}. The second hop follows its arrow.",
  "perfect.seeds.built": "{count,} {count|seed|seeds}, {count,} {count|table|tables} with no collision.",
  "perfect.seeds.largest": "The largest has {most,} {most|cell|cells} (bound: {bound}).",
  "perfect.lookup.found": "Cell {cell} holds **{key}: found** with one comparison.",
  "perfect.lookup.other": "Cell {cell} holds {resident}, so **{key} is absent**.",
  "perfect.lookup.empty": "Cell {cell} is empty, so **{key} is absent**.",
  "perfect.lookup.no-cells": "Bucket {bucket} is empty, so **{key} is absent**.",

  "perfect.code.fks": `repeat: draw h into m buckets @draw
until Σ|Bᵢ|² < 4n @judge
give bucket i |Bᵢ|² cells @allot
for each bucket i with |Bᵢ| > 1:
  repeat: draw hᵢ @bucket-draw
  until hᵢ is injective on Bᵢ @bucket-judge
sᵢ ← the cells before bucket i @pack`,
  "perfect.code.compact": `repeat: draw h into m = ⌈an⌉ buckets @draw
until C(h) ≤ 2cn(n − 1)/m @judge
give bucket i ⌊c|Bᵢ|(|Bᵢ| − 1)⌋ + 1 cells @allot
for each bucket i with |Bᵢ| > 1:
  repeat: draw hᵢ @bucket-draw
  until hᵢ is injective on Bᵢ @bucket-judge
sᵢ ← the cells before bucket i @pack`,
  "perfect.code.lookup": `
lookup(k): i ← h(k) @read
  if bucket i has no cells: absent
  compare k with cell sᵢ + hᵢ(k) @compare`,
  "perfect.code.single": `m ← ⌊cn(n − 1)⌋ + 1
repeat: draw h into m cells @bucket-draw
until h is injective on the keys @bucket-judge
lookup(k): compare k with cell h(k) @compare`,

  "perfect.seeds.show": "Many seeds",
  "perfect.seeds.hide": "One seed",
  "perfect.seeds.title": "The same keys under {count,} {count|seed|seeds}, with every function drawn",
  "perfect.seeds.first": "Finding h took **{mean} tries** on average, {most} at worst.",
  "perfect.seeds.buckets": "A bucket took **{mean} tries** on average, {most} at worst.",
  "perfect.seeds.space": "A table had **{mean} cells** on average, {most,} at worst.",
  "perfect.seeds.share": "Share in %",
  "perfect.seeds.bar": "{range}: {count,} {count|time|times}",
  "perfect.seeds.bound": "bound {bound}",
  "perfect.seeds.mean-bound": "standard: mean ≤ 2",
  "perfect.seeds.note":
    "With the standard sizes at most 2 tries are expected, though one run may take more. The bound on cells always holds: 4n for FKS, and 1 + 2√2·n for the compact scheme with c = 1 and a = √2.",

  "example.perfect-clrs.title": "FKS on the keys of CLRS",
  "example.perfect-clrs.notice":
    "Four keys share bucket 7. Watch how many cells it gets, and how many hops it takes to find 75.",
  "example.perfect-retry.title": "Reject and draw again",
  "example.perfect-retry.notice": "Functions are drawn at random. Watch what each level does with a bad one.",
  "example.perfect-fails.title": "A fixed function on unlucky keys",
  "example.perfect-fails.notice":
    "Every key is a multiple of 9. Watch where k mod 9 puts them, and how many cells that would take.",
  "example.perfect-compact.title": "The compact scheme",
  "example.perfect-compact.notice":
    "More buckets, smaller blocks. Compare its cells with the 91 that a single level needs for ten keys.",
  "example.perfect-pairs.title": "Counting ordered pairs",
  "example.perfect-pairs.notice": "Count the ordered pairs of keys that share a bucket. Are they few enough?",
  "example.perfect-single.title": "A single level",
  "example.perfect-single.notice":
    "With 6·5 + 1 = 31 cells, at least half of all functions have no collision. Count the tries.",
  "example.perfect-words.title": "Reserved words",
  "example.perfect-words.notice":
    "Each word is read as one large number. Watch the table decide whether goto is on the list.",
  "example.perfect-seeds.title": "Tries and space over 1,000 seeds",
  "example.perfect-seeds.notice":
    "Compare the means with 2 tries, and the largest table with the bound of 1 + 2√2·n cells.",
  "example.perfect-million.title": "A million keys",
  "example.perfect-million.notice":
    "The same construction, without the animation. See how many cells a key costs.",

  "warning.perfect.repeat": "**{key}** is given more than once. Repeated keys count once.",
  "warning.perfect.same-code":
    "This code gives **{first}** and **{second}** the same number, {code}, so no function could separate them. Words are read by their UTF-8 bytes instead.",
  "warning.perfect.word-shift":
    "**{first}** and **{second}** have the same number, {code}. To separate them, {shift} is added to the number of every word.",
  "warning.perfect.unused": "“{name}” has no effect with this scheme and size.",
  "warning.perfect.first-fails": "The fixed h fails its test: its sum is {sum,}, the limit {limit}.",
  "warning.perfect.single-fails": "The fixed h is not injective on the keys: {sum,} ordered pairs collide.",
  "warning.perfect.bucket-fails": "The function of bucket {bucket} sends two of its keys to one cell.",
  "warning.perfect.needless": "Bucket {bucket} has fewer than two keys, so its function is not used.",
  "error.perfect.small-prime":
    "The prime {p} is too small: counting from 0, the keys’ numbers span {span}, and p must be larger. Clear it to have one chosen.",
  "error.perfect.prime-range":
    "The prime must be a whole number from 2 to 2^63 − 1. Clear it to have one chosen.",
  "error.perfect.not-prime": "{p} is not a prime. The next one is {next}.",
  "error.perfect.no-prime": "None of {tries} primes kept these keys apart. Try another seed.",
  "error.perfect.same-bytes":
    "**{first}** and **{second}** differ only in leading zero bytes, so they have the same number.",
  "error.perfect.wide-keys": "The numbers of these keys lie too far apart: the limit is {bits} bits.",
  "error.perfect.gave-up":
    "None of {tries} drawn functions passed the test. At this size few do, if any: raise it, or try another seed.",
  "error.perfect.few-cells": "{keys,} keys cannot each have their own cell among {cells,}.",
  "error.perfect.square":
    "A single level grows with the square of the keys: {keys,} would need {cells,} cells, and the limit is {limit,}. Use two levels.",
  "error.perfect.cells": "{keys,} keys could then need {cells,} cells, and the limit is {limit,}.",
  "error.perfect.functions": "Write a bucket, a colon, then a and b, as in 2: 10 18; 7: 23 88.",
  "error.perfect.no-bucket": "The buckets are numbered 0 to {most}.",
  "error.perfect.coefficient": "a and b must lie from 0 to p − 1 = {most}.",
  "error.perfect.bucket-twice": "Bucket {bucket} is given twice.",
  "error.perfect.many-functions": "At most {limit} buckets can have a fixed function.",
  "error.perfect.many-seeds": "A table of this size can be built for at most {most,} {most|seed|seeds}.",
  "figure.cell": "cell",
  "practice.ask.bucket": "The next try is h(k) = {function}. Which bucket does **{key}** fall into?",
  "practice.ask.cell": "The next try is {function}. What value does it give **{key}**?",
  "practice.ask.squares": "What is **Σ|B|²** for these buckets?",
  "practice.ask.pairs": "What is **C(h)** for these buckets?",
  "practice.ask.accepted": "Is this function accepted?",
  "practice.ask.cells": "How many cells does bucket **{bucket}** get?",
  "practice.ask.reads": "With h(k) = {function}, which bucket does a lookup of **{key}** read?",
  "practice.ask.compares":
    "The function here is {function}. With which cell of the array is **{key}** compared?",
  "practice.hint.inside-out":
    "Put in {key} and work from the inside out: {working}. The value lies in 0 to {top}.",
  "practice.hint.offset": "Add the function’s value, {working}, to the offset {offset}.",
  "practice.hint.squares": "Square the number of keys in each bucket, then add: {terms}.",
  "practice.hint.pairs": "A bucket of b keys adds b(b − 1): {terms}.",
  "practice.hint.fks": "Compare Σ|B|² with 4n, for n = {n}.",
  "practice.hint.compact": "Compare C(h) with 2cn(n − 1)/m, for n = {n}.",
  "practice.hint.injective": "Do two keys share a cell?",
  "practice.hint.fks-cells": "A bucket of b keys gets b² cells, and here b = {count}.",
  "practice.hint.compact-cells":
    "A bucket of b keys gets c·b(b − 1) + 1 cells, rounded down. Here b = {count} and c = {c}.",
  "practice.why.no-prime": "That leaves out mod {p}, which comes first.",
  "practice.why.not-squared": "That is the number of keys. Square each bucket’s size first.",
  "practice.why.square-of-sum": "That is the square of the sum, not the sum of the squares.",
  "practice.why.pairs-only": "That adds b(b − 1) for a bucket of b keys, not b².",
  "practice.why.squares-only": "That adds b² for a bucket of b keys, not b(b − 1).",
  "practice.why.ordered": "C(h) counts ordered pairs, so each collision counts twice.",
  "practice.why.fks-rule":
    "Collisions are allowed here. Only this decides: is Σ|B|² = {sum} below 4n = {limit}?",
  "practice.why.compact-rule":
    "Collisions are allowed here. Only this decides: is C(h) = {sum} at most {limit}?",
  "practice.why.too-tight":
    "That is one cell for each key. With more cells, an injective function is found sooner.",
  "practice.why.injective": "Every key has a cell of its own, and empty cells do no harm.",
  "practice.why.clash": "{key} and {other} share a cell, and no collision is allowed here.",
  "practice.why.no-offset": "That is the place within the bucket’s cells, which start at {offset}.",
  "practice.why.offset-only": "That is where the bucket’s cells start. Add the function’s value.",
  "practice.why.function-value": "For {key}, the function gives {working}.",
  "practice.why.offset": "With the offset, that is cell {offset} + {place} = {cell}.",
  "practice.why.sum-of-squares": "Σ|B|² = {terms} = {sum}.",
  "practice.why.sum-of-pairs": "C(h) = {terms} = {sum}.",
  "practice.why.fks-cells": "Its {count} keys get {count}² = {cells} cells.",
  "practice.why.compact-cells":
    "For b = {count} keys, b(b − 1) = {weight}, and ⌊{c} · {weight}⌋ + 1 = {cells}.",
  "exercise.topic.fks": "FKS hashing",
  "exercise.point.rejection": "A function is rejected and drawn again.",
  "exercise.point.crowded": "A first-level function crowds one bucket.",
  "exercise.task.fks":
    "Build an FKS table with {size} buckets for the n = {count} keys {keys}. The first function is accepted if Σ|B|² < 4n. A bucket B gets |B|² cells, and with two or more keys it needs an injective function.",
  "exercise.task.fks-fixed": "The first function is h(k) = {hash}.",
  "exercise.task.fks-draws":
    "A drawn function is ((a·k + b) mod {p}) mod m, where m is the number of buckets or cells. Each try takes the next (a, b) of this list, and buckets take their turns in rising order: {pairs}.",
  "exercise.task.show-fks":
    "Give each try with its verdict, lay the buckets’ cells end to end from cell 0, and look up {key}.",
  "exercise.solution.accepted": "accepted",
  "exercise.solution.rejected": "rejected",
  "exercise.solution.cells": "There are {space} cells, of which these hold keys: {cells}.",
  "exercise.solution.lookup": "The lookup of {key} reads bucket {bucket} and finds it in cell {cell}.",
  ...terms,

  "exercise.premise.fks": "FKS hashing stores these {count} keys on two levels.",
  "practice.ask.crowd-cells":
    "Suppose **{crowd}** of the {count} keys share a bucket, and no others do. How many cells do the buckets get in all?",
  "practice.hint.crowd-cells": "A bucket of b keys gets b² cells.",
  "practice.why.crowd-cells": "They get {crowd}² + {rest}·1² = {result}.",
  "practice.why.one-cell-each": "That is one cell for each key, but a bucket gets the square of its size.",
  "practice.why.crowd-only": "A key that is alone needs a cell too.",
  "practice.why.all-squared": "Each bucket is squared by itself.",
  "practice.ask.why-squares": "Why does a bucket of b keys get as many as b² cells?",
  "practice.hint.why-squares": "Each pair collides with a chance of at most 1/b². How many pairs are there?",
  "practice.why.why-squares":
    "There are fewer than b²/2 pairs, so more than half of the functions have no collision.",
  "practice.choice.likely-free": "Most functions then work",
  "practice.choice.surely-free": "Every function then works",
  "practice.why.surely-free": "A function can still collide, and is then drawn again.",
  "practice.choice.room-to-grow": "To leave room for new keys",
  "practice.why.room-to-grow": "The set of keys is fixed.",
  "practice.ask.what-is-redrawn":
    "Two keys collide in the cells of one bucket. Which function is drawn again?",
  "practice.hint.what-is-redrawn": "Which function sent them to the same cell?",
  "practice.why.what-is-redrawn":
    "Each bucket has a function and cells of its own, so the others are left alone.",
  "practice.choice.that-bucket": "That bucket’s",
  "practice.choice.first-level": "The first level’s",
  "practice.why.first-level": "That one may collide. It is rejected only if Σ|B|² is too large.",
  "practice.choice.every-bucket": "Every bucket’s",
  "practice.why.every-bucket": "That would throw away functions that work.",
  "practice.ask.most-compared":
    "A lookup reads a bucket of **{crowd}** keys. With at most how many does it compare its own?",
  "practice.hint.most-compared": "How does it find the cell?",
  "practice.why.most-compared": "The bucket’s function names one cell, and a cell holds at most one key.",
  "practice.why.no-walk": "A bucket is not walked like a chain.",
  "practice.ask.crowd-pairs":
    "Suppose all **{count}** keys fell into one bucket. How many pairs of them would its function have to keep apart?",
  "practice.hint.crowd-pairs": "Each key meets each of the others, once.",
  "practice.why.crowd-pairs": "There are {count}·({count} − 1)/2 = {result}.",
  "practice.why.pairs-both-ways": "That counts each pair twice.",
};
