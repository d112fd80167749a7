export const theorems = {
  "panel.label": "What to show",
  "panel.verdict": "Verdict",
  "panel.why": "Why it holds",
  "panel.theorems": "Theorems",
  "panel.bound": "Size bound",
  "panel.independence": "Independence",

  "why.other":
    "The counting proof is for Carter–Wegman, ((ax + b) mod p) mod m, with p up to {limit,}. This family is not of that kind.",
  "why.offer": "Show it for Carter–Wegman",
  "why.holds": "The count works for this pair.",
  "why.breaks": "The proof breaks.",
  "why.within":
    "Keys **{x}** and **{y}** collide under **{collisions,} of {count,}** functions, within |H|/m = {share}.",
  "why.over":
    "Keys **{x}** and **{y}** collide under **{collisions,} of {count,}** functions, more than |H|/m = {share}.",
  "why.flaw.congruent":
    "The keys are equal mod {p}, so r = s under every function. The theorem needs keys that differ mod p.",
  "why.flaw.factor":
    "{p} is not prime and shares the factor {factor} with the keys’ difference, so r − s is always a multiple of {factor}.",
  "why.flaw.composite": "{p} is not prime: try two keys whose difference shares a factor with it.",
  "why.flaw.zero":
    "With a ≡ 0 a function is constant: it lands on the diagonal, where every cell is a collision.",
  "why.flaw.no-b":
    "Without b there are too few functions to fill the grid, and nothing keeps those few off the framed cells.",
  "why.flaw.ranges": "The proof needs each a from 1 to p − 1 once with each b from 0 to p − 1.",
  "why.axes": "Row r = (a·{x} + b) mod {p}, column s = (a·{y} + b)\u00a0mod\u00a0{p}",
  "why.picture": "The grid of cells (r, s) modulo {p}. Colliding functions in each row: {rows}.",
  "why.legend":
    "A name or a dot is a function; a count in brackets or a large dot, several. Right: each row’s collisions, ▲ if too many.",
  "why.corner": "Showing the first {shown} of {p,} rows and columns; all were counted.",
  "why.step.cells": "Cells",
  "why.step.frames": "Frames",
  "why.step.rows": "Rows",
  "why.step.sum": "Sum",
  "why.cell":
    "Before the last “mod {m}”, a function sends key {x} to some r and key {y} to some s. It goes in the cell **(r, s)**.",
  "why.once":
    "As the keys’ difference has an inverse mod {p}, r and s fix a and b: **each cell off the diagonal holds exactly one** function.",
  "why.uneven":
    "Not one function per cell: **{onDiagonal,}** {onDiagonal|lies|lie} on the diagonal; off it, **{empty,}** {empty|cell is|cells are} empty and **{shared,}** {shared|holds|hold} several.",
  "why.marked": "The keys collide exactly if r\u00a0≡\u00a0s (mod\u00a0{m}): the **framed cells**.",
  "why.row":
    "A row has at most ⌈p/m⌉ framed cells, and one is on the empty diagonal. That leaves at most **⌈p/m⌉\u00a0−\u00a01\u00a0=\u00a0{rowBound}**.",
  "why.rows-over":
    "The proof allows a row ⌈p/m⌉\u00a0−\u00a01\u00a0=\u00a0{rowBound} colliding {rowBound|function|functions}. **{rowsOver,} of {p,}** rows {rowsOver|has|have} more.",
  "why.sum":
    "Add up the {p,} rows: **{collisions,}** ≤ {p,}·{rowBound} = {gridBound,} ≤ p(p − 1)/m = **{share}**.",

  "theorems.keys": "Key set S",
  "theorems.key": "Key x",
  "theorems.all-hold": "All {all} inequalities are true here.",
  "theorems.some-fail": "{failing} of {all} inequalities {failing|fails|fail}.",
  "theorems.stored":
    "S has **n\u00a0=\u00a0{n,}** {n|key|keys} for **m\u00a0=\u00a0{size,}** {size|slot|slots}, and **x\u00a0=\u00a0{key}** is stored.",
  "theorems.absent":
    "S has **n\u00a0=\u00a0{n,}** {n|key|keys} for **m\u00a0=\u00a0{size,}** {size|slot|slots}, and **x\u00a0=\u00a0{key}** is absent.",
  "theorems.universal":
    "Exact, over {count,} {count|function|functions}. The family is universal; its least c is {c}.",
  "theorems.not-universal":
    "Exact, over {count,} {count|function|functions}. The family is not universal, so only the last three can be promised; its least c is {c}.",
  "theorems.delta": "Keys of S that collide with x",
  "theorems.delta.axis": "δ(x, S, h)",
  "theorems.ordered": "Ordered pairs that collide (the bound uses c)",
  "theorems.ordered.axis": "C(h)",
  "theorems.squares": "Squared bucket sizes, summed",
  "theorems.squares.axis": "Σ|Bᵢ|²",
  "theorems.functions": "functions",
  "theorems.bar": "{range}: {functions,} {functions|function|functions}.",
  "theorems.mean": "mean {value}",
  "theorems.bound": "bound {value}",
  "theorems.markov": "2 × bound",
  "theorems.within": "**{within,} of {count,}** stay within {markov}.",
  "theorems.markov-note":
    "If the mean keeps its bound, Markov promises that half of the functions stay within twice the bound.",
  "theorems.here": "Value and bound",
  "theorems.column.claim": "Inequality",
  "theorems.column.exact": "Exact value",
  "theorems.column.bound": "Bound",
  "theorems.column.status": "Here",
  "theorems.claim.stored": "E[δ(x, S, h)] ≤ (n − 1)/m",
  "theorems.words.stored": "Collisions of a stored key",
  "theorems.claim.absent": "E[δ(x, S, h)] ≤ n/m",
  "theorems.words.absent": "Collisions of an absent key",
  "theorems.claim.pairs": "E[Σ |Bᵢ|(|Bᵢ| − 1)/2] ≤ n(n − 1)/2m",
  "theorems.words.pairs": "Pairs that share a bucket",
  "theorems.claim.squares": "E[Σ|Bᵢ|²] ≤ n(n − 1)/m + n",
  "theorems.words.squares": "The space of second-level tables",
  "theorems.claim.injective": "Pr[h is injective on S] ≥ 1 − n(n − 1)/2m",
  "theorems.words.injective": "No collision at all",
  "theorems.claim.linear": "Pr[Σ|Bᵢ|² < 4n] > 1/2",
  "theorems.words.linear": "Most functions need linear space",
  "theorems.claim.ordered": "E[C] ≤ cn(n − 1)/m",
  "theorems.words.ordered": "Ordered pairs, with the family’s least c",
  "theorems.claim.markov": "Pr[C ≥ 2·E[C]] ≤ 1/2",
  "theorems.words.markov": "Markov’s inequality at t = 2",
  "theorems.claim.half": "Pr[C ≤ 2cn(n − 1)/m] ≥ 1/2",
  "theorems.words.half": "At least half of the functions are good",
  "theorems.status.holds": "holds",
  "theorems.status.fails": "fails",
  "theorems.status.unmet": "condition not met",
  "theorems.needs.universal": "Promised only for a universal family",
  "theorems.needs.room": "Promised only for n ≤ m",
  "theorems.needs.positive": "Promised only for E[C] > 0",

  "bound.none": "No bound.",
  "bound.one-slot":
    "With one slot the formula divides by log₂ 1 = 0, and a single function is universal on any universe.",
  "bound.met": "Large enough.",
  "bound.missed": "Too small to be universal.",
  "bound.statement":
    "A universal family needs m·⌊(log₂|U| − 1)/log₂ m⌋ = {size,}·{t} = **{least,}** functions or more, and this one has **{count,}**.",
  "bound.only-sharp":
    "Its **{count,}** {count|function meets|functions meet} the usual bound, m·⌊(log₂|U| − 1)/log₂ m⌋ = {least,}, but not the sharper **{sharp,}**.",
  "bound.sharp": "A universal family needs **{sharp,}** functions or more, and this one has **{count,}**.",
  "bound.sharper":
    "Keys are whole, so rounding each bucket up wins one more round, and raises the bound to {sharp,}.",
  "bound.no-rounds":
    "With no more keys than slots one function can keep them all apart, so the proof has no rounds.",
  "bound.universal": "This family is universal.",
  "bound.not-enough": "Size alone is not enough: this family is not universal.",
  "bound.universe": "The universe",
  "bound.dropped": "Dropped out",
  "bound.buckets": "Slots under function {round}: {label}",
  "bound.picture": "Keys still in play: {keys}.",
  "bound.caption": "Round {round} of {rounds}",
  "bound.start":
    "Start with all **{keys,}** keys. The aim: two keys that collide under function after function.",
  "bound.hash": "Function {round}, **{label}**, spreads the {keys,} keys over {size,} slots.",
  "bound.keep":
    "Keep the largest bucket: **{kept,}** keys. No function could have left fewer than {promised,}.",
  "bound.end":
    "Keys **{x}** and **{y}** collided in {round} {round|round|rounds}. Universality allows |H|/{size,} collisions, so it needs **|H| ≥ {size,}·{round} = {least,}**.",
  "bound.exhausted":
    "The functions have run out: keys **{x}** and **{y}** collide under every one, so the family is not universal.",

  "example.why-proof.title": "The counting proof",
  "example.why-proof.notice":
    "Each function gets a cell of the grid. Watch how many of them can be collisions.",
  "example.why-zero.title": "The proof with a = 0",
  "example.why-zero.notice": "Watch where the five constant functions land.",
  "example.why-composite.title": "The proof without a prime",
  "example.why-composite.notice":
    "Keys 0 and 3 differ by 3, which divides 6. Watch which cells the 30 functions reach.",
  "example.why-large.title": "The proof with p = 37",
  "example.why-large.notice": "Each dot is a function. Watch the pattern that the collisions make.",
  "example.theorems-keys.title": "The theorems on eight keys",
  "example.theorems-keys.notice": "Only the mean is bounded: some functions give more than twice the bound.",
  "example.theorems-injective.title": "Enough slots for no collision",
  "example.theorems-injective.notice":
    "Four keys in 4·3 + 1 = 13 slots: over half of the functions have C(h) = 0.",
  "example.theorems-broken.title": "The theorems without universality",
  "example.theorems-broken.notice": "With 16 for p, these four keys share a bucket under every function.",
  "example.bound-proof.title": "The shrinking universe",
  "example.bound-proof.notice":
    "With two slots, a function can at best halve the keys that have always collided.",
  "example.bound-bits.title": "One bit each",
  "example.bound-bits.notice":
    "Each of the four functions reads one bit. How long do two keys stay together?",

  "error.theorems.no-keys": "S needs at least one key of the universe.",
  "error.theorems.not-one-key": "x is one key of the universe, in S or not.",
};
