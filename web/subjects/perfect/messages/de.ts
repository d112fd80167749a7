import { terms } from "./de/terms.ts";

export const de = {
  "view.perfect": "Perfekt",
  "perfect.scheme": "Verfahren",
  "perfect.scheme.fks": "Zweistufig (FKS)",
  "perfect.scheme.compact": "Zweistufig, kompakt",
  "perfect.scheme.single": "Einstufig",
  "perfect.keys": "Schlüssel",
  "perfect.lookup": "Suchen",
  "perfect.size": "Buckets m",
  "perfect.p": "Primzahl p",
  "perfect.hash": "Festes h(k)",
  "perfect.functions": "Feste a und b je Bucket, etwa 2: 10 18; 7: 23 88",
  "perfect.drawn": "zufällig gezogen",

  "perfect.picture": "Eine perfekte Hashtabelle für {count} Schlüssel. Unter „Details“ steht sie als Text.",
  "perfect.title.first": "Stufe 1",
  "perfect.title.second": "Stufe 2",
  "perfect.title.vacant": "Hier entstehen die Zellen der Buckets.",
  "perfect.phase.pack": "Array",
  "perfect.count.keys": "{keys} Schlüssel",
  "perfect.count.cells": "{cells} Zellen",
  "perfect.count.pairs": "{pairs} Paare",
  "perfect.count.range": "Zellen {range}",
  "perfect.working.offset": "der Block beginnt bei {offset}:",
  "perfect.working.only": "die einzige Zelle des Blocks ist",
  "perfect.window": "Hier passt nur ein Ausschnitt.",
  "perfect.window.buckets": "Ausschnitt: Buckets {from}–{to} von 0–{last}.",
  "perfect.bar.buckets": "Buckets",
  "perfect.bar.pairs": "Paare",
  "perfect.bar.each": "{cells} je Schlüssel",
  "perfect.contents": "Die fertige Tabelle, mit p = {p}",
  "perfect.column.bucket": "Bucket",
  "perfect.column.keys": "Schl.→Zelle",
  "perfect.column.cells": "Zellen",
  "perfect.column.offset": "Offset",
  "perfect.column.tries": "Versuche",
  "perfect.bar.keys": "Schlüssel",
  "perfect.bar.cells": "Zellen",
  "perfect.bar.bound": "Schranke",
  "perfect.too-large": "Diese Tabelle ist zu groß zum Zeichnen. Ihre Primzahl ist {p}.",

  "perfect.verdict.built": "{count,} Schlüssel in {space,} {space|Zelle|Zellen}, ohne Kollision.",
  "perfect.verdict.bound": "Die Schranke liegt bei {bound} Zellen.",
  "perfect.verdict.bound.fks": "Die Schranke ist 4n = {bound}.",
  "perfect.verdict.tries": "Die Wahl von h kostete {first} {first|Versuch|Versuche}.",
  "perfect.verdict.buckets":
    "Eine zweite Funktion war in {drawing,} {drawing|Bucket|Buckets} nötig; das kostete insgesamt {buckets,} {buckets|Versuch|Versuche}.",
  "perfect.verdict.verified": "Die Suche findet {verified,} von {count,} {count|Schlüssel|Schlüsseln}.",
  "perfect.verdict.failed": "Keine Tabelle: Eine feste Funktion besteht ihren Test nicht.",
  "perfect.verdict.mend": "Ändern Sie die Funktion oder leeren Sie das Feld, damit eine gezogen wird.",

  "perfect.step.start":
    "Die Menge aus **{count} {count|Schlüssel|Schlüsseln}** ist vorab bekannt, also kann man Funktionen probieren, bis eine passt.",
  "perfect.step.try": "**Versuch {number}.**",
  "perfect.step.fixed": "**Eine feste Funktion.**",
  "perfect.step.draw.first": "h verteilt die Schlüssel auf {size} {size|Bucket|Buckets}.",
  "perfect.step.draw.bucket":
    "Bucket {bucket} verteilt seine {count} Schlüssel mit einer eigenen Funktion auf seine {size} Zellen.",
  "perfect.step.draw.single": "h bildet die Schlüssel direkt auf {size} {size|Zelle|Zellen} ab.",
  "perfect.step.accept.fks":
    "**Angenommen:** Die Quadratsumme der Bucketgrößen ist {sum}, also kleiner als 4n = {limit}.",
  "perfect.step.reject.fks":
    "**Verworfen:** Die Quadratsumme der Bucketgrößen ist {sum}, also nicht kleiner als 4n = {limit}.",
  "perfect.step.accept.compact":
    "**Angenommen:** {sum} geordnete Paare kollidieren; erlaubt sind 2cn(n − 1)/m = {limit}.",
  "perfect.step.reject.compact":
    "**Verworfen:** {sum} geordnete Paare kollidieren; erlaubt sind nur 2cn(n − 1)/m = {limit}.",
  "perfect.step.accept.cells": "**Angenommen:** Keine zwei Schlüssel teilen sich eine Zelle.",
  "perfect.step.reject.cells": "**Verworfen:** {first} und {second} kollidieren in Zelle {cell}.",
  "perfect.step.done": "Die Tabelle hat **{count} Schlüssel in {size} {size|Zelle|Zellen}**.",
  "perfect.step.again": "Es wird neu gezogen.",
  "perfect.step.stop": "Die Funktion ist fest, also bricht die Konstruktion ab.",
  "perfect.step.allot.fks":
    "Ein Bucket mit b Schlüsseln zeigt auf einen eigenen **Block aus b² Zellen**. Ein einzelner Schlüssel braucht keine Funktion.",
  "perfect.step.allot.compact":
    "Ein Bucket mit b Schlüsseln zeigt auf einen eigenen **Block aus ⌊c·b·(b − 1)⌋ + 1 Zellen**, auch ein leerer.",
  "perfect.step.pack":
    "Die Blöcke werden zu einem Array durchnummeriert: **{count} Schlüssel in {space} {space|Zelle|Zellen}, ohne Kollision.**",
  "perfect.step.read":
    "Erster Sprung: **{key}** kann nur in Bucket {bucket} liegen. Der zweite folgt dessen Pfeil.",
  "perfect.seeds.built": "{count,} {count|Seed|Seeds}, {count,} {count|Tabelle|Tabellen} ohne Kollision.",
  "perfect.seeds.largest": "Die größte hat {most,} {most|Zelle|Zellen} (Schranke: {bound}).",
  "perfect.lookup.found": "Zelle {cell} enthält **{key}: gefunden** mit einem Vergleich.",
  "perfect.lookup.other": "Zelle {cell} enthält {resident}, also ist **{key} nicht vorhanden**.",
  "perfect.lookup.empty": "Zelle {cell} ist leer, also ist **{key} nicht vorhanden**.",
  "perfect.lookup.no-cells": "Bucket {bucket} ist leer, also ist **{key} nicht vorhanden**.",

  "perfect.code.fks": `wiederhole: ziehe h für m Buckets @draw
bis Σ|Bᵢ|² < 4n @judge
reserviere |Bᵢ|² Zellen für Bucket i @allot
für jeden Bucket i mit |Bᵢ| > 1:
  wiederhole: ziehe hᵢ @bucket-draw
  bis hᵢ auf Bᵢ injektiv ist @bucket-judge
sᵢ ← Zahl der Zellen vor Bucket i @pack`,
  "perfect.code.compact": `wiederhole: ziehe h für m = ⌈an⌉ Buckets @draw
bis C(h) ≤ 2cn(n − 1)/m @judge
reserviere ⌊c|Bᵢ|(|Bᵢ| − 1)⌋ + 1 Zellen für Bucket i @allot
für jeden Bucket i mit |Bᵢ| > 1:
  wiederhole: ziehe hᵢ @bucket-draw
  bis hᵢ auf Bᵢ injektiv ist @bucket-judge
sᵢ ← Zahl der Zellen vor Bucket i @pack`,
  "perfect.code.lookup": `
suche(k): i ← h(k) @read
  falls Bucket i keine Zellen hat: gib „fehlt“ zurück
  vergleiche k mit Zelle sᵢ + hᵢ(k) @compare`,
  "perfect.code.single": `m ← ⌊cn(n − 1)⌋ + 1
wiederhole: ziehe h für m Zellen @bucket-draw
bis h auf den Schlüsseln injektiv ist @bucket-judge
suche(k): vergleiche k mit Zelle h(k) @compare`,

  "perfect.seeds.show": "Viele Seeds",
  "perfect.seeds.hide": "Ein Seed",
  "perfect.seeds.title":
    "Dieselben Schlüssel mit {count,} {count|Seed|Seeds}, alle Funktionen zufällig gezogen",
  "perfect.seeds.first": "Die Wahl von h kostete im Mittel **{mean} Versuche**, höchstens {most}.",
  "perfect.seeds.buckets": "Ein Bucket brauchte im Mittel **{mean} Versuche**, höchstens {most}.",
  "perfect.seeds.space": "Eine Tabelle hatte im Mittel **{mean} Zellen**, höchstens {most,}.",
  "perfect.seeds.share": "Anteil in %",
  "perfect.seeds.bar": "{range}: {count,}-mal",
  "perfect.seeds.bound": "Schranke {bound}",
  "perfect.seeds.mean-bound": "Standard: Mittel ≤ 2",
  "perfect.seeds.note":
    "Mit den Standardgrößen sind höchstens 2 Versuche zu erwarten; ein einzelner Lauf kann mehr brauchen. Die Schranke für die Zellen gilt immer: 4n für FKS und 1 + 2√2·n für das kompakte Verfahren mit c = 1 und a = √2.",

  "example.perfect-clrs.title": "FKS mit den Schlüsseln aus CLRS",
  "example.perfect-clrs.notice":
    "Vier Schlüssel teilen sich Bucket 7. Wie viele Zellen erhält er, und wie viele Sprünge führen zur 75?",
  "example.perfect-retry.title": "Verwerfen und neu ziehen",
  "example.perfect-retry.notice":
    "Die Funktionen werden zufällig gezogen. Was macht jede Stufe mit einer schlechten?",
  "example.perfect-fails.title": "Feste Funktion, ungünstige Schlüssel",
  "example.perfect-fails.notice":
    "Alle Schlüssel sind Vielfache von 9. Wohin schickt k mod 9 sie, und wie viele Zellen kostet das?",
  "example.perfect-compact.title": "Das kompakte Verfahren",
  "example.perfect-compact.notice":
    "Mehr Buckets, kleinere Blöcke. Zum Vergleich: Einstufig brauchen zehn Schlüssel 91 Zellen.",
  "example.perfect-pairs.title": "Geordnete Paare zählen",
  "example.perfect-pairs.notice":
    "Zählen Sie die geordneten Paare von Schlüsseln im selben Bucket. Sind es wenige genug?",
  "example.perfect-single.title": "Nur eine Stufe",
  "example.perfect-single.notice":
    "Bei 6·5 + 1 = 31 Zellen ist mindestens jede zweite Funktion kollisionsfrei. Zählen Sie die Versuche.",
  "example.perfect-words.title": "Reservierte Wörter",
  "example.perfect-words.notice":
    "Jedes Wort wird als eine große Zahl gelesen. Wie entscheidet die Tabelle, ob goto auf der Liste steht?",
  "example.perfect-seeds.title": "Versuche und Speicher bei 1.000 Seeds",
  "example.perfect-seeds.notice":
    "Vergleichen Sie die Mittelwerte mit 2 Versuchen und die größte Tabelle mit 1 + 2√2·n Zellen.",
  "example.perfect-million.title": "Eine Million Schlüssel",
  "example.perfect-million.notice":
    "Dieselbe Konstruktion ohne Animation. Wie viele Zellen kostet ein Schlüssel?",

  "warning.perfect.repeat": "**{key}** ist mehrfach angegeben. Wiederholte Schlüssel zählen einmal.",
  "warning.perfect.same-code":
    "Dieser Code ordnet **{first}** und **{second}** dieselbe Zahl {code} zu, sodass keine Funktion sie trennen könnte. Wörter werden stattdessen als UTF-8-Bytes gelesen.",
  "warning.perfect.word-shift":
    "**{first}** und **{second}** haben dieselbe Zahl {code}. Um sie zu trennen, wird zur Zahl jedes Wortes {shift} addiert.",
  "warning.perfect.unused": "„{name}“ hat bei diesem Verfahren und dieser Größe keine Wirkung.",
  "warning.perfect.first-fails":
    "Das feste h besteht seinen Test nicht: Die Summe ist {sum,}, die Schranke {limit}.",
  "warning.perfect.single-fails":
    "Das feste h ist auf den Schlüsseln nicht injektiv: {sum,} geordnete Paare kollidieren.",
  "warning.perfect.bucket-fails":
    "Die Funktion von Bucket {bucket} bildet zwei seiner Schlüssel auf dieselbe Zelle ab.",
  "warning.perfect.needless":
    "Bucket {bucket} hat weniger als zwei Schlüssel, daher bleibt seine Funktion ungenutzt.",
  "error.perfect.small-prime":
    "Die Primzahl {p} ist zu klein: Ab 0 gezählt reichen die Zahlen der Schlüssel bis {span}, und p muss größer sein. Leeren Sie das Feld, damit eine gewählt wird.",
  "error.perfect.prime-range":
    "Die Primzahl muss eine ganze Zahl von 2 bis 2^63 − 1 sein. Leeren Sie das Feld, damit eine gewählt wird.",
  "error.perfect.not-prime": "{p} ist keine Primzahl. Die nächste ist {next}.",
  "error.perfect.no-prime":
    "Keine von {tries} Primzahlen hat diese Schlüssel getrennt. Probieren Sie einen anderen Seed.",
  "error.perfect.same-bytes":
    "**{first}** und **{second}** unterscheiden sich nur in führenden Nullbytes und haben daher dieselbe Zahl.",
  "error.perfect.wide-keys":
    "Die Zahlen dieser Schlüssel liegen zu weit auseinander: Die Grenze liegt bei {bits} Bit.",
  "error.perfect.gave-up":
    "Keine von {tries} gezogenen Funktionen hat den Test bestanden. Bei dieser Größe bestehen ihn wenige oder keine: Erhöhen Sie die Größe oder ändern Sie den Seed.",
  "error.perfect.few-cells":
    "Für {keys,} Schlüssel braucht es ebenso viele Zellen, es gibt aber nur {cells,}.",
  "error.perfect.square":
    "Eine einzelne Stufe wächst quadratisch mit der Schlüsselzahl: {keys,} Schlüssel bräuchten {cells,} Zellen, die Grenze liegt bei {limit,}. Verwenden Sie zwei Stufen.",
  "error.perfect.cells":
    "{keys,} Schlüssel könnten dann {cells,} Zellen brauchen; die Grenze liegt bei {limit,}.",
  "error.perfect.functions":
    "Schreiben Sie einen Bucket, einen Doppelpunkt, dann a und b, wie in 2: 10 18; 7: 23 88.",
  "error.perfect.no-bucket": "Die Buckets sind von 0 bis {most} nummeriert.",
  "error.perfect.coefficient": "a und b müssen im Bereich von 0 bis p − 1 = {most} liegen.",
  "error.perfect.bucket-twice": "Bucket {bucket} ist doppelt angegeben.",
  "error.perfect.many-functions": "Höchstens {limit} Buckets können eine feste Funktion haben.",
  "error.perfect.many-seeds":
    "Eine Tabelle dieser Größe lässt sich für höchstens {most,} {most|Seed|Seeds} aufbauen.",
  "figure.cell": "Zelle",
  "practice.ask.bucket": "Der nächste Versuch ist h(k) = {function}. In welchen Bucket fällt **{key}**?",
  "practice.ask.cell": "Der nächste Versuch ist {function}. Welcher Wert ergibt sich für **{key}**?",
  "practice.ask.squares": "Wie groß ist **Σ|B|²** für diese Buckets?",
  "practice.ask.pairs": "Wie groß ist **C(h)** für diese Buckets?",
  "practice.ask.accepted": "Wird diese Funktion angenommen?",
  "practice.ask.cells": "Wie viele Zellen erhält Bucket **{bucket}**?",
  "practice.ask.reads": "Welchen Bucket liest die Suche nach **{key}** bei h(k) = {function}?",
  "practice.ask.compares":
    "Die Funktion ist hier {function}. Mit welcher Zelle des Arrays wird **{key}** verglichen?",
  "practice.hint.inside-out":
    "Setzen Sie {key} ein und rechnen Sie von innen nach außen: {working}. Der Wert liegt im Bereich 0 bis {top}.",
  "practice.hint.offset": "Addieren Sie den Funktionswert, {working}, zum Offset {offset}.",
  "practice.hint.squares": "Quadrieren Sie die Schlüsselzahl jedes Buckets und addieren Sie dann: {terms}.",
  "practice.hint.pairs": "Ein Bucket mit b Schlüsseln trägt b(b − 1) bei: {terms}.",
  "practice.hint.fks": "Vergleichen Sie Σ|B|² mit 4n für n = {n}.",
  "practice.hint.compact": "Vergleichen Sie C(h) mit 2cn(n − 1)/m für n = {n}.",
  "practice.hint.injective": "Teilen sich zwei Schlüssel eine Zelle?",
  "practice.hint.fks-cells": "Ein Bucket mit b Schlüsseln erhält b² Zellen, und hier ist b = {count}.",
  "practice.hint.compact-cells":
    "Ein Bucket mit b Schlüsseln erhält c·b(b − 1) + 1 Zellen, abgerundet. Hier ist b = {count} und c = {c}.",
  "practice.why.no-prime": "Zuerst muss mod {p} gerechnet werden.",
  "practice.why.not-squared": "Das ist die Zahl der Schlüssel. Quadrieren Sie zuerst jede Bucketgröße.",
  "practice.why.square-of-sum": "Das ist das Quadrat der Summe, nicht die Summe der Quadrate.",
  "practice.why.pairs-only": "Sie haben für einen Bucket mit b Schlüsseln b(b − 1) statt b² addiert.",
  "practice.why.squares-only": "Sie haben für einen Bucket mit b Schlüsseln b² statt b(b − 1) addiert.",
  "practice.why.ordered": "C(h) zählt geordnete Paare, also zählt jede Kollision doppelt.",
  "practice.why.fks-rule":
    "Kollisionen sind hier erlaubt. Entscheidend ist nur: Ist Σ|B|² = {sum} kleiner als 4n = {limit}?",
  "practice.why.compact-rule":
    "Kollisionen sind hier erlaubt. Entscheidend ist nur: Ist C(h) = {sum} höchstens {limit}?",
  "practice.why.too-tight":
    "Das wäre eine Zelle je Schlüssel. Mit mehr Zellen findet sich eine injektive Funktion schneller.",
  "practice.why.injective": "Jeder Schlüssel hat eine eigene Zelle, und leere Zellen schaden nicht.",
  "practice.why.clash": "{key} und {other} teilen sich eine Zelle, und hier ist keine Kollision erlaubt.",
  "practice.why.no-offset":
    "Das ist die Position innerhalb der Zellen des Buckets; diese beginnen bei {offset}.",
  "practice.why.offset-only": "Dort beginnen die Zellen des Buckets. Addieren Sie den Funktionswert.",
  "practice.why.function-value": "Für {key} ergibt die Funktion {working}.",
  "practice.why.offset": "Mit dem Offset ist das Zelle {offset} + {place} = {cell}.",
  "practice.why.sum-of-squares": "Σ|B|² = {terms} = {sum}.",
  "practice.why.sum-of-pairs": "C(h) = {terms} = {sum}.",
  "practice.why.fks-cells": "Seine {count} Schlüssel erhalten {count}² = {cells} Zellen.",
  "practice.why.compact-cells":
    "Für b = {count} Schlüssel ist b(b − 1) = {weight}, und ⌊{c} · {weight}⌋ + 1 = {cells}.",
  "exercise.topic.fks": "FKS-Hashing",
  "exercise.point.rejection": "Eine Funktion wird verworfen und neu gezogen.",
  "exercise.point.crowded": "Eine Funktion der ersten Stufe überfüllt einen Bucket.",
  "exercise.task.fks":
    "Konstruieren Sie eine FKS-Tabelle mit {size} Buckets für die n = {count} Schlüssel {keys}. Die erste Funktion wird angenommen, wenn Σ|B|² < 4n gilt. Ein Bucket B erhält |B|² Zellen und braucht ab zwei Schlüsseln eine injektive Funktion.",
  "exercise.task.fks-fixed": "Die erste Funktion ist h(k) = {hash}.",
  "exercise.task.fks-draws":
    "Eine gezogene Funktion hat die Form ((a·k + b) mod {p}) mod m, wobei m die Zahl der Buckets oder Zellen ist. Die Buckets kommen aufsteigend an die Reihe, und jeder Versuch nimmt das nächste (a, b) dieser Liste: {pairs}.",
  "exercise.task.show-fks":
    "Geben Sie jeden Versuch mit Ergebnis an, reihen Sie die Zellen der Buckets ab Zelle 0 aneinander und suchen Sie {key}.",
  "exercise.solution.accepted": "angenommen",
  "exercise.solution.rejected": "verworfen",
  "exercise.solution.cells": "Es gibt {space} Zellen; belegt sind diese: {cells}.",
  "exercise.solution.lookup":
    "Die Suche nach {key} liest Bucket {bucket} und findet den Schlüssel in Zelle {cell}.",
  ...terms,

  "exercise.premise.fks": "FKS-Hashing speichert diese {count} Schlüssel in zwei Stufen.",
  "practice.ask.crowd-cells":
    "Angenommen, **{crowd}** der {count} Schlüssel teilen einen Bucket, und sonst keine. Wie viele Zellen erhalten die Buckets zusammen?",
  "practice.hint.crowd-cells": "Ein Bucket mit b Schlüsseln erhält b² Zellen.",
  "practice.why.crowd-cells": "Sie erhalten {crowd}² + {rest}·1² = {result}.",
  "practice.why.one-cell-each":
    "Das ist eine Zelle je Schlüssel, aber ein Bucket erhält das Quadrat seiner Größe.",
  "practice.why.crowd-only": "Auch ein einzelner Schlüssel braucht eine Zelle.",
  "practice.why.all-squared": "Jeder Bucket wird für sich quadriert.",
  "practice.ask.why-squares": "Warum erhält ein Bucket mit b Schlüsseln gleich b² Zellen?",
  "practice.hint.why-squares":
    "Jedes Paar kollidiert mit Wahrscheinlichkeit höchstens 1/b². Wie viele Paare gibt es?",
  "practice.why.why-squares":
    "Es gibt weniger als b²/2 Paare, also ist mehr als die Hälfte der Funktionen kollisionsfrei.",
  "practice.choice.likely-free": "Die meisten Funktionen passen",
  "practice.choice.surely-free": "Jede Funktion passt",
  "practice.why.surely-free": "Eine Funktion kann trotzdem kollidieren und wird dann neu gezogen.",
  "practice.choice.room-to-grow": "Als Platz für neue Schlüssel",
  "practice.why.room-to-grow": "Die Schlüsselmenge steht fest.",
  "practice.ask.what-is-redrawn":
    "Zwei Schlüssel kollidieren in den Zellen eines Buckets. Welche Funktion wird neu gezogen?",
  "practice.hint.what-is-redrawn": "Welche Funktion hat sie in dieselbe Zelle geschickt?",
  "practice.why.what-is-redrawn":
    "Jeder Bucket hat eine eigene Funktion und eigene Zellen. Die anderen bleiben unberührt.",
  "practice.choice.that-bucket": "Die dieses Buckets",
  "practice.choice.first-level": "Die der ersten Stufe",
  "practice.why.first-level": "Diese darf kollidieren. Sie wird nur verworfen, wenn Σ|B|² zu groß ist.",
  "practice.choice.every-bucket": "Die aller Buckets",
  "practice.why.every-bucket": "Das würde Funktionen verwerfen, die passen.",
  "practice.ask.most-compared":
    "Eine Suche liest einen Bucket mit **{crowd}** Schlüsseln. Mit wie vielen vergleicht sie ihren höchstens?",
  "practice.hint.most-compared": "Wie findet sie die Zelle?",
  "practice.why.most-compared":
    "Die Funktion des Buckets nennt eine Zelle, und eine Zelle enthält höchstens einen Schlüssel.",
  "practice.why.no-walk": "Ein Bucket wird nicht wie eine Kette durchlaufen.",
  "practice.ask.crowd-pairs":
    "Angenommen, alle **{count}** Schlüssel fielen in einen Bucket. Wie viele Paare müsste seine Funktion trennen?",
  "practice.hint.crowd-pairs": "Jeder Schlüssel trifft jeden anderen, und zwar einmal.",
  "practice.why.crowd-pairs": "Es sind {count}·({count} − 1)/2 = {result}.",
  "practice.why.pairs-both-ways": "Das zählt jedes Paar doppelt.",
};
