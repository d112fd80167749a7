export const errors = {
  "error.table.no-keys": "“{verb}” needs at least one key after it.",
  "error.table.value-without-insert": "Only insert takes key=value. Search and delete take the key alone.",
  "error.table.trace-too-long":
    "Operation {operation,} takes the animation past its limit of {steps,} steps or {megabytes} MB. Use fewer operations or more slots.",
  "warning.table.unused": "“{name}” has no effect on this table.",
  "warning.table.means-skipped":
    "The means are left out: finding them takes more than the limit of {limit,} probes.",
  "warning.table.stored-twice":
    "{key} is stored twice: an insert stopped before it reached the copy that was already there.",
  "warning.table.hash-without-size":
    "This function does not use m, so it stays the same when the table grows. Write m for the size.",
  "warning.table.initial-unreachable":
    "A search would not find {key} here. Check the hash function and the probe sequence.",

  "error.table.path-not-linear":
    "Robin Hood shifts keys back along one common path, so it needs h + c·i, where c shares no factor with the size {size}.",
  "error.table.no-cluster":
    "Reinserting the rest of a cluster only works with linear probing. Other probe sequences need tombstones.",
  "error.table.ratio": "Give a number above 0 and up to 1,000, such as 0.75, 2/3 or 75%.",
  "error.table.loads-cross": "The load for shrinking must be below the load for growing.",
  "error.table.delta-and-load": "The (1+δ) rule already says when and how to resize. Clear this field or δ.",
  "error.table.no-growth": "For m = {size} this gives {next}, which is no larger.",
  "error.table.grown-too-large":
    "The table would grow from {size,} to {next} slots, past the limit of {limit,}.",
  "error.table.too-much-rebuilding":
    "By operation {operation,}, resizes and rehashes have taken more than the limit of {limit,} probes. Start with more slots.",

  "error.table.initial-too-large": "The starting table has more than the limit of {limit,} slots.",
  "error.table.initial-too-slow": "Checking the starting table takes more than the limit of {limit,} probes.",
  "error.table.initial-twice": "{key} is in the starting table twice.",
  "error.table.initial-open-chain": "This chain has no closing ].",
  "error.table.initial-one-table": "Only cuckoo hashing has two tables. Remove the /.",
  "error.table.initial-two-tables": "Cuckoo hashing has two tables. Put a / between them.",
  "error.table.initial-size":
    "The starting table has {given,} {given|slot|slots}, not {size,}. Write _ for each empty one.",
  "error.table.initial-tombstone": "This strategy leaves no tombstones.",
  "error.table.initial-chain": "Only chaining keeps several keys in one slot.",
  "error.table.initial-misplaced":
    "{key} cannot be here: a search would not find it. Check the hash function.",
};
