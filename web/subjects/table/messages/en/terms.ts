export const terms = {
  "term.chaining": "chaining",
  "term.chaining.forms": "chaining",
  "term.chaining.means":
    "A hash table in which each slot points to a list of all the keys that are sent there.",
  "term.chain": "chain",
  "term.chain.everyday": "chain, chains",
  "term.chain.means":
    "A list of keys, joined by pointers, that a search follows from the slot where it starts.",
  "term.load": "load",
  "term.load.forms": "load, loads, load factor",
  "term.load.means":
    "The number of keys divided by the number of slots, written α. At 0.5 there are half as many keys as slots.",
  "term.open-addressing": "open addressing",
  "term.open-addressing.forms": "open addressing",
  "term.open-addressing.means":
    "Keeping the keys in the table itself, at most one in a slot. A key whose slot is taken tries others.",
  "term.home-slot": "home slot",
  "term.home-slot.forms": "home slot, home slots",
  "term.home-slot.means":
    "The slot that the hash function gives a key. Inserting it and searching for it start there.",
  "term.probe": "probe",
  "term.probe.forms": "probe, probes",
  "term.probe.means":
    "One look at a slot, or at an entry of a chain. Counting probes measures what an operation costs.",
  "term.linear-probing": "linear probing",
  "term.linear-probing.forms": "linear probing",
  "term.linear-probing.means":
    "A key whose slot is taken goes on in equal steps, usually to the very next slot, until one is free.",
  "term.cluster": "cluster",
  "term.cluster.forms": "cluster, clusters",
  "term.cluster.means":
    "An unbroken run of slots that are not empty. With linear probing, long ones are slow to cross and tend to grow.",
  "term.tombstone": "tombstone",
  "term.tombstone.forms": "tombstone, tombstones",
  "term.tombstone.means":
    "The mark † that a deleted key leaves in its slot. A search goes on past it, to the keys beyond.",
  "term.probe-sequence": "probe sequence",
  "term.probe-sequence.forms": "probe sequence, probe sequences",
  "term.probe-sequence.means": "The slots that a key tries, in the order in which it tries them.",
  "term.quadratic-probing": "quadratic probing",
  "term.quadratic-probing.forms": "quadratic probing",
  "term.quadratic-probing.means":
    "A key whose slot is taken tries others at distances that grow like the squares, such as 1, 4, 9, …",
  "term.secondary-clustering": "secondary clustering",
  "term.secondary-clustering.forms": "secondary clustering",
  "term.secondary-clustering.means":
    "Keys with the same home slot try the same slots in the same order, and so queue up behind each other.",
  "term.double-hashing": "double hashing",
  "term.double-hashing.forms": "double hashing",
  "term.double-hashing.means":
    "A key whose slot is taken goes on in steps of its own size, which a second hash function gives it.",
  "term.resizing": "resizing",
  "term.resizing.forms": "resizing",
  "term.resizing.means": "Making a larger or smaller table, and moving all keys into it.",
  "term.rehashing": "rehashing",
  "term.rehashing.forms": "rehashing, rehash, rehashes, rehashed",
  "term.rehashing.means":
    "Inserting every key afresh, because a new size or a new hash function changes where the keys belong.",
  "term.amortised": "amortised",
  "term.amortised.forms": "amortised, amortized",
  "term.amortised.means":
    "The total cost of a series of operations, shared evenly among them. A rare dear one then counts for little.",
  "term.cuckoo-hashing": "cuckoo hashing",
  "term.cuckoo-hashing.forms": "cuckoo hashing",
  "term.cuckoo-hashing.means":
    "Two hash functions give each key two slots, and it lives in one of them. A new key may push an old one to its other slot.",
  "term.eviction": "eviction",
  "term.eviction.forms": "eviction, evictions",
  "term.eviction.everyday": "evict, evicts, evicted",
  "term.eviction.means":
    "A key is pushed out of its slot by another. In cuckoo hashing it then goes to its other slot.",
};
