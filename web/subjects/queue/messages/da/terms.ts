export const terms = {
  "term.priority-queue": "prioritetskø",
  "term.priority-queue.forms": "prioritetskø, prioritetskøen, prioritetskøer",
  "term.priority-queue.means":
    "Et lager, der tager imod nøgler i vilkårlig rækkefølge og hurtigt udleverer den mindste.",
  "term.heap-ordered": "hobordnet",
  "term.heap-ordered.forms": "hobordnet, hobordnede, hoborden, hobordenen",
  "term.heap-ordered.means": "Ingen nøgle i træet er mindre end sin forælder, så den mindste står i roden.",
  "term.link": "kobling",
  "term.link.everyday": "kobling, koblingen, koblinger, koblingerne",
  "term.link.means":
    "To træer af samme rang samles til ét: Roden med den største nøgle bliver barn af den anden.",
  "term.binomial-tree": "binomialtræ",
  "term.binomial-tree.forms": "binomialtræ, binomialtræet, binomialtræer, binomialtræerne",
  "term.binomial-tree.means":
    "En enkelt nøgle er træet B₀. To B₀ kobles til et B₁, to B₁ til et B₂ og så videre, så størrelsen fordobles hver gang.",
  "term.rank": "rang",
  "term.rank.everyday": "rang, rangen, range",
  "term.rank.means": "Antallet af børn under et binomialtræs rod. Et træ af rang r har 2ʳ nøgler.",
  "term.binomial-queue": "binomialkø",
  "term.binomial-queue.forms": "binomialkø, binomialkøen, binomialkøer, binomialkøerne",
  "term.binomial-queue.means": "En prioritetskø af hobordnede binomialtræer, højst ét af hver rang.",
};
