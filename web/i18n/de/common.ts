import type { common as english } from "../en/common.ts";

export const common: Record<keyof typeof english, string> = {
  "page.views": "Ansichten",
  "page.examples": "Beispiele",
  "page.find-example": "Beispiel suchen",
  "page.no-example": "Kein Beispiel passt.",
  "page.loading": "Wird berechnet …",
  "page.no-picture": "Das Bild erscheint, sobald die Eingabe oben korrigiert ist.",
  "page.stale": "Dies ist die letzte gültige Eingabe.",

  "field.size": "Plätze m",
  "field.seed": "Seed",
  "field.code": "Wörter als Zahlen",
  "field.code.bytes": "UTF-8-Bytes",
  "field.code.letters": "A = 1, summiert",
  "field.code.java": "hashCode (Java)",
  "field.code.sum": "Codepunkte, summiert",
  "field.code.first": "Anfangsbuchstabe, A = 1",
  "field.code.length": "Länge",
  "field.read-as": "gelesen als {reading}",
  "field.set": "{label} ({count})",
  "field.remove": "„{name}“ entfernen",

  "run.progress": "Fortschritt",
  "run.cancel": "Abbrechen",
  "run.cancelled": "Bei {percent}\u00a0% abgebrochen.",
  "run.again": "Neu starten",

  "command.operations": "Operationen",
  "command.keys": "Schlüssel",
  "command.placeholder": "z. B. 42 7",
  "command.no-keys": "Geben Sie hier zuerst mindestens einen Schlüssel ein.",
  "command.clear": "Leeren",

  "cost.title": "Kosten je Operation",
  "cost.mean": "Kosten je Operation · amortisiert {mean} nach {count,} {count|Operation|Operationen}",

  "player.before": "{count,} {count|Operation|Operationen}",
  "player.operation": "{name} · Operation {number,} von {count,}",
  "player.label": "Wiedergabe",
  "player.play": "Start",
  "player.pause": "Pause",
  "player.replay": "Nochmal",
  "player.back": "Schritt zurück",
  "player.forward": "Schritt vor",
  "player.previous": "Vorige Operation",
  "player.next": "Nächste Operation",
  "player.scrub": "Schritt",
  "player.position": "Schritt {step} von {last}",
  "player.speed": "Tempo",
  "player.algorithm": "Algorithmus",

  "error.engine.no-wasm":
    "Hashlab braucht WebAssembly, doch dieser Browser oder die Sicherheitsrichtlinie dieser Website lässt es nicht zu ({cause}).",
  "error.engine.memory": "Für dieses Szenario reicht der Speicher nicht. Verkleinern Sie es.",
  "error.engine.effort":
    "Ein einzelner Schritt bräuchte mehr exakte Arithmetik, als die Grenze von etwa {milliseconds,} ms erlaubt. Verwenden Sie eine einfachere Formel, weniger Plätze oder weniger oder kürzere Schlüssel.",
  "error.engine.internal": "Hashlab ist bei diesem Szenario an einem internen Fehler gescheitert: {cause}",
  "error.field.unknown": "Diese Ansicht hat kein Feld „{name}“. Ihre Felder sind: {known}.",
  "error.field.not-integer": "„{text}“ ist keine ganze Zahl.",
  "error.field.out-of-range": "{text} liegt außerhalb des Bereichs von {least,} bis {most,}.",
  "error.field.not-an-option": "„{text}“ ist unbekannt. Zur Wahl stehen: {options}.",
  "error.field.too-long": "Dieser Text überschreitet die Grenze von {limit,} Bytes je Feld.",
  "error.field.newer-version":
    "Dieses Szenario hat die Formatversion {version}, dieses Hashlab liest nur bis Version {known}. Öffnen Sie es in einem neueren Hashlab.",
  "error.field.rounded":
    "JavaScript hat {text} womöglich schon gerundet. Übergeben Sie den Wert als String oder BigInt.",
  "error.field.not-text": "Das Feld „{name}“ muss Text, eine Zahl oder eine Liste davon sein.",
  "error.field.not-scenario": "Ein Szenario ist ein Objekt aus Feldern, etwa { size: 7 }.",
  "figure.none": "Die Ansicht „{view}“ hat kein Bild zum Exportieren.",
  "figure.slot": "Platz",
  "figure.key": "Schlüssel",
};
