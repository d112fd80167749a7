import { terms } from "./en/terms.ts";

export const en = {
  "view.queue": "Queues",
  "queue.name": "Binomial queue",
  "queue.operations": "{count,} operations",
  "queue.do.insert": "Insert",
  "queue.do.extract-min": "Extract min",
  "queue.do.find-min": "Find min",
  "queue.do.decrease": "Decrease",
  "queue.do.delete": "Delete",
  "queue.do.contains": "Look up",
  "queue.do.merge": "Merge",
  "queue.do.decrease-to": "Decrease to {to}",
  "queue.do.more": "More operations",
  "queue.do.fewer": "Fewer operations",
  "queue.op.insert": "insert {key}",
  "queue.op.extract-min": "extract-min",
  "queue.op.find-min": "find-min",
  "queue.op.decrease": "decrease {key} to {to}",
  "queue.op.delete": "delete {key}",
  "queue.op.contains": "contains {key}",
  "queue.op.merge": "merge {count,} {count|key|keys}",
  "queue.initial": "Keys at the start",
  "queue.initial.short": "Start with",
  "queue.stays": "Of three trees of one rank",
  "queue.stays.carry": "The carry stays",
  "queue.stays.own": "This queue’s stays",
  "queue.stays.other": "The other queue’s stays",
  "queue.tie": "Of two equal roots",
  "queue.tie.first": "This queue’s wins, then the other’s",
  "queue.tie.last": "The carry wins, then the other’s",
  "queue.pointers": "Pointers",
  "queue.pointers.legend":
    "Arrows down lead to the first child, and arrows to the right to the next sibling. Double arrows join the roots in a circle.",
  "queue.folded": "A tree that grows too wide is folded: a triangle counts the keys that it hides.",
  "queue.window": "Showing {shown} of {count} trees",
  "queue.carry": "carry",
  "queue.min": "min↓",
  "queue.no-keys": "The queue is empty.",
  "queue.links": "Links",
  "queue.result": "Result",
  "queue.outcome.empty": "queue empty",
  "queue.outcome.missing": "not there",
  "queue.outcome.found": "found",

  "queue.step.new": "**{key}** is a queue of one B₀. Merging it in adds 1 in binary.",
  "queue.step.second":
    "A second queue has **{added,}** {added|key|keys}. Merging is the binary addition {own,} + {added,}, from the right.",
  "queue.step.link":
    "Two {tree} link: **{key}** < {other}, so {other} goes under {key}. The {next} is the carry.",
  "queue.step.tie":
    "Two {tree} link. Both roots are **{key}**, so the rule for ties picks one. The {next} is the carry.",
  "queue.step.stays": "The third {tree}, with root {stays}, stays.",
  "queue.step.sum": "**{size,} = {bits}₂**, so the queue is {trees}. The minimum is **{min}**.",
  "queue.step.min": "The min pointer leads straight to **{key}**, the smallest root.",
  "queue.step.remove":
    "**{key}** leaves. The trees below it form a queue of {added,} {added|key|keys}, to be merged with the other {own,}.",
  "queue.step.remove-leaf": "**{key}** leaves. It has no children, so there is nothing to merge.",
  "queue.step.emptied": "That was the last key: the queue is empty.",
  "queue.step.empty": "The queue is **empty**, so it has no minimum. Nothing changes.",
  "queue.step.found":
    "The dictionary beside the queue finds **{key}** in slot {slot} of {slots}, in {probes} {probes|probe|probes}, and points to its node.",
  "queue.step.missing":
    "**{key}** is not in the queue: the dictionary does not have it in slot {slot} of {slots}. Nothing changes.",
  "queue.step.lower": "{old} becomes **{key}**. It now rises while it is smaller than its parent.",
  "queue.step.swap": "**{key}** < {other}, so it changes places with its parent.",
  "queue.step.lift":
    "To be deleted, **{key}** rises as if it were −∞, and changes places with its parent {other}.",
  "queue.step.rest": "**{key}** is not smaller than its parent {other}, so it stays. The minimum is {min}.",
  "queue.step.top": "**{key}** is a root. The minimum is **{min}**.",

  "queue.code.insert": "add a B₀ that holds k @new",
  "queue.code.merge": "add the other queue’s trees @second",
  "queue.code.add": `for rank r = 0, 1, …
  if two trees have rank r:
    put the larger root under the smaller @link
min ← the smallest root @sum @emptied`,
  "queue.code.find-min": `if empty: stop @empty
return the key at min @min`,
  "queue.code.extract-min": `if empty: stop @empty
x ← min @min
remove x, add its subtrees @remove`,
  "queue.code.delete": `x ← look up k @found
if there is none: stop @missing
while x has a parent:
  swap x with it @lift
remove x, add its subtrees @remove`,
  "queue.code.decrease": `x ← look up k @found
if there is none: stop @missing
x ← the new key @lower
while x < its parent: @rest
  swap x with it @swap
if x < min: min ← x @top`,
  "queue.code.contains": `look k up in the dictionary
if it is there: return yes @found
return no @missing`,

  "queue.cost": "Each bar is an insert, which costs 1 plus its links.",
  "queue.cost.bounded": "So far: {costs}, in total {total,}, under 2n = {bound,}.",
  "queue.cost.mixed":
    "So far: {costs}, in total {total,}. The bound of 2n is only for inserts alone, starting from an empty queue.",
  "queue.tree": "Binomial trees",
  "queue.split.breadth": "By breadth",
  "queue.split.depth": "By depth",
  "queue.tree.facts":
    "{tree} has {size} {size|node|nodes}, height {rank} and root degree {rank}. Nodes per depth: {depths}.",
  "queue.tree.breadth": "Under its root: {parts}.",
  "queue.tree.depth": "Cut along its longest path, it falls into {parts}.",

  "error.queue.value": "A queue holds keys without values. Remove the equals sign and what follows it.",
  "error.queue.takes-no-key": "**{verb}** takes no key. Put an operation before this one.",
  "error.queue.needs-key": "**{verb}** needs at least one key.",
  "error.queue.two-keys": "**decrease** takes two keys, the old and the new, as in decrease 8 2.",
  "error.queue.raises": "**decrease** cannot raise {key} to {to}. Delete the one and insert the other.",
  "error.queue.too-many": "Too many operations: the limit is {limit,}.",

  "example.queue-eleven.title": "A binomial queue of 11 keys",
  "example.queue-eleven.notice": "Watch the size in binary above the trees: there is one tree for each 1.",
  "example.queue-merge.title": "Merging is binary addition",
  "example.queue-merge.notice":
    "Each carry of 111₂ + 110₂ is a link. Watch what happens when three trees of one rank meet.",
  "example.queue-151.title": "151 + 1",
  "example.queue-151.notice": "Watch how far the carry runs, and which trees it never touches.",
  "example.queue-counter.title": "Inserts count in binary",
  "example.queue-counter.notice":
    "The dots under each insert are its links. Watch how rarely an insert needs many.",
  "example.queue-extract.title": "Extract the minimum",
  "example.queue-extract.notice": "Watch what the children of the smallest root form once it has gone.",
  "example.queue-decrease.title": "Decrease, delete and contains",
  "example.queue-decrease.notice":
    "Heap order cannot find a key, so a hash table does. Watch how far the key then rises.",
  "example.queue-equal.title": "Equal keys",
  "example.queue-equal.notice": "Watch which of two equal roots stays on top. The rule is under Options.",
  "example.queue-pointers.title": "How a queue is stored",
  "example.queue-pointers.notice":
    "A node reaches all its children through two pointers: first child and next sibling.",
  "example.queue-63.title": "63 + 1: the longest carry",
  "example.queue-63.notice": "63 is 111111 in binary. Watch how many links one more key sets off.",
  "example.queue-breadth.title": "A binomial tree by breadth",
  "example.queue-breadth.notice":
    "Look at the ranks under the root, and find a row of Pascal’s triangle in the depths.",
  "example.queue-depth.title": "A binomial tree by depth",
  "example.queue-depth.notice": "Each cut of the longest path undoes one link, and halves what is left.",
  "figure.queue": "A binomial queue of {count,} {count|key|keys} in {trees}.",
  "figure.tree": "tree",
  "figure.parent": "parent",
  "figure.children": "children",
  "figure.depth": "depth",
  "figure.nodes": "nodes",
  "practice.none.rises": "No key",
  "practice.none.lifts": "No key",

  "practice.ask.links": "How many links does it take to merge queues of **{own}** and **{added}** keys?",
  "practice.ask.wins": "Which root wins the next link, and so stays on top?",
  "practice.ask.minimum": "Which key is the minimum now?",
  "practice.ask.rises": "With which key, if any, does **{key}** change places next?",
  "practice.ask.lifts": "**{key}** is to be deleted. With which key, if any, does it change places next?",
  "practice.hint.links": "Add {own} and {added} in binary, {bits}: each carry is a link.",
  "practice.hint.wins": "Find the lowest rank with more than one tree. The smaller root wins.",
  "practice.hint.minimum": "The minimum is one of the roots.",
  "practice.hint.rises": "Compare {key} with its parent.",
  "practice.hint.lifts": "A key is deleted at the root, and gets there one level at a time.",
  "practice.why.larger-root": "That is one of the two, but the smaller root stays on top.",
  "practice.why.carry-stays": "That tree is the carry, which stays out of the link when three meet.",
  "practice.why.own-stays": "That is this queue’s tree, which stays out of the link when three meet.",
  "practice.why.other-stays": "That is the added tree, which stays out of the link when three meet.",
  "practice.why.other-rank": "Its tree has rank {theirs}, but the lowest rank with two trees is {rank}.",
  "practice.why.carry-forgotten":
    "That counts the ranks that both queues have. A carry can cause a further link.",
  "practice.why.no-equal-ranks": "Only trees of equal rank link, and these queues have no rank in common.",
  "practice.why.smaller-root": "Another root is smaller.",
  "practice.why.to-the-root": "A key that is deleted first rises all the way to its root.",
  "practice.why.below-parent": "{key} is smaller than its parent, which breaks the heap order.",
  "practice.why.not-below-parent": "{key} is not smaller than its parent, so the heap order holds.",
  "practice.why.parent-only": "A key only ever changes places with its own parent.",
  "practice.why.carries":
    "Each carry is a link, and in binary {bits} = {sum} takes {links} {links|carry|carries}.",
  "practice.why.lowest-rank": "The next link is at rank {rank}.",
  "practice.why.three-meet": "Of the three trees there, one with root {key} stays out.",
  "practice.why.two-roots": "The root {key} is smaller than {other}, so it stays on top.",
  "practice.why.equal-roots": "Both roots that are linked are {key}.",
  "practice.why.roots": "The minimum is the smallest of the roots {roots}.",
  "practice.why.parent": "The parent of {key} is {other}.",
  "exercise.topic.queue": "Binomial queues",
  "exercise.point.double-carry": "A carry causes a second carry.",
  "exercise.point.three-trees": "Three trees of one rank meet.",

  "exercise.task.queue":
    "A binomial queue, with the least key of each tree at its root, is built by inserting {keys}.",
  "exercise.op.merge": "merge with the queue built by inserting {keys}",
  "exercise.task.show-trees": "Draw the queue at the start and after each operation, and count the links.",
  "exercise.rule.stays.carry": "Of three trees of one rank, the carry stays.",
  "exercise.rule.stays.own": "Of three trees of one rank, the queue’s own stays.",
  "exercise.rule.stays.other": "Of three trees of one rank, that of the added queue stays.",

  "exercise.solution.start": "At the start, with children in brackets: {trees}.",
  "exercise.solution.queue": "{op}: {links} {links|link|links}; {trees}.",
  ...terms,

  "practice.ask.insert-links":
    "This queue has **{own}** keys. How many links would it take to insert one more?",
  "practice.hint.insert-links":
    "The new key is a B₀. It links for as long as it meets a tree of its own rank.",
  "practice.why.insert-links":
    "Adding 1 to {own} in binary carries {result} {result|time|times}, and each carry is a link.",
  "practice.ask.tree-count": "How many trees would a queue of **{many}** keys have?",
  "practice.hint.tree-count": "Write {many} as a sum of different powers of two.",
  "practice.why.tree-count": "In binary, {many} is {binary}, and each 1 is a tree.",
  "practice.why.zeros-too": "That counts every binary digit, but a 0 has no tree.",
  "practice.ask.where-minimum": "Where is the minimum of any binomial queue sure to be?",
  "practice.hint.where-minimum": "What does the heap order say within a tree, and what between trees?",
  "practice.why.where-minimum": "Each root is the minimum of its tree, and the roots are in no order.",
  "practice.choice.some-root": "At one of the roots",
  "practice.choice.largest-root": "In the largest tree",
  "practice.why.largest-root": "A new minimum can be a tree of its own.",
  "practice.choice.some-leaf": "At one of the leaves",
  "practice.why.some-leaf": "No key is smaller than its parent.",
  "practice.ask.orphans": "The root of a tree of rank **{rank}** is extracted. How many trees does it leave?",
  "practice.hint.orphans": "Each link gave the root one child.",
  "practice.why.orphans": "It has one child of each rank below {rank}, from 0 on.",
  "practice.why.keys-not-trees": "That is the number of keys that it leaves.",
  "practice.why.not-binary": "A binomial tree is not a binary tree.",
  "practice.ask.next-rank": "A tree of rank {rank} has {keys} keys. How many has a tree of the next rank?",
  "practice.hint.next-rank": "How does a tree of the next rank come about?",
  "practice.why.next-rank": "It is two trees of rank {rank}, linked: 2·{keys} = {result}.",
  "practice.why.link-doubles": "The root’s new child brings a whole tree along.",
};
