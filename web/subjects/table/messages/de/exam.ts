export const exam = {
  "exercise.point.order": "Die Reihenfolge des Einfügens entscheidet, wo Schlüssel landen.",
  "exam.task.fill": "Tragen Sie den Endzustand der Tabelle ein.",
  "exam.task.grown": "Sie hat dann {size} Plätze.",
  "exam.task.tombstones": "Kennzeichnen Sie einen Grabstein mit †.",
  "exam.task.order": "Geben Sie eine Einfügereihenfolge für {keys} an, die diese Tabelle ergibt.",
  "exam.task.result": "Das Bild zeigt das Ergebnis von: {ops}.",
  "exam.one-order":
    "Eine Reihenfolge ist {keys}. Jede andere, die diese Tabelle ergibt, ist ebenfalls richtig.",

  "exam.keys": "Schlüssel",
  "exam.tombstone-of": "Der Grabstein von {key}",
  "exam.placed": "{piece}, auf Platz {slot}",
  "exam.how": "Ziehen Sie einen Schlüssel auf seinen Platz, oder tippen Sie beide nacheinander an.",
  "exam.how.chains": "Auf einem Platz kommt ein Schlüssel ans Kettenende, auf einem Schlüssel vor diesen.",
  "exam.slot-for": "Platz für {piece}",
  "exam.slot": "Platz",
  "exam.no-such-slot": "Die Plätze reichen von {first} bis {top}.",
  "exam.take-back": "Zurücklegen",
  "exam.forward": "In der Kette vorrücken",
  "exam.undo": "Rückgängig",
  "exam.tap-in-turn": "Tippen Sie die Schlüssel in einer Reihenfolge an, die diese Tabelle ergibt.",
  "exam.your-order": "Ihre Reihenfolge:",

  "exam.score": "Punkte: **{correct} von {total}**",
  "exam.all-right": "✓ Die Tabelle ist richtig.",
  "exam.mistakes": "✗ {count} Fehler: **{keys}**.",
  "exam.follow-ons":
    "↳ **{keys}** {count|ist ein|sind} Folgefehler und {count|zählt|zählen} nicht noch einmal.",
  "exam.belongs": "**{key}** gehört auf Platz {slot}.",
  "exam.belongs.chain": "**{key}** gehört in die Kette von Platz {slot}: {chain}.",
  "exam.belongs.buried": "**{key}** hinterlässt einen Grabstein auf Platz {slot}.",
  "exam.belongs.nowhere": "Von **{key}** steht am Ende nichts in der Tabelle.",
  "exam.left-out": "fehlt",
  "exam.on-growth": "beim Wachsen der Tabelle",
  "exam.order-right": "✓ **{keys}** ergibt diese Tabelle.",
  "exam.order-wrong": "✗ **{keys}** ergibt diese Tabelle nicht.",
  "exam.stray.early":
    "**{key}** landet auf dem noch freien Platz {slot} statt auf {wanted}: {other} muss vorher kommen.",
  "exam.stray.ends": "**{key}** endet auf Platz {slot} statt auf {wanted}.",
  "exam.stray.stuck": "**{key}** findet keinen freien Platz.",
  "exam.stray.ahead":
    "**{key}** landet in der Kette vor {other} und muss daher vor {other} eingefügt werden.",
  "exam.stray.behind":
    "**{key}** landet in der Kette hinter {other} und muss daher vor {other} eingefügt werden.",
  "exam.play-solution": "Lösung abspielen",
  "exam.play-order": "Ihre Reihenfolge abspielen",
};
