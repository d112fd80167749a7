export const understanding = {
  "practice.ask.pair-chance":
    "En funktion i H trækkes tilfældigt. Hvad er sandsynligheden for, at **{x}** og **{y}** kolliderer?",
  "practice.hint.pair-chance": "Alle rækker er lige sandsynlige. I hvor mange er søjlerne {x} og {y} ens?",
  "practice.why.pair-chance": "De kolliderer under {collisions} af de {count} funktioner.",
  "practice.why.rows-missed": "Deres søjler er ens i flere rækker end det.",
  "practice.why.rows-too-many": "Deres søjler er ens i færre rækker end det.",

  "practice.ask.what-is-drawn": "Hvad vælges tilfældigt i universel hashing?",
  "practice.hint.what-is-drawn":
    "En nøgle skal kunne findes igen, og grænsen skal gælde for vilkårlige nøgler.",
  "practice.why.what-is-drawn":
    "Én funktion trækkes, når tabellen oprettes, og bruges så til alle operationer.",
  "practice.choice.function-once": "En funktion til tabellen",
  "practice.choice.the-keys": "Nøglerne",
  "practice.why.the-keys": "Nøglerne kan være hvilke som helst, selv en modstanders.",
  "practice.choice.function-each-time": "En funktion til hver operation",
  "practice.why.function-each-time": "Så kunne en søgning se på en anden plads end den, indsættelsen brugte.",

  "practice.ask.pairs-to-check":
    "Hvor mange par af nøgler skal overholde grænsen, for at en familie på **{keys}** nøgler er universel?",
  "practice.hint.pairs-to-check": "Hvert par af to forskellige nøgler tæller, én gang.",
  "practice.why.pairs-to-check": "Dem alle: {keys}·({keys} − 1)/2 = {result}.",
  "practice.why.pairs-twice": "Det tæller hvert par to gange, én gang i hver rækkefølge.",
  "practice.why.pairs-of-one": "Det tæller begge rækkefølger og parrer hver nøgle med sig selv.",

  "practice.ask.expected-company":
    "En universel familie hasher **{stored}** nøgler til {size} pladser. Hvor mange kolliderer i gennemsnit højst med endnu en nøgle?",
  "practice.hint.expected-company": "Hver af dem gør det med sandsynlighed højst 1/{size}.",
  "practice.why.expected-company": "Sandsynlighederne lægges sammen: {stored}·1/{size} = {result}.",
  "practice.why.worst-draw": "Det kan ske med en uheldig funktion, men ikke i gennemsnit.",

  "practice.ask.listed-twice":
    "Antag, at hver funktion i H stod to gange på listen. Ville den familie være universel?",
  "practice.hint.listed-twice": "Hvad sker der med et pars kollisioner, og hvad med |H|/m?",
  "practice.why.same-shares":
    "Ingen sandsynlighed ændres. Det værste pars er stadig {most}/{count} mod grænsen 1/{size}.",
};
