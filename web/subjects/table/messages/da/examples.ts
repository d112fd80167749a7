export const examples = {
  "example.linear.title": "Lineær probering",
  "example.linear.notice":
    "Nøgler med forskellige hjemmepladser løber sammen i én klynge, og 11 må gå helt til enden af den.",
  "example.chaining.title": "Kollisionslister",
  "example.chaining.notice":
    "Kolliderende nøgler deler en liste, så en sletning hægter blot nøglen af og efterlader intet spor.",
  "example.quadratic.title": "Kvadratisk probering",
  "example.quadratic.notice":
    "Springene vokser, så nøgler med forskellige hjemmepladser går hver sin vej. Nøgler med samme hjemmeplads (4, 15, 59) følges stadig ad.",
  "example.double.title": "Dobbelt hashing",
  "example.double.notice":
    "4, 15 og 59 deler hjemmeplads, men har hver sin skridtlængde, så de følges ikke ad.",
  "example.tombstones.title": "Derfor efterlader sletning en gravsten",
  "example.tombstones.notice":
    "Hvis sletningen af 26 tømte pladsen, ville søgningen efter 75 stoppe der og ikke finde den. Gravstenen genbruges af 16.",
  "example.symbols.title": "En symboltabel",
  "example.symbols.notice":
    "En ordbog gemmer en værdi med hver nøgle. Ord laves først om til tal, her ud fra deres bytes.",
  "example.direct.title": "Direkte adressering",
  "example.direct.notice":
    "Hver mulig nøgle har sin egen plads, så intet kolliderer. Prisen: 16 pladser til 6 nøgler, og ingen til 20.",
  "example.downward.title": "Probering nedad",
  "example.downward.notice": "Nogle kurser bruger h − i. Klyngerne er af samme slags og vokser mod venstre.",
  "example.alternating.title": "Kvadratisk probering med ±i²",
  "example.alternating.notice":
    "Forsøgene går +1, −1, +4, −4, … fra hjemmepladsen. For et primtal m på formen 4j + 3 når de alle pladser.",
  "example.triangular.title": "Probering med (i² + i)/2",
  "example.triangular.notice":
    "Når m er en toerpotens, når disse skridt alle pladser: otte nøgler med samme hjemmeplads fylder tabellen.",
  "example.reinsert.title": "Sletning uden gravsten",
  "example.reinsert.notice":
    "Resten af klyngen indsættes igen, så H og L kommer tættere på hjemmepladsen, og ingen søgning stopper for tidligt.",
  "example.range.title": "En funktion, der er mindre end tabellen",
  "example.range.notice":
    "h giver kun 0 til 6, så nogle eksamener tager gennemsnittet af forgæves søgninger over de 7 hjemmepladser og ikke over alle 10.",
  "example.brent.title": "Brents metode",
  "example.brent.notice":
    "Er den nye nøgles næste plads optaget og beboerens ledig, viger beboeren. En vellykket søgning ser så i gennemsnit på 1,6 pladser mod 2,3.",
  "example.robin-hood.title": "Robin Hood",
  "example.robin-hood.notice":
    "En nøgle langt hjemmefra tager pladsen fra en, der er tættere på; står det lige, bliver beboeren. En sletning rykker nøgler tilbage og efterlader ingen gravsten.",
  "example.coalesced.title": "Coalesced hashing",
  "example.coalesced.notice":
    "Kæderne ligger inde i tabellen og kan vokse sammen: 21 hører til på plads 10, som kæden fra plads 7 har taget.",
  "example.versus.title": "Lineær probering og dobbelt hashing side om side",
  "example.versus.notice":
    "De samme nøgler, i takt. Hvor lineær probering går langs en klynge, springer dobbelt hashing ud af den.",
  "example.drawn.title": "En tilfældigt trukket funktion",
  "example.drawn.notice":
    "Med k mod 7 ville alle disse nøgler dele én liste. Tryk på “Træk igen”: ingen nøglemængde er dårlig for de fleste trækninger.",
  "example.growing.title": "Tabellen vokser og skrumper",
  "example.growing.notice":
    "En størrelsesændring flytter alle nøgler, men sker så sjældent, at gennemsnitsprisen pr. operation forbliver lille.",
  "example.sieve.title": "En si finder en primtalsstørrelse",
  "example.sieve.notice":
    "Den nye størrelse er det første primtal fra 2m = 34, fundet ved kun at si tallene fra 3³ til 4³. For m ≈ k³ har sådan et interval cirka 3k² tal, så for store m koster sien mindre end at flytte nøglerne.",
  "example.redraw.title": "Ny størrelse og ny funktion",
  "example.redraw.notice":
    "Vælg en størrelse, træk en ny funktion, flyt alle nøgler. Der er intet primtal fra 2m = 26 til 3³, så sien fortsætter i det næste interval.",
  "example.stuck.title": "En indsættelse, der ingen plads finder",
  "example.stuck.notice":
    "Modulo 8 er de eneste kvadrattal 0, 1 og 4, så 24 kan ikke indsættes, selv om fem pladser er ledige. Prøv med 11 pladser.",
};
