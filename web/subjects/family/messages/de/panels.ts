export const theorems = {
  "panel.label": "Anzeige",
  "panel.verdict": "Ergebnis",
  "panel.why": "Beweis",
  "panel.theorems": "Sätze",
  "panel.bound": "Mindestgröße",
  "panel.independence": "Unabhängigkeit",

  "why.other":
    "Der Abzählbeweis gilt für Carter–Wegman, ((ax + b) mod p) mod m, mit p bis {limit,}. Die Klasse hier hat eine andere Form.",
  "why.offer": "Für Carter–Wegman zeigen",
  "why.holds": "Die Abzählung geht für dieses Paar auf.",
  "why.breaks": "Der Beweis scheitert.",
  "why.within":
    "Die Schlüssel **{x}** und **{y}** kollidieren unter **{collisions,} von {count,}** Funktionen; erlaubt sind |H|/m = {share}.",
  "why.over":
    "Die Schlüssel **{x}** und **{y}** kollidieren unter **{collisions,} von {count,}** Funktionen; erlaubt sind nur |H|/m = {share}.",
  "why.flaw.congruent":
    "Die Schlüssel sind kongruent mod {p}, also gilt r = s unter jeder Funktion. Der Satz verlangt Schlüssel, die mod p verschieden sind.",
  "why.flaw.factor":
    "{p} ist nicht prim und hat mit der Differenz der Schlüssel den Teiler {factor} gemeinsam, also ist r − s immer ein Vielfaches von {factor}.",
  "why.flaw.composite":
    "{p} ist nicht prim: Probieren Sie zwei Schlüssel, deren Differenz einen Teiler mit dieser Zahl gemeinsam hat.",
  "why.flaw.zero":
    "Für a ≡ 0 ist eine Funktion konstant: Sie landet auf der Diagonale, wo jede Zelle eine Kollision ist.",
  "why.flaw.no-b":
    "Ohne b gibt es zu wenige Funktionen, um das Gitter zu füllen, und nichts hält sie von den umrahmten Zellen fern.",
  "why.flaw.ranges": "Der Beweis braucht jedes a von 1 bis p − 1 genau einmal mit jedem b von 0 bis p − 1.",
  "why.axes": "Zeile r = (a·{x} + b) mod {p}, Spalte s = (a·{y} + b)\u00a0mod\u00a0{p}",
  "why.picture": "Das Gitter der Zellen (r, s) modulo {p}. Funktionen mit Kollision je Zeile: {rows}.",
  "why.legend":
    "Ein Name oder Punkt ist eine Funktion; eine Zahl in Klammern oder ein großer Punkt steht für mehrere. Rechts: die Kollisionen je Zeile, ▲ bei zu vielen.",
  "why.corner": "Gezeigt sind die ersten {shown} von {p,} Zeilen und Spalten; gezählt wurden alle.",
  "why.step.cells": "Zellen",
  "why.step.frames": "Rahmen",
  "why.step.rows": "Zeilen",
  "why.step.sum": "Summe",
  "why.cell":
    "Vor dem letzten „mod {m}“ bildet eine Funktion den Schlüssel {x} auf ein r und den Schlüssel {y} auf ein s ab. Sie kommt in die Zelle **(r, s)**.",
  "why.once":
    "Die Differenz der Schlüssel ist mod {p} invertierbar, also bestimmen r und s die Funktion: **genau eine je Zelle außerhalb der Diagonale**.",
  "why.uneven":
    "Nicht eine Funktion je Zelle: **{onDiagonal,}** {onDiagonal|liegt|liegen} auf der Diagonale; außerhalb {empty|ist|sind} **{empty,}** {empty|Zelle|Zellen} leer, **{shared,}** {shared|enthält|enthalten} mehrere.",
  "why.marked":
    "Die Schlüssel kollidieren genau dann, wenn r\u00a0≡\u00a0s (mod\u00a0{m}) gilt: die **umrahmten Zellen**.",
  "why.row":
    "Eine Zeile hat höchstens ⌈p/m⌉ umrahmte Zellen, und eine davon liegt auf der leeren Diagonale. Es bleiben höchstens **⌈p/m⌉\u00a0−\u00a01\u00a0=\u00a0{rowBound}**.",
  "why.rows-over":
    "Der Beweis erlaubt je Zeile ⌈p/m⌉\u00a0−\u00a01\u00a0=\u00a0{rowBound} {rowBound|Funktion|Funktionen} mit Kollision. **{rowsOver,} von {p,}** Zeilen {rowsOver|hat|haben} mehr.",
  "why.sum":
    "Summe über die {p,} Zeilen: **{collisions,}** ≤ {p,}·{rowBound} = {gridBound,} ≤ p(p − 1)/m = **{share}**.",

  "theorems.keys": "Schlüsselmenge S",
  "theorems.key": "Schlüssel x",
  "theorems.all-hold": "Alle {all} Ungleichungen gelten hier.",
  "theorems.some-fail": "{failing} von {all} Ungleichungen {failing|ist|sind} verletzt.",
  "theorems.stored":
    "S hat **n\u00a0=\u00a0{n,}** Schlüssel für **m\u00a0=\u00a0{size,}** {size|Platz|Plätze}, und **x\u00a0=\u00a0{key}** liegt in S.",
  "theorems.absent":
    "S hat **n\u00a0=\u00a0{n,}** Schlüssel für **m\u00a0=\u00a0{size,}** {size|Platz|Plätze}, und **x\u00a0=\u00a0{key}** liegt nicht in S.",
  "theorems.universal":
    "Exakt, über {count,} {count|Funktion|Funktionen}. Die Klasse ist universell; ihr kleinstes c ist {c}.",
  "theorems.not-universal":
    "Exakt, über {count,} {count|Funktion|Funktionen}. Die Klasse ist nicht universell, daher sind nur die letzten drei garantiert; ihr kleinstes c ist {c}.",
  "theorems.delta": "Schlüssel aus S, die mit x kollidieren",
  "theorems.delta.axis": "δ(x, S, h)",
  "theorems.ordered": "Kollidierende geordnete Paare (Schranke mit c)",
  "theorems.ordered.axis": "C(h)",
  "theorems.squares": "Summe der quadrierten Bucketgrößen",
  "theorems.squares.axis": "Σ|Bᵢ|²",
  "theorems.functions": "Funktionen",
  "theorems.bar": "{range}: {functions,} {functions|Funktion|Funktionen}.",
  "theorems.mean": "Mittel {value}",
  "theorems.bound": "Schranke {value}",
  "theorems.markov": "2 × Schranke",
  "theorems.within": "Höchstens {markov} bei **{within,} von {count,}**.",
  "theorems.markov-note":
    "Hält das Mittel die Schranke ein, liefert nach Markow mindestens die Hälfte der Funktionen höchstens das Doppelte.",
  "theorems.here": "Wert und Schranke",
  "theorems.column.claim": "Ungleichung",
  "theorems.column.exact": "Exakter Wert",
  "theorems.column.bound": "Schranke",
  "theorems.column.status": "Hier",
  "theorems.claim.stored": "E[δ(x, S, h)] ≤ (n − 1)/m",
  "theorems.words.stored": "Kollisionen eines Schlüssels aus S",
  "theorems.claim.absent": "E[δ(x, S, h)] ≤ n/m",
  "theorems.words.absent": "Kollisionen eines Schlüssels außerhalb von S",
  "theorems.claim.pairs": "E[Σ |Bᵢ|(|Bᵢ| − 1)/2] ≤ n(n − 1)/2m",
  "theorems.words.pairs": "Paare im selben Bucket",
  "theorems.claim.squares": "E[Σ|Bᵢ|²] ≤ n(n − 1)/m + n",
  "theorems.words.squares": "Speicherbedarf der zweiten Stufe",
  "theorems.claim.injective": "Pr[h ist injektiv auf S] ≥ 1 − n(n − 1)/2m",
  "theorems.words.injective": "Gar keine Kollision",
  "theorems.claim.linear": "Pr[Σ|Bᵢ|² < 4n] > 1/2",
  "theorems.words.linear": "Den meisten Funktionen genügt linearer Speicher",
  "theorems.claim.ordered": "E[C] ≤ cn(n − 1)/m",
  "theorems.words.ordered": "Geordnete Paare, mit dem kleinsten c der Klasse",
  "theorems.claim.markov": "Pr[C ≥ 2·E[C]] ≤ 1/2",
  "theorems.words.markov": "Markow-Ungleichung für t = 2",
  "theorems.claim.half": "Pr[C ≤ 2cn(n − 1)/m] ≥ 1/2",
  "theorems.words.half": "Mindestens die Hälfte der Funktionen ist gut",
  "theorems.status.holds": "gilt",
  "theorems.status.fails": "verletzt",
  "theorems.status.unmet": "Voraussetzung nicht erfüllt",
  "theorems.needs.universal": "Nur für eine universelle Klasse garantiert",
  "theorems.needs.room": "Nur für n ≤ m garantiert",
  "theorems.needs.positive": "Nur für E[C] > 0 garantiert",

  "bound.none": "Keine Schranke.",
  "bound.one-slot":
    "Bei einem Platz steht log₂ 1 = 0 im Nenner, und schon eine einzige Funktion ist auf jedem Universum universell.",
  "bound.met": "Groß genug.",
  "bound.missed": "Zu klein, um universell zu sein.",
  "bound.statement":
    "Eine universelle Klasse braucht mindestens m·⌊(log₂|U| − 1)/log₂ m⌋ = {size,}·{t} = **{least,}** Funktionen, und diese hat **{count,}**.",
  "bound.only-sharp":
    "Mit **{count,}** {count|Funktion|Funktionen} erfüllt sie die übliche Schranke m·⌊(log₂|U| − 1)/log₂ m⌋ = {least,}, aber nicht die schärfere **{sharp,}**.",
  "bound.sharp":
    "Eine universelle Klasse braucht mindestens **{sharp,}** Funktionen, und diese hat **{count,}**.",
  "bound.sharper":
    "Schlüssel sind unteilbar; rundet man jede Bucketgröße auf, gewinnt man eine Runde, und die Schranke steigt auf {sharp,}.",
  "bound.no-rounds":
    "Gibt es nicht mehr Schlüssel als Plätze, kann eine Funktion alle trennen, also hat der Beweis keine Runden.",
  "bound.universal": "Diese Klasse ist universell.",
  "bound.not-enough": "Größe allein genügt nicht: Diese Klasse ist nicht universell.",
  "bound.universe": "Das Universum",
  "bound.dropped": "Ausgeschieden",
  "bound.buckets": "Plätze unter Funktion {round}: {label}",
  "bound.picture": "Noch im Spiel: {keys}.",
  "bound.caption": "Runde {round} von {rounds}",
  "bound.start":
    "Am Anfang stehen alle **{keys,}** Schlüssel. Gesucht sind zwei, die Funktion für Funktion kollidieren.",
  "bound.hash": "Funktion {round}, **{label}**, verteilt die {keys,} Schlüssel auf {size,} Plätze.",
  "bound.keep":
    "Der größte Bucket bleibt: **{kept,}** Schlüssel. Keine Funktion hätte weniger als {promised,} übrig gelassen.",
  "bound.end":
    "Die Schlüssel **{x}** und **{y}** kollidierten in {round} {round|Runde|Runden}. Universalität erlaubt |H|/{size,} Kollisionen, verlangt also **|H| ≥ {size,}·{round} = {least,}**.",
  "bound.exhausted":
    "Keine Funktion ist mehr übrig: Die Schlüssel **{x}** und **{y}** kollidieren unter jeder, also ist die Klasse nicht universell.",

  "example.why-proof.title": "Der Abzählbeweis",
  "example.why-proof.notice":
    "Jede Funktion bekommt eine Zelle im Gitter. Wie viele davon können Kollisionen sein?",
  "example.why-zero.title": "Der Beweis mit a = 0",
  "example.why-zero.notice": "Achten Sie darauf, wo die fünf konstanten Funktionen landen.",
  "example.why-composite.title": "Der Beweis ohne Primzahl",
  "example.why-composite.notice":
    "Die Differenz der Schlüssel 0 und 3 teilt 6. Welche Zellen erreichen die 30 Funktionen?",
  "example.why-large.title": "Der Beweis mit p = 37",
  "example.why-large.notice": "Jeder Punkt ist eine Funktion. Achten Sie auf das Muster der Kollisionen.",
  "example.theorems-keys.title": "Die Sätze für acht Schlüssel",
  "example.theorems-keys.notice":
    "Beschränkt ist nur das Mittel: Manche Funktionen liefern mehr als das Doppelte der Schranke.",
  "example.theorems-injective.title": "Genug Plätze: keine Kollision",
  "example.theorems-injective.notice":
    "Vier Schlüssel auf 4·3 + 1 = 13 Plätzen: Mehr als die Hälfte der Funktionen hat C(h) = 0.",
  "example.theorems-broken.title": "Die Sätze ohne Universalität",
  "example.theorems-broken.notice":
    "Für p = 16 liegen diese vier Schlüssel unter jeder Funktion im selben Bucket.",
  "example.bound-proof.title": "Das schrumpfende Universum",
  "example.bound-proof.notice":
    "Bei zwei Plätzen kann eine Funktion die bisher stets kollidierenden Schlüssel bestenfalls halbieren.",
  "example.bound-bits.title": "Je ein Bit",
  "example.bound-bits.notice":
    "Jede der vier Funktionen liest ein Bit. Wie lange bleiben zwei Schlüssel beisammen?",

  "error.theorems.no-keys": "S braucht mindestens einen Schlüssel aus dem Universum.",
  "error.theorems.not-one-key": "x ist ein einzelner Schlüssel aus dem Universum, ob in S oder nicht.",
};
