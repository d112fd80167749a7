export const progress = {
  "overview.title": "Lær hashing",
  "overview.lead":
    "Korte lektioner med billeder, du selv kan ændre. Du skal blot kende arrays og division med rest.",
  "overview.start": "Begynd: {title}",
  "overview.continue": "Fortsæt: {title}",
  "overview.practise": "Øv: {title}",
  "overview.lessons": "Lektioner",
  "overview.lessons.done": "{done} af {count} gennemført",
  "overview.lesson.done": "Gennemført",
  "overview.lesson.at": "Side {page} af {pages}",
  "overview.topics": "Øvelser",
  "overview.topics.mastered": "{done} af {count} mestret",
  "overview.topic.mastered": "Mestret",
  "overview.level.passed": "{level}: bestået.",
  "overview.mastery":
    "En ny opgave løst uden fejl og vink giver flueben for sit niveau: let, middel, svær. Med tre er emnet mestret.",
  "overview.glossary": "Ordliste",
  "overview.write": "Skriv en lektion",

  "progress.title": "Dine fremskridt",
  "progress.kept": "Dine fremskridt bliver i denne browser.",
  "progress.save": "Gem",
  "progress.save-file": "Gem dem som fil",
  "progress.open": "Åbn…",
  "progress.opened": "Fremskridtene i {name} er føjet til dine.",
  "progress.opened-in-part": "En del af {name} kunne ikke læses. Resten er føjet til dine fremskridt.",
  "progress.erase": "Slet…",
  "progress.erase.ask": "Vil du slette alle dine fremskridt? Det kan ikke fortrydes.",
  "progress.erase.yes": "Slet dem",
  "progress.erase.no": "Behold dem",
  "progress.erased": "Dine fremskridt er slettet.",
  "progress.erased-here": "Fremskridtene fra dette besøg er slettet. Browserens lager er uændret.",

  "progress.fault.blocked": "Dine fremskridt bliver ikke gemt: Browseren lader ikke denne side gemme noget.",
  "progress.fault.full": "Dine fremskridt bliver ikke gemt: Browseren har ikke plads til dem.",
  "progress.fault.damaged":
    "Dine fremskridt bliver ikke gemt: Det gemte er beskadiget og bliver liggende, til du vælger Slet.",
  "progress.fault.newer":
    "Dine fremskridt bliver ikke gemt: En nyere Hashlab har gemt her i et format, som denne ikke kan læse.",
  "progress.stored-unread":
    "En del af dine gemte fremskridt kunne ikke læses. Resten er her og bliver stadig gemt.",
};
