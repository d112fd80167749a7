export const practice = {
  "practice.ask.collisions": "Under hvor mange funktioner kolliderer nøglerne **{x}** og **{y}**?",
  "practice.ask.allowed":
    "Under hvor mange funktioner må et par højst kollidere i en universel familie af denne størrelse?",
  "practice.ask.universal": "Er denne familie universel?",
  "practice.ask.witness": "Hvilket nøglepar viser, at den ikke er det?",
  "practice.ask.worst": "Nævn et par, der kolliderer mindst lige så ofte som alle andre.",

  "practice.hint.collisions": "Tæl de rækker, hvor kolonne {x} og {y} er ens.",
  "practice.hint.allowed": "Grænsen er |H|/m, med |H| = {count} og m = {size}.",
  "practice.hint.universal": "Kolliderer noget par mere end {allowed} {allowed|gang|gange}?",
  "practice.hint.worst": "Led efter to kolonner, der er ens i {most} {most|række|rækker}.",

  "practice.why.counted-apart": "Det er antallet af funktioner, der holder dem adskilt.",
  "practice.why.some-collide": "En universel familie kan godt have kollisioner.",
  "practice.why.at-most": "Et par må kollidere op til |H|/m = {count}/{size} gange, men ikke oftere.",
  "practice.why.all-within": "Det værste par kolliderer {most} {most|gang|gange}, og det er stadig tilladt.",
  "practice.why.one-suffices": "Alle par skal overholde grænsen, og ét kolliderer {most} {most|gang|gange}.",
  "practice.why.pair-count": "De kolliderer under {collisions} {collisions|funktion|funktioner}.",
  "practice.why.rows": "Kolonne {x} og {y} er ens i {collisions|række|rækkerne} {rows}.",
  "practice.why.no-row": "Kolonne {x} og {y} er ikke ens i nogen række.",
  "practice.why.bound": "⌊|H|/m⌋ = ⌊{count}/{size}⌋ = {allowed}.",
  "practice.why.worst-pair":
    "Nøglerne {x} og {y} kolliderer under {most} {most|funktion|funktioner}, og grænsen er {allowed}. Intet par kolliderer oftere.",
  "exercise.topic.family": "Universelle familier",
  "exercise.point.tight": "Et par må kollidere præcis så ofte, som grænsen tillader.",
  "exercise.point.one-pair": "Ét par er nok til at ødelægge en familie.",
  "exercise.task.family":
    "En familie H har {count} funktioner fra nøglerne 1 til {keys} til pladserne 0 til {top}. Hver række viser én funktions værdier, nøgle for nøgle.",
  "exercise.task.show-family": "Er H universel? Hvis ikke, så angiv et nøglepar, der viser det.",

  "exercise.solution.allowed":
    "Et par må højst kollidere under ⌊|H|/m⌋ = ⌊{count}/{size}⌋ = {allowed} {allowed|funktion|funktioner}.",
  "exercise.solution.pairs": "Kollisioner for hvert par: {counts}.",
  "exercise.solution.universal": "Intet par overskrider grænsen, så H er universel.",
  "exercise.solution.not-universal":
    "H er ikke universel: nøglerne {x} og {y} kolliderer under {collisions} {collisions|funktion|funktioner}.",
};
