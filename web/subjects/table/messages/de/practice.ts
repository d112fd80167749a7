export const practice = {
  "practice.choice.tombstone": "Ein Grabstein",
  "practice.choice.empty": "Ein leerer Platz",
  "practice.none.address": "Kein Platz",
  "practice.none.next": "Hier aufhören",
  "practice.none.after": "Kein Schlüssel",
  "practice.none.evicts": "Kein Schlüssel",
  "practice.none.shifts": "Kein Schlüssel",
  "practice.ask.home": "Welchen Heimatplatz hat **{key}**?",
  "practice.ask.address": "Hat **{key}** einen Platz, und wenn ja, welchen?",
  "practice.ask.next": "Wird für **{key}** nach Platz {last} weiter sondiert, und wenn ja, wo?",
  "practice.ask.land": "Auf welchem Platz landet **{key}**?",
  "practice.ask.keeps": "Welcher Schlüssel erhält Platz {slot}: **{key}** oder **{other}**?",
  "practice.ask.aside":
    "Brents Verfahren prüft **{other}** auf Platz {slot}. Wohin würde dieser Schlüssel ausweichen?",
  "practice.ask.leaves": "Was bleibt auf Platz {slot} zurück, wenn **{key}** gelöscht ist?",
  "practice.ask.shifts": "Rückt ein Schlüssel in die Lücke auf Platz {slot}, und wenn ja, welcher?",
  "practice.ask.refile":
    "**{key}** wird entnommen und neu eingefügt. Auf welchem Platz landet der Schlüssel?",
  "practice.ask.after": "Steht danach ein Schlüssel direkt vor **{key}** in der Kette, und wenn ja, welcher?",
  "practice.ask.probes":
    "Wie viele Sondierungen kostet die Suche nach **{key}** in der Kette von Platz {slot}?",
  "practice.ask.grows":
    "Der Belegungsfaktor darf {bound} nicht überschreiten. Wächst die Tabelle, bevor **{key}** eingefügt wird?",
  "practice.ask.grows-after":
    "Die Tabelle wächst, sobald der Belegungsfaktor über {bound} liegt. Wächst sie, nachdem **{key}** eingefügt ist?",
  "practice.ask.new-size": "Die neue Größe ist {formula}. Wie viele Plätze sind das?",
  "practice.ask.new-size-again":
    "Die Größe wird so oft auf {formula} gesetzt, bis die Schlüssel passen. Wie viele Plätze sind das?",
  "practice.ask.move": "Welchen Platz der neuen Tabelle belegt **{key}** jetzt?",
  "practice.ask.evicts": "Verdrängt **{key}** einen Schlüssel, und wenn ja, welchen?",
  "practice.ask.nests": "Auf welchen Platz kommt **{key}**?",
  "practice.ask.goes": "**{key}** wurde verdrängt. Auf welchen Platz kommt der Schlüssel?",
  "practice.ask.first-look": "Wo wird **{key}** zuerst gesucht?",
  "practice.ask.second-look": "**{key}** ist nicht dort. Wo wird als Nächstes gesucht?",
  "practice.hint.working":
    "Beginnen Sie mit {function}({of}) = {working}. Die Plätze reichen von {first} bis {top}.",
  "practice.hint.value":
    "Beginnen Sie mit dem Wert von {function} für {of}. Die Plätze reichen von {first} bis {top}.",
  "practice.hint.try":
    "Berechnen Sie {formula} für h = {home} und i = {i}, also {working}, und zählen Sie zyklisch im Bereich {first} bis {top}.",
  "practice.hint.link": "Eine Kette folgt ihren Verweisen. Lesen Sie den Verweis unter Platz {last}.",
  "practice.hint.stop":
    "Eine Suche geht nur weiter, solange ihr Schlüssel noch kommen kann. Sehen Sie sich Platz {last} an: Kann {key} dahinter stehen?",
  "practice.hint.land":
    "Die Sondierungsfolge von {key} war {path}. Achten Sie auf ihre Grabsteine und auf die Regel für deren Wiederverwendung.",
  "practice.hint.brent":
    "Die Sondierungsfolge von {key} war {path}. Ein gespeicherter Schlüssel weicht nur aus, wenn sein eigener nächster Platz frei ist.",
  "practice.hint.highest": "Suchen Sie von {top} abwärts einen freien Platz.",
  "practice.hint.aside": "Gehen Sie in der Sondierungsfolge von {other} einen Schritt weiter.",
  "practice.hint.keeps":
    "Zählen Sie für beide Schlüssel, wie weit Platz {slot} vom Heimatplatz entfernt ist.",
  "practice.hint.leaves": "Wie werden die Schlüssel dahinter noch gefunden?",
  "practice.hint.shifts": "Steht der Schlüssel hinter der Lücke auf seinem Heimatplatz?",
  "practice.hint.after": "Wird ein neuer Schlüssel vorn, hinten oder sortiert in die Kette eingefügt?",
  "practice.hint.probes":
    "Durchlaufen Sie die Kette von Platz {slot} von vorn. Zählen Sie jeden Vergleich mit {key} und gegebenenfalls den Nullzeiger.",
  "practice.hint.grows": "Zählen Sie die Schlüssel samt dem neuen und teilen Sie durch die {slots} Plätze.",
  "practice.hint.new-size":
    "Setzen Sie m = {old} in die Formel ein: {working}. Wiederholen Sie das, falls die Schlüssel noch nicht passen.",
  "practice.why.old-size": "Das ist der Hashwert für die alte Größe {old}. Jetzt ist m = {size}.",
  "practice.why.negative": "Ein Rest ist hier nie negativ: Addieren Sie {size}.",
  "practice.why.sign-dropped":
    "Das ist der Rest ohne das Minuszeichen. Addieren Sie {size}, bis der Wert nicht mehr negativ ist.",
  "practice.why.quotient": "Das ist der Quotient aus {value} und {size}; mod ist der Rest.",
  "practice.why.plain-mod": "Das ist {key} mod {size}, aber diese Tabelle hat eine andere Hashfunktion.",
  "practice.why.skipped":
    "Dieser Platz kommt in der Sondierungsfolge später. Auch ein belegter Platz wird geprüft.",
  "practice.why.never-reduced": "Bei direkter Adressierung wird kein Rest gebildet.",
  "practice.why.no-such-slot": "Die Tabelle endet bei Platz {top}.",
  "practice.why.inside": "Der Wert von {key} liegt im Bereich {first} bis {top}.",
  "practice.why.tombstone":
    "Platz {last} ist nicht leer, dort steht ein Grabstein: {key} könnte weiter hinten stehen.",
  "practice.why.table-end":
    "Am Tabellenrand endet die Sondierungsfolge nicht: Sie läuft am anderen Ende weiter.",
  "practice.why.from-last":
    "Sie haben den Abstand für i = {i} zum letzten Platz {last} addiert. Er zählt aber ab dem Heimatplatz {home}.",
  "practice.why.step-as-slot": "Das ist h₂({key}), also die Schrittweite und kein Platz.",
  "practice.why.neighbour": "Das ist der nächsthöhere Platz, aber diese Sondierungsfolge verläuft anders.",
  "practice.why.by-link": "Die Kette folgt ihrem Verweis und geht nicht zum Nachbarn.",
  "practice.why.not-yet": "Auf Platz {last} steht ein anderer Schlüssel, also geht es weiter.",
  "practice.why.no-link": "Platz {last} hat keinen Verweis, also endet die Kette dort.",
  "practice.why.past-empty": "Platz {last} ist leer, und die Suche nach {key} endet an einem leeren Platz.",
  "practice.why.richer":
    "Der Schlüssel auf Platz {last} ist seinem Heimatplatz näher, als {key} es wäre; {key} hätte diesen Platz also übernommen.",
  "practice.why.tie":
    "Beide haben Abstand {own} vom Heimatplatz, und bei Gleichstand bleibt der gespeicherte Schlüssel.",
  "practice.why.distances":
    "{key} hat Abstand {own} vom Heimatplatz, {other} hat Abstand {theirs}. Der größere Abstand gewinnt.",
  "practice.why.can-move":
    "Der nächste Platz des gespeicherten Schlüssels ist frei, also weicht er aus, und {key} nimmt seine Stelle ein.",
  "practice.why.cannot-move": "Der nächste Platz dieses Schlüssels ist belegt, also bleibt er.",
  "practice.why.own-step": "Das ist die Schrittweite von {key}. {other} hat eine eigene.",
  "practice.why.first-tombstone":
    "Beim Einfügen wird der erste Grabstein der Sondierungsfolge überschrieben.",
  "practice.why.never-reused": "In dieser Tabelle werden Grabsteine nie überschrieben.",
  "practice.why.highest-free": "Das ist der nächste freie Platz, aber Coalesced Hashing nimmt den höchsten.",
  "practice.why.needs-tombstone": "Ein leerer Platz würde die Suche nach jedem Schlüssel dahinter beenden.",
  "practice.why.no-tombstones":
    "Diese Tabelle schließt die Lücke durch Verschieben und braucht daher keinen Grabstein.",
  "practice.why.at-home":
    "{other} steht auf dem Heimatplatz, und kein Schlüssel rückt vor seinen Heimatplatz.",
  "practice.why.not-at-home":
    "Der Schlüssel hinter der Lücke steht nicht auf seinem Heimatplatz, also würde die Suche nach ihm an der Lücke enden.",
  "practice.why.nearer-home": "Ein früherer Platz seiner Sondierungsfolge ist jetzt frei.",
  "practice.why.home-taken": "Das ist der Heimatplatz von {key}, aber er ist nicht leer.",
  "practice.why.only-empties":
    "In dieser Tabelle leert das Löschen nur den Platz, auch wenn dadurch Schlüssel verloren gehen.",
  "practice.why.same-slot":
    "{key} wurde gerade von diesem Platz verdrängt und kommt daher auf seinen Ausweichplatz.",
  "practice.why.still-too-full": "Bei dieser Größe wäre der Belegungsfaktor noch immer zu hoch.",
  "practice.why.gap-off-path":
    "Die Sondierungsfolge von {key} beginnt bei Platz {home} und erreicht diese Lücke nicht.",
  "practice.why.joins-tail": "Hier kommt ein neuer Schlüssel ans Ende seiner Kette.",
  "practice.why.joins-head": "Hier kommt ein neuer Schlüssel an den Anfang seiner Kette.",
  "practice.why.joins-sorted": "Hier bleibt jede Kette aufsteigend sortiert.",
  "practice.why.null-counts": "Hier zählt auch der Nullzeiger als Sondierung.",
  "practice.why.null-is-free": "Hier zählen nur Schlüssel, nicht das Ende der Kette.",
  "practice.why.last-counts": "Auch der letzte Vergleich, der mit {other}, zählt.",
  "practice.why.ends-early": "Das ist die ganze Kette, aber der Durchlauf endet bei {other}.",
  "practice.why.load-passed": "Der neue Schlüssel zählt mit: {keys}/{slots} ist größer als {bound}.",
  "practice.why.load-kept":
    "Mit dem neuen Schlüssel ist der Belegungsfaktor {keys}/{slots}, also nicht größer als {bound}.",
  "practice.why.size-rule": "Diese Tabelle wird nicht einfach verdoppelt oder halbiert.",
  "practice.why.old-slot":
    "Das war der Platz in der alten Tabelle. Jeder Schlüssel wird neu gehasht, mit m = {size}.",
  "practice.why.wrong-table":
    "Das ist die falsche Tabelle: {key} wurde aus T{otherTable} verdrängt und kommt daher nach T{table}.",
  "practice.why.table-order": "Das ist die falsche Tabelle: Erst kommt T₁, dann T₂.",
  "practice.why.wrong-function": "Das ist h{otherTable}({key}), aber T{table} verwendet h{table}.",
  "practice.why.always-first": "Ein neuer Schlüssel belegt immer seinen Platz in T₁, egal was in T₂ steht.",
  "practice.why.hashed": "{function}({of}) = {working}.",
  "practice.why.wrapped": "Zyklisch im Bereich {first} bis {top} gezählt ist das Platz {to}.",
  "practice.why.outside": "Das liegt außerhalb des Bereichs {first} bis {top}.",
  "practice.why.tried": "Für h = {home} und i = {i} ist {formula} = {working}.",
  "practice.why.linked": "Der Verweis von Platz {last} führt zu Platz {to}.",
  "practice.why.path": "Die Sondierungsfolge von {key} ist {path}.",
  "practice.why.not-home": "Dieser Platz ist nicht leer, also landet {key} anderswo.",
  "practice.why.first-empty": "Die Sondierungsfolge {path} endet am leeren Platz {to}.",
  "practice.why.reuses":
    "Beim Einfügen wird der erste Grabstein überschrieben: In der Folge {path} ist das Platz {to}.",
  "practice.why.highest": "Ein kollidierender Schlüssel nimmt den höchsten leeren Platz, also {to}.",
  "practice.why.aside":
    "Ein Schritt in der eigenen Sondierungsfolge führt {other} von Platz {slot} zu Platz {to}.",
  "practice.why.steps-aside":
    "{other} kann von Platz {slot} auf Platz {to} ausweichen, also nimmt {key} seine Stelle ein.",
  "practice.why.none-aside": "Keiner der geprüften Schlüssel kann ausweichen.",
  "practice.why.chain": "Die Kette lautet danach {chain}.",
  "practice.why.no-chain": "Die Kette ist leer.",
  "practice.why.compared": "{key} wird mit {count} {count|Schlüssel|Schlüsseln} verglichen: {chain}.",
  "practice.why.larger-key": "Die Kette ist sortiert, also kann {key} nicht hinter {other} stehen.",
  "practice.why.sized": "Für m = {old}: {working}.",
  "practice.why.sized-again": "Das ist noch zu klein, und die Wiederholung der Regel führt zu {to}.",
  "practice.why.own-function": "T{table} verwendet h{table}:",
  "practice.why.other-table": "Ein aus T{otherTable} verdrängter Schlüssel kommt nach T{table}:",
  "practice.why.other-slot": "Ein verdrängter Schlüssel kommt auf den Platz seiner anderen Funktion:",
  "practice.why.resident": "Auf Platz {slot} von T₁ steht {other}.",
  "exercise.topic.deletion": "Löschen",
  "exercise.topic.resizing": "Größenänderung",
  "exercise.topic.hash": "Hashwerte",
  "exercise.point.outside": "Ein Schlüssel außerhalb der Tabelle hat keinen Platz.",
  "exercise.point.collision": "Zwei Schlüssel haben denselben Hashwert.",
  "exercise.point.negative": "Ein negativer Schlüssel erhält einen Platz wie jeder andere.",
  "exercise.point.long-chain": "Eine Kette wächst auf drei Schlüssel.",
  "exercise.point.wrap": "Eine Sondierungsfolge läuft über das Tabellenende hinaus und vorn weiter.",
  "exercise.point.third-try":
    "Ein Schlüssel braucht einen dritten Versuch, wieder vom Heimatplatz aus gezählt.",
  "exercise.point.own-step": "Jeder kollidierende Schlüssel hat seine eigene Schrittweite.",
  "exercise.point.displacement": "Ein gespeicherter Schlüssel weicht einem neuen.",
  "exercise.point.gap": "Ein Schlüssel rückt zurück und schließt die beim Löschen entstandene Lücke.",
  "exercise.point.coalescing": "Ketten verschiedener Heimatplätze wachsen zusammen.",
  "exercise.point.eviction-chain": "Ein verdrängter Schlüssel verdrängt einen weiteren.",
  "exercise.point.cycle": "Die Verdrängungen kehren zum neuen Schlüssel zurück.",
  "exercise.point.tombstone": "Eine Suche findet ihren Schlüssel erst hinter einem Grabstein.",
  "exercise.point.reuse": "Das Einfügen trifft auf einen Grabstein.",
  "exercise.point.growth": "Die Tabelle wächst, und Schlüssel wechseln ihre Plätze.",
  "exercise.task.table":
    "{strategy}: Gegeben ist eine leere Tabelle mit m = {size} Plätzen ({first} bis {top}). Es sei {functions}.",
  "exercise.task.tables":
    "{strategy}: Gegeben sind zwei leere Tabellen T₁ und T₂ mit je m = {size} Plätzen ({first} bis {top}). Es sei {functions}.",
  "exercise.task.show-slots":
    "Geben Sie zu jeder Operation die geprüften Plätze an und zeichnen Sie den Endzustand.",
  "exercise.task.show-chains":
    "Geben Sie den Hashwert jedes Schlüssels und die Zahl der Sondierungen jeder Such- und Löschoperation an und zeichnen Sie den Endzustand.",
  "exercise.rule.probe": "Für i = 0, 1, … wird der Platz {probe} sondiert, modulo m gerechnet.",
  "exercise.rule.remainder": "Ein Rest ist nie negativ.",
  "exercise.rule.reduce": "Ein Hashwert außerhalb der Tabelle wird modulo m reduziert.",
  "exercise.rule.from-one": "Der Rest 0 steht für Platz m.",
  "exercise.rule.direct":
    "Ein Schlüssel, dessen Wert außerhalb der Tabelle liegt, kann nicht gespeichert werden.",
  "exercise.rule.brent":
    "Beim Einfügen wird der Schlüssel zuerst gesucht, bis ein leerer Platz kommt; diese Plätze zählen als geprüft. Dann werden sie erneut durchlaufen, um den Schlüssel abzulegen. Ist ein Platz belegt, der nächste Platz des neuen Schlüssels ebenfalls, der nächste des gespeicherten aber frei, so zieht der gespeicherte dorthin und der neue nimmt seine Stelle ein.",
  "exercise.rule.robin-hood":
    "Einen Platz erhält der Schlüssel, der weiter von seinem Heimatplatz entfernt ist; bei Gleichstand bleibt der gespeicherte. Eine Suche endet an einem Schlüssel, der seinem Heimatplatz näher ist. Ein verdrängter Schlüssel sucht ab dem nächsten Platz weiter; auch diese Plätze zählen als geprüft.",
  "exercise.rule.robin-hood.delete":
    "Beim Löschen rücken die folgenden Schlüssel zurück, bis ein leerer Platz oder ein Schlüssel auf seinem Heimatplatz kommt. Als geprüft zählen nur die Plätze der Suche.",
  "exercise.rule.coalesced":
    "Eine Operation prüft den Heimatplatz ihres Schlüssels und die Plätze, zu denen die Verweise führen. Ein kollidierender Schlüssel belegt den höchsten freien Platz; dieser wird ans Ende der Kette gehängt, die durch den Heimatplatz läuft.",
  "exercise.rule.cuckoo":
    "Ein neuer Schlüssel kommt immer nach T₁, ein verdrängter auf seinen Platz in der anderen Tabelle. Gesucht wird zuerst in T₁.",
  "exercise.rule.chain.tail": "Ein neuer Schlüssel kommt ans Ende seiner Kette.",
  "exercise.rule.chain.head": "Ein neuer Schlüssel kommt an den Anfang seiner Kette.",
  "exercise.rule.chain.sorted":
    "Die Ketten sind aufsteigend sortiert, und eine Suche endet an einem größeren Schlüssel.",
  "exercise.rule.chain-end.free": "Jeder Schlüsselvergleich zählt als Sondierung.",
  "exercise.rule.chain-end.probe":
    "Jeder Schlüsselvergleich zählt als Sondierung, ebenso das Erreichen des Kettenendes.",
  "exercise.rule.chain-end.empty":
    "Jeder Schlüsselvergleich zählt als Sondierung, und eine leere Kette kostet eine.",
  "exercise.rule.deletion.tombstone": "Das Löschen hinterlässt einen Grabstein.",
  "exercise.rule.deletion.reinsert":
    "Beim Löschen wird der Platz geleert und der Rest des Clusters neu eingefügt. Als geprüft zählen nur die Plätze der Suche.",
  "exercise.rule.reuse.checked":
    "Beim Einfügen wird erst ein Duplikat ausgeschlossen und dann der erste Grabstein der Sondierungsfolge überschrieben.",
  "exercise.rule.reuse.first": "Beim Einfügen wird sofort der erste Grabstein überschrieben.",
  "exercise.rule.reuse.never": "Beim Einfügen wird nie ein Grabstein überschrieben.",
  "exercise.rule.grow":
    "Würde der Belegungsfaktor beim Einfügen über {load} steigen, wächst die Tabelle vorher auf {grow} Plätze, und die Schlüssel ziehen in der Reihenfolge ihrer Plätze um.",
  "exercise.event.place": "{key} kommt auf Platz {slot}",
  "exercise.event.reuse": "{key} überschreibt den Grabstein auf Platz {slot}",
  "exercise.event.first": "{key} beginnt eine neue Kette",
  "exercise.event.append": "{key} kommt hinter {other} (Platz {slot})",
  "exercise.event.prepend": "{key} kommt vor {other}",
  "exercise.event.in-order": "{key} kommt vor {other}",
  "exercise.event.unlink": "{key} wird ausgehängt",
  "exercise.event.bury": "Platz {slot} erhält einen Grabstein",
  "exercise.event.remove": "Platz {slot} wird geleert",
  "exercise.event.refile": "{key} zieht auf Platz {slot}",
  "exercise.event.stay": "{key} bleibt auf Platz {slot}",
  "exercise.event.shift": "{key} rückt auf Platz {slot}",
  "exercise.event.rob": "{key} übernimmt Platz {slot} von {other}",
  "exercise.event.step-aside": "{other} weicht auf Platz {slot} aus",
  "exercise.event.take-over": "{key} kommt auf Platz {slot}",
  "exercise.event.evict": "{key} verdrängt {other} aus {slot}",
  "exercise.event.evict-new": "{key} verdrängt {other} aus {slot}",
  "exercise.event.nest": "{key} kommt nach {slot}",
  "exercise.event.nest-at-once": "{key} kommt nach {slot}",
  "exercise.event.outside": "{key} hat keinen Platz",
  "exercise.event.new-table": "die Tabelle wächst auf {size} Plätze",
  "exercise.event.move": "{key} zieht auf Platz {slot}",

  "exercise.solution.slots": "prüft {probes|Platz|die Plätze} {slots}",
  "exercise.solution.probes": "{probes} {probes|Sondierung|Sondierungen}",
  "exercise.solution.final": "Am Ende: {table}",
};
