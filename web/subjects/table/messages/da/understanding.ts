export const understanding = {
  "practice.ask.miss": "**{key}** er ikke i tabellen. Hvor mange pladser besøger en søgning efter den?",
  "practice.hint.miss": "Hash {key}, og fortsæt, til søgningen kan være sikker.",
  "practice.why.miss": "Den besøger {result|plads|pladserne} {slots}.",
  "practice.why.last-look": "Den plads, hvor søgningen ender, tæller også.",

  "practice.ask.chain-miss": "**{key}** er ikke i tabellen. Hvor mange prober bruger en søgning efter den?",
  "practice.hint.chain-miss": "Hash {key}, og gennemløb listen. Opgaven siger, hvad der tæller som en probe.",
  "practice.why.chain-miss":
    "Hjemmepladsen er {slots}, og dens liste har {length} {length|nøgle|nøgler}. Efter opgavens regler koster det {result} {result|probe|prober}.",

  "practice.ask.dearest": "Hvilken af disse nøgler kræver flest prober at finde?",
  "practice.hint.dearest": "Søg efter hver af dem, og tæl proberne.",
  "practice.why.dearest": "En søgning efter {right} bruger {most} prober.",
  "practice.why.found-sooner": "Den findes med {probes} {probes|probe|prober}, og en anden kræver flere.",

  "practice.ask.loses":
    "Antag, at en sletning kun tømte pladsen. Hvilken af disse nøgler kan ikke slettes, uden at en anden går tabt?",
  "practice.hint.loses":
    "En søgning stopper ved en tom plads. Hvis plads passerer søgningen efter en anden nøgle?",
  "practice.why.loses": "En søgning efter {lost} passerer plads {slot} og ville stoppe der.",
  "practice.why.never-passed": "Ingen søgning efter en anden gemt nøgle passerer plads {own}.",

  "practice.ask.same-home": "Hvilken af disse nye nøgler har samme hjemmeplads som **{key}**?",
  "practice.hint.same-home": "Hash {key} og hver af de andre med tabellens nuværende størrelse.",
  "practice.why.same-home": "Både {key} og {right} har hjemmeplads {slot}.",
  "practice.why.other-home": "Dens hjemmeplads er {own}.",

  "practice.ask.landing": "Fra hvor mange hjemmepladser ville en ny nøgle ende på plads **{slot}**?",
  "practice.hint.landing": "Følg probesekvensen fra hver plads til den første tomme.",
  "practice.why.landing": "Hjemmepladserne {homes} fører alle dertil.",
  "practice.why.passed-on": "En nøgle med optaget hjemmeplads går videre og kan også ende der.",
  "practice.why.own-home-too": "Plads {slot} er også en hjemmeplads.",

  "practice.ask.reach": "Hvor mange forskellige pladser når probesekvensen for **{key}** på {size} forsøg?",
  "practice.hint.reach": "Udregn pladsen for i = 0, 1, 2, …, og stryg gentagelserne.",
  "practice.why.reach": "Den når {slots}.",
  "practice.why.slots-repeat": "Nogle pladser kommer flere gange, så andre aldrig kommer.",

  "practice.ask.bad-step":
    "Antag, at der var **{slots}** pladser. Hvilken fast skridtlængde ville ikke nå dem alle?",
  "practice.hint.bad-step": "Led efter en faktor, som skridtlængden har til fælles med {slots}.",
  "practice.why.bad-step":
    "Både {right} og {slots} er delelige med {factor}, så sekvensen gentager sig efter {reached} pladser.",
  "practice.why.coprime": "Den har ingen faktor til fælles med {slots} og når derfor alle pladser.",

  "practice.ask.until-growth": "Hvor mange flere nøgler kan tabellen tage uden at blive udvidet?",
  "practice.hint.until-growth": "Fyldningsgraden må nå {bound}, og der er nu {size} pladser.",
  "practice.why.until-growth":
    "En fyldningsgrad på {bound} tillader {most} nøgler på {size} pladser, og tabellen har {keys}.",
  "practice.why.one-too-many": "Den sidste af dem ville bringe fyldningsgraden over {bound}.",
  "practice.why.keys-in-all": "Det tæller de nøgler med, som allerede er der.",

  "practice.ask.multiples":
    "Antag, at h(k) = k mod {slots}, og at **{factor}** går op i alle nøgler. Hvor mange pladser kan være hjemmeplads?",
  "practice.hint.multiples": "Hash de første multipla. Går {factor} op i {slots}?",
  "practice.why.multiples":
    "Kun multipla af {factor} under {slots} forekommer, fra 0: {slots}/{factor} = {result}.",
  "practice.why.remainders-too": "{factor} går op i {slots} og derfor også i hver rest.",

  "practice.ask.key-range":
    "Der kan komme {keys} årstal fra **{low}** til **{high}** som nøgler. Hvor mange pladser kræver direkte adressering med h(k) = k − {low}?",
  "practice.hint.key-range": "Hvilken plads får {low}, og hvilken får {high}?",
  "practice.why.key-range": "Hver mulig nøgle skal have en plads: {high} − {low} + 1 = {result}.",
  "practice.why.both-ends": "Både det første og det sidste år skal have en plads.",
  "practice.why.every-possible": "De år, der ikke kommer, har også hver sin plads.",

  "practice.ask.pigeonhole":
    "Hvor mange nøgler skal der mindst til, før en kollision er sikker med **{size}** pladser, uanset hashfunktionen?",
  "practice.hint.pigeonhole": "Hvor mange nøgler kan få hver sin plads?",
  "practice.why.pigeonhole": "Op til {size} nøgler kan få hver sin plads, men én mere må dele.",
  "practice.why.one-each": "Med held får de hver sin plads.",

  "practice.ask.long-clusters":
    "Hvorfor vokser en lang klynge hurtigere end en kort, når skridtlængden er 1?",
  "practice.hint.long-clusters": "Hvor ender en nøgle, hvis hjemmeplads ligger i en klynge?",
  "practice.why.long-clusters": "En nøgle med hjemmeplads et sted i klyngen ender lige efter den.",
  "practice.choice.more-homes": "Den rummer flere hjemmepladser",
  "practice.choice.favoured-slots": "h foretrækker optagne pladser",
  "practice.why.favoured-slots": "En hashfunktion ser kun nøglen, ikke tabellen.",
  "practice.choice.keys-drift": "Gemte nøgler flytter dertil",
  "practice.why.keys-drift": "En indsættelse flytter ingen gemt nøgle.",

  "practice.ask.shared-path":
    "Med probesekvensen h + i² har to nøgler samme hjemmeplads. Hvilke pladser har deres sekvenser til fælles?",
  "practice.hint.shared-path": "Hvor indgår nøglen selv i h + i²?",
  "practice.why.shared-path": "Sekvensen afhænger kun af hjemmepladsen, så begge går samme vej.",
  "practice.choice.whole-path": "Alle",
  "practice.choice.home-only": "Kun hjemmepladsen",
  "practice.why.home-only":
    "For at skille dem ad skulle skridtet afhænge af nøglen, som ved dobbelt hashing.",
  "practice.choice.first-two": "Kun de to første",
  "practice.why.first-two": "Den tredje plads er h + 4 for begge.",

  "practice.ask.brent-gain": "Hvad vinder Brents metode ved at lade en gemt nøgle vige?",
  "practice.hint.brent-gain": "Den ene nøgles vej bliver ét skridt længere. Hvad sker der med den andens?",
  "practice.why.brent-gain":
    "Den ene nøgle går ét skridt længere, og den anden sparer mindst to, så det i alt koster mindre at finde dem.",
  "practice.choice.cheaper-hits": "Nøgler findes hurtigere",
  "practice.choice.cheaper-inserts": "Billigere indsættelser",
  "practice.why.cheaper-inserts": "En indsættelse arbejder mere: den tester også de gemte nøgler.",
  "practice.choice.fewer-slots": "Færre optagne pladser",
  "practice.why.fewer-slots": "Hver nøgle optager stadig én plads.",

  "practice.ask.robin-gain":
    "Hvad kan Robin Hood gøre mindre end almindelig lineær probing med de samme nøgler?",
  "practice.hint.robin-gain": "Når to nøgler bytter plads, taber den ene, hvad den anden vinder.",
  "practice.why.robin-gain": "Afstandene fra hjemmepladsen har samme sum, men er fordelt mere jævnt.",
  "practice.choice.longest-way": "Den største afstand",
  "practice.choice.mean-way": "Den gennemsnitlige afstand",
  "practice.why.mean-way":
    "En ombytning tager fra den ene, hvad den giver den anden, så gennemsnittet er uændret.",
  "practice.choice.used-slots": "Klyngerne",
  "practice.why.used-slots": "De samme pladser fyldes, blot i en anden rækkefølge.",

  "practice.ask.chain-company": "Hvilke nøgler kan en søgning møde undervejs i coalesced hashing?",
  "practice.hint.chain-company":
    "Hvad nu, hvis hjemmepladsen er optaget af en nøgle, der kolliderede et andet sted?",
  "practice.why.chain-company":
    "En kolliderende nøgle tager en plads, der kan være en andens hjemmeplads, og så vokser deres kæder sammen.",
  "practice.choice.other-homes": "Også andre hjemmepladsers",
  "practice.choice.own-home": "Kun egen hjemmeplads’",
  "practice.why.own-home": "Det gælder for hægtet hashing, hvor listerne ligger uden for tabellen.",
  "practice.choice.smaller-keys": "Kun mindre nøgler",
  "practice.why.smaller-keys": "En ny nøgle hægtes bagest på kæden uanset sin størrelse.",

  "practice.ask.three-in-two":
    "Antag, at tre nøgler havde samme plads i T₁ og samme i T₂. Hvad sker der, når den tredje indsættes?",
  "practice.hint.three-in-two": "Tæl nøglerne og de pladser, de kan bruge.",
  "practice.why.three-in-two": "Tre nøgler kan aldrig være på to pladser, så tabellen må hashes om.",
  "practice.choice.new-functions": "Der skal nye funktioner til",
  "practice.choice.settles-down": "Udskubninger skaffer plads",
  "practice.why.settles-down": "De tre skubber kun hinanden ud.",
  "practice.choice.slot-shared": "To deler en plads",
  "practice.why.slot-shared": "En plads rummer én nøgle, og derfor ser en søgning højst på to.",

  "practice.ask.past-full":
    "Hvad sker der, når tabellen har mere end **{size}** nøgler, hvis den aldrig udvides?",
  "practice.hint.past-full": "Hvor gemmes nøglerne?",
  "practice.why.past-full": "En liste har ingen grænse. Den tager bare længere tid at gennemløbe.",
  "practice.choice.chains-lengthen": "Søgninger bliver langsommere",
  "practice.choice.inserts-fail": "Indsættelser mislykkes",
  "practice.why.inserts-fail": "Det sker, hvor en plads kun rummer én nøgle.",
  "practice.choice.keys-replaced": "Gamle nøgler går tabt",
  "practice.why.keys-replaced": "En ny nøgle føjes til en liste og erstatter ingen.",

  "practice.ask.buried-misses":
    "Antag, at halvdelen af nøglerne slettes og efterlader gravsten. Hvad koster en søgning efter en nøgle, der aldrig var der, nu?",
  "practice.hint.buried-misses": "Hvad afslutter sådan en søgning?",
  "practice.why.buried-misses":
    "Den passerer en gravsten, som den passerede nøglen, og ingen plads er blevet tom.",
  "practice.choice.as-dear": "Det samme",
  "practice.choice.half-as-dear": "Cirka det halve",
  "practice.why.half-as-dear": "En gravsten afslutter ikke en søgning.",
  "practice.choice.twice-as-dear": "Cirka det dobbelte",
  "practice.why.twice-as-dear": "En gravsten koster én probe, ligesom nøglen gjorde.",

  "practice.ask.why-move": "Hvorfor indsættes alle nøgler igen, når tabellen udvides, hvis h(k) = k mod m?",
  "practice.hint.why-move": "Hvor ville en søgning begynde i den nye tabel?",
  "practice.why.why-move":
    "En søgning bruger det nye m og kunne overse en nøgle, der blev på sin gamle plads.",
  "practice.choice.homes-change": "Hjemmepladser afhænger af m",
  "practice.choice.to-sort": "For at holde dem sorteret",
  "practice.why.to-sort": "En hashtabel fordeler ikke sine nøgler sorteret på pladserne.",
  "practice.choice.to-spread": "Kun for at sprede dem",
  "practice.why.to-spread": "Det gælder mere end farten: nøgler kunne ikke findes.",

  "practice.ask.long-keys":
    "Hvorfor egner direkte adressering sig dårligt til 100 telefonnumre med ti cifre?",
  "practice.hint.long-keys": "Hvor mange numre med ti cifre findes der?",
  "practice.why.long-keys": "Den kræver en plads til hvert muligt nummer: 10¹⁰ pladser til 100 nøgler.",
  "practice.choice.too-many-slots": "For mange pladser",
  "practice.choice.too-many-collisions": "For mange kollisioner",
  "practice.why.too-many-collisions": "Hver nøgle har sin egen plads, så ingen kolliderer.",
  "practice.choice.too-slow": "Langsomme søgninger",
  "practice.why.too-slow": "En søgning ser på én plads, uanset hvor stor tabellen er.",

  "practice.ask.twice-the-slots":
    "Antag, at de samme nøgler havde dobbelt så mange pladser. Hvad ville fyldningsgraden være?",
  "practice.hint.twice-the-slots": "Fyldningsgraden er antallet af nøgler pr. plads.",
  "practice.why.twice-the-slots": "Fyldningsgraden er nøgler delt med pladser, og kun pladserne fordobles.",
  "practice.choice.load-halves": "Det halve",
  "practice.choice.load-stays": "Den samme",
  "practice.why.load-stays":
    "Antallet af nøgler er det samme, men fyldningsgraden afhænger også af pladserne.",
  "practice.choice.load-doubles": "Det dobbelte",
  "practice.why.load-doubles": "Det er pladser delt med nøgler. Det er omvendt.",
};
