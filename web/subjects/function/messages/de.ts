import { terms } from "./de/terms.ts";

export const de = {
  "view.function": "Funktionen",
  "function.method": "Methode",
  "function.method.division": "Division",
  "function.method.multiplication": "Multiplikation",
  "function.method.multiply-shift": "Multiply-Shift",
  "function.method.dot": "Skalarprodukt",
  "function.method.horner": "Horner-Schema",
  "function.method.formula": "Eigene Formel",
  "function.a.dot": "Faktoren a₁ a₂ …",
  "function.a.horner": "Faktor a",
  "function.a.random": "zufällig",
  "function.p": "Modul p",
  "function.radix": "Basis r",
  "function.keys": "Schlüssel",
  "function.key": "Rechenweg für",
  "function.keys.clothes": "Hut Rock Hose Schal Hemd Weste Schuh Jacke Socke",
  "function.keys.anagrams": "lieb leib beil blei",
  "function.keys.terms": "Kette Platz Suche Wert Liste",

  "function.verdict.none": "Keine Kollisionen.",
  "function.verdict.better": "Gleichmäßiger als zufällig verteilt.",
  "function.verdict.usual": "Im Rahmen des Zufalls.",
  "function.verdict.worse": "Schlechter als zufällig verteilt.",
  "function.collisions":
    "**C(h)\u00a0=\u00a0{collisions,}**; eine zufällige Funktion hat im Mittel {expected}. Der vollste Platz enthält {longest,} Schlüssel.",
  "function.counted":
    "n = {keys,} Schlüssel, m = {size,} {size|Platz|Plätze}. C(h) zählt geordnete Paare von Schlüsseln auf demselben Platz; bei zufälliger Verteilung ist der Erwartungswert n(n\u00a0−\u00a01)/m und die Standardabweichung {deviation}.",
  "function.birthday":
    "Ungeordnete Kollisionspaare: **{pairs,}**, zufällig wären {expected} zu erwarten. Eine zufällige Funktion hat mit Wahrscheinlichkeit **{chance}** mindestens eine Kollision.",
  "function.own-keys": "Ihre Schlüssel",
  "function.landing": "Wo die Schlüssel landen",
  "function.key-in-slot": "{key} auf Platz {slot}",
  "function.empty-left-out": "{count,} {count|leerer Platz ist|leere Plätze sind} ausgelassen.",
  "function.histogram":
    "Jeder Balken zählt die Schlüssel auf {slots,} {slots|Platz|benachbarten Plätzen}. Gestrichelt: das Mittel einer zufälligen Funktion, {expected}.",
  "function.histogram.last": "Der letzte Balken umfasst nur {rest,} {rest|Platz|Plätze}.",
  "function.bar.slots": "Platz {range}: {count,} Schlüssel, Erwartungswert {expected}.",
  "function.bar.sizes": "Belegt mit {range}: {count,} {count|Platz|Plätze}, Erwartungswert {expected}.",
  "function.sizes": "Wie viele Plätze 1, 2, 3, … Schlüssel enthalten",
  "function.sizes.note":
    "Gestrichelt: das Mittel einer zufälligen Funktion. {count,} {count|Platz ist|Plätze sind} leer; zu erwarten wären {expected}.",

  "function.working": "Rechenweg für {key}",
  "function.coding.bytes": "Die UTF-8-Bytes des Wortes sind die Ziffern einer Zahl zur Basis 256.",
  "function.coding.letters": "Die Buchstaben zählen A = 1 bis Z = 26 und werden addiert.",
  "function.coding.java": "Für jedes Zeichen c setzt Java h ← 31·h + c, in 32-Bit-Arithmetik mit Vorzeichen.",
  "function.coding.sum": "Die Codepunkte der Zeichen werden addiert.",
  "function.coding.first": "Nur der erste Buchstabe zählt, von A = 1 bis Z = 26.",
  "function.coding.length": "Jedes Zeichen zählt 1.",
  "function.coding.ord": "Nur das erste Zeichen zählt, mit seinem Codepunkt.",
  "function.coding.fields": "Jeder Wert erhält ein Bitfeld. Aneinandergereiht ergeben sie eine Binärzahl.",
  "function.truncated":
    "In Java und C ergibt {code} % {modulus} den Wert **{truncated}**, und das ist kein Platz. Math.floorMod liefert {value}, wie hier mod.",
  "function.circle.slots":
    "Die Punkte k·θ mod 1, von oben im Uhrzeigersinn, auf einem Kreis mit einem Bogen je Wert von h. Der Ring markiert {key}, bei {fraction}",
  "function.circle.turns":
    "Die Punkte k·θ mod 1, von oben im Uhrzeigersinn, auf einem Kreis mit Umfang 1. Der Ring markiert {key}, bei {fraction}",
  "function.bits": "Von rechts ab 0 gezählt, bleiben die Bits {top} bis {low}: **{kept}**.",
  "function.words":
    "Zur Basis {radix} hat der Schlüssel {count,} {count|Ziffer|Ziffern}: die Wörter xᵢ. Die Summe y beginnt bei 0.",
  "function.word": "Wort xᵢ",
  "function.step.dot": "y + aᵢ·xᵢ",
  "function.step.horner": "y·a + xᵢ",
  "function.unreduced": "Erst am Ende zu reduzieren ergibt dasselbe: {unreduced} mod {modulus} = {value}.",
  "function.lands": "{key} kommt auf **Platz {slot}**.",
  "function.reduced": "Auf die Tabellengröße reduziert, ergibt {value} mod {size} den **Platz {slot}**.",

  "function.advice": "Die Wahl von m",
  "function.sound":
    "**{modulus} ist eine gute Wahl** für Schlüssel zur Basis {radix}: eine Primzahl, die kein positives {radix}ⁱ ± j mit 1 ≤ i ≤ {exponent} und 0 ≤ j ≤ {offset} teilt.",
  "function.flawed": "**{modulus} ist eine riskante Wahl.**",
  "function.flaw.one": "Modulo 1 kollidieren alle Schlüssel.",
  "function.flaw.even":
    "Die Zahl ist gerade, also landet ein gerades k auf einem geraden Platz und ein ungerades auf einem ungeraden.",
  "function.flaw.composite":
    "Die Zahl ist ein Vielfaches von {factor}, also erreichen Schlüssel im Abstand {factor} nur {reached} {reached|Platz|Plätze}.",
  "function.flaw.last-byte": "Die Zahl ist 2^8, also zählt nur das letzte Byte eines Schlüssels.",
  "function.flaw.last-bits":
    "Die Zahl ist 2^{bits}, also hängt der Platz nur von {bits} Bit am Ende von k ab.",
  "function.flaw.anagrams":
    "Die Zahl ist 2^8 − 1, also zählt nur die Summe der Bytes eines Schlüssels, und Anagramme kollidieren immer.",
  "function.flaw.all-ones":
    "Die Zahl ist 2^{bits} − 1, also lassen sich die {bits}-Bit-Gruppen von k beliebig umordnen, ohne dass sich der Platz ändert.",
  "function.flaw.digit-sum":
    "Die Zahl teilt {radix} − 1, also zählt nur die Quersumme von k zur Basis {radix}, nicht die Reihenfolge der Ziffern.",
  "function.flaw.divides-power":
    "Die Zahl teilt {radix}^{exponent}, also hängt der Platz nur von {exponent} {exponent|Endziffer|Endziffern} von k zur Basis {radix} ab.",
  "function.flaw.below-power":
    "Die Zahl teilt {radix}^{exponent} − {offset}: Erhöht man eine Ziffer um 1 und senkt die Ziffer {exponent} {exponent|Stelle|Stellen} weiter rechts um {offset}, bleibt der Platz gleich.",
  "function.flaw.above-power":
    "Die Zahl teilt {radix}^{exponent} + {offset}: Erhöht man eine Ziffer um 1 und die Ziffer {exponent} {exponent|Stelle|Stellen} weiter rechts um {offset}, bleibt der Platz gleich.",
  "function.flaw.unsigned": "Bei einem negativen k zählt neben Bits und Ziffern auch das Vorzeichen.",
  "function.use-prime": "Primzahl {prime} nehmen",

  "function.bad.find": "Schlechte Schlüssel suchen",
  "function.bad.hide": "Ausblenden",
  "function.bad.count": "Anzahl schlechter Schlüssel",
  "function.bad.typed": "Ihre Funktion",
  "function.bad.collide": "Alle {count,} Schlüssel landen auf Platz {slot}.",
  "function.bad.scattered":
    "Mit einer Funktion aus einer universellen Klasse enthält der vollste Platz {longest,}.",
  "function.bad.none":
    "In {tried,} Versuchen **fanden sich keine {wanted,} Schlüssel mit demselben Platz**. Es kann sie trotzdem geben: Unter |U| Schlüsseln kollidieren immer mindestens ⌈|U|/m⌉. Verringern Sie die Anzahl oder die Tabellengröße.",
  "function.bad.use": "Übernehmen",
  "function.bad.drawn": "Gezogene Funktion",
  "function.bad.again": "Neu ziehen",

  "error.function.no-keys": "Geben Sie mindestens einen Schlüssel ein.",
  "error.function.one-key": "Nennen Sie für den Rechenweg nur einen Schlüssel.",
  "error.function.negative":
    "Der Zahlenwert des Schlüssels {key} ist negativ und lässt sich nicht in Wörter zerlegen.",
  "error.function.few-factors":
    "Der Schlüssel {key} hat {words,} Wörter, es gibt aber nur {count,} {count|Faktor|Faktoren}. Geben Sie für jedes Wort einen an.",
  "error.function.factor": "Ein Faktor muss eine ganze Zahl von −2^63 bis 2^63 − 1 sein.",
  "error.function.one-factor": "Das Horner-Schema hat nur einen Faktor.",
  "error.function.modulus": "Der Modul muss eine ganze Zahl von 1 bis 2^64 − 1 sein.",
  "error.function.bad-table":
    "Eine Wertetabelle bietet keine weiteren Schlüssel zum Probieren. Die Suche nach schlechten Schlüsseln braucht eine Formel.",
  "warning.function.repeat": "Der Schlüssel {key} kommt mehrfach vor. Jeder Schlüssel zählt einmal.",
  "warning.function.unused": "Diese Methode verwendet „{name}“ nicht.",

  "example.function-word.title": "Jedes Wort ist eine Zahl",
  "example.function-word.notice":
    "Die Bytes eines Wortes ergeben eine Zahl. Klicken Sie auf einen anderen Schlüssel oder ändern Sie m.",
  "example.function-puzzle.title": "Ein Puzzlezustand als Bitfelder",
  "example.function-puzzle.notice":
    "Lesen Sie die Bits von links nach rechts: Acht kleine Werte in 22 Bit sind ein Schlüssel.",
  "example.function-java.title": "Negative Hashcodes in Java",
  "example.function-java.notice":
    "Was macht % aus einem negativen Code? „Aa“ und „BB“ haben denselben Code und kollidieren bei jedem m.",
  "example.function-direct.title": "Jedem Schlüssel sein Platz",
  "example.function-direct.notice":
    "Viele leere Plätze: h(k) = k kollidiert nie, braucht aber einen Platz für jeden möglichen Schlüssel.",
  "example.function-universe.title": "Universen sind riesig",
  "example.function-universe.notice":
    "Sehen Sie, wie groß k ist: Von 62⁴⁰ ≈ 5·10⁷¹ solchen Namen teilen sich rund 5·10⁶⁵ einen Platz.",
  "example.function-even.title": "Ein gerades m erhält die Parität",
  "example.function-even.notice":
    "Alle Schlüssel sind gerade, die ungeraden Plätze leer. Nehmen Sie die Primzahl, und sie verteilen sich.",
  "example.function-last-byte.title": "m = 2⁸ sieht nur das letzte Byte",
  "example.function-last-byte.notice":
    "Achten Sie in jedem Stapel auf den letzten Buchstaben. Ändern Sie dann m.",
  "example.function-anagrams.title": "m = 2⁸ − 1 und Anagramme",
  "example.function-anagrams.notice":
    "256 mod 255 ist 1, also zählt die Reihenfolge der Bytes nicht. Senken Sie m, und der Stapel zerfällt.",
  "example.function-near-power.title": "Auch eine Primzahl kann schlecht sein",
  "example.function-near-power.notice":
    "Achten Sie auf die Ziffern auf Platz 0: 101 ist 10² + 1 und teilt jede Zahl der Form abab.",
  "example.function-circle.title": "Der Goldene Schnitt auf dem Kreis",
  "example.function-circle.notice":
    "Folgen Sie 1, 2, 3, … auf dem Kreis: Jeder Schlüssel fällt in eine der größten Lücken.",
  "example.function-golden.title": "Multiplikation mit dem Goldenen Schnitt",
  "example.function-golden.notice":
    "Achten Sie auf die ersten vier Nachkommastellen von 123456·θ: Sie sind der Platz.",
  "example.function-cut.title": "Der Goldene Schnitt, abgeschnitten",
  "example.function-cut.notice":
    "Mit allen Stellen von θ käme der Schlüssel auf Platz 41. Sehen Sie, was θ = 0,6180339 bewirkt.",
  "example.function-shift.title": "Multiply-Shift",
  "example.function-shift.notice":
    "Die umrahmten Bits sind der Platz: die obersten 5 der untersten 16, ganz ohne Division.",
  "example.function-dot.title": "Ein Skalarprodukt für lange Schlüssel",
  "example.function-dot.notice":
    "Jedes Byte hat seinen eigenen Faktor, daher kollidieren diese Anagramme nicht mehr.",
  "example.function-horner.title": "Horner-Schema",
  "example.function-horner.notice":
    "Folgen Sie der letzten Spalte: Wer nach jedem Schritt reduziert, hält die Zahlen klein.",
  "example.function-random.title": "Zufällig heißt nicht gleichmäßig",
  "example.function-random.notice":
    "Vergleichen Sie die Balken mit dem Mittel von etwa 5: Manche Plätze bekommen doppelt so viele.",
  "example.function-good.title": "Zu jeder Schlüsselmenge gibt es eine gute Funktion",
  "example.function-good.notice":
    "Unter k mod 11 kollidieren alle. Diese Funktion ist für sie gewählt: Probieren Sie die Schlüssel 0..7.",
  "example.function-bad.title": "Zu jeder festen Funktion gibt es schlechte Schlüssel",
  "example.function-bad.notice":
    "Ziehen Sie mehrmals neu: Für eine zufällige Funktion ist im Mittel keine Schlüsselmenge schlecht.",
  ...terms,
};
