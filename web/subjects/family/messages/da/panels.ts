export const theorems = {
  "panel.label": "Vis",
  "panel.verdict": "Konklusion",
  "panel.why": "Bevis",
  "panel.theorems": "Sætninger",
  "panel.bound": "Nedre grænse",
  "panel.independence": "Uafhængighed",

  "why.other":
    "Tællebeviset er for Carter–Wegman, ((ax + b) mod p) mod m, med p op til {limit,}. Denne familie er ikke af den slags.",
  "why.offer": "Vis det for Carter–Wegman",
  "why.holds": "Optællingen holder for dette par.",
  "why.breaks": "Beviset bryder sammen.",
  "why.within":
    "Nøglerne **{x}** og **{y}** kolliderer under **{collisions,} af {count,}** funktioner, inden for |H|/m = {share}.",
  "why.over":
    "Nøglerne **{x}** og **{y}** kolliderer under **{collisions,} af {count,}** funktioner, mere end |H|/m = {share}.",
  "why.flaw.congruent":
    "Nøglerne er kongruente modulo {p}, så r = s for alle funktioner. Sætningen kræver nøgler, der er forskellige modulo p.",
  "why.flaw.factor":
    "{p} er ikke et primtal og har faktoren {factor} til fælles med nøglernes differens, så r − s er altid et multiplum af {factor}.",
  "why.flaw.composite":
    "{p} er ikke et primtal: prøv to nøgler, hvis differens har en faktor til fælles med det.",
  "why.flaw.zero":
    "Med a ≡ 0 er en funktion konstant: den lander på diagonalen, hvor hver celle er en kollision.",
  "why.flaw.no-b":
    "Uden b er der for få funktioner til at fylde gitteret, og intet holder de få væk fra de indrammede celler.",
  "why.flaw.ranges":
    "Beviset kræver, at hvert a fra 1 til p − 1 optræder netop én gang med hvert b fra 0 til p − 1.",
  "why.axes": "Række r = (a·{x} + b) mod {p}, kolonne s = (a·{y} + b)\u00a0mod\u00a0{p}",
  "why.picture": "Gitteret af celler (r, s) modulo {p}. Kolliderende funktioner i hver række: {rows}.",
  "why.legend":
    "Et navn eller en prik er en funktion; et antal i parentes eller en stor prik er flere. Til højre: hver rækkes kollisioner, ▲ ved for mange.",
  "why.corner": "De første {shown} af {p,} rækker og kolonner er vist; alle er talt med.",
  "why.step.cells": "Celler",
  "why.step.frames": "Rammer",
  "why.step.rows": "Rækker",
  "why.step.sum": "Sum",
  "why.cell":
    "Før det sidste “mod {m}” sender en funktion nøglen {x} til et r og nøglen {y} til et s. Placér funktionen i cellen **(r, s)**.",
  "why.once":
    "Nøglernes differens har en invers modulo {p}, så r og s fastlægger funktionen: **præcis én i hver celle uden for diagonalen**.",
  "why.uneven":
    "Ikke én funktion pr. celle: **{onDiagonal,}** ligger på diagonalen; uden for den er **{empty,}** {empty|celle tom|celler tomme}, og **{shared,}** indeholder flere.",
  "why.marked":
    "Nøglerne kolliderer, hvis og kun hvis r\u00a0≡\u00a0s (mod\u00a0{m}): de **indrammede celler**.",
  "why.row":
    "En række har højst ⌈p/m⌉ indrammede celler, og én ligger på den tomme diagonal. Tilbage er højst **⌈p/m⌉\u00a0−\u00a01\u00a0=\u00a0{rowBound}**.",
  "why.rows-over":
    "Beviset tillader ⌈p/m⌉\u00a0−\u00a01\u00a0=\u00a0{rowBound} kolliderende {rowBound|funktion|funktioner} pr. række. **{rowsOver,} af {p,}** rækker har flere.",
  "why.sum":
    "Læg de {p,} rækker sammen: **{collisions,}** ≤ {p,}·{rowBound} = {gridBound,} ≤ p(p − 1)/m = **{share}**.",

  "theorems.keys": "Nøglemængde S",
  "theorems.key": "Nøgle x",
  "theorems.all-hold": "Alle {all} uligheder holder her.",
  "theorems.some-fail": "{failing} af {all} uligheder holder ikke.",
  "theorems.stored":
    "S har **n\u00a0=\u00a0{n,}** {n|nøgle|nøgler} til **m\u00a0=\u00a0{size,}** {size|plads|pladser}, og **x\u00a0=\u00a0{key}** er gemt.",
  "theorems.absent":
    "S har **n\u00a0=\u00a0{n,}** {n|nøgle|nøgler} til **m\u00a0=\u00a0{size,}** {size|plads|pladser}, og **x\u00a0=\u00a0{key}** er ikke gemt.",
  "theorems.universal":
    "Beregnet eksakt over {count,} {count|funktion|funktioner}. Familien er universel; dens mindste c er {c}.",
  "theorems.not-universal":
    "Beregnet eksakt over {count,} {count|funktion|funktioner}. Familien er ikke universel, så kun de sidste tre er garanteret; dens mindste c er {c}.",
  "theorems.delta": "Nøgler i S, der kolliderer med x",
  "theorems.delta.axis": "δ(x, S, h)",
  "theorems.ordered": "Ordnede par, der kolliderer (grænsen bruger c)",
  "theorems.ordered.axis": "C(h)",
  "theorems.squares": "Kvadratsum af spandenes størrelser",
  "theorems.squares.axis": "Σ|Bᵢ|²",
  "theorems.functions": "funktioner",
  "theorems.bar": "{range}: {functions,} {functions|funktion|funktioner}.",
  "theorems.mean": "middel {value}",
  "theorems.bound": "grænse {value}",
  "theorems.markov": "2 × grænse",
  "theorems.within": "**{within,} af {count,}** giver højst {markov}.",
  "theorems.markov-note":
    "Overholder middelværdien grænsen, giver mindst halvdelen af funktionerne ifølge Markov højst det dobbelte.",
  "theorems.here": "Værdi og grænse",
  "theorems.column.claim": "Ulighed",
  "theorems.column.exact": "Eksakt værdi",
  "theorems.column.bound": "Grænse",
  "theorems.column.status": "Her",
  "theorems.claim.stored": "E[δ(x, S, h)] ≤ (n − 1)/m",
  "theorems.words.stored": "Kollisioner for en gemt nøgle",
  "theorems.claim.absent": "E[δ(x, S, h)] ≤ n/m",
  "theorems.words.absent": "Kollisioner for en nøgle uden for S",
  "theorems.claim.pairs": "E[Σ |Bᵢ|(|Bᵢ| − 1)/2] ≤ n(n − 1)/2m",
  "theorems.words.pairs": "Par i samme spand",
  "theorems.claim.squares": "E[Σ|Bᵢ|²] ≤ n(n − 1)/m + n",
  "theorems.words.squares": "Pladsforbrug på andet niveau",
  "theorems.claim.injective": "Pr[h er injektiv på S] ≥ 1 − n(n − 1)/2m",
  "theorems.words.injective": "Slet ingen kollisioner",
  "theorems.claim.linear": "Pr[Σ|Bᵢ|² < 4n] > 1/2",
  "theorems.words.linear": "De fleste funktioner bruger lineær plads",
  "theorems.claim.ordered": "E[C] ≤ cn(n − 1)/m",
  "theorems.words.ordered": "Ordnede par, med familiens mindste c",
  "theorems.claim.markov": "Pr[C ≥ 2·E[C]] ≤ 1/2",
  "theorems.words.markov": "Markovs ulighed for t = 2",
  "theorems.claim.half": "Pr[C ≤ 2cn(n − 1)/m] ≥ 1/2",
  "theorems.words.half": "Mindst halvdelen af funktionerne er gode",
  "theorems.status.holds": "holder",
  "theorems.status.fails": "holder ikke",
  "theorems.status.unmet": "betingelse ikke opfyldt",
  "theorems.needs.universal": "Kun garanteret for en universel familie",
  "theorems.needs.room": "Kun garanteret for n ≤ m",
  "theorems.needs.positive": "Kun garanteret for E[C] > 0",

  "bound.none": "Ingen grænse.",
  "bound.one-slot":
    "Med én plads dividerer formlen med log₂ 1 = 0, og en enkelt funktion er universel på ethvert univers.",
  "bound.met": "Stor nok.",
  "bound.missed": "For lille til at være universel.",
  "bound.statement":
    "En universel familie kræver mindst m·⌊(log₂|U| − 1)/log₂ m⌋ = {size,}·{t} = **{least,}** funktioner, og denne har **{count,}**.",
  "bound.only-sharp":
    "Med **{count,}** {count|funktion|funktioner} opfylder familien den sædvanlige grænse, m·⌊(log₂|U| − 1)/log₂ m⌋ = {least,}, men ikke den skarpere på **{sharp,}**.",
  "bound.sharp": "En universel familie kræver mindst **{sharp,}** funktioner, og denne har **{count,}**.",
  "bound.sharper":
    "Antallet af nøgler i en spand er et heltal. Rundes der op, giver det en runde mere, og grænsen stiger til {sharp,}.",
  "bound.no-rounds":
    "Når der ikke er flere nøgler end pladser, kan én funktion holde dem alle adskilt, så beviset har ingen runder.",
  "bound.universal": "Denne familie er universel.",
  "bound.not-enough": "Størrelse alene er ikke nok: denne familie er ikke universel.",
  "bound.universe": "Universet",
  "bound.dropped": "Udgået",
  "bound.buckets": "Pladser under funktion {round}: {label}",
  "bound.picture": "Nøgler, der stadig er med: {keys}.",
  "bound.caption": "Runde {round} af {rounds}",
  "bound.start":
    "Start med alle **{keys,}** nøgler. Målet er to nøgler, der kolliderer under den ene funktion efter den anden.",
  "bound.hash": "Funktion {round}, **{label}**, fordeler de {keys,} nøgler på {size,} pladser.",
  "bound.keep":
    "Behold den største spand: **{kept,}** nøgler. Ingen funktion kunne have efterladt færre end {promised,}.",
  "bound.end":
    "Nøglerne **{x}** og **{y}** kolliderede i {round} {round|runde|runder}. Universalitet tillader |H|/{size,} kollisioner og kræver derfor **|H| ≥ {size,}·{round} = {least,}**.",
  "bound.exhausted":
    "Funktionerne er brugt op: nøglerne **{x}** og **{y}** kolliderer under dem alle, så familien er ikke universel.",

  "example.why-proof.title": "Tællebeviset",
  "example.why-proof.notice":
    "Hver funktion får en celle i gitteret. Hvor mange af dem kan være kollisioner?",
  "example.why-zero.title": "Beviset med a = 0",
  "example.why-zero.notice": "Læg mærke til, hvor de fem konstante funktioner lander.",
  "example.why-composite.title": "Beviset uden primtal",
  "example.why-composite.notice":
    "Differensen mellem nøglerne 0 og 3 går op i 6. Hvilke celler når de 30 funktioner?",
  "example.why-large.title": "Beviset med p = 37",
  "example.why-large.notice": "Hver prik er en funktion. Læg mærke til det mønster, kollisionerne danner.",
  "example.theorems-keys.title": "Sætningerne på otte nøgler",
  "example.theorems-keys.notice":
    "Kun middelværdien er begrænset: nogle funktioner giver mere end det dobbelte af grænsen.",
  "example.theorems-injective.title": "Pladser nok til at undgå kollisioner",
  "example.theorems-injective.notice":
    "Fire nøgler på 4·3 + 1 = 13 pladser: over halvdelen af funktionerne har C(h) = 0.",
  "example.theorems-broken.title": "Sætningerne uden universalitet",
  "example.theorems-broken.notice":
    "Med p = 16 havner disse fire nøgler i samme spand under alle funktioner.",
  "example.bound-proof.title": "Det skrumpende univers",
  "example.bound-proof.notice":
    "Med to pladser kan en funktion i bedste fald halvere de nøgler, der hidtil altid har kollideret.",
  "example.bound-bits.title": "Én bit hver",
  "example.bound-bits.notice": "Hver af de fire funktioner læser én bit. Hvor længe følges to nøgler ad?",

  "error.theorems.no-keys": "S skal have mindst én nøgle fra universet.",
  "error.theorems.not-one-key": "x er én nøgle fra universet, i S eller ej.",
};
