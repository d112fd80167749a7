export const terms = {
  "term.chaining": "Verkettung",
  "term.chaining.forms": "Verkettung",
  "term.chaining.means":
    "Eine Hashtabelle, in der jeder Platz auf eine Liste aller Schlüssel zeigt, die dorthin geschickt werden.",
  "term.chain": "Kette",
  "term.chain.everyday": "Kette, Ketten",
  "term.chain.means":
    "Eine durch Zeiger verbundene Liste von Schlüsseln, der eine Suche von ihrem ersten Platz aus folgt.",
  "term.load": "Belegungsfaktor",
  "term.load.forms": "Belegungsfaktor, Belegungsfaktors, Belegungsfaktoren",
  "term.load.means":
    "Die Zahl der Schlüssel geteilt durch die Zahl der Plätze, geschrieben α. Bei 0,5 gibt es halb so viele Schlüssel wie Plätze.",
  "term.open-addressing": "offene Adressierung",
  "term.open-addressing.forms": "offene Adressierung, offenen Adressierung, offener Adressierung",
  "term.open-addressing.means":
    "Die Schlüssel liegen in der Tabelle selbst, höchstens einer je Platz. Ist sein Platz belegt, probiert ein Schlüssel andere.",
  "term.home-slot": "Heimatplatz",
  "term.home-slot.forms": "Heimatplatz, Heimatplatzes, Heimatplätze, Heimatplätzen",
  "term.home-slot.means":
    "Der Platz, den die Hashfunktion einem Schlüssel gibt. Dort beginnt sein Einfügen und die Suche nach ihm.",
  "term.probe": "Sondierung",
  "term.probe.forms": "Sondierung, Sondierungen",
  "term.probe.means":
    "Ein Blick auf einen Platz oder auf ein Glied einer Kette. Die Zahl der Sondierungen misst, was eine Operation kostet.",
  "term.linear-probing": "lineares Sondieren",
  "term.linear-probing.forms":
    "lineares Sondieren, lineare Sondieren, linearem Sondieren, linearen Sondieren, linearen Sondierens",
  "term.linear-probing.means":
    "Ist sein Platz belegt, geht ein Schlüssel in gleichen Schritten weiter, meist zum Nachbarplatz, bis einer frei ist.",
  "term.cluster": "Cluster",
  "term.cluster.forms": "Cluster, Clusters, Clustern",
  "term.cluster.means":
    "Eine lückenlose Folge von Plätzen, die nicht leer sind. Beim linearen Sondieren kosten lange Cluster Zeit und wachsen leicht weiter.",
  "term.tombstone": "Grabstein",
  "term.tombstone.forms": "Grabstein, Grabsteins, Grabsteine, Grabsteinen",
  "term.tombstone.means":
    "Die Marke †, die ein gelöschter Schlüssel auf seinem Platz hinterlässt. Eine Suche geht daran vorbei, zu den Schlüsseln dahinter.",
  "term.probe-sequence": "Sondierungsfolge",
  "term.probe-sequence.forms": "Sondierungsfolge, Sondierungsfolgen",
  "term.probe-sequence.means": "Die Plätze, die ein Schlüssel probiert, in genau dieser Reihenfolge.",
  "term.quadratic-probing": "quadratisches Sondieren",
  "term.quadratic-probing.forms":
    "quadratisches Sondieren, quadratische Sondieren, quadratischem Sondieren, quadratischen Sondieren, quadratischen Sondierens",
  "term.quadratic-probing.means":
    "Ist sein Platz belegt, probiert ein Schlüssel andere, deren Abstände wie die Quadratzahlen wachsen, etwa 1, 4, 9, …",
  "term.secondary-clustering": "sekundäre Clusterbildung",
  "term.secondary-clustering.forms":
    "sekundäre Clusterbildung, sekundären Clusterbildung, sekundärer Clusterbildung",
  "term.secondary-clustering.means":
    "Schlüssel mit demselben Heimatplatz probieren dieselben Plätze in derselben Reihenfolge und stauen sich daher.",
  "term.double-hashing": "doppeltes Hashing",
  "term.double-hashing.forms":
    "doppeltes Hashing, doppelte Hashing, doppeltem Hashing, doppelten Hashing, doppelten Hashings",
  "term.double-hashing.means":
    "Ist sein Platz belegt, geht ein Schlüssel mit eigener Schrittweite weiter, die ihm eine zweite Hashfunktion gibt.",
  "term.resizing": "Größenänderung",
  "term.resizing.forms": "Größenänderung, Größenänderungen",
  "term.resizing.means": "Man legt eine größere oder kleinere Tabelle an und bringt alle Schlüssel dorthin.",
  "term.rehashing": "Rehashing",
  "term.rehashing.forms": "Rehashing, Rehash, Rehashs, Rehashes",
  "term.rehashing.means":
    "Alle Schlüssel werden neu eingefügt, weil eine neue Größe oder eine neue Hashfunktion ändert, wohin sie gehören.",
  "term.amortised": "amortisiert",
  "term.amortised.forms": "amortisiert, amortisierte, amortisierten, amortisierter",
  "term.amortised.means":
    "Die Gesamtkosten einer Folge von Operationen, gleichmäßig auf alle verteilt. Eine seltene teure fällt dann kaum ins Gewicht.",
  "term.cuckoo-hashing": "Kuckucks-Hashing",
  "term.cuckoo-hashing.forms": "Kuckucks-Hashing, Kuckucks-Hashings",
  "term.cuckoo-hashing.means":
    "Zwei Hashfunktionen geben jedem Schlüssel zwei Plätze, und auf einem davon liegt er. Ein neuer Schlüssel kann einen alten auf dessen anderen Platz verdrängen.",
  "term.eviction": "Verdrängung",
  "term.eviction.forms": "Verdrängung, Verdrängungen",
  "term.eviction.everyday": "verdrängen, verdrängt, verdrängte, verdrängten, verdrängter",
  "term.eviction.means":
    "Ein Schlüssel muss seinen Platz für einen anderen räumen. Beim Kuckucks-Hashing geht er dann auf seinen anderen Platz.",
};
