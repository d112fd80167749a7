export const values = {
  "error.value.facts":
    "Das Ergebnis des Laufs ist hier nicht verwendbar. Es muss ein JSON-Objekt mit höchstens {limit,} Werten und {depth} Ebenen sein.",
  "error.value.too-many": "Eine Seite darf höchstens {limit,} Formeln haben.",
  "error.value.too-long": "Eine Formel darf höchstens {limit,} Zeichen haben.",
  "error.value.too-deep": "Eine Formel darf höchstens {limit} Ebenen tief geschachtelt sein.",
  "error.value.too-much-work": "Das zu berechnen ist zu aufwendig.",
  "error.value.too-large": "Eine Zahl hat hier zu viele Stellen.",
  "error.value.long-list": "Eine Liste kann höchstens {limit,} Einträge zeigen.",
  "error.value.syntax": "Die Formel ist ab „{text}“ nicht lesbar.",
  "error.value.unfinished":
    "Die Formel endet zu früh: Ein Wert, eine Klammer oder ein Anführungszeichen fehlt.",
  "error.value.unknown-name": "„{name}“ ist hier kein Name. Die Namen sind: {names}.",
  "error.value.unknown-function": "Es gibt keine Funktion „{name}“. Die Funktionen sind: {names}.",
  "error.value.few-arguments": "{name} braucht mindestens {count} {count|Wert|Werte}.",
  "error.value.many-arguments": "{name} nimmt höchstens {count} {count|Wert|Werte}.",
  "error.value.no-member": "Es gibt kein Feld „{name}“. Die Felder sind: {names}.",
  "error.value.index":
    "Eine Liste mit {count,} {count|Eintrag|Einträgen} hat keine Stelle {index}. Gezählt wird ab 0.",
  "error.value.lengths": "Die beiden Listen sind verschieden lang: {first,} und {second,}.",
  "error.value.type": "Die Formel hat {found:value.kind}, wo sie {wanted:value.kind} braucht.",
  "error.value.not-whole": "Ein Index, eine Stellenzahl, gcd und binary brauchen ganze Zahlen.",
  "error.value.places": "Die Stellenzahl muss zwischen 0 und {limit} liegen.",
  "error.value.division-by-zero": "Die Formel teilt durch null.",
  "error.value.undefined":
    "Eine Wurzel, eine Potenz, ein Logarithmus oder binary hat für diese Zahl keinen Wert.",
  "error.value.object": "Ein Objekt lässt sich nicht anzeigen, nur eines seiner Felder: {names}.",
  "value.kind.none": "einen fehlenden Wert",
  "value.kind.truth": "eine Bedingung",
  "value.kind.number": "eine Zahl",
  "value.kind.text": "Text",
  "value.kind.list": "eine Liste",
  "value.kind.object": "ein Objekt",
};
