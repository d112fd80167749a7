export const terms = {
  "term.perfect-hashing": "perfect hashing",
  "term.perfect-hashing.forms": "perfect hashing",
  "term.perfect-hashing.means":
    "Hashing a set of keys that is known in advance, with functions chosen so that each key gets a place of its own.",
  "term.bucket": "bucket",
  "term.bucket.forms": "bucket, buckets",
  "term.bucket.means": "A group of keys to which one hash function gives the same number.",
};
