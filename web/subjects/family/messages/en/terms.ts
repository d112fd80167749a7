export const terms = {
  "term.family": "family",
  "term.family.everyday": "family, families",
  "term.family.means": "A set H of hash functions, from which one is drawn at random.",
  "term.universal": "universal",
  "term.universal.forms": "universal, universality",
  "term.universal.means":
    "A family of hash functions for m slots is universal if any two different keys collide under at most the share 1/m of its functions.",
  "term.c-universal": "c-universal",
  "term.c-universal.forms": "c-universal, 2-universal",
  "term.c-universal.means":
    "Any two different keys collide under at most the share c/m of the family’s functions. With c = 1, the family is universal.",
};
