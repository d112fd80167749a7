export const terms = {
  "term.dictionary": "Wörterbuch",
  "term.dictionary.everyday": "Wörterbuch, Wörterbuchs, Wörterbücher, Wörterbüchern",
  "term.dictionary.means": "Ein Speicher, in dem man Dinge über ihren Schlüssel einfügt, sucht und löscht.",
  "term.key": "Schlüssel",
  "term.key.everyday": "Schlüssel, Schlüssels, Schlüsseln",
  "term.key.means": "Der Wert, unter dem etwas gespeichert und gefunden wird, etwa eine Zahl oder ein Name.",
  "term.slot": "Platz",
  "term.slot.everyday": "Platz, Platzes, Plätze, Plätzen",
  "term.slot.means": "Eine der nummerierten Stellen einer Tabelle. Ihre Anzahl heißt m.",
  "term.universe": "Universum",
  "term.universe.forms": "Universum, Universums, Universen",
  "term.universe.means": "Die Menge aller Schlüssel, die vorkommen könnten, ob gespeichert oder nicht.",
  "term.direct-addressing": "direkte Adressierung",
  "term.direct-addressing.forms": "direkte Adressierung, direkten Adressierung, direkter Adressierung",
  "term.direct-addressing.means":
    "Schlüssel k liegt auf Platz k. Das braucht einen Platz für jeden möglichen Schlüssel.",
  "term.hash-function": "Hashfunktion",
  "term.hash-function.forms": "Hashfunktion, Hashfunktionen",
  "term.hash-function.means":
    "Eine Regel, die aus einem Schlüssel eine Zahl berechnet, meist seinen Platz. Derselbe Schlüssel ergibt immer dieselbe Zahl.",
  "term.hash-table": "Hashtabelle",
  "term.hash-table.forms": "Hashtabelle, Hashtabellen",
  "term.hash-table.means":
    "Ein Array, in dem eine Hashfunktion bestimmt, wohin ein Schlüssel kommt und wo man ihn sucht.",
  "term.collision": "Kollision",
  "term.collision.forms": "Kollision, Kollisionen",
  "term.collision.everyday":
    "kollidieren, kollidiert, kollidierten, kollidierende, kollidierenden, kollidierender",
  "term.collision.means": "Zwei verschiedene Schlüssel werden auf denselben Platz geschickt.",
  "term.division-method": "Divisionsmethode",
  "term.division-method.forms": "Divisionsmethode",
  "term.division-method.means":
    "Die Hashfunktion k mod m: Der Platz eines Schlüssels ist sein Rest bei Division durch die Zahl der Plätze.",
  "term.multiplication-method": "Multiplikationsmethode",
  "term.multiplication-method.forms": "Multiplikationsmethode",
  "term.multiplication-method.means":
    "Man multipliziert den Schlüssel mit einer festen Zahl und behält nur die Nachkommastellen. Mal m und abgerundet ergibt das den Platz.",
  "term.bad-keys": "schlechte Schlüssel",
  "term.bad-keys.forms":
    "schlechte Schlüssel, schlechten Schlüssel, schlechten Schlüsseln, schlechter Schlüssel",
  "term.bad-keys.means": "Schlüssel, die eine bestimmte Hashfunktion alle auf denselben Platz schickt.",
};
