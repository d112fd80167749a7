export const terms = {
  "term.perfect-hashing": "perfektes Hashing",
  "term.perfect-hashing.forms":
    "perfektes Hashing, perfekte Hashing, perfektem Hashing, perfekten Hashing, perfekten Hashings",
  "term.perfect-hashing.means":
    "Hashing für eine vorab bekannte Schlüsselmenge. Die Funktionen sind so gewählt, dass jeder Schlüssel eine eigene Stelle bekommt.",
  "term.bucket": "Bucket",
  "term.bucket.forms": "Bucket, Buckets",
  "term.bucket.means": "Eine Gruppe von Schlüsseln, denen eine Hashfunktion dieselbe Zahl gibt.",
};
