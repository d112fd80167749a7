export const terms = {
  "term.priority-queue": "priority queue",
  "term.priority-queue.forms": "priority queue, priority queues",
  "term.priority-queue.means": "A store that takes in keys in any order, and quickly gives out the smallest.",
  "term.heap-ordered": "heap-ordered",
  "term.heap-ordered.forms": "heap-ordered, heap order",
  "term.heap-ordered.means": "No key in the tree is smaller than its parent, so the root holds the smallest.",
  "term.link": "link",
  "term.link.everyday": "link, links, linked, linking",
  "term.link.means":
    "Joining two trees of the same rank: the root with the larger key becomes a child of the other.",
  "term.binomial-tree": "binomial tree",
  "term.binomial-tree.forms": "binomial tree, binomial trees",
  "term.binomial-tree.means":
    "A single key is the tree B₀. Linking two B₀ gives a B₁, linking two B₁ a B₂, and so on, so the size doubles each time.",
  "term.rank": "rank",
  "term.rank.everyday": "rank, ranks",
  "term.rank.means": "The number of children of a binomial tree’s root. A tree of rank r has 2ʳ keys.",
  "term.binomial-queue": "binomial queue",
  "term.binomial-queue.forms": "binomial queue, binomial queues",
  "term.binomial-queue.means":
    "A priority queue made of heap-ordered binomial trees, at most one of each rank.",
};
