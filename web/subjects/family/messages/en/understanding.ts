export const understanding = {
  "practice.ask.pair-chance":
    "One function of H is drawn at random. What is the chance that **{x}** and **{y}** collide?",
  "practice.hint.pair-chance": "Each row is as likely. In how many do the columns {x} and {y} agree?",
  "practice.why.pair-chance": "They collide under {collisions} of the {count} functions.",
  "practice.why.rows-missed": "Their columns agree in more rows than that.",
  "practice.why.rows-too-many": "Their columns agree in fewer rows than that.",

  "practice.ask.what-is-drawn": "In universal hashing, what is chosen at random?",
  "practice.hint.what-is-drawn": "A key must be found again, and the bound must hold for any keys.",
  "practice.why.what-is-drawn":
    "One function is drawn when the table is made, and then serves every operation.",
  "practice.choice.function-once": "A function for the table",
  "practice.choice.the-keys": "The keys",
  "practice.why.the-keys": "The keys may be any, even an adversary’s.",
  "practice.choice.function-each-time": "A function for each operation",
  "practice.why.function-each-time": "A search could then look in another slot than the insert used.",

  "practice.ask.pairs-to-check":
    "How many pairs of keys must keep the bound for a family on **{keys}** keys to be universal?",
  "practice.hint.pairs-to-check": "Every pair of two different keys counts, once.",
  "practice.why.pairs-to-check": "All of them: {keys}·({keys} − 1)/2 = {result}.",
  "practice.why.pairs-twice": "That counts each pair twice, once in each order.",
  "practice.why.pairs-of-one": "That counts both orders, and pairs each key with itself.",

  "practice.ask.expected-company":
    "Some universal family hashes **{stored}** keys into {size} slots. On average, at most how many collide with a further key?",
  "practice.hint.expected-company": "Each of them does so with a chance of at most 1/{size}.",
  "practice.why.expected-company": "The chances add up: {stored}·1/{size} = {result}.",
  "practice.why.worst-draw": "One unlucky function may do that, but not the average one.",

  "practice.ask.listed-twice":
    "Suppose each function of H were listed twice. Would that family be universal?",
  "practice.hint.listed-twice": "What happens to a pair’s collisions, and what to |H|/m?",
  "practice.why.same-shares":
    "No chance changes. The worst pair’s stays {most}/{count}, against the bound 1/{size}.",
};
