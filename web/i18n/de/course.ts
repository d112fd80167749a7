export const course = {
  "view.lesson": "Lernen",
  "error.course.missing":
    "Die Lektionen stehen in {file}, und diese Datei ließ sich nicht laden. Sie gehört in denselben Ordner wie hashlab.js. Alles andere geht ohne sie.",
  "error.course.stranger":
    "Die Lektionen stehen in {file}, und diese Datei stammt aus einer anderen Ausgabe als hashlab.js. Ersetze beide zusammen. Alles andere geht ohne sie.",
  "error.progress.other":
    'Das ist kein Fortschritt aus Hashlab. Der ist ein JSON-Objekt mit "format": "hashlab-progress".',
  "error.progress.damaged": 'Dieser Fortschritt ist beschädigt: Er braucht "v": 1 und eine Liste "records".',
  "error.progress.not-json": "Dieser Fortschritt ist beschädigt: Er ist kein JSON mehr ({cause}).",
  "error.progress.newer":
    "Dieser Fortschritt hat das Format {version}, aus einem neueren Hashlab. Dieses liest Format {known}.",
  "error.value.facts":
    "Das Ergebnis des Laufs ist hier nicht verwendbar. Es muss ein JSON-Objekt mit höchstens {limit,} Werten und {depth} Ebenen sein.",
  "error.value.too-many": "Eine Seite darf höchstens {limit,} Formeln haben.",
};
