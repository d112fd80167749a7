import { terms } from "./da/terms.ts";

export const da = {
  "view.function": "Funktioner",
  "function.method": "Metode",
  "function.method.division": "Division",
  "function.method.multiplication": "Multiplikation",
  "function.method.multiply-shift": "Multiply-shift",
  "function.method.dot": "Prikprodukt",
  "function.method.horner": "Horners regel",
  "function.method.formula": "Din egen",
  "function.a.dot": "Faktorer a₁ a₂ …",
  "function.a.horner": "Faktor a",
  "function.a.random": "tilfældig",
  "function.p": "Modulus p",
  "function.radix": "Base r",
  "function.keys": "Nøgler",
  "function.key": "Vis udregning for",
  "function.keys.clothes": "Sko hat sok vest kjole bluse slips vante hue",
  "function.keys.anagrams": "sort stor rost tros",
  "function.keys.terms": "tabel probe liste plads hash",

  "function.verdict.none": "Ingen kollisioner.",
  "function.verdict.better": "Jævnere end tilfældigt.",
  "function.verdict.usual": "Inden for tilfældig variation.",
  "function.verdict.worse": "Værre end tilfældigt.",
  "function.collisions":
    "**C(h)\u00a0=\u00a0{collisions,}**, hvor en tilfældig funktion i gennemsnit giver {expected}. Den mest fyldte plads indeholder {longest,} {longest|nøgle|nøgler}.",
  "function.counted":
    "n = {keys,} {keys|nøgle|nøgler}, m = {size,} {size|plads|pladser}. C(h) tæller ordnede par af nøgler på samme plads; for en tilfældig funktion er middelværdien n(n\u00a0−\u00a01)/m og spredningen {deviation}.",
  "function.birthday":
    "Uordnede par, der kolliderer: **{pairs,}**; forventet ved tilfældig fordeling: {expected}. En tilfældig funktion giver mindst én kollision med sandsynlighed **{chance}**.",
  "function.own-keys": "Dine egne nøgler",
  "function.landing": "Hvor nøglerne lander",
  "function.key-in-slot": "{key} på plads {slot}",
  "function.empty-left-out": "{count,} {count|tom plads|tomme pladser} er udeladt.",
  "function.histogram":
    "Hver søjle tæller nøglerne på {slots,} {slots|plads|nabopladser}. Stiplet: gennemsnittet for en tilfældig funktion, {expected}.",
  "function.histogram.last": "Den sidste søjle har kun {rest,} {rest|plads|pladser}.",
  "function.bar.slots": "Plads {range}: {count,} {count|nøgle|nøgler}, ved tilfældig fordeling {expected}.",
  "function.bar.sizes": "Med {range}: {count,} {count|plads|pladser}, ved tilfældig fordeling {expected}.",
  "function.sizes": "Hvor mange pladser der indeholder 1, 2, 3, … nøgler",
  "function.sizes.note":
    "Stiplet: gennemsnittet for en tilfældig funktion. {count,} {count|plads er tom|pladser er tomme}; ved tilfældig fordeling {expected}.",

  "function.working": "Udregning for {key}",
  "function.coding.bytes": "Ordets UTF-8-bytes er cifrene i et tal i base 256.",
  "function.coding.letters": "Bogstaverne får værdierne A = 1 til Z = 26, som lægges sammen.",
  "function.coding.java": "For hvert tegn c sætter Java h ← 31·h + c, regnet i 32 bit med fortegn.",
  "function.coding.sum": "Tegnenes kodepunkter lægges sammen.",
  "function.coding.first": "Kun forbogstavet tæller, fra A = 1 til Z = 26.",
  "function.coding.length": "Hvert tegn tæller 1.",
  "function.coding.ord": "Kun det første tegn tæller, med sit kodepunkt.",
  "function.coding.fields": "Hver værdi får et bitfelt. Side om side udgør de ét binært tal.",
  "function.truncated":
    "I Java og C er {code} % {modulus} lig med **{truncated}**, som ikke er en plads. Math.floorMod giver {value}, ligesom mod gør her.",
  "function.circle.slots":
    "Punkterne k·θ mod 1, med uret fra toppen, på en cirkel med én bue for hver værdi af h. Ringen markerer {key}, ved {fraction}",
  "function.circle.turns":
    "Punkterne k·θ mod 1, med uret fra toppen, på en cirkel med omkreds 1. Ringen markerer {key}, ved {fraction}",
  "function.bits": "Bit {top} til {low} beholdes (bit 0 er yderst til højre): **{kept}**.",
  "function.words":
    "I base {radix} har nøglen {count,} {count|ciffer|cifre}: ordene xᵢ. Summen y starter på 0.",
  "function.word": "ord xᵢ",
  "function.step.dot": "y + aᵢ·xᵢ",
  "function.step.horner": "y·a + xᵢ",
  "function.unreduced": "Reduceres der først til sidst, fås det samme: {unreduced} mod {modulus} = {value}.",
  "function.lands": "{key} lander på **plads {slot}**.",
  "function.reduced": "Reduceret til tabellens størrelse: {value} mod {size} giver **plads {slot}**.",

  "function.advice": "Valget af m",
  "function.sound":
    "**{modulus} er et godt valg** til nøgler i base {radix}: et primtal, der ikke går op i noget positivt {radix}ⁱ ± j med 1 ≤ i ≤ {exponent} og 0 ≤ j ≤ {offset}.",
  "function.flawed": "**{modulus} er et risikabelt valg.**",
  "function.flaw.one": "Modulo 1 kolliderer alle nøgler.",
  "function.flaw.even": "Tallet er lige, så lige k lander på lige pladser og ulige k på ulige.",
  "function.flaw.composite":
    "Tallet er et multiplum af {factor}, så nøgler med spring på {factor} når kun {reached} af pladserne.",
  "function.flaw.last-byte": "Tallet er 2^8, så kun nøglens sidste byte tæller.",
  "function.flaw.last-bits": "Tallet er 2^{bits}, så kun {bits|den|de} sidste {bits} bit i k tæller.",
  "function.flaw.anagrams":
    "Tallet er 2^8 − 1, så kun summen af nøglens bytes tæller, og anagrammer kolliderer altid.",
  "function.flaw.all-ones":
    "Tallet er 2^{bits} − 1, så grupperne på {bits} bit i k kan stå i vilkårlig rækkefølge, uden at pladsen ændres.",
  "function.flaw.digit-sum":
    "Tallet går op i {radix} − 1, så kun tværsummen af k i base {radix} tæller, ikke cifrenes rækkefølge.",
  "function.flaw.divides-power":
    "Tallet går op i {radix}^{exponent}, så kun {exponent|det|de} sidste {exponent} {exponent|ciffer|cifre} af k i base {radix} tæller.",
  "function.flaw.below-power":
    "Tallet går op i {radix}^{exponent} − {offset}: pladsen er den samme, hvis ét ciffer øges med 1, og cifferet {exponent} {exponent|position|positioner} til højre mindskes med {offset}.",
  "function.flaw.above-power":
    "Tallet går op i {radix}^{exponent} + {offset}: pladsen er den samme, hvis ét ciffer øges med 1, og cifferet {exponent} {exponent|position|positioner} til højre øges med {offset}.",
  "function.flaw.unsigned": "For negative k har fortegnet også betydning, ikke kun bit og cifre.",
  "function.use-prime": "Brug primtallet {prime}",

  "function.bad.find": "Find dårlige nøgler",
  "function.bad.hide": "Skjul",
  "function.bad.count": "Antal dårlige nøgler",
  "function.bad.typed": "Din funktion",
  "function.bad.collide": "Alle {count,} nøgler lander på plads {slot}.",
  "function.bad.scattered":
    "Med en funktion trukket fra en universel familie har den mest fyldte plads {longest,}.",
  "function.bad.none":
    "**Søgningen fandt ikke {wanted,} nøgler på samme plads** i {tried,} forsøg. De kan godt eksistere alligevel: blandt |U| vilkårlige nøgler er der ⌈|U|/m⌉, som kolliderer. Bed om færre, eller gør tabellen mindre.",
  "function.bad.use": "Brug nøglerne",
  "function.bad.drawn": "En trukket funktion",
  "function.bad.again": "Træk igen",

  "error.function.no-keys": "Skriv en eller flere nøgler.",
  "error.function.one-key": "Udregningen kan kun vises for én nøgle.",
  "error.function.negative": "Tallet for nøglen {key} er negativt, så det kan ikke deles op i ord.",
  "error.function.few-factors":
    "Nøglen {key} har {words,} ord, men der er kun {count,} {count|faktor|faktorer}. Angiv én for hvert ord.",
  "error.function.factor": "En faktor skal være et heltal fra −2^63 til 2^63 − 1.",
  "error.function.one-factor": "Horners regel bruger kun én faktor.",
  "error.function.modulus": "Modulus skal være et heltal fra 1 til 2^64 − 1.",
  "error.function.bad-table":
    "En værditabel har ikke flere nøgler at prøve. Det kræver en formel at finde dårlige nøgler.",
  "warning.function.repeat": "Nøglen {key} er gentaget. Hver nøgle tæller én gang.",
  "warning.function.unused": "Denne metode bruger ikke “{name}”.",

  "example.function-word.title": "Ethvert ord er et tal",
  "example.function-word.notice":
    "Se, hvordan et ords bytes bliver til ét tal. Klik på en anden nøgle, eller skru på m.",
  "example.function-puzzle.title": "En puslespilstilstand som bitfelter",
  "example.function-puzzle.notice":
    "Læs bittene fra venstre mod højre: otte små værdier i 22 bit udgør én nøgle.",
  "example.function-java.title": "Javas negative hashkoder",
  "example.function-java.notice":
    "Se, hvad % gør ved en negativ kode. “Aa” og “BB” har samme kode og følges ad ved ethvert m.",
  "example.function-direct.title": "Én plads til hver nøgle",
  "example.function-direct.notice":
    "Se de tomme pladser: h(k) = k kolliderer aldrig, men kræver en plads til hver mulig nøgle.",
  "example.function-universe.title": "Universer er enorme",
  "example.function-universe.notice":
    "Se, hvor stort k er. Der er 62⁴⁰ ≈ 5·10⁷¹ af den slags navne, så ca. 5·10⁶⁵ må dele én plads.",
  "example.function-even.title": "Et lige m bevarer pariteten",
  "example.function-even.notice":
    "Nøglerne er lige, så de ulige pladser står tomme. Brug primtallet, og se dem sprede sig.",
  "example.function-last-byte.title": "m = 2⁸ ser kun den sidste byte",
  "example.function-last-byte.notice": "Se på det sidste bogstav i hver stak. Skru så på m.",
  "example.function-anagrams.title": "m = 2⁸ − 1 og anagrammer",
  "example.function-anagrams.notice":
    "256 mod 255 er 1, så bytenes rækkefølge går tabt. Skru ned for m, og se stakken gå fra hinanden.",
  "example.function-near-power.title": "Et primtal kan være et dårligt m",
  "example.function-near-power.notice":
    "Se på cifrene på plads 0: 101 er 10² + 1 og går op i ethvert tal på formen abab.",
  "example.function-circle.title": "Det gyldne snit på cirklen",
  "example.function-circle.notice":
    "Følg 1, 2, 3, … rundt på cirklen: hver nøgle falder i et af de største huller.",
  "example.function-golden.title": "Multiplikation med det gyldne snit",
  "example.function-golden.notice": "Se på de første fire decimaler i 123456·θ: de er pladsen.",
  "example.function-cut.title": "Det gyldne snit afkortet",
  "example.function-cut.notice":
    "Med alle cifre i θ lander nøglen på plads 41. Se, hvad der sker, når θ afkortes til 0,6180339.",
  "example.function-shift.title": "Multiply-shift",
  "example.function-shift.notice":
    "De indrammede bit er pladsen: de øverste 5 af produktets laveste 16, helt uden division.",
  "example.function-dot.title": "Et prikprodukt til lange nøgler",
  "example.function-dot.notice":
    "Hver byte har sin egen faktor, så disse anagrammer kolliderer ikke længere.",
  "example.function-horner.title": "Horners regel",
  "example.function-horner.notice": "Følg den sidste søjle: reduktion efter hvert trin holder tallene små.",
  "example.function-random.title": "Tilfældigt er ikke jævnt",
  "example.function-random.notice":
    "Sammenlign søjlerne med det stiplede gennemsnit på ca. 5: nogle pladser får det dobbelte.",
  "example.function-good.title": "Enhver nøglemængde har en god funktion",
  "example.function-good.notice":
    "Med k mod 11 kolliderer de alle. Denne funktion er valgt til dem: prøv nøglerne 0..7.",
  "example.function-bad.title": "Enhver fast funktion har dårlige nøgler",
  "example.function-bad.notice":
    "Træk flere gange: for en tilfældig funktion er ingen nøglemængde dårlig i gennemsnit.",
  ...terms,
};
