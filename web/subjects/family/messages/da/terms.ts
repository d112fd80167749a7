export const terms = {
  "term.family": "familie",
  "term.family.everyday": "familie, familien, familiens, familier, familierne",
  "term.family.means": "En mængde H af hashfunktioner, hvorfra én trækkes tilfældigt.",
  "term.universal": "universel",
  "term.universal.forms": "universel, universelle, universalitet",
  "term.universal.means":
    "En familie af hashfunktioner til m pladser er universel, hvis to forskellige nøgler altid kolliderer under højst andelen 1/m af dens funktioner.",
  "term.c-universal": "c-universel",
  "term.c-universal.forms": "c-universel, c-universelle, 2-universel",
  "term.c-universal.means":
    "To forskellige nøgler kolliderer altid under højst andelen c/m af familiens funktioner. Med c = 1 er familien universel.",
};
