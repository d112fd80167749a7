import { terms } from "./de/terms.ts";

export const de = {
  "view.queue": "Queues",
  "queue.name": "Binomial Queue",
  "queue.operations": "{count,} Operationen",
  "queue.do.insert": "Einfügen",
  "queue.do.extract-min": "Min. entnehmen",
  "queue.do.find-min": "Min. finden",
  "queue.do.decrease": "Verringern",
  "queue.do.delete": "Löschen",
  "queue.do.contains": "Suchen",
  "queue.do.merge": "Vereinigen",
  "queue.do.decrease-to": "Auf {to} verringern",
  "queue.do.more": "Weitere Operationen",
  "queue.do.fewer": "Weniger Operationen",
  "queue.op.insert": "{key} einfügen",
  "queue.op.extract-min": "Minimum entnehmen",
  "queue.op.find-min": "Minimum finden",
  "queue.op.decrease": "{key} auf {to} verringern",
  "queue.op.delete": "{key} löschen",
  "queue.op.contains": "{key} suchen",
  "queue.op.merge": "mit {count,} {count|Schlüssel|Schlüsseln} vereinigen",
  "queue.initial": "Schlüssel zu Beginn",
  "queue.initial.short": "Zu Beginn",
  "queue.stays": "Von drei Bäumen gleichen Rangs",
  "queue.stays.carry": "bleibt der Übertrag",
  "queue.stays.own": "bleibt der eigene",
  "queue.stays.other": "bleibt der hinzugefügte",
  "queue.tie": "Bei gleichen Wurzeln gewinnt",
  "queue.tie.first": "die eigene, dann die andere",
  "queue.tie.last": "der Übertrag, dann die andere",
  "queue.pointers": "Zeiger",
  "queue.pointers.legend":
    "Pfeile nach unten führen zum ersten Kind, Pfeile nach rechts zum nächsten Geschwisterknoten. Doppelpfeile verbinden die Wurzeln zu einem Ring.",
  "queue.folded": "Ein zu breiter Baum wird eingeklappt: Ein Dreieck zählt die verborgenen Schlüssel.",
  "queue.window": "{shown} von {count} Bäumen zu sehen",
  "queue.carry": "Übertrag",
  "queue.min": "min↓",
  "queue.no-keys": "Die Queue ist leer.",
  "queue.links": "Verknüpfungen",
  "queue.result": "Ergebnis",
  "queue.outcome.empty": "Queue leer",
  "queue.outcome.missing": "fehlt",
  "queue.outcome.found": "gefunden",

  "queue.step.new":
    "**{key}** bildet eine Queue aus einem einzigen B₀. Das Vereinigen entspricht der binären Addition von 1.",
  "queue.step.second":
    "Eine zweite Queue hat **{added,}** Schlüssel. Das Vereinigen entspricht der binären Addition {own,} + {added,}, von rechts nach links.",
  "queue.step.link":
    "Zwei {tree} werden verknüpft: **{key}** < {other}, also kommt {other} unter {key}. Der {next} ist der Übertrag.",
  "queue.step.tie":
    "Zwei {tree} werden verknüpft. Beide Wurzeln sind **{key}**, also entscheidet die Regel für Gleichstand. Der {next} ist der Übertrag.",
  "queue.step.stays": "Der dritte {tree}, mit Wurzel {stays}, bleibt stehen.",
  "queue.step.sum": "**{size,} = {bits}₂**, also besteht die Queue aus {trees}. Das Minimum ist **{min}**.",
  "queue.step.min": "Der Min-Zeiger führt direkt zu **{key}**, der kleinsten Wurzel.",
  "queue.step.remove":
    "**{key}** wird entfernt. Die Kinder bilden eine Queue mit {added,} {added|Schlüssel|Schlüsseln}, die mit dem Rest ({own,}) vereinigt wird.",
  "queue.step.remove-leaf":
    "**{key}** wird entfernt. Der Knoten hat keine Kinder, also gibt es nichts zu vereinigen.",
  "queue.step.emptied": "Das war der letzte Schlüssel: Die Queue ist leer.",
  "queue.step.empty": "Die Queue ist **leer** und hat daher kein Minimum. Nichts ändert sich.",
  "queue.step.found":
    "Das Wörterbuch neben der Queue findet **{key}** mit {probes} {probes|Sondierung|Sondierungen} auf Platz {slot} von {slots} und zeigt auf den Knoten.",
  "queue.step.missing":
    "**{key}** ist nicht in der Queue: Im Wörterbuch fehlt der Schlüssel auf Platz {slot} von {slots}. Nichts ändert sich.",
  "queue.step.lower":
    "Aus {old} wird **{key}**. Der Schlüssel steigt nun auf, solange er kleiner als sein Elternknoten ist.",
  "queue.step.swap": "**{key}** < {other}, also tauscht der Schlüssel mit seinem Elternknoten.",
  "queue.step.lift":
    "Zum Löschen steigt **{key}** auf, als wäre der Schlüssel −∞, und tauscht mit dem Elternknoten {other}.",
  "queue.step.rest":
    "**{key}** ist nicht kleiner als der Elternknoten {other} und bleibt daher stehen. Das Minimum ist {min}.",
  "queue.step.top": "**{key}** ist eine Wurzel. Das Minimum ist **{min}**.",

  "queue.code.insert": "nimm einen B₀ mit k hinzu @new",
  "queue.code.merge": "nimm die Bäume der anderen Queue hinzu @second",
  "queue.code.add": `für Rang r = 0, 1, …
  falls zwei Bäume Rang r haben:
    hänge die größere Wurzel unter die kleinere @link
min ← kleinste Wurzel @sum @emptied`,
  "queue.code.find-min": `falls leer: Ende @empty
gib den Schlüssel bei min zurück @min`,
  "queue.code.extract-min": `falls leer: Ende @empty
x ← min @min
entferne x, nimm seine Teilbäume hinzu @remove`,
  "queue.code.delete": `x ← suche k @found
falls k fehlt: Ende @missing
solange x keine Wurzel ist:
  tausche x nach oben @lift
entferne x, nimm seine Teilbäume hinzu @remove`,
  "queue.code.decrease": `x ← suche k @found
falls k fehlt: Ende @missing
x ← neuer Schlüssel @lower
solange x < Elternknoten: @rest
  tausche x nach oben @swap
falls x < min: min ← x @top`,
  "queue.code.contains": `suche k im Wörterbuch
falls gefunden: gib „ja“ zurück @found
gib „nein“ zurück @missing`,

  "queue.cost": "Jeder Balken ist eine Einfügung; sie kostet 1 plus die Zahl ihrer Verknüpfungen.",
  "queue.cost.bounded": "Bisher: {costs}, insgesamt {total,}, weniger als 2n = {bound,}.",
  "queue.cost.mixed":
    "Bisher: {costs}, insgesamt {total,}. Die Schranke 2n gilt nur für reines Einfügen in eine anfangs leere Queue.",
  "queue.tree": "Binomialbäume",
  "queue.split.breadth": "In die Breite",
  "queue.split.depth": "In die Tiefe",
  "queue.tree.facts":
    "{tree} hat {size} Knoten, Höhe {rank} und Wurzelgrad {rank}. Knoten je Tiefe: {depths}.",
  "queue.tree.breadth": "Unter der Wurzel: {parts}.",
  "queue.tree.depth": "Entlang des längsten Pfads zerschnitten, zerfällt er in {parts}.",

  "error.queue.value":
    "Eine Queue enthält Schlüssel ohne Werte. Entfernen Sie das Gleichheitszeichen und was darauf folgt.",
  "error.queue.takes-no-key":
    "**{verb}** erwartet keinen Schlüssel. Setzen Sie eine Operation vor diesen Schlüssel.",
  "error.queue.needs-key": "**{verb}** braucht mindestens einen Schlüssel.",
  "error.queue.two-keys":
    "**decrease** erwartet zwei Schlüssel, den alten und den neuen, wie in decrease 8 2.",
  "error.queue.raises":
    "**decrease** kann {key} nicht auf {to} erhöhen. Löschen Sie den einen Schlüssel und fügen Sie den anderen ein.",
  "error.queue.too-many": "Zu viele Operationen: Die Grenze liegt bei {limit,}.",

  "example.queue-eleven.title": "Eine Binomial Queue mit 11 Schlüsseln",
  "example.queue-eleven.notice": "Achten Sie auf die Binärzahl über den Bäumen: Zu jeder 1 gehört ein Baum.",
  "example.queue-merge.title": "Vereinigen ist binäres Addieren",
  "example.queue-merge.notice":
    "Jeder Übertrag in 111₂ + 110₂ ist eine Verknüpfung. Was geschieht bei drei Bäumen gleichen Rangs?",
  "example.queue-151.title": "151 + 1",
  "example.queue-151.notice": "Wie weit läuft der Übertrag, und welche Bäume bleiben unberührt?",
  "example.queue-counter.title": "Einfügen als Binärzähler",
  "example.queue-counter.notice":
    "Die Punkte unter jeder Einfügung sind ihre Verknüpfungen. Wie oft werden es viele?",
  "example.queue-extract.title": "Das Minimum entnehmen",
  "example.queue-extract.notice": "Was bilden die Kinder der kleinsten Wurzel, sobald diese entfernt ist?",
  "example.queue-decrease.title": "Verringern, löschen und suchen",
  "example.queue-decrease.notice":
    "Den Schlüssel findet eine Hashtabelle, nicht die Heapordnung. Wie weit steigt er dann auf?",
  "example.queue-equal.title": "Gleiche Schlüssel",
  "example.queue-equal.notice":
    "Welche von zwei gleichen Wurzeln bleibt oben? Die Regel steht unter „Optionen“.",
  "example.queue-pointers.title": "Wie eine Queue gespeichert wird",
  "example.queue-pointers.notice":
    "Ein Knoten erreicht alle seine Kinder über zwei Zeiger: erstes Kind und nächster Geschwisterknoten.",
  "example.queue-63.title": "63 + 1: der längste Übertrag",
  "example.queue-63.notice": "63 ist binär 111111. Wie viele Verknüpfungen löst ein weiterer Schlüssel aus?",
  "example.queue-breadth.title": "Ein Binomialbaum, in die Breite zerlegt",
  "example.queue-breadth.notice":
    "Achten Sie auf die Ränge unter der Wurzel und auf die Zeile des Pascalschen Dreiecks rechts.",
  "example.queue-depth.title": "Ein Binomialbaum, in die Tiefe zerlegt",
  "example.queue-depth.notice": "Jeder Schnitt im längsten Pfad löst eine Verknüpfung und halbiert den Rest.",
  "figure.queue": "Eine Binomial Queue mit {count,} {count|Schlüssel|Schlüsseln} in {trees}.",
  "figure.tree": "Baum",
  "figure.parent": "Elternknoten",
  "figure.children": "Kinder",
  "figure.depth": "Tiefe",
  "figure.nodes": "Knoten",
  "practice.none.rises": "Kein Schlüssel",
  "practice.none.lifts": "Kein Schlüssel",

  "practice.ask.links":
    "Wie viele Verknüpfungen kostet das Vereinigen von Queues mit **{own}** und **{added}** Schlüsseln?",
  "practice.ask.wins": "Welche Wurzel bleibt bei der nächsten Verknüpfung oben?",
  "practice.ask.minimum": "Welcher Schlüssel ist jetzt das Minimum?",
  "practice.ask.rises": "Tauscht **{key}** jetzt mit einem Schlüssel, und wenn ja, mit welchem?",
  "practice.ask.lifts":
    "**{key}** soll gelöscht werden. Wird jetzt getauscht, und wenn ja, mit welchem Schlüssel?",
  "practice.hint.links": "Addieren Sie {own} und {added} binär, {bits}: Jeder Übertrag ist eine Verknüpfung.",
  "practice.hint.wins": "Suchen Sie den kleinsten Rang mit mehr als einem Baum. Die kleinere Wurzel gewinnt.",
  "practice.hint.minimum": "Das Minimum ist eine der Wurzeln.",
  "practice.hint.rises": "Vergleichen Sie {key} mit dem Elternknoten.",
  "practice.hint.lifts": "Ein Schlüssel wird an der Wurzel gelöscht und steigt Ebene für Ebene dorthin auf.",
  "practice.why.larger-root": "Das ist eine der beiden, aber die kleinere Wurzel bleibt oben.",
  "practice.why.carry-stays": "Dieser Baum ist der Übertrag; treffen drei zusammen, wird er nicht verknüpft.",
  "practice.why.own-stays": "Das ist der Baum dieser Queue; treffen drei zusammen, wird er nicht verknüpft.",
  "practice.why.other-stays":
    "Das ist der hinzugefügte Baum; treffen drei zusammen, wird er nicht verknüpft.",
  "practice.why.other-rank":
    "Dieser Baum hat Rang {theirs}, aber der kleinste Rang mit zwei Bäumen ist {rank}.",
  "practice.why.carry-forgotten":
    "Das ist die Zahl der Ränge, die in beiden Queues vorkommen. Ein Übertrag kann eine weitere Verknüpfung auslösen.",
  "practice.why.no-equal-ranks":
    "Nur Bäume gleichen Rangs werden verknüpft, und diese Queues haben keinen Rang gemeinsam.",
  "practice.why.smaller-root": "Eine andere Wurzel ist kleiner.",
  "practice.why.to-the-root": "Ein Schlüssel, der gelöscht wird, steigt zuerst bis zur Wurzel auf.",
  "practice.why.below-parent": "{key} ist kleiner als der Elternknoten, und das verletzt die Heapordnung.",
  "practice.why.not-below-parent": "{key} ist nicht kleiner als der Elternknoten, also gilt die Heapordnung.",
  "practice.why.parent-only": "Ein Schlüssel tauscht immer nur mit seinem eigenen Elternknoten.",
  "practice.why.carries":
    "Jeder Übertrag ist eine Verknüpfung, und binär hat {bits} = {sum} genau {links} {links|Übertrag|Überträge}.",
  "practice.why.lowest-rank": "Die nächste Verknüpfung erfolgt bei Rang {rank}.",
  "practice.why.three-meet": "Von den drei Bäumen dort bleibt einer mit Wurzel {key} außen vor.",
  "practice.why.two-roots": "Die Wurzel {key} ist kleiner als {other} und bleibt daher oben.",
  "practice.why.equal-roots": "Beide verknüpften Wurzeln sind {key}.",
  "practice.why.roots": "Das Minimum ist die kleinste der Wurzeln {roots}.",
  "practice.why.parent": "Der Elternknoten von {key} ist {other}.",
  "exercise.topic.queue": "Binomial Queues",
  "exercise.point.double-carry": "Ein Übertrag löst einen zweiten aus.",
  "exercise.point.three-trees": "Drei Bäume gleichen Rangs treffen zusammen.",

  "exercise.task.queue":
    "Eine Binomial Queue, in der jeder Baum seinen kleinsten Schlüssel in der Wurzel hat, entsteht durch Einfügen von {keys}.",
  "exercise.op.merge": "mit der durch Einfügen von {keys} entstehenden Queue vereinigen",
  "exercise.task.show-trees":
    "Zeichnen Sie die Queue zu Beginn und nach jeder Operation und zählen Sie die Verknüpfungen.",
  "exercise.rule.stays.carry": "Von drei Bäumen gleichen Rangs bleibt der Übertrag stehen.",
  "exercise.rule.stays.own": "Von drei Bäumen gleichen Rangs bleibt der eigene stehen.",
  "exercise.rule.stays.other":
    "Von drei Bäumen gleichen Rangs bleibt der aus der hinzugefügten Queue stehen.",

  "exercise.solution.start": "Zu Beginn, Kinder in Klammern: {trees}.",
  "exercise.solution.queue": "{op}: {links} {links|Verknüpfung|Verknüpfungen}; {trees}.",
  ...terms,

  "practice.ask.insert-links":
    "Diese Queue hat **{own}** Schlüssel. Wie viele Verknüpfungen kostet das Einfügen eines weiteren?",
  "practice.hint.insert-links":
    "Der neue Schlüssel ist ein B₀. Er wird verknüpft, solange er auf einen Baum seines Rangs trifft.",
  "practice.why.insert-links":
    "Binär 1 zu {own} zu addieren, ergibt {result} {result|Übertrag|Überträge}, und jeder ist eine Verknüpfung.",
  "practice.ask.tree-count": "Wie viele Bäume hätte eine Queue mit **{many}** Schlüsseln?",
  "practice.hint.tree-count": "Schreiben Sie {many} als Summe verschiedener Zweierpotenzen.",
  "practice.why.tree-count": "Binär ist {many} gleich {binary}, und jede 1 ist ein Baum.",
  "practice.why.zeros-too": "Das zählt jede Binärziffer, aber zu einer 0 gibt es keinen Baum.",
  "practice.ask.where-minimum": "Wo steht das Minimum einer beliebigen Binomial Queue mit Sicherheit?",
  "practice.hint.where-minimum": "Was sagt die Heap-Ordnung innerhalb eines Baums, was zwischen Bäumen?",
  "practice.why.where-minimum":
    "Jede Wurzel ist das Minimum ihres Baums, und die Wurzeln sind nicht nach Schlüsseln geordnet.",
  "practice.choice.some-root": "An einer der Wurzeln",
  "practice.choice.largest-root": "Im größten Baum",
  "practice.why.largest-root": "Ein neues Minimum kann ein Baum für sich sein.",
  "practice.choice.some-leaf": "In einem der Blätter",
  "practice.why.some-leaf": "Kein Schlüssel ist kleiner als sein Elternknoten.",
  "practice.ask.orphans":
    "Die Wurzel eines Baums vom Rang **{rank}** wird entnommen. Wie viele Bäume hinterlässt sie?",
  "practice.hint.orphans": "Jede Verknüpfung gab der Wurzel ein Kind.",
  "practice.why.orphans": "Sie hat ein Kind von jedem Rang unter {rank}, ab 0.",
  "practice.why.keys-not-trees": "Das ist die Zahl der Schlüssel, die sie hinterlässt.",
  "practice.why.not-binary": "Ein Binomialbaum ist kein Binärbaum.",
  "practice.ask.next-rank":
    "Ein Baum vom Rang {rank} hat {keys} Schlüssel. Wie viele hat einer vom nächsten Rang?",
  "practice.hint.next-rank": "Wie entsteht ein Baum vom nächsten Rang?",
  "practice.why.next-rank": "Er besteht aus zwei verknüpften Bäumen vom Rang {rank}: 2·{keys} = {result}.",
  "practice.why.link-doubles": "Das neue Kind der Wurzel bringt einen ganzen Baum mit.",
};
