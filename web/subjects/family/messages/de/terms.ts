export const terms = {
  "term.family": "Klasse",
  "term.family.everyday": "Klasse, Klassen",
  "term.family.means": "Eine Menge H von Hashfunktionen, aus der eine zufällig gezogen wird.",
  "term.universal": "universell",
  "term.universal.forms": "universell, universelle, universellen, universeller, Universalität",
  "term.universal.means":
    "Eine Klasse von Hashfunktionen für m Plätze ist universell, wenn je zwei verschiedene Schlüssel höchstens unter dem Anteil 1/m ihrer Funktionen kollidieren.",
  "term.c-universal": "c-universell",
  "term.c-universal.forms": "c-universell, c-universelle, c-universellen, 2-universell",
  "term.c-universal.means":
    "Je zwei verschiedene Schlüssel kollidieren höchstens unter dem Anteil c/m der Funktionen einer Klasse. Mit c = 1 ist sie universell.",
};
