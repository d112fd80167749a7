export const progress = {
  "overview.title": "Hashing lernen",
  "overview.lead":
    "Kurze Lektionen mit Bildern zum Ausprobieren. Sie brauchen nur Arrays und Division mit Rest.",
  "overview.start": "Anfangen: {title}",
  "overview.continue": "Weiter: {title}",
  "overview.practise": "Üben: {title}",
  "overview.lessons": "Lektionen",
  "overview.lessons.done": "{done} von {count} geschafft",
  "overview.lesson.done": "Geschafft",
  "overview.lesson.at": "Seite {page} von {pages}",
  "overview.topics": "Üben",
  "overview.topics.mastered": "{done} von {count} gemeistert",
  "overview.topic.mastered": "Gemeistert",
  "overview.level.passed": "{level}: bestanden.",
  "overview.mastery":
    "Eine neue Aufgabe ohne Fehler und Tipp hakt ihre Stufe ab: leicht, mittel, schwer. Drei Haken meistern ein Thema.",
  "overview.glossary": "Glossar",
  "overview.write": "Lektion schreiben",

  "progress.title": "Ihr Fortschritt",
  "progress.kept": "Ihr Fortschritt bleibt in diesem Browser.",
  "progress.save": "Speichern",
  "progress.save-file": "Als Datei speichern",
  "progress.open": "Öffnen …",
  "progress.opened": "Der Fortschritt aus {name} wurde Ihrem hinzugefügt.",
  "progress.opened-in-part":
    "Ein Teil von {name} war nicht lesbar. Der Rest wurde Ihrem Fortschritt hinzugefügt.",
  "progress.erase": "Löschen …",
  "progress.erase.ask": "Den ganzen Fortschritt löschen? Das lässt sich nicht rückgängig machen.",
  "progress.erase.yes": "Löschen",
  "progress.erase.no": "Behalten",
  "progress.erased": "Ihr Fortschritt ist gelöscht.",
  "progress.erased-here":
    "Der Fortschritt dieses Besuchs ist gelöscht. Der Speicher des Browsers ist unverändert.",

  "progress.fault.blocked":
    "Ihr Fortschritt wird nicht aufbewahrt: Der Browser lässt diese Seite nichts speichern.",
  "progress.fault.full": "Ihr Fortschritt wird nicht aufbewahrt: Der Browser hat keinen Platz dafür.",
  "progress.fault.damaged":
    "Ihr Fortschritt wird nicht aufbewahrt: Das Gespeicherte ist beschädigt und bleibt, bis Sie „Löschen“ wählen.",
  "progress.fault.newer":
    "Ihr Fortschritt wird nicht aufbewahrt: Ein neueres Hashlab hat hier in einem Format gespeichert, das dieses nicht lesen kann.",
  "progress.stored-unread":
    "Ein Teil Ihres gespeicherten Fortschritts war nicht lesbar. Der Rest ist da und wird weiter aufbewahrt.",
};
