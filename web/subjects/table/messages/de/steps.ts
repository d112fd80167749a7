export const steps = {
  "table.size": "Eine Tabelle mit {size,} {size|Platz|Plätzen}.",
  "table.initial": "Am Anfang {keys|ist|sind} {keys,} Schlüssel gespeichert.",
  "table.start": "Drücken Sie **Start** oder gehen Sie mit den Pfeiltasten schrittweise vor.",
  "table.no-operations": "Fügen Sie Schlüssel ein, um zu beginnen.",
  "table.next": "Weiter mit Platz {next}.",
  "table.value": "Der Wert ist **{value}**.",

  "step.any.hash.insert":
    "**{key}** soll eingefügt werden. Die Hashfunktion liefert den Heimatplatz **{slot}**.",
  "step.any.hash.search": "**{key}** wird gesucht. Die Hashfunktion liefert den Heimatplatz **{slot}**.",
  "step.any.hash.delete": "**{key}** soll gelöscht werden. Die Suche beginnt auf dem Heimatplatz **{slot}**.",
  "step.any.other": "Sondierung {probe}: Auf Platz {slot} steht **{other}**, nicht {key}.",
  "step.any.tombstone":
    "Sondierung {probe}: Auf Platz {slot} steht ein **Grabstein**, also kann {key} noch dahinter liegen.",
  "step.any.empty": "Sondierung {probe}: Platz {slot} ist **leer**, also ist {key} nicht in der Tabelle.",
  "step.any.empty.insert":
    "Sondierung {probe}: Platz {slot} ist **leer**, also ist {key} noch nicht in der Tabelle.",
  "step.any.match.insert":
    "Sondierung {probe}: Auf Platz {slot} steht bereits **{key}**, also ändert sich nichts.",
  "step.any.match.replace":
    "Sondierung {probe}: Platz {slot} enthält **{key}** schon, also wird nur der Wert ersetzt.",
  "step.any.match": "Sondierung {probe}: Treffer, **{key}** steht auf Platz {slot}.",
  "step.any.place": "**{key}** kommt nach {probes,} {probes|Sondierung|Sondierungen} auf Platz **{slot}**.",
  "step.any.reuse": "**{key}** überschreibt auf Platz **{slot}** den ersten Grabstein auf dem Weg.",
  "step.any.bury":
    "**{key}** wird gelöscht. Ein Grabstein markiert Platz {slot}, damit spätere Suchen dort nicht abbrechen.",
  "step.any.give-up":
    "Nach {tries,} {tries|Sondierung|Sondierungen} bricht die Suche ab: **{key}** ist nicht in der Tabelle.",
  "step.any.full": "**{key} kann nicht eingefügt werden:** Die Tabelle ist voll.",
  "step.any.stuck":
    "**{key} kann nicht eingefügt werden:** Die Sondierungsfolge erreicht nur {reached|Platz|die Plätze} {cycle}, und dort ist nichts verfügbar.",
  "step.any.lost":
    "Die Suche nach **{key}** endet hier erfolglos, obwohl der Schlüssel auf Platz {stored} liegt: **Er ist verloren**.",

  "step.any.tombstone.stop":
    "Sondierung {probe}: Auf Platz {slot} steht ein **Grabstein**, also wird nicht weitergesucht.",
  "step.any.remove": "**{key}** wird gelöscht, und Platz {slot} ist wieder leer.",
  "step.any.remove.unmarked":
    "**{key}** wird gelöscht, und Platz {slot} wird einfach geleert. Eine Suche endet dort.",
  "step.any.lift":
    "Eine Suche nach **{key}** könnte jetzt an der Lücke enden, daher wird der Schlüssel entnommen und neu eingefügt.",
  "step.any.hash.mend": "Der Heimatplatz von **{key}** ist **{slot}**.",
  "step.any.other.mend": "Auf Platz {slot} steht {other}.",
  "step.any.tombstone.mend": "Auf Platz {slot} steht ein Grabstein.",
  "step.any.empty.mend": "Platz {slot} ist **leer**.",
  "step.any.match.mend": "Auf Platz {slot} steht bereits {key}, also entfällt das zweite Exemplar.",
  "step.any.refile": "**{key}** zieht auf Platz **{slot}**, näher an den Heimatplatz.",
  "step.any.stay": "**{key}** kehrt auf den alten Platz {slot} zurück.",
  "step.any.cluster-end": "Platz {slot} ist leer, also endet der Cluster hier.",

  "step.any.grow":
    "Mit {keys,} {keys|Schlüssel|Schlüsseln} auf {slots,} {slots|Platz|Plätzen} läge der Belegungsfaktor über {bound}, also **wächst** die Tabelle zuerst.",
  "step.any.grow.after":
    "Mit {keys,} {keys|Schlüssel|Schlüsseln} auf {slots,} {slots|Platz|Plätzen} liegt der Belegungsfaktor über {bound}, also **wächst** die Tabelle jetzt.",
  "step.any.shrink":
    "Mit {keys,} {keys|Schlüssel|Schlüsseln} auf {slots,} {slots|Platz|Plätzen} liegt der Belegungsfaktor unter {bound}, also **schrumpft** die Tabelle.",
  "step.any.sieve":
    "Gesucht ist eine Primzahl ab {from,}. Dazu wird der Bereich {root}³ = {first,} bis {nextRoot}³ = {last,} mit jedem j von 2 bis {lastDivisor} **gesiebt**.",
  "step.any.sieve.again":
    "Von {from,} bis {first,} bleibt keine Zahl übrig, also wird **weitergesiebt**: {root}³ = {first,} bis {nextRoot}³ = {last,}, mit jedem j von 2 bis {lastDivisor}.",
  "step.any.strike":
    "Die Vielfachen von **{divisor}** werden gestrichen: {struck,} {struck|Zahl|Zahlen}, die noch kein kleineres j gestrichen hat.",
  "step.any.prime":
    "Kein weiteres j streicht etwas Neues. Die erste verbliebene Zahl ab {from,} ist die Primzahl **{prime,}**.",
  "step.any.new-table":
    "Eine neue Tabelle mit **{size,} {size|Platz|Plätzen}**. Jeder Schlüssel muss neu gehasht werden.",
  "step.any.redraw":
    "Eine neue Tabelle mit **{size,} {size|Platz|Plätzen}** und neu gezogener Hashfunktion. Jeder Schlüssel muss umziehen.",
  "step.any.move": "**{key}** zieht von Platz {from} auf Platz **{slot}** der neuen Tabelle.",
  "step.any.merge": "{key} war doppelt gespeichert; die neue Tabelle behält ein Exemplar.",
  "step.any.rebuilt": "{keys,} Schlüssel {keys|ist|sind} umgezogen, und die alte Tabelle wird freigegeben.",
  "step.any.no-resize":
    "Eine Tabelle mit {newSize,} {newSize|Platz|Plätzen} konnte nicht alle Schlüssel unterbringen, also **bleibt die alte**.",

  "step.chaining.larger":
    "Sondierung {probe}: **{other}** kommt nach {key}, also ist {key} nicht in dieser sortierten Kette.",
  "step.chaining.null":
    "Sondierung {probe}: Der **Nullzeiger** beendet die Kette, also ist {key} nicht in der Tabelle.",
  "step.chaining.prepend": "**{key}** ist noch nicht in der Kette und wird vorn eingehängt.",
  "step.chaining.in-order": "**{key}** wird vor {other} eingehängt; so bleibt die Kette sortiert.",
  "step.chaining.other":
    "Sondierung {probe}: In der Kette von Platz {slot} steht hier **{other}**, nicht {key}.",
  "step.chaining.match": "Sondierung {probe}: Treffer, **{key}** steht in der Kette von Platz {slot}.",
  "step.chaining.match.insert":
    "Sondierung {probe}: Die Kette enthält **{key}** bereits, also ändert sich nichts.",
  "step.chaining.match.replace":
    "Sondierung {probe}: Die Kette enthält **{key}** schon, also wird nur der Wert ersetzt.",
  "step.chaining.first": "Die Kette von Platz {slot} ist noch leer; **{key}** wird ihr erstes Element.",
  "step.chaining.append": "**{key}** ist noch nicht in der Kette und wird hinter {other} angehängt.",
  "step.chaining.no-chain": "Die Kette von Platz {slot} ist leer, also ist **{key}** nicht in der Tabelle.",
  "step.chaining.chain-end":
    "Die Kette von Platz {slot} endet hier, also ist **{key}** nicht in der Tabelle.",
  "step.chaining.unlink": "**{key}** wird aus der Kette ausgehängt und hinterlässt keine Spur.",

  "code.any.insert": `je sondiertem Platz j @hash
  falls T[j] = k: vorhanden @match
  falls T[j] leer: @empty
    T[j] ← k; eingefügt @place
  sonst: weiter @other
gescheitert @full @stuck`,
  "code.any.insert.tombstones": `je sondiertem Platz j @hash
  falls T[j] = k: vorhanden @match
  falls T[j] = †: merke ersten † @tombstone
  falls T[j] leer: Schleifenende @empty
  sonst: weiter @other
falls † gemerkt: k dorthin @reuse
sonst falls T[j] leer: T[j] ← k @place
sonst: gescheitert @full @stuck`,
  "code.any.search": `je sondiertem Platz j @hash
  falls T[j] = k: gefunden @match
  falls T[j] leer: fehlt @empty
  falls T[j] = †: weiter @tombstone
  sonst: weiter @other
fehlt @give-up`,
  "code.any.delete": `je sondiertem Platz j @hash
  falls T[j] = k: @match
    T[j] ← †; gelöscht @bury
  falls T[j] leer: fehlt @empty
  falls T[j] = †: weiter @tombstone
  sonst: weiter @other
fehlt @give-up`,
  "code.any.delete.empty": `je sondiertem Platz j @hash
  falls T[j] = k: @match
    T[j] ← leer; gelöscht @remove
  falls T[j] leer: fehlt @empty
  falls T[j] = †: weiter @tombstone
  sonst: weiter @other
fehlt @give-up`,

  "code.any.insert.tombstones.first": `je sondiertem Platz j @hash
  falls T[j] = k: vorhanden @match
  falls T[j] leer oder †: @empty @tombstone
    T[j] ← k; eingefügt @place @reuse
  sonst: weiter @other
gescheitert @full @stuck`,
  "code.any.insert.tombstones.never": `je sondiertem Platz j @hash
  falls T[j] = k: vorhanden @match
  falls T[j] = †: weiter @tombstone
  falls T[j] leer: @empty
    T[j] ← k; eingefügt @place
  sonst: weiter @other
gescheitert @full @stuck`,
  "code.any.delete.reinsert": `je sondiertem Platz j @hash
  falls T[j] = k: @match
    T[j] ← leer @remove
    füge den Rest des Clusters neu ein; gelöscht @cluster-end
  falls T[j] leer: fehlt @empty
  falls T[j] = †: weiter @tombstone
  sonst: weiter @other
fehlt @give-up`,
  "code.any.mend": `für jeden Schlüssel x hinter der Lücke
  entnimm x @lift
  j ← h(x) @hash
  sondiere bis zu einem leeren Platz @other @tombstone @empty @match
  lege x dort ab @refile @stay
bis ein Platz leer ist @cluster-end`,
  "code.any.resize": `falls Belegungsfaktor außerhalb der Grenzen: @grow @shrink
  m ← neue Größe @sieve @strike @prime
  T′ ← leere Tabelle mit m Plätzen @new-table @redraw @no-resize
  für jeden Schlüssel x, Platz für Platz
    füge x in T′ ein @move @merge
  T ← T′ @rebuilt`,

  "code.chaining.insert.head": `j ← h(k) @hash
für jeden Schlüssel x in der Kette T[j] @null
  falls x = k: vorhanden @match
  sonst: weiter @other
hänge k am Anfang der Kette ein @first @prepend`,
  "code.chaining.insert.sorted": `j ← h(k) @hash
für jeden Schlüssel x in der Kette T[j] @null
  falls x = k: vorhanden @match
  falls x > k: verlasse die Schleife @larger
  sonst: weiter @other
hänge k hier ein @first @append @in-order`,
  "code.chaining.search.sorted": `j ← h(k) @hash
für jeden Schlüssel x in der Kette T[j]
  falls x = k: gefunden @match
  falls x > k: fehlt @larger
  sonst: weiter @other
fehlt @no-chain @chain-end @null`,
  "code.chaining.delete.sorted": `j ← h(k) @hash
für jeden Schlüssel x in der Kette T[j]
  falls x = k: hänge x aus; gelöscht @match @unlink
  falls x > k: fehlt @larger
  sonst: weiter @other
fehlt @no-chain @chain-end @null`,
  "code.chaining.insert": `j ← h(k) @hash
für jeden Schlüssel x in der Kette T[j] @null
  falls x = k: vorhanden @match
  sonst: weiter @other
hänge k am Ende der Kette an @first @append`,
  "code.chaining.search": `j ← h(k) @hash
für jeden Schlüssel x in der Kette T[j]
  falls x = k: gefunden @match
  sonst: weiter @other
fehlt @no-chain @chain-end @null`,
  "code.chaining.delete": `j ← h(k) @hash
für jeden Schlüssel x in der Kette T[j]
  falls x = k: @match
    hänge x aus; gelöscht @unlink
  sonst: weiter @other
fehlt @no-chain @chain-end @null`,
};
