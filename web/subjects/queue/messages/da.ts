import { terms } from "./da/terms.ts";

export const da = {
  "view.queue": "Køer",
  "queue.name": "Binomialkø",
  "queue.operations": "{count,} operationer",
  "queue.do.insert": "Indsæt",
  "queue.do.extract-min": "Udtag min",
  "queue.do.find-min": "Find min",
  "queue.do.decrease": "Sænk",
  "queue.do.delete": "Slet",
  "queue.do.contains": "Slå op",
  "queue.do.merge": "Flet",
  "queue.do.decrease-to": "Sænk til {to}",
  "queue.do.more": "Flere operationer",
  "queue.do.fewer": "Færre operationer",
  "queue.op.insert": "indsæt {key}",
  "queue.op.extract-min": "udtag min",
  "queue.op.find-min": "find min",
  "queue.op.decrease": "sænk {key} til {to}",
  "queue.op.delete": "slet {key}",
  "queue.op.contains": "indeholder {key}",
  "queue.op.merge": "flet med {count,} {count|nøgle|nøgler}",
  "queue.initial": "Nøgler ved start",
  "queue.initial.short": "Start med",
  "queue.stays": "Ved tre træer af samme rang",
  "queue.stays.carry": "Menten bliver",
  "queue.stays.own": "Denne køs træ bliver",
  "queue.stays.other": "Den anden køs træ bliver",
  "queue.tie": "Ved to ens rødder",
  "queue.tie.first": "Egen rod vinder, så den anden køs",
  "queue.tie.last": "Menten vinder, så den anden køs",
  "queue.pointers": "Pegere",
  "queue.pointers.legend":
    "Pile nedad fører til første barn og pile mod højre til næste søskende. Dobbeltpile forbinder rødderne i en ring.",
  "queue.folded":
    "Et træ, der bliver for bredt, foldes sammen: tallet i en trekant er antallet af skjulte nøgler.",
  "queue.window": "Viser {shown} af {count} træer",
  "queue.carry": "mente",
  "queue.min": "min↓",
  "queue.no-keys": "Køen er tom.",
  "queue.links": "Koblinger",
  "queue.result": "Resultat",
  "queue.outcome.empty": "køen er tom",
  "queue.outcome.missing": "ikke fundet",
  "queue.outcome.found": "fundet",

  "queue.step.new": "**{key}** er en kø med ét B₀. Fletningen svarer til at lægge 1 til binært.",
  "queue.step.second":
    "En anden kø har **{added,}** {added|nøgle|nøgler}. Fletningen svarer til at regne {own,} + {added,} binært fra højre.",
  "queue.step.link":
    "To {tree} kobles sammen: **{key}** < {other}, så {other} kommer under {key}. Det nye {next} er menten.",
  "queue.step.tie":
    "To {tree} kobles sammen. Begge rødder er **{key}**, så reglen for ens rødder vælger den ene. Det nye {next} er menten.",
  "queue.step.stays": "Det tredje {tree}, med rod {stays}, bliver stående.",
  "queue.step.sum": "**{size,} = {bits}₂**, så køen består af {trees}. Minimum er **{min}**.",
  "queue.step.min": "Min-pegeren fører direkte til **{key}**, den mindste rod.",
  "queue.step.remove":
    "**{key}** fjernes. Undertræerne danner en kø med {added,} {added|nøgle|nøgler}, som skal flettes med køens øvrige {own,}.",
  "queue.step.remove-leaf": "**{key}** fjernes. Den har ingen børn, så der er intet at flette.",
  "queue.step.emptied": "Det var den sidste nøgle: køen er tom.",
  "queue.step.empty": "Køen er **tom**, så den har intet minimum. Intet ændres.",
  "queue.step.found":
    "Ordbogen ved siden af køen finder **{key}** på plads {slot} af {slots} med {probes} {probes|probe|prober} og peger på dens knude.",
  "queue.step.missing":
    "**{key}** er ikke i køen: ordbogen har den ikke på plads {slot} af {slots}. Intet ændres.",
  "queue.step.lower":
    "{old} bliver til **{key}**. Den bobler nu op, så længe den er mindre end sin forælder.",
  "queue.step.swap": "**{key}** < {other}, så den bytter plads med sin forælder.",
  "queue.step.lift":
    "**{key}** skal slettes og bobler op, som om den var −∞: den bytter plads med sin forælder {other}.",
  "queue.step.rest":
    "**{key}** er ikke mindre end sin forælder {other}, så den bliver stående. Minimum er {min}.",
  "queue.step.top": "**{key}** er en rod. Minimum er **{min}**.",

  "queue.code.insert": "tilføj et B₀ med k @new",
  "queue.code.merge": "tilføj den anden køs træer @second",
  "queue.code.add": `for rang r = 0, 1, …
  hvis to træer har rang r:
    hæng den største rod under den mindste @link
min ← den mindste rod @sum @emptied`,
  "queue.code.find-min": `hvis tom: stop @empty
returnér nøglen ved min @min`,
  "queue.code.extract-min": `hvis tom: stop @empty
x ← min @min
fjern x, tilføj dens undertræer @remove`,
  "queue.code.delete": `x ← slå k op @found
hvis k mangler: stop @missing
så længe x har en forælder:
  byt x med den @lift
fjern x, tilføj dens undertræer @remove`,
  "queue.code.decrease": `x ← slå k op @found
hvis k mangler: stop @missing
x ← den nye nøgle @lower
så længe x < forælderen: @rest
  byt x med den @swap
hvis x < min: min ← x @top`,
  "queue.code.contains": `slå k op i ordbogen
hvis fundet: returnér ja @found
returnér nej @missing`,

  "queue.cost": "Hver søjle er en indsættelse, som koster 1 plus antallet af koblinger.",
  "queue.cost.bounded": "Indtil nu: {costs}, i alt {total,}, under 2n = {bound,}.",
  "queue.cost.mixed":
    "Indtil nu: {costs}, i alt {total,}. Grænsen 2n gælder kun, når man starter med en tom kø og udelukkende indsætter.",
  "queue.tree": "Binomialtræer",
  "queue.split.breadth": "I bredden",
  "queue.split.depth": "I dybden",
  "queue.tree.facts":
    "{tree} har {size} {size|knude|knuder}, højde {rank} og en rod af grad {rank}. Knuder pr. dybde: {depths}.",
  "queue.tree.breadth": "Under roden: {parts}.",
  "queue.tree.depth": "Klippes træet op langs den længste sti, deles det i {parts}.",

  "error.queue.value": "En kø indeholder nøgler uden værdier. Fjern lighedstegnet og det, der følger efter.",
  "error.queue.takes-no-key": "**{verb}** tager ingen nøgle. Sæt en operation foran denne nøgle.",
  "error.queue.needs-key": "**{verb}** kræver mindst én nøgle.",
  "error.queue.two-keys": "**decrease** tager to nøgler, den gamle og den nye, fx decrease 8 2.",
  "error.queue.raises": "**decrease** kan ikke hæve {key} til {to}. Slet den ene, og indsæt den anden.",
  "error.queue.too-many": "For mange operationer: grænsen er {limit,}.",

  "example.queue-eleven.title": "En binomialkø med 11 nøgler",
  "example.queue-eleven.notice": "Hold øje med det binære tal over træerne: der er ét træ for hvert 1-tal.",
  "example.queue-merge.title": "Fletning er binær addition",
  "example.queue-merge.notice":
    "Hver mente i 111₂ + 110₂ er en kobling. Se, hvad der sker, når tre træer af samme rang mødes.",
  "example.queue-151.title": "151 + 1",
  "example.queue-151.notice": "Se, hvor langt menten løber, og hvilke træer den aldrig rører.",
  "example.queue-counter.title": "Indsættelser tæller binært",
  "example.queue-counter.notice":
    "Prikkerne under hver indsættelse er dens koblinger. Se, hvor sjældent der er mange.",
  "example.queue-extract.title": "Udtag minimum",
  "example.queue-extract.notice": "Se, hvad børnene af den mindste rod danner, når den er fjernet.",
  "example.queue-decrease.title": "Sænk, slet og slå op",
  "example.queue-decrease.notice":
    "Nøglen findes med en hashtabel, ikke med hobordenen. Se, hvor langt den så bobler op.",
  "example.queue-equal.title": "Ens nøgler",
  "example.queue-equal.notice":
    "Se, hvilken af to ens rødder der bliver øverst. Reglen står under “Indstillinger”.",
  "example.queue-pointers.title": "Sådan gemmes en kø",
  "example.queue-pointers.notice":
    "En knude når alle sine børn via to pegere: første barn og næste søskende.",
  "example.queue-63.title": "63 + 1: den længste mentekæde",
  "example.queue-63.notice": "63 er 111111 binært. Se, hvor mange koblinger én nøgle mere udløser.",
  "example.queue-breadth.title": "Et binomialtræ i bredden",
  "example.queue-breadth.notice":
    "Se på træernes rang under roden, og find en række af Pascals trekant i dybderne.",
  "example.queue-depth.title": "Et binomialtræ i dybden",
  "example.queue-depth.notice":
    "Hvert klip i den længste sti ophæver én kobling og halverer det, der er tilbage.",
  "figure.queue": "En binomialkø med {count,} {count|nøgle|nøgler} i {trees}.",
  "figure.tree": "træ",
  "figure.parent": "forælder",
  "figure.children": "børn",
  "figure.depth": "dybde",
  "figure.nodes": "knuder",
  "practice.none.rises": "Ingen nøgle",
  "practice.none.lifts": "Ingen nøgle",

  "practice.ask.links": "Hvor mange koblinger kræver det at flette køer med **{own}** og **{added}** nøgler?",
  "practice.ask.wins": "Hvilken rod vinder den næste kobling og bliver øverst?",
  "practice.ask.minimum": "Hvilken nøgle er minimum nu?",
  "practice.ask.rises": "Bytter **{key}** nu plads med en nøgle, og i så fald hvilken?",
  "practice.ask.lifts": "**{key}** skal slettes. Bytter den nu plads med en nøgle, og i så fald hvilken?",
  "practice.hint.links": "Læg {own} og {added} sammen binært, {bits}: hver mente er en kobling.",
  "practice.hint.wins": "Find den laveste rang med mere end ét træ. Den mindste rod vinder.",
  "practice.hint.minimum": "Minimum er en af rødderne.",
  "practice.hint.rises": "Sammenlign {key} med dens forælder.",
  "practice.hint.lifts": "En nøgle slettes i roden og kommer derop ét niveau ad gangen.",
  "practice.why.larger-root": "Det er en af de to, men den mindste rod bliver øverst.",
  "practice.why.carry-stays": "Det træ er menten, som står uden for koblingen, når tre mødes.",
  "practice.why.own-stays": "Det er denne køs træ, som står uden for koblingen, når tre mødes.",
  "practice.why.other-stays": "Det er det tilføjede træ, som står uden for koblingen, når tre mødes.",
  "practice.why.other-rank": "Det træ har rang {theirs}, men den laveste rang med to træer er {rank}.",
  "practice.why.carry-forgotten":
    "Du har talt, hvor ofte begge køer har et træ af samme rang. En mente kan give endnu en kobling.",
  "practice.why.no-equal-ranks": "Kun træer af samme rang kobles, og disse køer har ingen rang til fælles.",
  "practice.why.smaller-root": "En anden rod er mindre.",
  "practice.why.to-the-root": "En nøgle, der skal slettes, bobler først helt op til roden.",
  "practice.why.below-parent": "{key} er mindre end sin forælder, og det bryder hobordenen.",
  "practice.why.not-below-parent": "{key} er ikke mindre end sin forælder, så hobordenen holder.",
  "practice.why.parent-only": "En nøgle bytter kun plads med sin egen forælder.",
  "practice.why.carries":
    "Hver mente er en kobling, og binært giver {bits} = {sum} netop {links} {links|mente|menter}.",
  "practice.why.lowest-rank": "Næste kobling sker ved rang {rank}.",
  "practice.why.three-meet": "Af de tre træer dér står ét med rod {key} udenfor.",
  "practice.why.two-roots": "Roden {key} er mindre end {other} og bliver derfor øverst.",
  "practice.why.equal-roots": "Begge de koblede rødder er {key}.",
  "practice.why.roots": "Minimum er den mindste af rødderne {roots}.",
  "practice.why.parent": "Forælderen til {key} er {other}.",
  "exercise.topic.queue": "Binomialkøer",
  "exercise.point.double-carry": "En mente giver endnu en mente.",
  "exercise.point.three-trees": "Tre træer af samme rang mødes.",

  "exercise.task.queue":
    "En binomialkø, hvor hvert træ har sin mindste nøgle i roden, bygges ved at indsætte {keys}.",
  "exercise.op.merge": "flet med den kø, der fås ved at indsætte {keys}",
  "exercise.task.show-trees": "Tegn køen ved start og efter hver operation, og tæl koblingerne.",
  "exercise.rule.stays.carry": "Af tre træer af samme rang bliver menten stående.",
  "exercise.rule.stays.own": "Af tre træer af samme rang bliver køens eget stående.",
  "exercise.rule.stays.other": "Af tre træer af samme rang bliver den tilføjede køs træ stående.",

  "exercise.solution.start": "Ved start, med børn i parentes: {trees}.",
  "exercise.solution.queue": "{op}: {links} {links|kobling|koblinger}; {trees}.",
  ...terms,

  "practice.ask.insert-links":
    "Denne kø har **{own}** nøgler. Hvor mange koblinger kræver det at indsætte én til?",
  "practice.hint.insert-links":
    "Den nye nøgle er et B₀. Det kobles, så længe det møder et træ af samme rang.",
  "practice.why.insert-links":
    "At lægge 1 til {own} binært giver {result} {result|mente|menter}, og hver mente er en kobling.",
  "practice.ask.tree-count": "Hvor mange træer ville en kø med **{many}** nøgler have?",
  "practice.hint.tree-count": "Skriv {many} som en sum af forskellige potenser af to.",
  "practice.why.tree-count": "Binært er {many} lig {binary}, og hvert 1-tal er et træ.",
  "practice.why.zeros-too": "Det tæller alle binære cifre, men et 0 har intet træ.",
  "practice.ask.where-minimum": "Hvor er minimum med sikkerhed i enhver binomialkø?",
  "practice.hint.where-minimum": "Hvad siger hobordenen inden for et træ, og hvad mellem træer?",
  "practice.why.where-minimum": "Hver rod er minimum i sit træ, og rødderne er ikke ordnet efter nøgle.",
  "practice.choice.some-root": "I en af rødderne",
  "practice.choice.largest-root": "I det største træ",
  "practice.why.largest-root": "Et nyt minimum kan være et træ for sig.",
  "practice.choice.some-leaf": "I et af bladene",
  "practice.why.some-leaf": "Ingen nøgle er mindre end sin forælder.",
  "practice.ask.orphans": "Roden i et træ af rang **{rank}** udtages. Hvor mange træer efterlader den?",
  "practice.hint.orphans": "Hver kobling gav roden ét barn.",
  "practice.why.orphans": "Den har ét barn af hver rang under {rank}, fra 0.",
  "practice.why.keys-not-trees": "Det er antallet af nøgler, den efterlader.",
  "practice.why.not-binary": "Et binomialtræ er ikke et binært træ.",
  "practice.ask.next-rank": "Et træ af rang {rank} har {keys} nøgler. Hvor mange har et træ af næste rang?",
  "practice.hint.next-rank": "Hvordan opstår et træ af næste rang?",
  "practice.why.next-rank": "Det er to sammenkoblede træer af rang {rank}: 2·{keys} = {result}.",
  "practice.why.link-doubles": "Rodens nye barn har et helt træ med.",
};
