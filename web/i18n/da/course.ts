export const course = {
  "view.lesson": "Lær",
  "error.course.missing":
    "Lektionerne ligger i {file}, som ikke kunne indlæses. Filen skal ligge i samme mappe som hashlab.js. Resten virker uden den.",
  "error.course.stranger":
    "Lektionerne ligger i {file}, som er fra en anden udgave end hashlab.js. Udskift begge på én gang. Resten virker uden den.",
  "error.progress.other":
    'Dette er ikke fremskridt fra Hashlab. De er et JSON-objekt med "format": "hashlab-progress".',
  "error.progress.damaged": 'Disse fremskridt er beskadiget: De skal have "v": 1 og en liste "records".',
  "error.progress.not-json": "Disse fremskridt er beskadiget: De er ikke længere JSON ({cause}).",
  "error.progress.newer":
    "Disse fremskridt er i format {version} fra en nyere Hashlab. Denne læser format {known}.",
  "error.value.facts":
    "Kørslens resultat kan ikke bruges her. Det skal være et JSON-objekt med højst {limit,} værdier og {depth} niveauer.",
  "error.value.too-many": "En side kan højst have {limit,} formler.",
};
