export const examples = {
  "example.linear.title": "Linear probing",
  "example.linear.notice":
    "Keys with different home slots run together into one cluster, and 11 has to walk to its end.",
  "example.chaining.title": "Chaining",
  "example.chaining.notice":
    "Colliding keys share a list, so a delete simply unlinks its key and leaves no mark.",
  "example.quadratic.title": "Quadratic probing",
  "example.quadratic.notice":
    "The jumps grow, so keys with different home slots part ways. Keys with the same home (4, 15, 59) still share a path.",
  "example.double.title": "Double hashing",
  "example.double.notice":
    "4, 15 and 59 share a home slot but each has its own step, so they do not share a path.",
  "example.tombstones.title": "Why deletion leaves a tombstone",
  "example.tombstones.notice":
    "If deleting 26 emptied its slot, the search for 75 would stop there and miss it. The tombstone is reused by 16.",
  "example.symbols.title": "A symbol table",
  "example.symbols.notice":
    "A dictionary stores a value with each key. Words become numbers first, here by their bytes.",
  "example.direct.title": "Direct addressing",
  "example.direct.notice":
    "Every possible key has a slot of its own, so nothing collides. The price: 16 slots for 6 keys, and none for 20.",
  "example.downward.title": "Probing downward",
  "example.downward.notice":
    "Some courses probe h − i. The clusters are the same kind, and grow to the left.",
  "example.alternating.title": "Quadratic probing by ±i²",
  "example.alternating.notice":
    "The tries go +1, −1, +4, −4, … from home. For a prime m of the form 4j + 3 they reach every slot.",
  "example.triangular.title": "Probing by (i² + i)/2",
  "example.triangular.notice":
    "When m is a power of two these steps reach every slot: eight keys with one home fill the table.",
  "example.reinsert.title": "Deleting without tombstones",
  "example.reinsert.notice":
    "The rest of the cluster is inserted again, so H and L move nearer home and no search stops early.",
  "example.range.title": "A function smaller than its table",
  "example.range.notice":
    "h only gives 0 to 6, so some exams average the misses over those 7 home slots and not over all 10.",
  "example.brent.title": "Brent’s method",
  "example.brent.notice":
    "If the new key’s next slot is taken and the resident’s is free, the resident steps aside. A successful search then averages 1.6 probes, against 2.3.",
  "example.robin-hood.title": "Robin Hood",
  "example.robin-hood.notice":
    "A key far from home takes the slot of one that is nearer; on a tie the resident stays. A delete shifts keys back and leaves no tombstone.",
  "example.coalesced.title": "Coalesced hashing",
  "example.coalesced.notice":
    "Chains live inside the table and can merge: 21 belongs in slot 10, which the chain from slot 7 has taken.",
  "example.versus.title": "Linear probing beside double hashing",
  "example.versus.notice":
    "The same keys, in step. Where linear probing walks along a cluster, double hashing jumps out of it.",
  "example.drawn.title": "A function drawn at random",
  "example.drawn.notice":
    "Under k mod 7 these keys would all share one chain. Press “Draw again”: no key set is bad for most draws.",
  "example.growing.title": "Growing and shrinking",
  "example.growing.notice":
    "A resize moves every key, but resizes are so rare that the mean cost per operation stays small.",
  "example.sieve.title": "Sieving for a prime size",
  "example.sieve.notice":
    "The new size is the first prime from 2m = 34 on, found by sieving only the numbers from 3³ to 4³. Such an interval holds about 3k² numbers for m ≈ k³, so for large m the sieve costs less than moving the keys.",
  "example.redraw.title": "A resize with a new function",
  "example.redraw.notice":
    "Choose a size, draw a new function, move every key. There is no prime from 2m = 26 to 3³, so the sieve goes on into the next interval.",
  "example.stuck.title": "An insert that finds no slot",
  "example.stuck.notice":
    "Modulo 8 the only squares are 0, 1 and 4, so 24 fails although five slots are free. Try 11 slots.",
};
