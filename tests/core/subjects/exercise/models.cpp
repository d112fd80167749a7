#include "subjects/exercise/models.hpp"

#include <algorithm>
#include <cstdio>
#include <functional>
#include <limits>
#include <stdexcept>

#include "front_door.hpp"
#include "manual_stream.hpp"

namespace hashlab::test {
namespace {

using Ints = std::vector<int>;

constexpr int empty = std::numeric_limits<int>::min();
constexpr int tombstone = empty + 1;

int mod(int value, int m) { return (value % m + m) % m; }
int sizeOf(const Ints& items) { return static_cast<int>(items.size()); }
int placeOf(int item, const Ints& items) {
  return std::find(items.begin(), items.end(), item) - items.begin();
}

// Each part between semicolons, as its first word if that is no number, and its numbers.
struct Command {
  std::string verb;
  Ints keys;
};

std::vector<Command> commandsOf(const Value& field) {
  std::vector<Command> commands;
  const std::string& text = field.string();
  for (std::size_t begin = 0, end = 0; begin < text.size(); begin = end + 1) {
    end = std::min(text.find(';', begin), text.size());
    Command& command = commands.emplace_back();
    for (const std::string& word : wordsOf(text.substr(begin, end - begin))) {
      if (word[0] >= 'a') {
        command.verb = word;
      } else {
        command.keys.push_back(std::stoi(word));
      }
    }
  }
  return commands;
}

std::function<int(int, int)> hashOf(const std::string& text) {
  int a = 0;
  int b = 0;
  int p = 0;
  const std::string inner = text.substr(text.find_first_not_of('('));
  if (std::sscanf(inner.c_str(), "%dk + %d) mod %d", &a, &b, &p) >= 2)
    return [=](int k, int m) { return mod(p > 0 ? mod(a * k + b, p) : a * k + b, m); };
  if (text == "k mod m") return mod;
  return [first = text == "k" ? 0 : std::stoi(text.substr(4))](int k, int) { return k - first; };
}

class TableModel {
 public:
  TableModel(Findings& found, const Value& scenario)
      : found_(found),
        scenario_(scenario),
        strategy_(scenario["strategy"].string()),
        hash_(hashOf(scenario["hash"].string())),
        slots_(std::stoi(scenario["size"].string()), empty),
        second_(slots_),
        next_(slots_),
        chains_(slots_.size()) {}

  void apply(const std::string& verb, int k) {
    if (strategy_ == "direct") return direct(verb, k);
    if (strategy_ == "chaining") return chaining(verb, k);
    if (strategy_ == "robin-hood") return robinHood(verb, k);
    if (strategy_ == "coalesced") return coalesced(verb, k);
    if (strategy_ == "cuckoo") return cuckoo(verb, k);
    probing(verb, k);
  }

 private:
  [[nodiscard]] int m() const { return sizeOf(slots_); }
  [[nodiscard]] int h(int k) const { return hash_(k, m()); }

  void direct(const std::string& verb, int k) {
    const bool isInside = h(k) >= 0 && h(k) < m();
    found_.see("outside", verb == "insert" && !isInside);
    found_.say("address", isInside ? Value(h(k)) : "(none)");
  }

  void chaining(const std::string& verb, int k) {
    Ints& chain = chains_[h(k)];
    found_.say("home", h(k));
    found_.see("negative", k < 0);
    if (verb == "insert") {
      if (!chain.empty()) found_.say("after", chain.back());
      chain.push_back(k);
      found_.see("collision", chain.size() > 1);
      found_.see("long-chain", chain.size() > 2);
    } else if (!chain.empty()) {
      found_.say("probes", std::min(placeOf(k, chain) + 1, sizeOf(chain)));
    }
    if (verb == "delete") std::erase(chain, k);
  }

  [[nodiscard]] int step(int k) const {
    return strategy_ == "double" || strategy_ == "brent" ? 1 + mod(k, m() - 1) : 1;
  }
  [[nodiscard]] int offset(int k, int i) const { return strategy_ == "quadratic" ? i * i : i * step(k); }

  [[nodiscard]] Ints pathOf(int k) const {
    Ints path{h(k)};
    while (slots_[path.back()] != empty && slots_[path.back()] != k) {
      if (sizeOf(path) > m()) throw std::logic_error(std::to_string(k) + " finds no slot");
      path.push_back(mod(h(k) + offset(k, sizeOf(path)), m()));
    }
    return path;
  }

  // The load is written as 3/4, and the growth as 2m or 2m + 1.
  void growIfFull() {
    const int count = m() - static_cast<int>(std::count(slots_.begin(), slots_.end(), empty)) + 1;
    const std::string load = scenario_["max-load"].string();
    if (count * (load[2] - '0') <= (load[0] - '0') * m()) return;
    const std::string grow = scenario_["grow"].string();
    const Ints old = slots_;
    slots_.assign(2 * old.size() + (grow == "2m" ? 0 : std::stoi(grow.substr(5))), empty);
    for (int slot = 0; slot < sizeOf(old); ++slot) {
      if (old[slot] == empty) continue;
      const int moved = pathOf(old[slot]).back();
      slots_[moved] = old[slot];
      found_.say("move", moved);
      found_.see("growth", moved != slot);
    }
  }

  bool stepsAside(int k, const Ints& path) {
    for (int i = 0; i + 2 < sizeOf(path); ++i) {
      int& resident = slots_[path[i]];
      int& aside = slots_[mod(path[i] + step(resident), m())];
      if (aside != empty) continue;
      aside = resident;
      resident = k;
      found_.see("displacement");
      return true;
    }
    return false;
  }

  void probing(const std::string& verb, int k) {
    if (verb == "insert" && scenario_.has("max-load")) growIfFull();
    const Ints path = pathOf(k);
    found_.say("home", path[0]);
    for (int i = 1; i < sizeOf(path); ++i) {
      found_.say("next", path[i]);
      found_.see("wrap", path[i - 1] + offset(k, i) - offset(k, i - 1) >= m());
    }
    const auto grave =
        std::find_if(path.begin(), path.end(), [&](int slot) { return slots_[slot] == tombstone; });
    const bool passesGrave = grave != path.end();
    const bool isStored = slots_[path.back()] == k;
    found_.see("third-try", path.size() > 2);
    found_.see("tombstone", verb == "search" && isStored && passesGrave);
    if (verb != "insert" && !isStored && path.size() > 1) found_.say("next", "(none)");
    if (verb == "delete") slots_[path.back()] = tombstone;
    if (verb != "insert") return;
    if (path.size() > 1) stepsTaken_.insert(step(k));
    found_.see("own-step", stepsTaken_.size() > 1);
    found_.see("collision", path.size() > 1);
    found_.see("reuse", passesGrave);
    if (strategy_ != "brent" || !stepsAside(k, path)) slots_[passesGrave ? *grave : path.back()] = k;
  }

  void robinHood(const std::string& verb, int key) {
    const auto distance = [&](int k, int slot) { return mod(slot - h(k), m()); };
    int k = key;
    int slot = h(key);
    found_.say("home", slot);
    for (; slots_[slot] != empty && slots_[slot] != key; slot = (slot + 1) % m()) {
      const bool robs = distance(k, slot) > distance(slots_[slot], slot);
      if (robs && verb != "insert") return;
      if (verb == "insert" && slot != h(key)) found_.say("keeps", robs ? k : slots_[slot]);
      if (robs) std::swap(k, slots_[slot]);
      found_.see("displacement", robs);
      found_.see("wrap", slot == m() - 1);
    }
    if (verb == "insert") slots_[slot] = k;
    const int after = slots_[(slot + 1) % m()];
    found_.see("gap", verb == "delete" && after != empty && distance(after, slot + 1) > 0);
  }

  void coalesced(const std::string& verb, int k) {
    Ints path{h(k)};
    found_.say("home", path[0]);
    while (slots_[path.back()] != k && next_[path.back()] != empty) path.push_back(next_[path.back()]);
    found_.see("third-try", path.size() > 2);
    if (verb != "insert") return;
    int slot = path[0];
    if (slots_[slot] != empty) {
      found_.see("coalescing", h(slots_[slot]) != slot);
      slot = m() - 1;
      while (slots_.at(slot) != empty) --slot;
      next_[path.back()] = slot;
      found_.say("land", slot);
    }
    slots_[slot] = k;
  }

  void cuckoo(const std::string& verb, int key) {
    for (int k = key, swaps = 0; verb == "insert" && k != empty; ++swaps) {
      if (swaps > 4 * m()) throw std::logic_error(std::to_string(key) + " loops");
      const bool isSecond = swaps % 2 == 1;
      const int slot = (isSecond ? k / m() : k) % m();
      if (swaps > 0) found_.say("goes", (isSecond ? "T2[" : "T1[") + std::to_string(slot) + "]");
      std::swap(k, (isSecond ? second_ : slots_).at(slot));
      if (swaps == 0 && k != empty) found_.say("evicts", k);
      found_.see("eviction-chain", swaps > 1);
      found_.see("cycle", k == key);
    }
  }

  Findings& found_;
  Value scenario_;
  std::string strategy_;
  std::function<int(int, int)> hash_;
  Ints slots_;
  Ints second_;
  Ints next_;
  std::vector<Ints> chains_;
  std::set<int> stepsTaken_;
};

void solveTable(Findings& found, const Value& scenario) {
  TableModel model(found, scenario);
  for (const Command& command : commandsOf(scenario["ops"])) {
    for (const int key : command.keys) model.apply(command.verb, key);
  }
}

void solveFamily(Findings& found, const Value& scenario) {
  const std::vector<Command> rows = commandsOf(scenario["functions"]);
  const std::size_t size = std::stoi(scenario["size"].string());
  int offenders = 0;
  bool isTight = false;
  for (int y = 1; y < sizeOf(rows[0].keys); ++y) {
    for (int x = 0; x < y; ++x) {
      std::size_t count = 0;
      for (const Command& row : rows) count += row.keys[x] == row.keys[y] ? 1 : 0;
      if (y == 1) found.say("collisions", count);
      isTight = isTight || (count + 1) * size > rows.size();
      if (count * size <= rows.size()) continue;
      ++offenders;
      found.say("witness", std::to_string(x + 1) + ", " + std::to_string(y + 1));
    }
  }
  found.see("one-pair", offenders == 1);
  found.see("tight", offenders == 0 && isTight);
  found.say("universal", offenders == 0 ? "yes" : "no");
}

void solveFks(Findings& found, const Value& scenario) {
  const Ints keys = commandsOf(scenario["keys"])[0].keys;
  const int p = std::stoi(scenario["p"].string());
  ManualStream stream(std::stoull(scenario["seed"].string()), 0x70657266656374);
  const auto split = [&](const Ints& some, std::size_t m) {
    const std::uint64_t a = 1 + stream.below(p - 1);
    const std::uint64_t b = stream.below(p);
    std::vector<Ints> buckets(m);
    for (const int k : some) buckets[(a * k + b) % p % m].push_back(k);
    return buckets;
  };
  const auto squaresOf = [](const std::vector<Ints>& buckets) {
    std::size_t sum = 0;
    for (const Ints& bucket : buckets) sum += bucket.size() * bucket.size();
    return sum;
  };
  const auto judge = [&](bool isAccepted, const char* point) {
    found.say("accepted", isAccepted ? "yes" : "no");
    found.see(point, !isAccepted);
    return isAccepted;
  };
  std::vector<Ints> buckets;
  do {
    buckets = split(keys, keys.size());
    found.say("squares", squaresOf(buckets));
  } while (!judge(squaresOf(buckets) < 4 * keys.size(), "crowded"));
  for (const Ints& bucket : buckets) {
    const std::size_t n = bucket.size();
    // The squares add up to n only if no cell holds two keys.
    while (n > 1 && !judge(squaresOf(split(bucket, n * n)) == n, "rejection")) {
    }
  }
}

// A queue's carries are those of adding its sizes in binary.
void solveQueue(Findings& found, const Value& scenario) {
  int size = sizeOf(commandsOf(scenario["initial"])[0].keys);
  const auto add = [&](int added) {
    for (int rank = 0, carry = 0; rank < 5; ++rank) {
      const int trees = (size >> rank) % 2 + (added >> rank) % 2 + carry;
      found.see("double-carry", carry == 1 && trees > 1);
      found.see("three-trees", trees == 3);
      carry = trees / 2;
    }
    size += added;
  };
  for (const auto& [verb, keys] : commandsOf(scenario["ops"])) {
    if (verb == "merge") add(sizeOf(keys));
    for (int inserted = 0; verb == "insert" && inserted < sizeOf(keys); ++inserted) add(1);
  }
}

}  // namespace

void Findings::see(const char* point, bool isShown) {
  if (isShown) points.insert(point);
}

void Findings::say(const char* ask, const Value& answer) { answers[ask].emplace_back(answer.text()); }

Findings solveByModel(const Value& scenario) {
  const std::map<std::string, void (*)(Findings&, const Value&)> models{
      {"table", solveTable}, {"family", solveFamily}, {"perfect", solveFks}, {"queue", solveQueue}};
  Findings found;
  models.at(scenario["view"].string())(found, scenario);
  return found;
}

}  // namespace hashlab::test
