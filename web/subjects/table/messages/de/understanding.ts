export const understanding = {
  "practice.ask.miss": "**{key}** steht nicht in der Tabelle. Wie viele Plätze prüft die Suche danach?",
  "practice.hint.miss": "Hashen Sie {key} und suchen Sie weiter, bis das Ergebnis feststeht.",
  "practice.why.miss": "Sie prüft {result|Platz|die Plätze} {slots}.",
  "practice.why.last-look": "Auch der Platz, an dem die Suche endet, zählt.",

  "practice.ask.chain-miss":
    "**{key}** steht nicht in der Tabelle. Wie viele Sondierungen braucht die Suche danach?",
  "practice.hint.chain-miss":
    "Hashen Sie {key} und gehen Sie die Kette durch. Die Aufgabe sagt, was als Sondierung zählt.",
  "practice.why.chain-miss":
    "Der Heimatplatz ist {slots}, und seine Kette hat {length} Schlüssel. Nach den Regeln der Aufgabe kostet das {result} {result|Sondierung|Sondierungen}.",

  "practice.ask.dearest": "Welcher dieser Schlüssel braucht bei der Suche die meisten Sondierungen?",
  "practice.hint.dearest": "Suchen Sie jeden einzeln und zählen Sie die Sondierungen.",
  "practice.why.dearest": "Die Suche nach {right} braucht {most} Sondierungen.",
  "practice.why.found-sooner":
    "Er wird mit {probes} {probes|Sondierung|Sondierungen} gefunden, ein anderer braucht mehr.",

  "practice.ask.loses":
    "Angenommen, Löschen leert nur den Platz. Welchen dieser Schlüssel zu löschen, macht einen anderen unauffindbar?",
  "practice.hint.loses":
    "Eine Suche endet an einem leeren Platz. Über wessen Platz führt die Suche nach einem anderen Schlüssel?",
  "practice.why.loses": "Die Suche nach {lost} führt über Platz {slot} und würde dort enden.",
  "practice.why.never-passed":
    "Keine Suche nach einem anderen gespeicherten Schlüssel führt über Platz {own}.",

  "practice.ask.same-home": "Welcher dieser neuen Schlüssel hat denselben Heimatplatz wie **{key}**?",
  "practice.hint.same-home": "Hashen Sie {key} und die anderen, mit der jetzigen Größe der Tabelle.",
  "practice.why.same-home": "Sowohl {key} als auch {right} haben den Heimatplatz {slot}.",
  "practice.why.other-home": "Sein Heimatplatz ist {own}.",

  "practice.ask.landing": "Von wie vielen Heimatplätzen aus käme ein neuer Schlüssel auf Platz **{slot}**?",
  "practice.hint.landing": "Folgen Sie von jedem Platz aus der Sondierungsfolge bis zum ersten leeren.",
  "practice.why.landing": "Die Heimatplätze {homes} führen alle dorthin.",
  "practice.why.passed-on":
    "Ein Schlüssel mit belegtem Heimatplatz sondiert weiter und kann auch dort landen.",
  "practice.why.own-home-too": "Auch Platz {slot} ist ein Heimatplatz.",

  "practice.ask.reach":
    "Wie viele verschiedene Plätze erreicht die Sondierungsfolge von **{key}** in {size} Versuchen?",
  "practice.hint.reach": "Berechnen Sie den Platz für i = 0, 1, 2, … und streichen Sie Wiederholungen.",
  "practice.why.reach": "Sie erreicht {slots}.",
  "practice.why.slots-repeat": "Manche Plätze kommen mehrmals vor, andere daher nie.",

  "practice.ask.bad-step":
    "Angenommen, es gäbe **{slots}** Plätze. Welche feste Schrittweite erreicht nicht alle?",
  "practice.hint.bad-step": "Suchen Sie einen gemeinsamen Teiler von Schrittweite und {slots}.",
  "practice.why.bad-step":
    "Sowohl {right} als auch {slots} sind durch {factor} teilbar, also wiederholt sich die Folge nach {reached} Plätzen.",
  "practice.why.coprime": "Sie ist zu {slots} teilerfremd und erreicht daher jeden Platz.",

  "practice.ask.until-growth": "Wie viele weitere Schlüssel nimmt diese Tabelle auf, ohne zu wachsen?",
  "practice.hint.until-growth":
    "Der Belegungsfaktor darf {bound} erreichen, und es gibt jetzt {size} Plätze.",
  "practice.why.until-growth":
    "Ein Belegungsfaktor von {bound} erlaubt {most} Schlüssel auf {size} Plätzen, und die Tabelle hat {keys}.",
  "practice.why.one-too-many": "Mit dem letzten davon stiege der Belegungsfaktor über {bound}.",
  "practice.why.keys-in-all": "Darin sind die schon gespeicherten Schlüssel mitgezählt.",

  "practice.ask.multiples":
    "Angenommen, h(k) = k mod {slots} und alle Schlüssel sind Vielfache von **{factor}**. Wie viele Plätze können Heimatplatz sein?",
  "practice.hint.multiples": "Hashen Sie die ersten Vielfachen. Ist {factor} ein Teiler von {slots}?",
  "practice.why.multiples":
    "Nur die Vielfachen von {factor} unter {slots} kommen vor, ab 0: {slots}/{factor} = {result}.",
  "practice.why.remainders-too": "{factor} teilt {slots} und damit auch jeden Rest.",

  "practice.ask.key-range":
    "Als Schlüssel können {keys} Jahre von **{low}** bis **{high}** kommen. Wie viele Plätze braucht direkte Adressierung mit h(k) = k − {low}?",
  "practice.hint.key-range": "Welchen Platz erhält {low}, welchen {high}?",
  "practice.why.key-range": "Jeder mögliche Schlüssel braucht einen Platz: {high} − {low} + 1 = {result}.",
  "practice.why.both-ends": "Das erste und das letzte Jahr brauchen beide einen Platz.",
  "practice.why.every-possible": "Auch die Jahre, die nicht kommen, haben ihren Platz.",

  "practice.ask.pigeonhole":
    "Ab wie vielen Schlüsseln gibt es bei **{size}** Plätzen sicher eine Kollision, gleich mit welcher Hashfunktion?",
  "practice.hint.pigeonhole": "Wie viele Schlüssel können je einen eigenen Platz haben?",
  "practice.why.pigeonhole":
    "Bis zu {size} Schlüssel können je einen eigenen Platz haben, ein weiterer nicht mehr.",
  "practice.why.one-each": "Mit Glück erhält jeder davon einen eigenen Platz.",

  "practice.ask.long-clusters":
    "Warum wächst bei Schrittweite 1 ein langer Cluster schneller als ein kurzer?",
  "practice.hint.long-clusters": "Wo landet ein Schlüssel, dessen Heimatplatz in einem Cluster liegt?",
  "practice.why.long-clusters": "Jeder Schlüssel mit Heimatplatz irgendwo im Cluster landet direkt dahinter.",
  "practice.choice.more-homes": "Er enthält mehr Heimatplätze",
  "practice.choice.favoured-slots": "h bevorzugt belegte Plätze",
  "practice.why.favoured-slots": "Eine Hashfunktion sieht nur den Schlüssel, nicht die Tabelle.",
  "practice.choice.keys-drift": "Gespeicherte wandern hin",
  "practice.why.keys-drift": "Beim Einfügen bleibt jeder gespeicherte Schlüssel stehen.",

  "practice.ask.shared-path":
    "Bei der Sondierungsfolge h + i² haben zwei Schlüssel denselben Heimatplatz. Welche Plätze teilen ihre Folgen?",
  "practice.hint.shared-path": "Wo geht der Schlüssel selbst in h + i² ein?",
  "practice.why.shared-path": "Die Folge hängt nur vom Heimatplatz ab, also nehmen beide denselben Weg.",
  "practice.choice.whole-path": "Alle",
  "practice.choice.home-only": "Nur den Heimatplatz",
  "practice.why.home-only":
    "Um sie zu trennen, müsste der Schritt vom Schlüssel abhängen, wie beim doppelten Hashing.",
  "practice.choice.first-two": "Nur die ersten zwei",
  "practice.why.first-two": "Der dritte Platz ist für beide h + 4.",

  "practice.ask.brent-gain":
    "Was gewinnt Brents Verfahren, wenn es einen gespeicherten Schlüssel ausweichen lässt?",
  "practice.hint.brent-gain":
    "Der Weg des einen wird einen Schritt länger. Was geschieht mit dem des anderen?",
  "practice.why.brent-gain":
    "Ein Schlüssel geht einen Schritt weiter, der andere spart mindestens zwei. Beide zu finden, kostet also weniger.",
  "practice.choice.cheaper-hits": "Schnelleres Finden",
  "practice.choice.cheaper-inserts": "Billigeres Einfügen",
  "practice.why.cheaper-inserts": "Das Einfügen arbeitet mehr: Es testet auch die gespeicherten Schlüssel.",
  "practice.choice.fewer-slots": "Weniger belegte Plätze",
  "practice.why.fewer-slots": "Jeder Schlüssel belegt weiterhin einen Platz.",

  "practice.ask.robin-gain":
    "Was kann Robin Hood gegenüber linearem Sondieren mit denselben Schlüsseln verkleinern?",
  "practice.hint.robin-gain":
    "Tauschen zwei Schlüssel die Plätze, verliert der eine, was der andere gewinnt.",
  "practice.why.robin-gain":
    "Die Abstände vom Heimatplatz haben dieselbe Summe, sind aber gleichmäßiger verteilt.",
  "practice.choice.longest-way": "Den größten Abstand",
  "practice.choice.mean-way": "Den mittleren Abstand",
  "practice.why.mean-way": "Ein Tausch nimmt dem einen, was er dem anderen gibt. Das Mittel bleibt gleich.",
  "practice.choice.used-slots": "Die Cluster",
  "practice.why.used-slots": "Es werden dieselben Plätze belegt, nur in anderer Reihenfolge.",

  "practice.ask.chain-company":
    "Welche Schlüssel kann eine Suche beim Coalesced Hashing unterwegs antreffen?",
  "practice.hint.chain-company":
    "Was, wenn auf dem Heimatplatz ein Schlüssel steht, der anderswo kollidiert ist?",
  "practice.why.chain-company":
    "Ein kollidierender Schlüssel belegt einen Platz, der Heimatplatz eines anderen sein kann. Dann wachsen ihre Ketten zusammen.",
  "practice.choice.other-homes": "Auch die fremder Heimatplätze",
  "practice.choice.own-home": "Nur die ihres Heimatplatzes",
  "practice.why.own-home": "Das gilt für die Verkettung, deren Ketten außerhalb der Tabelle liegen.",
  "practice.choice.smaller-keys": "Nur kleinere",
  "practice.why.smaller-keys": "Ein neuer Schlüssel kommt ans Ende der Kette, gleich wie groß er ist.",

  "practice.ask.three-in-two":
    "Angenommen, drei Schlüssel hätten denselben Platz in T₁ und denselben in T₂. Was geschieht beim Einfügen des dritten?",
  "practice.hint.three-in-two": "Zählen Sie die Schlüssel und die Plätze, die sie nutzen können.",
  "practice.why.three-in-two": "Drei Schlüssel passen nie auf zwei Plätze, also muss neu gehasht werden.",
  "practice.choice.new-functions": "Neue Funktionen sind nötig",
  "practice.choice.settles-down": "Verdrängen schafft Platz",
  "practice.why.settles-down": "Die drei verdrängen immer nur einander.",
  "practice.choice.slot-shared": "Zwei teilen einen Platz",
  "practice.why.slot-shared": "Ein Platz fasst einen Schlüssel. Deshalb prüft eine Suche höchstens zwei.",

  "practice.ask.past-full":
    "Was geschieht, wenn diese Tabelle mehr als **{size}** Schlüssel hat und nie wächst?",
  "practice.hint.past-full": "Wo werden die Schlüssel gespeichert?",
  "practice.why.past-full": "Eine Kette hat keine Grenze. Sie zu durchlaufen, dauert nur länger.",
  "practice.choice.chains-lengthen": "Suchen wird langsamer",
  "practice.choice.inserts-fail": "Einfügen scheitert",
  "practice.why.inserts-fail": "Das geschieht, wo ein Platz nur einen Schlüssel fasst.",
  "practice.choice.keys-replaced": "Alte Schlüssel gehen verloren",
  "practice.why.keys-replaced": "Ein neuer Schlüssel kommt zur Kette hinzu und ersetzt keinen.",

  "practice.ask.buried-misses":
    "Angenommen, die Hälfte der Schlüssel wird gelöscht und hinterlässt Grabsteine. Was kostet nun die Suche nach einem nie eingefügten Schlüssel?",
  "practice.hint.buried-misses": "Woran endet eine solche Suche?",
  "practice.why.buried-misses":
    "Sie geht über einen Grabstein hinweg wie zuvor über den Schlüssel, und kein Platz ist leer geworden.",
  "practice.choice.as-dear": "Gleich viel",
  "practice.choice.half-as-dear": "Etwa die Hälfte",
  "practice.why.half-as-dear": "Ein Grabstein beendet keine Suche.",
  "practice.choice.twice-as-dear": "Etwa das Doppelte",
  "practice.why.twice-as-dear": "Ein Grabstein kostet eine Sondierung, wie zuvor der Schlüssel.",

  "practice.ask.why-move":
    "Warum wird bei h(k) = k mod m jeder Schlüssel neu eingefügt, wenn die Tabelle wächst?",
  "practice.hint.why-move": "Wo begänne eine Suche in der neuen Tabelle?",
  "practice.why.why-move":
    "Die Suche rechnet mit dem neuen m und könnte einen Schlüssel auf seinem alten Platz verfehlen.",
  "practice.choice.homes-change": "Heimatplätze hängen von m ab",
  "practice.choice.to-sort": "Damit sie sortiert bleiben",
  "practice.why.to-sort": "Eine Hashtabelle verteilt ihre Schlüssel nicht sortiert auf die Plätze.",
  "practice.choice.to-spread": "Nur um sie besser zu verteilen",
  "practice.why.to-spread": "Es geht um mehr als Tempo: Schlüssel wären nicht mehr zu finden.",

  "practice.ask.long-keys":
    "Warum eignet sich direkte Adressierung schlecht für 100 zehnstellige Telefonnummern?",
  "practice.hint.long-keys": "Wie viele zehnstellige Nummern gibt es?",
  "practice.why.long-keys":
    "Sie braucht einen Platz für jede mögliche Nummer: 10¹⁰ Plätze für 100 Schlüssel.",
  "practice.choice.too-many-slots": "Zu viele Plätze",
  "practice.choice.too-many-collisions": "Zu viele Kollisionen",
  "practice.why.too-many-collisions": "Jeder Schlüssel hat einen eigenen Platz, also kollidiert keiner.",
  "practice.choice.too-slow": "Langsame Suche",
  "practice.why.too-slow": "Eine Suche prüft einen Platz, gleich wie groß die Tabelle ist.",

  "practice.ask.twice-the-slots":
    "Angenommen, dieselben Schlüssel hätten doppelt so viele Plätze. Wie groß wäre der Belegungsfaktor?",
  "practice.hint.twice-the-slots": "Der Belegungsfaktor ist die Zahl der Schlüssel je Platz.",
  "practice.why.twice-the-slots":
    "Der Belegungsfaktor ist Schlüssel durch Plätze, und nur die Plätze verdoppeln sich.",
  "practice.choice.load-halves": "Halb so groß",
  "practice.choice.load-stays": "Gleich groß",
  "practice.why.load-stays":
    "Die Zahl der Schlüssel bleibt, aber der Belegungsfaktor hängt auch von den Plätzen ab.",
  "practice.choice.load-doubles": "Doppelt so groß",
  "practice.why.load-doubles": "Das wäre Plätze durch Schlüssel. Es ist umgekehrt.",
};
