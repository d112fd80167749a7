import type { common as english } from "../en/common.ts";

export const common: Record<keyof typeof english, string> = {
  "page.views": "Visninger",
  "page.examples": "Eksempler",
  "page.find-example": "Find et eksempel",
  "page.no-example": "Ingen eksempler passer.",
  "page.loading": "Regner…",
  "page.no-picture": "Billedet vises, når inputtet ovenfor er rettet.",
  "page.stale": "Dette er det seneste input, der virkede.",

  "field.size": "Pladser m",
  "field.seed": "Seed",
  "field.code": "Ord som tal",
  "field.code.bytes": "UTF-8-bytes",
  "field.code.letters": "A = 1, summeret",
  "field.code.java": "Javas hashCode",
  "field.code.sum": "Sum af kodepunkter",
  "field.code.first": "Forbogstav, A = 1",
  "field.code.length": "Længde",
  "field.read-as": "læst som {reading}",
  "field.set": "{label} ({count})",
  "field.remove": "Fjern “{name}”",

  "run.progress": "Fremdrift",
  "run.cancel": "Afbryd",
  "run.cancelled": "Afbrudt ved {percent}\u00a0%.",
  "run.again": "Kør igen",

  "command.operations": "Operationer",
  "command.keys": "Tilføj nøgler",
  "command.placeholder": "fx 42 7",
  "command.no-keys": "Skriv først en eller flere nøgler her.",
  "command.clear": "Ryd",

  "cost.title": "Pris pr. operation",
  "cost.mean": "Pris pr. operation · amortiseret gennemsnit {mean} efter {count,}",

  "player.before": "{count,} {count|operation|operationer}",
  "player.operation": "{name} · operation {number,} af {count,}",
  "player.label": "Afspiller",
  "player.play": "Afspil",
  "player.pause": "Pause",
  "player.replay": "Forfra",
  "player.back": "Et trin tilbage",
  "player.forward": "Et trin frem",
  "player.previous": "Forrige operation",
  "player.next": "Næste operation",
  "player.scrub": "Trin",
  "player.position": "trin {step} af {last}",
  "player.speed": "Hastighed",
  "player.algorithm": "Algoritme",

  "error.engine.no-wasm":
    "Hashlab kræver WebAssembly, som denne browser eller webstedets sikkerhedspolitik ikke tillader ({cause}).",
  "error.engine.memory": "Scenariet kræver mere hukommelse, end der er. Gør det mindre.",
  "error.engine.effort":
    "Ét trin ville kræve mere end grænsen på cirka {milliseconds,} ms eksakt regning. Brug en enklere formel, færre pladser eller færre eller kortere nøgler.",
  "error.engine.internal": "Scenariet mislykkedes på grund af en fejl i Hashlab selv: {cause}",
  "error.field.unknown": "Denne visning har intet felt “{name}”. Dens felter er: {known}.",
  "error.field.not-integer": "“{text}” er ikke et heltal.",
  "error.field.out-of-range": "{text} er uden for intervallet: brug {least,} til {most,}.",
  "error.field.not-an-option": "“{text}” er ukendt. Vælg mellem: {options}.",
  "error.field.too-long": "Teksten overskrider grænsen på {limit,} bytes for ét felt.",
  "error.field.newer-version":
    "Scenariet har formatversion {version}, og denne Hashlab læser til og med version {known}. Åbn det i en nyere Hashlab.",
  "error.field.rounded":
    "JavaScript kan allerede have afrundet {text}. Angiv tallet som streng eller BigInt.",
  "error.field.not-text": "Feltet “{name}” skal være tekst, et tal eller en liste af disse.",
  "error.field.not-scenario": "Et scenarie er et objekt med felter, fx { size: 7 }.",
  "figure.none": "Visningen “{view}” har intet billede at eksportere.",
  "figure.slot": "plads",
  "figure.key": "nøgle",
};
