// Textbook models that read an exercise's scenario and nothing else of its result. Each returns the teaching
// points that it came across, and the answers that it gives to some kinds of question, in order.

const mod = (value, m) => ((value % m) + m) % m;
const numbers = (text) => text.trim().split(" ").map(Number);

function operations(text) {
  return text.split("; ").map((command) => {
    const [verb, ...keys] = command.split(" ");
    return { verb, keys: keys.map(Number) };
  });
}

function hashOf(text) {
  const [, a, b, p] = /(\d+)k \+ (\d+)\)(?: mod (\d+))?/.exec(text) ?? [];
  if (a) return (k, m) => mod(p ? mod(a * k + Number(b), Number(p)) : a * k + Number(b), m);
  return text === "k mod m" ? mod : (k) => k - Number(text.slice(4));
}

class Findings {
  points = new Set();
  answers = {};
  see(point, isShown = true) {
    if (isShown) this.points.add(point);
  }
  say(ask, answer) {
    this.answers[ask] = [...(this.answers[ask] ?? []), String(answer)];
  }
}

function direct(found, m, h) {
  return (verb, k) => {
    const isInside = h(k) >= 0 && h(k) < m;
    found.see("outside", verb === "insert" && !isInside);
    found.say("address", isInside ? h(k) : "(none)");
  };
}

function chaining(found, m, h) {
  const chains = Array.from({ length: m }, () => []);
  return (verb, k) => {
    const chain = chains[h(k, m)];
    found.say("home", h(k, m));
    found.see("negative", k < 0);
    if (verb === "insert") {
      if (chain.length > 0) found.say("after", chain.at(-1));
      found.see("collision", chain.push(k) > 1);
      found.see("long-chain", chain.length > 2);
    } else if (chain.length > 0) {
      found.say("probes", chain.indexOf(k) + 1 || chain.length);
    }
    if (verb === "delete") chain.splice(chain.indexOf(k), 1);
  };
}

function probing(found, size, h, { strategy, "max-load": load, grow }) {
  let slots = new Array(size).fill(null);
  const step = (k) => (strategy === "double" || strategy === "brent" ? 1 + mod(k, slots.length - 1) : 1);
  const offset = (k, i) => (strategy === "quadratic" ? i * i : i * step(k));
  const at = (k, i) => mod(h(k, slots.length) + offset(k, i), slots.length);
  const pathOf = (k) => {
    const path = [at(k, 0)];
    while (slots[path.at(-1)] !== null && slots[path.at(-1)] !== k) path.push(at(k, path.length));
    return path;
  };
  const steps = new Set();
  const resize = () => {
    const old = slots;
    slots = new Array(2 * old.length + Number(grow.slice(5))).fill(null);
    for (const [slot, k] of old.entries()) {
      if (k === null) continue;
      slots[pathOf(k).at(-1)] = k;
      found.say("move", slots.indexOf(k));
      found.see("growth", slots.indexOf(k) !== slot);
    }
  };
  const stepsAside = (k, path) => {
    const slot = path
      .slice(0, -2)
      .find((each) => slots[mod(each + step(slots[each]), slots.length)] === null);
    if (slot === undefined) return false;
    slots[mod(slot + step(slots[slot]), slots.length)] = slots[slot];
    slots[slot] = k;
    found.see("displacement");
    return true;
  };
  return (verb, k) => {
    const count = slots.filter((each) => each !== null).length + 1;
    if (load && verb === "insert" && count * load[2] > load[0] * slots.length) resize();
    const path = pathOf(k);
    found.say("home", path[0]);
    for (let i = 1; i < path.length; i++) {
      found.say("next", path[i]);
      found.see("wrap", path[i - 1] + offset(k, i) - offset(k, i - 1) >= slots.length);
    }
    const tombstone = path.find((slot) => slots[slot] === "†");
    const isStored = slots[path.at(-1)] === k;
    found.see("third-try", path.length > 2);
    found.see("tombstone", verb === "search" && isStored && tombstone !== undefined);
    if (verb !== "insert" && !isStored && path.length > 1) found.say("next", "(none)");
    if (verb === "delete") slots[path.at(-1)] = "†";
    if (verb !== "insert") return;
    if (path.length > 1) found.see("own-step", steps.add(step(k)).size > 1);
    found.see("collision", path.length > 1);
    found.see("reuse", tombstone !== undefined);
    if (strategy !== "brent" || !stepsAside(k, path)) slots[tombstone ?? path.at(-1)] = k;
  };
}

function robinHood(found, m, h) {
  const slots = new Array(m).fill(null);
  const distance = (k, slot) => mod(slot - h(k, m), m);
  return (verb, key) => {
    let [k, slot] = [key, h(key, m)];
    found.say("home", slot);
    for (; slots[slot] !== null && slots[slot] !== key; slot = (slot + 1) % m) {
      const robs = distance(k, slot) > distance(slots[slot], slot);
      if (robs && verb !== "insert") return;
      if (verb === "insert" && slot !== h(key, m)) found.say("keeps", robs ? k : slots[slot]);
      if (robs) [k, slots[slot]] = [slots[slot], k];
      found.see("displacement", robs);
      found.see("wrap", slot === m - 1);
    }
    if (verb === "insert") slots[slot] = k;
    const after = slots[(slot + 1) % m];
    found.see("gap", verb === "delete" && after !== null && distance(after, slot + 1) > 0);
  };
}

function coalesced(found, m, h) {
  const [slots, next] = [new Array(m).fill(null), []];
  return (verb, k) => {
    const path = [h(k, m)];
    found.say("home", path[0]);
    while (slots[path.at(-1)] !== k && next[path.at(-1)] !== undefined) path.push(next[path.at(-1)]);
    found.see("third-try", path.length > 2);
    if (verb !== "insert") return;
    let slot = path[0];
    if (slots[slot] !== null) {
      found.see("coalescing", h(slots[slot], m) !== slot);
      slot = next[path.at(-1)] = slots.lastIndexOf(null);
      found.say("land", slot);
    }
    slots[slot] = k;
  };
}

function cuckoo(found, m) {
  const tables = [[], []];
  return (verb, key) => {
    for (let [k, swaps] = [key, 0]; verb === "insert" && k !== undefined; swaps++) {
      if (swaps > 4 * m) throw new Error(`${key} loops`);
      const slot = (swaps % 2 ? Math.floor(k / m) : k) % m;
      if (swaps > 0) found.say("goes", `T${(swaps % 2) + 1}[${slot}]`);
      [k, tables[swaps % 2][slot]] = [tables[swaps % 2][slot], k];
      if (swaps === 0 && k !== undefined) found.say("evicts", k);
      found.see("eviction-chain", swaps > 1);
      found.see("cycle", k === key);
    }
  };
}

function table(found, scenario) {
  const model =
    { direct, chaining, "robin-hood": robinHood, coalesced, cuckoo }[scenario.strategy] ?? probing;
  const apply = model(found, Number(scenario.size), hashOf(scenario.hash), scenario);
  for (const { verb, keys } of operations(scenario.ops)) for (const key of keys) apply(verb, key);
}

function family(found, { functions, size }) {
  const rows = functions.split(";").map(numbers);
  const pairs = rows[0].flatMap((_, y) =>
    Array.from({ length: y }, (_, x) => ({ x, y, count: rows.filter((row) => row[x] === row[y]).length })),
  );
  const offenders = pairs.filter(({ count }) => count * size > rows.length);
  found.see("one-pair", offenders.length === 1);
  found.see("tight", offenders.length === 0 && pairs.some(({ count }) => (count + 1) * size > rows.length));
  found.say("collisions", pairs[0].count);
  found.say("universal", offenders.length === 0 ? "yes" : "no");
  for (const { x, y } of offenders) found.say("witness", `${x + 1}, ${y + 1}`);
}

/** `stream(seed, purpose).below`, as docs/reference/scenario.md defines it. */
function generator(seed, purpose) {
  const increment = 0x9e3779b97f4a7c15n;
  const wrap = (value) => BigInt.asUintN(64, value);
  const mix = (start) => {
    const once = wrap((start ^ (start >> 30n)) * 0xbf58476d1ce4e5b9n);
    const twice = wrap((once ^ (once >> 27n)) * 0x94d049bb133111ebn);
    return twice ^ (twice >> 31n);
  };
  let state = mix(wrap(mix(wrap(BigInt(seed) + increment)) + purpose));
  return (bound) => {
    state = wrap(state + increment);
    return Number(mix(state) % BigInt(bound));
  };
}

function fks(found, scenario) {
  const [keys, p] = [numbers(scenario.keys), Number(scenario.p)];
  const below = generator(scenario.seed, 0x70657266656374n);
  const split = (some, m) => {
    const [a, b] = [1 + below(p - 1), below(p)];
    return Array.from({ length: m }, (_, slot) => some.filter((k) => ((a * k + b) % p) % m === slot));
  };
  const judge = (isAccepted, point) => {
    found.say("accepted", isAccepted ? "yes" : "no");
    found.see(point, !isAccepted);
    return isAccepted;
  };
  let buckets;
  let sum;
  do {
    buckets = split(keys, keys.length);
    sum = buckets.reduce((total, { length }) => total + length ** 2, 0);
    found.say("squares", sum);
  } while (!judge(sum < 4 * keys.length, "crowded"));
  for (const bucket of buckets.filter(({ length }) => length > 1)) {
    const isInjective = () => split(bucket, bucket.length ** 2).every(({ length }) => length < 2);
    while (!judge(isInjective(), "rejection"));
  }
}

// A queue's carries are those of adding its sizes in binary.
function queue(found, { initial, ops }) {
  let size = numbers(initial).length;
  for (const { verb, keys } of operations(ops)) {
    for (const added of verb === "insert" ? keys.map(() => 1) : verb === "merge" ? [keys.length] : []) {
      for (let [rank, carry] = [0, 0]; rank < 5; rank++) {
        const trees = ((size >> rank) & 1) + ((added >> rank) & 1) + carry;
        found.see("double-carry", carry === 1 && trees > 1);
        found.see("three-trees", trees === 3);
        carry = trees >> 1;
      }
      size += added;
    }
  }
}

export function solve(scenario) {
  const found = new Findings();
  ({ table, family, perfect: fks, queue })[scenario.view](found, scenario);
  return found;
}
