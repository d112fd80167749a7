export const de = {
  "view.exercise": "Üben",
  "exercise.topic": "Thema",
  "exercise.difficulty": "Schwierigkeit",
  "exercise.easy": "Leicht",
  "exercise.medium": "Mittel",
  "exercise.hard": "Schwer",
  "exercise.new": "Neue Aufgabe",
  "exercise.next": "Weiter: {name}",
  "exercise.chosen": "automatisch",
  "exercise.solution": "Musterlösung",
  "exercise.open": "Im Labor öffnen",
  "exercise.point": "Worum es geht: {point}",

  "example.exercise-linear.title": "Lineares Sondieren üben",
  "example.exercise-linear.notice":
    "Sagen Sie jeden Platz voraus, bevor sich der Schlüssel bewegt. Bei einer falschen Antwort erfahren Sie den Grund.",
  "example.exercise-deletion.title": "Löschen üben",
  "example.exercise-deletion.notice":
    "Was bleibt nach dem Löschen zurück, und welche Operationen betrifft das?",
  "example.exercise-cuckoo.title": "Kuckucks-Hashing üben",
  "example.exercise-cuckoo.notice":
    "Verfolgen Sie die Verdrängungen. Der Graph erscheint, sobald Sie fertig sind.",
  "example.exercise-family.title": "Ist diese Klasse universell?",
  "example.exercise-family.notice": "Zählen Sie die Kollisionen Paar für Paar.",
  "example.exercise-fks.title": "FKS-Hashing üben",
  "example.exercise-fks.notice": "Beurteilen Sie jede gezogene Funktion.",
  "example.exercise-queue.title": "Binomial Queues üben",
  "example.exercise-queue.notice": "Wählen Sie bei jeder Verknüpfung die Wurzel, die oben bleibt.",
  "example.exercise-fixed.title": "Aufgaben in der Notation Ihrer Vorlesung",
  "example.exercise-fixed.notice":
    "Größe und Formeln sind unter „Optionen“ festgelegt; jeder Seed liefert neue Schlüssel.",

  "error.exercise.unmet":
    "Keiner von {tries,} Versuchen mit diesen Vorgaben ({fixed}) war von Hand lösbar und zeigte dies: „{point:exercise.point}“ Ändern oder entfernen Sie die Vorgaben.",
  "warning.exercise.unused": "Dieses Thema verwendet „{name}“ nicht.",
  "warning.practice.many": "Nur die ersten {limit,} Fragen werden gestellt.",
  "sheet.title": "Klausurblätter",
  "sheet.variants": "Varianten",
  "sheet.playground": "Links führen zu",
  "sheet.html": "Seite zum Drucken",
  "sheet.latex": "LaTeX",
  "sheet.about":
    "Je Seite eine Variante dieser Aufgabe, danach die Lösungen, jede mit einem Link zum Abspielen.",
  "sheet.local": "Die Adresse oben funktioniert nur auf diesem Rechner.",
  "sheet.name": "Name:",
  "sheet.variant": "{title} · Variante {number}",
  "sheet.solution": "Lösung zu Variante {number} (Seed {seed})",
  "sheet.replay": "Abspielen:",
  "error.sheet.variants": "„{text}“ ist keine gültige Zahl von Varianten: Möglich sind 1 bis {most}.",
  "error.sheet.address": "„{text}“ ist keine Adresse einer Seite. Beginnen Sie mit https://.",
  "error.sheet.too-few":
    "Nur {found} von {count} verschiedenen Varianten {found|wurde|wurden} gefunden. Verringern Sie die Anzahl oder lockern Sie die Vorgaben.",
};
