export const terms = {
  "term.chaining": "hægtet hashing",
  "term.chaining.forms": "hægtet hashing",
  "term.chaining.means":
    "En hashtabel, hvor hver plads peger på en liste med alle de nøgler, der sendes dertil.",
  "term.chain": "kæde",
  "term.chain.everyday": "kæde, kæden, kædens, kæder, kæderne",
  "term.chain.means":
    "En liste af nøgler, forbundet med pegere, som en søgning følger fra den plads, hvor den begynder.",
  "term.load": "fyldningsgrad",
  "term.load.forms": "fyldningsgrad, fyldningsgraden, fyldningsgrader",
  "term.load.means":
    "Antallet af nøgler divideret med antallet af pladser, skrevet α. Ved 0,5 er der halvt så mange nøgler som pladser.",
  "term.open-addressing": "åben adressering",
  "term.open-addressing.forms": "åben adressering, åbne adressering",
  "term.open-addressing.means":
    "Nøglerne ligger i selve tabellen, højst én på hver plads. Er en nøgles plads optaget, prøver den andre.",
  "term.home-slot": "hjemmeplads",
  "term.home-slot.forms": "hjemmeplads, hjemmepladsen, hjemmepladser, hjemmepladserne",
  "term.home-slot.means":
    "Den plads, som hashfunktionen giver en nøgle. Både indsættelse og søgning begynder der.",
  "term.probe": "probe",
  "term.probe.forms": "probe, proben, prober, proberne",
  "term.probe.means":
    "Ét kig på en plads eller på et led i en liste. Antallet af prober måler, hvad en operation koster.",
  "term.linear-probing": "lineær probing",
  "term.linear-probing.forms": "lineær probing, lineær probings, lineære probing",
  "term.linear-probing.means":
    "Er en nøgles plads optaget, går den videre i lige store skridt, som regel til nabopladsen, indtil en er ledig.",
  "term.cluster": "klynge",
  "term.cluster.forms": "klynge, klyngen, klyngens, klynger, klyngerne",
  "term.cluster.means":
    "En ubrudt række af pladser, der ikke er tomme. Ved lineær probing tager lange klynger tid at komme igennem og vokser let.",
  "term.tombstone": "gravsten",
  "term.tombstone.forms": "gravsten, gravstenen, gravstenene",
  "term.tombstone.means":
    "Mærket †, som en slettet nøgle efterlader på sin plads. En søgning fortsætter forbi det, til nøglerne bagved.",
  "term.probe-sequence": "probesekvens",
  "term.probe-sequence.forms": "probesekvens, probesekvensen, probesekvenser, probesekvenserne",
  "term.probe-sequence.means": "De pladser, en nøgle prøver, i den rækkefølge den prøver dem.",
  "term.quadratic-probing": "kvadratisk probing",
  "term.quadratic-probing.forms": "kvadratisk probing, kvadratiske probing",
  "term.quadratic-probing.means":
    "Er en nøgles plads optaget, prøver den andre i afstande, der vokser som kvadrattallene, fx 1, 4, 9, …",
  "term.secondary-clustering": "sekundær klyngedannelse",
  "term.secondary-clustering.forms": "sekundær klyngedannelse, sekundære klyngedannelse",
  "term.secondary-clustering.means":
    "Nøgler med samme hjemmeplads prøver de samme pladser i samme rækkefølge og kommer derfor til at stå i kø.",
  "term.double-hashing": "dobbelt hashing",
  "term.double-hashing.forms": "dobbelt hashing, dobbelte hashing",
  "term.double-hashing.means":
    "Er en nøgles plads optaget, går den videre med sin egen skridtlængde, som en anden hashfunktion giver den.",
  "term.resizing": "størrelsesskift",
  "term.resizing.forms": "størrelsesskift, størrelsesskiftet, størrelsesskiftene",
  "term.resizing.means": "Man laver en større eller mindre tabel og flytter alle nøgler over i den.",
  "term.rehashing": "rehashing",
  "term.rehashing.forms": "rehashing, rehashingen, rehashinger",
  "term.rehashing.means":
    "Alle nøgler indsættes på ny, fordi en ny størrelse eller en ny hashfunktion ændrer, hvor de hører til.",
  "term.amortised": "amortiseret",
  "term.amortised.forms": "amortiseret, amortiserede",
  "term.amortised.means":
    "Den samlede pris for en række operationer, fordelt ligeligt på dem alle. En sjælden dyr operation betyder så kun lidt.",
  "term.cuckoo-hashing": "cuckoo-hashing",
  "term.cuckoo-hashing.forms": "cuckoo-hashing",
  "term.cuckoo-hashing.means":
    "To hashfunktioner giver hver nøgle to pladser, og den ligger på en af dem. En ny nøgle kan skubbe en gammel over på dens anden plads.",
  "term.eviction": "udskubning",
  "term.eviction.forms": "udskubning, udskubningen, udskubninger, udskubningerne",
  "term.eviction.everyday": "udskubbet, udskubbede",
  "term.eviction.means":
    "En nøgle skubbes væk fra sin plads af en anden. I cuckoo-hashing går den så til sin anden plads.",
};
