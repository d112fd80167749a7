export const practice = {
  "practice.ask.collisions": "Under how many functions do the keys **{x}** and **{y}** collide?",
  "practice.ask.allowed":
    "In a universal family of this size, under how many functions may a pair collide at most?",
  "practice.ask.universal": "Is this family universal?",
  "practice.ask.witness": "Which pair of keys shows that it is not?",
  "practice.ask.worst": "Name a pair that collides as often as any other.",

  "practice.hint.collisions": "Count the rows in which columns {x} and {y} agree.",
  "practice.hint.allowed": "The bound is |H|/m, with |H| = {count} and m = {size}.",
  "practice.hint.universal": "Does any pair collide more than {allowed} times?",
  "practice.hint.worst": "Look for two columns that agree in {most} rows.",

  "practice.why.counted-apart": "That is the number of functions that keep them apart.",
  "practice.why.some-collide": "Universal does not mean free of collisions.",
  "practice.why.at-most": "A pair may reach |H|/m = {count}/{size}, but not pass it.",
  "practice.why.all-within": "The worst pair collides {most} times, which is still allowed.",
  "practice.why.one-suffices": "Every pair must keep the bound, and one collides {most} times.",
  "practice.why.pair-count": "They collide under {collisions} {collisions|function|functions}.",
  "practice.why.rows": "Columns {x} and {y} agree in {collisions|row|rows} {rows}.",
  "practice.why.no-row": "Columns {x} and {y} agree in no row.",
  "practice.why.bound": "⌊|H|/m⌋ = ⌊{count}/{size}⌋ = {allowed}.",
  "practice.why.worst-pair":
    "The keys {x} and {y} collide under {most} {most|function|functions}, and the bound is {allowed}. No pair collides more often.",
  "exercise.topic.family": "Universal families",
  "exercise.point.tight": "A pair may collide exactly as often as the bound allows.",
  "exercise.point.one-pair": "One pair is enough to spoil a family.",
  "exercise.task.family":
    "A family H has {count} functions from the keys 1 to {keys} to the slots 0 to {top}. Each row gives one function’s values, key by key.",
  "exercise.task.show-family": "Is H universal? If not, give a pair of keys that shows it.",

  "exercise.solution.allowed":
    "A pair may collide under at most ⌊|H|/m⌋ = ⌊{count}/{size}⌋ = {allowed} functions.",
  "exercise.solution.pairs": "Collisions of each pair: {counts}.",
  "exercise.solution.universal": "No pair passes the bound, so H is universal.",
  "exercise.solution.not-universal":
    "H is not universal: the keys {x} and {y} collide under {collisions} functions.",
};
