import type { en } from "./en.ts";

export const da: Record<keyof typeof en, string> = {
  "view.exercise": "Øvelser",
  "exercise.topic": "Emne",
  "exercise.difficulty": "Sværhedsgrad",
  "exercise.easy": "Let",
  "exercise.medium": "Middel",
  "exercise.hard": "Svær",
  "exercise.new": "Ny opgave",
  "exercise.options": "For undervisere",
  "exercise.chosen": "vælges for dig",
  "exercise.solution": "Vejledende løsning",
  "exercise.open": "Åbn på legepladsen",
  "exercise.point": "Pointen: {point}",

  "example.exercise-linear.title": "Øv lineær probering",
  "example.exercise-linear.notice":
    "Forudsig hver plads, før nøglen flytter sig. Svarer du forkert, får du at vide hvorfor.",
  "example.exercise-deletion.title": "Øv sletning",
  "example.exercise-deletion.notice": "Hvad efterlader en sletning, og hvem mærker det?",
  "example.exercise-cuckoo.title": "Øv cuckoo-hashing",
  "example.exercise-cuckoo.notice": "Følg udskubningerne. Grafen vises, når du er færdig.",
  "example.exercise-family.title": "Er denne familie universel?",
  "example.exercise-family.notice": "Tæl kollisionerne par for par.",
  "example.exercise-fks.title": "Øv FKS-hashing",
  "example.exercise-fks.notice": "Bedøm hver funktion, når den trækkes.",
  "example.exercise-queue.title": "Øv binomialkøer",
  "example.exercise-queue.notice": "Vælg den rod, der vinder hver kobling.",
  "example.exercise-fixed.title": "Opgaver i dit kursus’ notation",
  "example.exercise-fixed.notice":
    "Størrelsen og formlerne er fastlagt under “For undervisere”; hvert seed trækker nye nøgler.",

  "error.exercise.unmet":
    "Ingen af {tries,} trækninger med dette valg af {fixed} kunne både regnes i hånden og vise dette: “{point:exercise.point}” Ret eller fjern det fastlagte.",
  "warning.exercise.unused": "Dette emne bruger ikke “{name}”.",
  "warning.practice.many": "Kun de første {limit,} spørgsmål stilles.",
  "sheet.title": "Opgaveark",
  "sheet.variants": "Varianter",
  "sheet.playground": "Links fører til",
  "sheet.html": "Side til udskrift",
  "sheet.latex": "LaTeX",
  "sheet.about":
    "Én variant af denne opgave på hver side og derefter løsningerne, hver med et link, der afspiller den.",
  "sheet.local": "Adressen ovenfor virker kun på denne computer.",
  "sheet.name": "Navn:",
  "sheet.variant": "{title} · Variant {number}",
  "sheet.solution": "Løsning til variant {number} (seed {seed})",
  "sheet.replay": "Afspil den:",
  "error.sheet.variants": "“{text}” er ikke et antal varianter: brug 1 til {most}.",
  "error.sheet.address": "“{text}” er ikke adressen på en side. Begynd med https://.",
  "error.sheet.too-few":
    "Kun {found} af {count} forskellige varianter blev fundet. Bed om færre, eller fastlæg mindre.",
};
