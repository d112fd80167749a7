export const understanding = {
  "practice.ask.pair-chance":
    "Eine Funktion aus H wird zufällig gezogen. Mit welcher Wahrscheinlichkeit kollidieren **{x}** und **{y}**?",
  "practice.hint.pair-chance":
    "Jede Zeile ist gleich wahrscheinlich. In wie vielen stimmen die Spalten {x} und {y} überein?",
  "practice.why.pair-chance": "Sie kollidieren bei {collisions} der {count} Funktionen.",
  "practice.why.rows-missed": "Ihre Spalten stimmen in mehr Zeilen überein.",
  "practice.why.rows-too-many": "Ihre Spalten stimmen in weniger Zeilen überein.",

  "practice.ask.what-is-drawn": "Was wird beim universellen Hashing zufällig gewählt?",
  "practice.hint.what-is-drawn":
    "Ein Schlüssel muss wiederzufinden sein, und die Schranke muss für beliebige Schlüssel gelten.",
  "practice.why.what-is-drawn":
    "Eine Funktion wird beim Anlegen der Tabelle gezogen und dient dann für jede Operation.",
  "practice.choice.function-once": "Eine Funktion je Tabelle",
  "practice.choice.the-keys": "Die Schlüssel",
  "practice.why.the-keys": "Die Schlüssel sind beliebig, sogar die eines Gegners.",
  "practice.choice.function-each-time": "Eine Funktion je Operation",
  "practice.why.function-each-time":
    "Dann könnte die Suche an einem anderen Platz nachsehen als das Einfügen.",

  "practice.ask.pairs-to-check":
    "Wie viele Schlüsselpaare müssen die Schranke einhalten, damit eine Klasse auf **{keys}** Schlüsseln universell ist?",
  "practice.hint.pairs-to-check": "Jedes Paar aus zwei verschiedenen Schlüsseln zählt, und zwar einmal.",
  "practice.why.pairs-to-check": "Alle: {keys}·({keys} − 1)/2 = {result}.",
  "practice.why.pairs-twice": "Das zählt jedes Paar doppelt, einmal in jeder Reihenfolge.",
  "practice.why.pairs-of-one": "Das zählt beide Reihenfolgen und paart jeden Schlüssel mit sich selbst.",

  "practice.ask.expected-company":
    "Eine universelle Klasse hasht **{stored}** Schlüssel auf {size} Plätze. Wie viele kollidieren im Mittel höchstens mit einem weiteren Schlüssel?",
  "practice.hint.expected-company": "Jeder tut das mit Wahrscheinlichkeit höchstens 1/{size}.",
  "practice.why.expected-company": "Die Wahrscheinlichkeiten addieren sich: {stored}·1/{size} = {result}.",
  "practice.why.worst-draw": "Bei einer unglücklichen Funktion kann das geschehen, aber nicht im Mittel.",

  "practice.ask.listed-twice":
    "Angenommen, jede Funktion von H stünde zweimal in der Liste. Wäre diese Klasse universell?",
  "practice.hint.listed-twice": "Was geschieht mit den Kollisionen eines Paares, was mit |H|/m?",
  "practice.why.same-shares":
    "Keine Wahrscheinlichkeit ändert sich. Die des schlechtesten Paares bleibt {most}/{count}, die Schranke 1/{size}.",
};
