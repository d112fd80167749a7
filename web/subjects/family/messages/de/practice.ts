export const practice = {
  "practice.ask.collisions": "Unter wie vielen Funktionen kollidieren die Schlüssel **{x}** und **{y}**?",
  "practice.ask.allowed":
    "Unter wie vielen Funktionen darf ein Paar in einer universellen Klasse dieser Größe höchstens kollidieren?",
  "practice.ask.universal": "Ist diese Klasse universell?",
  "practice.ask.witness": "Welches Schlüsselpaar zeigt, dass sie es nicht ist?",
  "practice.ask.worst": "Nennen Sie ein Paar mit den meisten Kollisionen.",

  "practice.hint.collisions": "Zählen Sie die Zeilen, in denen die Spalten {x} und {y} übereinstimmen.",
  "practice.hint.allowed": "Die Schranke ist |H|/m mit |H| = {count} und m = {size}.",
  "practice.hint.universal": "Kollidiert ein Paar mehr als {allowed}-mal?",
  "practice.hint.worst": "Suchen Sie zwei Spalten, die in {most} {most|Zeile|Zeilen} übereinstimmen.",

  "practice.why.counted-apart": "Das ist die Zahl der Funktionen, die die beiden trennen.",
  "practice.why.some-collide": "Universell heißt nicht kollisionsfrei.",
  "practice.why.at-most": "Ein Paar darf |H|/m = {count}/{size} erreichen, aber nicht überschreiten.",
  "practice.why.all-within": "Das schlechteste Paar kollidiert {most}-mal, und das ist noch erlaubt.",
  "practice.why.one-suffices": "Jedes Paar muss die Schranke einhalten, und eines kollidiert {most}-mal.",
  "practice.why.pair-count": "Sie kollidieren unter {collisions} {collisions|Funktion|Funktionen}.",
  "practice.why.rows": "Die Spalten {x} und {y} stimmen in {collisions|Zeile|den Zeilen} {rows} überein.",
  "practice.why.no-row": "Die Spalten {x} und {y} stimmen in keiner Zeile überein.",
  "practice.why.bound": "⌊|H|/m⌋ = ⌊{count}/{size}⌋ = {allowed}.",
  "practice.why.worst-pair":
    "Die Schlüssel {x} und {y} kollidieren unter {most} {most|Funktion|Funktionen}, und die Schranke ist {allowed}. Kein Paar kollidiert öfter.",
  "exercise.topic.family": "Universelle Klassen",
  "exercise.point.tight": "Ein Paar darf genau so oft kollidieren, wie die Schranke erlaubt.",
  "exercise.point.one-pair": "Ein einziges Paar widerlegt die Universalität.",
  "exercise.task.family":
    "Eine Klasse H besteht aus {count} Funktionen, die die Schlüssel 1 bis {keys} auf die Plätze 0 bis {top} abbilden. Jede Zeile enthält die Werte einer Funktion, Schlüssel für Schlüssel.",
  "exercise.task.show-family":
    "Ist H universell? Falls nicht, geben Sie ein Schlüsselpaar als Gegenbeispiel an.",

  "exercise.solution.allowed":
    "Ein Paar darf unter höchstens ⌊|H|/m⌋ = ⌊{count}/{size}⌋ = {allowed} {allowed|Funktion|Funktionen} kollidieren.",
  "exercise.solution.pairs": "Kollisionen je Paar: {counts}.",
  "exercise.solution.universal": "Kein Paar überschreitet die Schranke, also ist H universell.",
  "exercise.solution.not-universal":
    "H ist nicht universell: Die Schlüssel {x} und {y} kollidieren unter {collisions} Funktionen.",
};
