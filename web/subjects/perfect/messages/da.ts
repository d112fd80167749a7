import { terms } from "./da/terms.ts";

export const da = {
  "view.perfect": "Perfekt",
  "perfect.scheme": "Metode",
  "perfect.scheme.fks": "To niveauer (FKS)",
  "perfect.scheme.compact": "To niveauer, kompakt",
  "perfect.scheme.single": "Ét niveau",
  "perfect.keys": "Nøgler",
  "perfect.lookup": "Slå op",
  "perfect.size": "Spande m",
  "perfect.p": "Primtal p",
  "perfect.hash": "Fast h(k)",
  "perfect.functions": "Faste a og b pr. spand, fx 2: 10 18; 7: 23 88",
  "perfect.drawn": "trækkes tilfældigt",

  "perfect.picture": "En perfekt tabel til {count} {count|nøgle|nøgler}. Under Detaljer står den som tekst.",
  "perfect.title.first": "Niveau 1",
  "perfect.title.second": "Niveau 2",
  "perfect.title.vacant": "Her kommer hver spands celler.",
  "perfect.phase.pack": "Array",
  "perfect.count.keys": "{keys} nøgler",
  "perfect.count.cells": "{cells} celler",
  "perfect.count.pairs": "{pairs} par",
  "perfect.count.range": "celle {range}",
  "perfect.working.offset": "blokken starter ved {offset}:",
  "perfect.working.only": "blokkens eneste celle er",
  "perfect.window": "Her er kun plads til et udsnit.",
  "perfect.window.buckets": "Udsnit: spand {from}–{to} af 0–{last}.",
  "perfect.bar.buckets": "Spande",
  "perfect.bar.pairs": "Par",
  "perfect.bar.each": "{cells} pr. nøgle",
  "perfect.contents": "Den færdige tabel med p = {p}",
  "perfect.column.bucket": "Spand",
  "perfect.column.keys": "Nøgle→celle",
  "perfect.column.cells": "Celler",
  "perfect.column.offset": "Offset",
  "perfect.column.tries": "Forsøg",
  "perfect.bar.keys": "Nøgler",
  "perfect.bar.cells": "Celler",
  "perfect.bar.bound": "Grænse",
  "perfect.too-large": "Tabellen er for stor til at blive tegnet. Primtallet er {p}.",

  "perfect.verdict.built": "{count,} {count|nøgle|nøgler} i {space,} {space|celle|celler}, uden kollisioner.",
  "perfect.verdict.bound": "Grænsen er {bound} celler.",
  "perfect.verdict.bound.fks": "Grænsen er 4n = {bound}.",
  "perfect.verdict.tries": "Det tog {first} forsøg at finde h.",
  "perfect.verdict.buckets":
    "{drawing,} {drawing|spand|spande} krævede en funktion på andet niveau, og det tog {buckets,} forsøg i alt.",
  "perfect.verdict.verified": "Opslag fandt {verified,} af {count,} {count|nøgle|nøgler}.",
  "perfect.verdict.failed": "Ingen tabel: en fast funktion opfylder ikke kravet.",
  "perfect.verdict.mend": "Ret den, eller ryd feltet, så der trækkes en.",

  "perfect.step.start":
    "Mængden af **{count} {count|nøgle|nøgler}** er kendt på forhånd, så vi kan prøve funktioner, til en passer.",
  "perfect.step.try": "**Forsøg {number}.**",
  "perfect.step.fixed": "**En fast funktion.**",
  "perfect.step.draw.first": "h fordeler nøglerne på {size} {size|spand|spande}.",
  "perfect.step.draw.bucket":
    "Spand {bucket} sender sine {count} nøgler til sine {size} celler med sin egen funktion.",
  "perfect.step.draw.single": "h sender nøglerne direkte til {size} {size|celle|celler}.",
  "perfect.step.accept.fks":
    "**Godkendt:** kvadratsummen af spandenes størrelser er {sum}, altså under 4n = {limit}.",
  "perfect.step.reject.fks":
    "**Forkastet:** kvadratsummen af spandenes størrelser er {sum}, altså ikke under 4n = {limit}.",
  "perfect.step.accept.compact":
    "**Godkendt:** {sum} ordnede par kolliderer, og grænsen er 2cn(n − 1)/m = {limit}.",
  "perfect.step.reject.compact":
    "**Forkastet:** {sum} ordnede par kolliderer, flere end 2cn(n − 1)/m = {limit}.",
  "perfect.step.accept.cells": "**Godkendt:** ingen nøgler deler celle.",
  "perfect.step.reject.cells": "**Forkastet:** {first} og {second} kolliderer i celle {cell}.",
  "perfect.step.done": "Tabellen har **{count} {count|nøgle|nøgler} i {size} {size|celle|celler}**.",
  "perfect.step.again": "Træk igen.",
  "perfect.step.stop": "Funktionen er fast, så konstruktionen stopper.",
  "perfect.step.allot.fks":
    "En spand med b nøgler peger på sin egen **blok med b² celler**. En nøgle, der er alene, behøver ingen funktion.",
  "perfect.step.allot.compact":
    "En spand med b nøgler peger på sin egen **blok med ⌊c·b·(b − 1)⌋ + 1 celler**, også når den er tom.",
  "perfect.step.pack":
    "Blokkene nummereres fortløbende som ét array: **{count} {count|nøgle|nøgler} i {space} {space|celle|celler}, uden kollisioner.**",
  "perfect.step.read": "Første hop: **{key}** kan kun være i spand {bucket}. Andet hop følger spandens pil.",
  "perfect.seeds.built": "{count,} {count|seed|seeds}, {count,} {count|tabel|tabeller} uden kollisioner.",
  "perfect.seeds.largest": "Den største har {most,} {most|celle|celler} (grænse: {bound}).",
  "perfect.lookup.found": "Celle {cell} indeholder **{key}: fundet** med én sammenligning.",
  "perfect.lookup.other": "Celle {cell} indeholder {resident}, så **{key} findes ikke**.",
  "perfect.lookup.empty": "Celle {cell} er tom, så **{key} findes ikke**.",
  "perfect.lookup.no-cells": "Spand {bucket} er tom, så **{key} findes ikke**.",

  "perfect.code.fks": `gentag: træk h med m spande @draw
indtil Σ|Bᵢ|² < 4n @judge
giv spand i |Bᵢ|² celler @allot
for hver spand i med |Bᵢ| > 1:
  gentag: træk hᵢ @bucket-draw
  indtil hᵢ er injektiv på Bᵢ @bucket-judge
sᵢ ← antal celler før spand i @pack`,
  "perfect.code.compact": `gentag: træk h med m = ⌈an⌉ spande @draw
indtil C(h) ≤ 2cn(n − 1)/m @judge
giv spand i ⌊c|Bᵢ|(|Bᵢ| − 1)⌋ + 1 celler @allot
for hver spand i med |Bᵢ| > 1:
  gentag: træk hᵢ @bucket-draw
  indtil hᵢ er injektiv på Bᵢ @bucket-judge
sᵢ ← antal celler før spand i @pack`,
  "perfect.code.lookup": `
opslag(k): i ← h(k) @read
  hvis spand i er uden celler: ikke fundet
  sammenlign k med celle sᵢ + hᵢ(k) @compare`,
  "perfect.code.single": `m ← ⌊cn(n − 1)⌋ + 1
gentag: træk h med m celler @bucket-draw
indtil h er injektiv på nøglerne @bucket-judge
opslag(k): sammenlign k med celle h(k) @compare`,

  "perfect.seeds.show": "Mange seeds",
  "perfect.seeds.hide": "Ét seed",
  "perfect.seeds.title": "De samme nøgler med {count,} {count|seed|seeds}, hvor alle funktioner trækkes",
  "perfect.seeds.first": "Det tog i gennemsnit **{mean} forsøg** at finde h, i værste fald {most}.",
  "perfect.seeds.buckets": "En spand krævede i gennemsnit **{mean} forsøg**, i værste fald {most}.",
  "perfect.seeds.space": "En tabel havde i gennemsnit **{mean} celler**, i værste fald {most,}.",
  "perfect.seeds.share": "Andel i %",
  "perfect.seeds.bar": "{range}: {count,} {count|gang|gange}",
  "perfect.seeds.bound": "grænse {bound}",
  "perfect.seeds.mean-bound": "standard: middel ≤ 2",
  "perfect.seeds.note":
    "Med standardstørrelserne forventes højst 2 forsøg, men en enkelt kørsel kan bruge flere. Grænsen for celler holder altid: 4n for FKS og 1 + 2√2·n for den kompakte metode med c = 1 og a = √2.",

  "example.perfect-clrs.title": "FKS på nøglerne fra CLRS",
  "example.perfect-clrs.notice":
    "Fire nøgler deler spand 7. Se, hvor mange celler den får, og hvor mange hop det tager at finde 75.",
  "example.perfect-retry.title": "Forkast, og træk igen",
  "example.perfect-retry.notice":
    "Funktionerne trækkes tilfældigt. Se, hvad hvert niveau gør ved en dårlig funktion.",
  "example.perfect-fails.title": "En fast funktion på uheldige nøgler",
  "example.perfect-fails.notice":
    "Alle nøgler er multipla af 9. Se, hvor k mod 9 lægger dem, og hvor mange celler det ville kræve.",
  "example.perfect-compact.title": "Den kompakte metode",
  "example.perfect-compact.notice":
    "Flere spande, mindre blokke. Sammenlign med de 91 celler, som ét niveau kræver til ti nøgler.",
  "example.perfect-pairs.title": "Optælling af ordnede par",
  "example.perfect-pairs.notice": "Tæl de ordnede par af nøgler, der deler spand. Er der få nok?",
  "example.perfect-single.title": "Ét niveau",
  "example.perfect-single.notice":
    "Med 6·5 + 1 = 31 celler er mindst hver anden funktion uden kollisioner. Tæl forsøgene.",
  "example.perfect-words.title": "Reserverede ord",
  "example.perfect-words.notice":
    "Hvert ord læses som ét stort tal. Se, hvordan tabellen afgør, om goto står på listen.",
  "example.perfect-seeds.title": "Forsøg og pladsforbrug over 1.000 seeds",
  "example.perfect-seeds.notice":
    "Sammenlign gennemsnittene med 2 forsøg og den største tabel med grænsen på 1 + 2√2·n celler.",
  "example.perfect-million.title": "En million nøgler",
  "example.perfect-million.notice":
    "Samme konstruktion uden animation. Se, hvor mange celler en nøgle koster.",

  "warning.perfect.repeat": "**{key}** er angivet mere end én gang. Gentagne nøgler tæller én gang.",
  "warning.perfect.same-code":
    "Denne kode giver **{first}** og **{second}** samme tal, {code}, så ingen funktion kunne skille dem ad. Ord læses i stedet som deres UTF-8-bytes.",
  "warning.perfect.word-shift":
    "**{first}** og **{second}** har samme tal, {code}. For at skille dem ad lægges {shift} til tallet for hvert ord.",
  "warning.perfect.unused": "“{name}” har ingen virkning med denne metode og størrelse.",
  "warning.perfect.first-fails":
    "Den faste funktion h opfylder ikke kravet: summen er {sum,}, og grænsen er {limit}.",
  "warning.perfect.single-fails":
    "Den faste funktion h er ikke injektiv på nøglerne: {sum,} ordnede par kolliderer.",
  "warning.perfect.bucket-fails": "Funktionen for spand {bucket} sender to af dens nøgler til samme celle.",
  "warning.perfect.needless": "Spand {bucket} har færre end to nøgler, så dens funktion bruges ikke.",
  "error.perfect.small-prime":
    "Primtallet {p} er for lille: regnet fra 0 spænder nøglernes tal over {span}, og p skal være større. Ryd feltet, så vælges det automatisk.",
  "error.perfect.prime-range":
    "Primtallet skal være et heltal fra 2 til 2^63 − 1. Ryd feltet, så vælges det automatisk.",
  "error.perfect.not-prime": "{p} er ikke et primtal. Det næste er {next}.",
  "error.perfect.no-prime": "Ingen af de {tries} primtal holdt nøglerne adskilt. Prøv et andet seed.",
  "error.perfect.same-bytes":
    "**{first}** og **{second}** adskiller sig kun ved foranstillede nulbytes, så de har samme tal.",
  "error.perfect.wide-keys": "Nøglernes tal ligger for langt fra hinanden: grænsen er {bits} bit.",
  "error.perfect.gave-up":
    "Ingen af de {tries} trukne funktioner opfyldte kravet. Ved denne størrelse gør få eller ingen det: øg den, eller prøv et andet seed.",
  "error.perfect.few-cells": "{keys,} nøgler kan ikke få hver sin celle, når der kun er {cells,}.",
  "error.perfect.square":
    "Ét niveau vokser med kvadratet på antallet af nøgler: {keys,} ville kræve {cells,} celler, og grænsen er {limit,}. Brug to niveauer.",
  "error.perfect.cells": "{keys,} nøgler kunne så kræve {cells,} celler, og grænsen er {limit,}.",
  "error.perfect.functions": "Skriv en spand, et kolon og så a og b, fx 2: 10 18; 7: 23 88.",
  "error.perfect.no-bucket": "Spandene er nummereret fra 0 til {most}.",
  "error.perfect.coefficient": "a og b skal ligge mellem 0 og p − 1 = {most}.",
  "error.perfect.bucket-twice": "Spand {bucket} er angivet to gange.",
  "error.perfect.many-functions": "Højst {limit} spande kan have en fast funktion.",
  "error.perfect.many-seeds": "En tabel af denne størrelse kan højst bygges for {most,} {most|seed|seeds}.",
  "figure.cell": "celle",
  "practice.ask.bucket": "Næste forsøg er h(k) = {function}. Hvilken spand havner **{key}** i?",
  "practice.ask.cell": "Næste forsøg er {function}. Hvilken værdi giver det for **{key}**?",
  "practice.ask.squares": "Hvad er **Σ|B|²** for disse spande?",
  "practice.ask.pairs": "Hvad er **C(h)** for disse spande?",
  "practice.ask.accepted": "Bliver denne funktion godkendt?",
  "practice.ask.cells": "Hvor mange celler får spand **{bucket}**?",
  "practice.ask.reads": "Hvilken spand læses ved opslag af **{key}**, når h(k) = {function}?",
  "practice.ask.compares":
    "Funktionen her er {function}. Hvilken celle i arrayet sammenlignes **{key}** med?",
  "practice.hint.inside-out":
    "Indsæt {key}, og regn indefra og ud: {working}. Værdien ligger mellem 0 og {top}.",
  "practice.hint.offset": "Læg funktionens værdi, {working}, til offsettet {offset}.",
  "practice.hint.squares": "Kvadrér antallet af nøgler i hver spand, og læg så sammen: {terms}.",
  "practice.hint.pairs": "En spand med b nøgler bidrager med b(b − 1): {terms}.",
  "practice.hint.fks": "Sammenlign Σ|B|² med 4n for n = {n}.",
  "practice.hint.compact": "Sammenlign C(h) med 2cn(n − 1)/m for n = {n}.",
  "practice.hint.injective": "Er der to nøgler, som deler celle?",
  "practice.hint.fks-cells": "En spand med b nøgler får b² celler, og her er b = {count}.",
  "practice.hint.compact-cells":
    "En spand med b nøgler får c·b(b − 1) + 1 celler, rundet ned. Her er b = {count} og c = {c}.",
  "practice.why.no-prime": "Du mangler mod {p}, som skal regnes først.",
  "practice.why.not-squared": "Det er antallet af nøgler. Kvadrér først hver spands størrelse.",
  "practice.why.square-of-sum": "Det er kvadratet på summen, ikke summen af kvadraterne.",
  "practice.why.pairs-only": "Du har brugt b(b − 1) for en spand med b nøgler, ikke b².",
  "practice.why.squares-only": "Du har brugt b² for en spand med b nøgler, ikke b(b − 1).",
  "practice.why.ordered": "C(h) tæller ordnede par, så hver kollision tæller dobbelt.",
  "practice.why.fks-rule":
    "Kollisioner er tilladt her. Det afgørende er kun, om Σ|B|² = {sum} er under 4n = {limit}.",
  "practice.why.compact-rule":
    "Kollisioner er tilladt her. Det afgørende er kun, om C(h) = {sum} er højst {limit}.",
  "practice.why.too-tight":
    "Det er én celle pr. nøgle. Med flere celler finder man hurtigere en injektiv funktion.",
  "practice.why.injective": "Hver nøgle har sin egen celle, og tomme celler gør ingen skade.",
  "practice.why.clash": "{key} og {other} deler celle, og her er ingen kollisioner tilladt.",
  "practice.why.no-offset": "Det er positionen blandt spandens celler, som starter ved {offset}.",
  "practice.why.offset-only": "Det er der, spandens celler starter. Læg funktionens værdi til.",
  "practice.why.function-value": "For {key} giver funktionen {working}.",
  "practice.why.offset": "Med offsettet er det celle {offset} + {place} = {cell}.",
  "practice.why.sum-of-squares": "Σ|B|² = {terms} = {sum}.",
  "practice.why.sum-of-pairs": "C(h) = {terms} = {sum}.",
  "practice.why.fks-cells": "Dens {count} nøgler får {count}² = {cells} celler.",
  "practice.why.compact-cells":
    "For b = {count} nøgler er b(b − 1) = {weight}, og ⌊{c} · {weight}⌋ + 1 = {cells}.",
  "exercise.topic.fks": "FKS-hashing",
  "exercise.point.rejection": "En funktion forkastes, og en ny trækkes.",
  "exercise.point.crowded": "En funktion på første niveau sender for mange nøgler til én spand.",
  "exercise.task.fks":
    "Byg en FKS-tabel med {size} spande til de n = {count} nøgler {keys}. Den første funktion godkendes, hvis Σ|B|² < 4n. En spand B får |B|² celler, og med to eller flere nøgler skal den have en injektiv funktion.",
  "exercise.task.fks-fixed": "Den første funktion er h(k) = {hash}.",
  "exercise.task.fks-draws":
    "En trukket funktion er ((a·k + b) mod {p}) mod m, hvor m er antallet af spande eller celler. Hvert forsøg bruger det næste (a, b) på denne liste, og spandene tages i stigende rækkefølge: {pairs}.",
  "exercise.task.show-fks":
    "Angiv hvert forsøg og dets udfald, læg spandenes celler i forlængelse af hinanden fra celle 0, og slå {key} op.",
  "exercise.solution.accepted": "godkendt",
  "exercise.solution.rejected": "forkastet",
  "exercise.solution.cells": "Der er {space} celler, hvoraf disse indeholder nøgler: {cells}.",
  "exercise.solution.lookup": "Opslaget af {key} læser spand {bucket} og finder nøglen i celle {cell}.",
  ...terms,

  "exercise.premise.fks": "FKS-hashing gemmer disse {count} nøgler i to niveauer.",
  "practice.ask.crowd-cells":
    "Antag, at **{crowd}** af de {count} nøgler deler en spand, og at ingen andre gør. Hvor mange celler får spandene i alt?",
  "practice.hint.crowd-cells": "En spand med b nøgler får b² celler.",
  "practice.why.crowd-cells": "De får {crowd}² + {rest}·1² = {result}.",
  "practice.why.one-cell-each": "Det er én celle pr. nøgle, men en spand får kvadratet på sin størrelse.",
  "practice.why.crowd-only": "En nøgle, der er alene, skal også have en celle.",
  "practice.why.all-squared": "Hver spand kvadreres for sig.",
  "practice.ask.why-squares": "Hvorfor får en spand med b nøgler hele b² celler?",
  "practice.hint.why-squares": "Hvert par kolliderer med sandsynlighed højst 1/b². Hvor mange par er der?",
  "practice.why.why-squares":
    "Der er færre end b²/2 par, så mere end halvdelen af funktionerne er uden kollision.",
  "practice.choice.likely-free": "De fleste funktioner virker så",
  "practice.choice.surely-free": "Alle funktioner virker så",
  "practice.why.surely-free": "En funktion kan stadig kollidere og trækkes så om.",
  "practice.choice.room-to-grow": "For at give plads til nye nøgler",
  "practice.why.room-to-grow": "Mængden af nøgler ligger fast.",
  "practice.ask.what-is-redrawn": "To nøgler kolliderer i en spands celler. Hvilken funktion trækkes om?",
  "practice.hint.what-is-redrawn": "Hvilken funktion sendte dem til samme celle?",
  "practice.why.what-is-redrawn":
    "Hver spand har sin egen funktion og sine egne celler, så de andre røres ikke.",
  "practice.choice.that-bucket": "Den spands",
  "practice.choice.first-level": "Første niveaus",
  "practice.why.first-level": "Den må godt kollidere. Den forkastes kun, hvis Σ|B|² er for stor.",
  "practice.choice.every-bucket": "Alle spandes",
  "practice.why.every-bucket": "Det ville kassere funktioner, der virker.",
  "practice.ask.most-compared":
    "Et opslag læser en spand med **{crowd}** nøgler. Hvor mange sammenligner det højst sin egen med?",
  "practice.hint.most-compared": "Hvordan finder det cellen?",
  "practice.why.most-compared": "Spandens funktion udpeger én celle, og en celle rummer højst én nøgle.",
  "practice.why.no-walk": "En spand gennemløbes ikke som en liste.",
  "practice.ask.crowd-pairs":
    "Antag, at alle **{count}** nøgler havnede i én spand. Hvor mange par skulle dens funktion holde adskilt?",
  "practice.hint.crowd-pairs": "Hver nøgle møder hver af de andre, én gang.",
  "practice.why.crowd-pairs": "Der er {count}·({count} − 1)/2 = {result}.",
  "practice.why.pairs-both-ways": "Det tæller hvert par to gange.",
};
