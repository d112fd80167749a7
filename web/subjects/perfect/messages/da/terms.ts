export const terms = {
  "term.perfect-hashing": "perfekt hashing",
  "term.perfect-hashing.forms": "perfekt hashing, perfekte hashing",
  "term.perfect-hashing.means":
    "Hashing af nøgler, der kendes på forhånd, med funktioner valgt, så hver nøgle får sit eget sted.",
  "term.bucket": "spand",
  "term.bucket.forms": "spand, spands, spanden, spandens, spande, spandene, spandenes",
  "term.bucket.means": "En gruppe af nøgler, som én hashfunktion giver samme tal.",
};
