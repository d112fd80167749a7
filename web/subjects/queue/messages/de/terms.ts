export const terms = {
  "term.priority-queue": "Prioritätswarteschlange",
  "term.priority-queue.forms":
    "Prioritätswarteschlange, Prioritätswarteschlangen, Vorrangwarteschlange, Priority Queue",
  "term.priority-queue.means":
    "Ein Speicher, der Schlüssel in beliebiger Reihenfolge aufnimmt und schnell den kleinsten herausgibt.",
  "term.heap-ordered": "heapgeordnet",
  "term.heap-ordered.forms": "heapgeordnet, heapgeordnete, heapgeordneten, heapgeordneter, Heapordnung",
  "term.heap-ordered.means":
    "Kein Schlüssel im Baum ist kleiner als sein Elternknoten, also steht der kleinste in der Wurzel.",
  "term.link": "Verknüpfung",
  "term.link.everyday": "Verknüpfung, Verknüpfungen",
  "term.link.means":
    "Zwei Bäume gleichen Rangs werden zu einem: Die Wurzel mit dem größeren Schlüssel wird ein Kind der anderen.",
  "term.binomial-tree": "Binomialbaum",
  "term.binomial-tree.forms": "Binomialbaum, Binomialbaums, Binomialbäume, Binomialbäumen",
  "term.binomial-tree.means":
    "Ein einzelner Schlüssel ist der Baum B₀. Zwei B₀ ergeben verknüpft einen B₁, zwei B₁ einen B₂ und so weiter; die Größe verdoppelt sich jedes Mal.",
  "term.rank": "Rang",
  "term.rank.everyday": "Rang, Rangs, Ranges, Ränge, Rängen",
  "term.rank.means":
    "Die Zahl der Kinder der Wurzel eines Binomialbaums. Ein Baum vom Rang r hat 2ʳ Schlüssel.",
  "term.binomial-queue": "Binomial Queue",
  "term.binomial-queue.forms": "Binomial Queue, Binomial Queues",
  "term.binomial-queue.means":
    "Eine Prioritätswarteschlange aus heapgeordneten Binomialbäumen, höchstens einem je Rang.",
};
