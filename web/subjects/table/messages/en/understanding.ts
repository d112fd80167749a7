export const understanding = {
  "practice.ask.miss": "**{key}** is not in the table. How many slots does a search for it look at?",
  "practice.hint.miss": "Hash {key}, and go on until the search can be sure.",
  "practice.why.miss": "It looks at {result|slot|slots} {slots}.",
  "practice.why.last-look": "The slot at which the search ends counts too.",

  "practice.ask.chain-miss": "**{key}** is not in the table. How many probes does a search for it take?",
  "practice.hint.chain-miss": "Hash {key} and walk its chain. The task says what counts as a probe.",
  "practice.why.chain-miss":
    "Its home is slot {slots}, whose chain has {length} {length|key|keys}. By the task’s rules that takes {result} {result|probe|probes}.",

  "practice.ask.dearest": "Which of these keys takes the most probes to find?",
  "practice.hint.dearest": "Search for each one, and count the probes.",
  "practice.why.dearest": "A search for {right} takes {most} probes.",
  "practice.why.found-sooner": "It is found with {probes} {probes|probe|probes}, and another needs more.",

  "practice.ask.loses":
    "Suppose a delete only emptied the slot. Deleting which of these keys would lose another?",
  "practice.hint.loses": "A search stops at an empty slot. Whose slot does another key’s search pass?",
  "practice.why.loses": "A search for {lost} passes slot {slot}, and would stop there.",
  "practice.why.never-passed": "No search for another stored key passes slot {own}.",

  "practice.ask.same-home": "Which of these new keys has the same home slot as **{key}**?",
  "practice.hint.same-home": "Hash {key} and each of the others, with the table’s present size.",
  "practice.why.same-home": "Both {key} and {right} have their home in slot {slot}.",
  "practice.why.other-home": "Its home is slot {own}.",

  "practice.ask.landing": "From how many home slots would a new key end up in slot **{slot}**?",
  "practice.hint.landing": "From each slot, follow the probe sequence to the first empty one.",
  "practice.why.landing": "The homes {homes} all lead there.",
  "practice.why.passed-on": "A key whose home is taken goes on, and can end there too.",
  "practice.why.own-home-too": "Slot {slot} is a home too.",

  "practice.ask.reach":
    "In {size} tries, how many different slots does the probe sequence of **{key}** reach?",
  "practice.hint.reach": "Work out the slot for i = 0, 1, 2, …, and strike out the repeats.",
  "practice.why.reach": "It reaches {slots}.",
  "practice.why.slots-repeat": "Some slots come more than once, so others never come.",

  "practice.ask.bad-step":
    "Suppose there were **{slots}** slots. Which fixed step would fail to reach them all?",
  "practice.hint.bad-step": "Look for a factor that the step shares with {slots}.",
  "practice.why.bad-step":
    "Both {right} and {slots} are multiples of {factor}, so the path repeats after {reached} slots.",
  "practice.why.coprime": "It shares no factor with {slots}, so it reaches every slot.",

  "practice.ask.until-growth": "How many more keys can this table take without growing?",
  "practice.hint.until-growth": "The load may reach {bound}, and there are {size} slots now.",
  "practice.why.until-growth":
    "A load of {bound} allows {most} keys in {size} slots, and the table has {keys}.",
  "practice.why.one-too-many": "The last of those would take the load past {bound}.",
  "practice.why.keys-in-all": "That counts the keys that are there already.",

  "practice.ask.multiples":
    "Suppose h(k) = k mod {slots}, and all keys are multiples of **{factor}**. How many slots can be a home?",
  "practice.hint.multiples": "Hash the first few multiples. Does {factor} divide {slots}?",
  "practice.why.multiples":
    "Only the multiples of {factor} below {slots} occur, from 0 on: {slots}/{factor} = {result}.",
  "practice.why.remainders-too": "{factor} divides {slots}, so it divides every remainder too.",

  "practice.ask.key-range":
    "{keys} years from **{low}** to **{high}** may come as keys. How many slots does direct addressing need, with h(k) = k − {low}?",
  "practice.hint.key-range": "Which slot does {low} get, and which {high}?",
  "practice.why.key-range": "Every possible key needs a slot: {high} − {low} + 1 = {result}.",
  "practice.why.both-ends": "Both the first year and the last need a slot.",
  "practice.why.every-possible": "The years that do not come have their slots too.",

  "practice.ask.pigeonhole":
    "With **{size}** slots, what is the fewest keys that are sure to collide, whatever the hash function?",
  "practice.hint.pigeonhole": "How many keys can have a slot each?",
  "practice.why.pigeonhole": "Up to {size} keys can have a slot each, but one more must share.",
  "practice.why.one-each": "With luck, those get a slot each.",

  "practice.ask.long-clusters":
    "With steps of one slot, why does a long cluster grow faster than a short one?",
  "practice.hint.long-clusters": "Where does a key end up whose home lies inside a cluster?",
  "practice.why.long-clusters": "A key whose home is anywhere in the cluster ends up just behind it.",
  "practice.choice.more-homes": "More homes lie in it",
  "practice.choice.favoured-slots": "h prefers taken slots",
  "practice.why.favoured-slots": "A hash function sees only the key, not the table.",
  "practice.choice.keys-drift": "Stored keys move to it",
  "practice.why.keys-drift": "An insert moves no stored key.",

  "practice.ask.shared-path":
    "With the probe sequence h + i², two keys have the same home. Which slots do their sequences share?",
  "practice.hint.shared-path": "Where does the key itself come into h + i²?",
  "practice.why.shared-path": "The sequence depends on the home alone, so both take the same way.",
  "practice.choice.whole-path": "All",
  "practice.choice.home-only": "Only the home",
  "practice.why.home-only": "To part them, the step would have to depend on the key, as in double hashing.",
  "practice.choice.first-two": "Only the first two",
  "practice.why.first-two": "The third slot is h + 4 for both.",

  "practice.ask.brent-gain": "What does Brent’s method gain by moving a stored key aside?",
  "practice.hint.brent-gain": "One key’s way gets one step longer. What happens to the other’s?",
  "practice.why.brent-gain":
    "One key goes one step further and the other saves at least two, so finding them costs less in all.",
  "practice.choice.cheaper-hits": "Keys are found sooner",
  "practice.choice.cheaper-inserts": "Inserts are cheaper",
  "practice.why.cheaper-inserts": "An insert does more work: it also tests the stored keys.",
  "practice.choice.fewer-slots": "Fewer slots are used",
  "practice.why.fewer-slots": "Each key still takes one slot.",

  "practice.ask.robin-gain":
    "Against plain linear probing with the same keys, what can Robin Hood make smaller?",
  "practice.hint.robin-gain": "When two keys change places, what one gains the other loses.",
  "practice.why.robin-gain": "The distances from home have the same sum, but are shared out more evenly.",
  "practice.choice.longest-way": "The longest distance",
  "practice.choice.mean-way": "The mean distance",
  "practice.why.mean-way": "A swap takes from one key what it gives to another, so the mean stays.",
  "practice.choice.used-slots": "The clusters",
  "practice.why.used-slots": "The same slots are filled, only in another order.",

  "practice.ask.chain-company": "In coalesced hashing, which keys can a search meet on its way?",
  "practice.hint.chain-company": "What if a key’s home is taken by a key that collided elsewhere?",
  "practice.why.chain-company":
    "A colliding key takes a slot that can be another key’s home, and then their chains grow together.",
  "practice.choice.other-homes": "Also those of other homes",
  "practice.choice.own-home": "Only those of its home",
  "practice.why.own-home": "That holds for chaining, whose chains lie outside the table.",
  "practice.choice.smaller-keys": "Only smaller ones",
  "practice.why.smaller-keys": "A new key joins the end of a chain, whatever its size.",

  "practice.ask.three-in-two":
    "Suppose three keys had the same slot in T₁, and the same in T₂. What happens when the third is inserted?",
  "practice.hint.three-in-two": "Count the keys, and the slots that they can use.",
  "practice.why.three-in-two": "Three keys never fit into two slots, so the table must rehash.",
  "practice.choice.new-functions": "New functions are needed",
  "practice.choice.settles-down": "Evictions find room",
  "practice.why.settles-down": "The three only ever evict each other.",
  "practice.choice.slot-shared": "Two share a slot",
  "practice.why.slot-shared": "A slot holds one key, which is why a search needs at most two looks.",

  "practice.ask.past-full": "What happens once this table has more than **{size}** keys, if it never grows?",
  "practice.hint.past-full": "Where are the keys kept?",
  "practice.why.past-full": "A chain has no limit. It only takes longer to walk.",
  "practice.choice.chains-lengthen": "Searches get slower",
  "practice.choice.inserts-fail": "Inserts fail",
  "practice.why.inserts-fail": "That happens where a slot holds only one key.",
  "practice.choice.keys-replaced": "Old keys are lost",
  "practice.why.keys-replaced": "A new key joins a chain, and replaces none.",

  "practice.ask.buried-misses":
    "Suppose half the keys are deleted, each leaving a tombstone. What does a search for a key that was never there cost now?",
  "practice.hint.buried-misses": "What ends such a search?",
  "practice.why.buried-misses": "It passes a tombstone as it passed the key, and no slot has become empty.",
  "practice.choice.as-dear": "The same",
  "practice.choice.half-as-dear": "About half",
  "practice.why.half-as-dear": "A tombstone does not end a search.",
  "practice.choice.twice-as-dear": "About double",
  "practice.why.twice-as-dear": "A tombstone costs one probe, as the key did.",

  "practice.ask.why-move": "With h(k) = k mod m, why is every key inserted again when the table grows?",
  "practice.hint.why-move": "Where would a search begin in the new table?",
  "practice.why.why-move": "A search uses the new m, and could miss a key that stayed in its old slot.",
  "practice.choice.homes-change": "Homes depend on m",
  "practice.choice.to-sort": "To keep them sorted",
  "practice.why.to-sort": "A hash table does not sort its keys into slots.",
  "practice.choice.to-spread": "Only to spread them out",
  "practice.why.to-spread": "More than speed is at stake: keys could not be found.",

  "practice.ask.long-keys": "Why is direct addressing a poor choice for 100 phone numbers of ten digits?",
  "practice.hint.long-keys": "How many numbers of ten digits are there?",
  "practice.why.long-keys": "It needs a slot for every possible number: 10¹⁰ slots for 100 keys.",
  "practice.choice.too-many-slots": "Too many slots",
  "practice.choice.too-many-collisions": "Too many collisions",
  "practice.why.too-many-collisions": "Each key has a slot of its own, so none collide.",
  "practice.choice.too-slow": "Slow searches",
  "practice.why.too-slow": "A search looks at one slot, however large the table is.",

  "practice.ask.twice-the-slots": "Suppose the same keys had twice as many slots. What would the load be?",
  "practice.hint.twice-the-slots": "The load is the number of keys for each slot.",
  "practice.why.twice-the-slots": "The load is keys divided by slots, and only the slots double.",
  "practice.choice.load-halves": "Half",
  "practice.choice.load-stays": "The same",
  "practice.why.load-stays": "The number of keys stays, but the load depends on the slots too.",
  "practice.choice.load-doubles": "Double",
  "practice.why.load-doubles": "That divides the slots by the keys. It is the other way round.",
};
