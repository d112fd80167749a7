// What every strategy must do. A new one is tested by being in the registry.
#include <algorithm>
#include <set>
#include <unordered_map>

#include "base/text.hpp"
#include "numbers/random.hpp"
#include "subjects/subject.hpp"
#include "subjects/table/fields.hpp"
#include "support.hpp"

namespace hashlab {
Subject tableSubject();
Subject exerciseSubject(const std::vector<Subject>& taught);
}  // namespace hashlab

using namespace hashlab;

namespace {

constexpr KeyId keyCount = 40;
using Reference = std::unordered_map<KeyId, std::string>;

KeyBook randomKeys(Random& random) {
  KeyBook keys;
  while (keys.size() < keyCount) {
    const auto number = static_cast<std::int64_t>(random.below(400)) - 100;
    keys.add({std::to_string(number), number, false});
  }
  return keys;
}

Operation randomOperation(Random& random, int round) {
  const auto verb = static_cast<Verb>(random.below(4) % 3);
  return {verb, static_cast<KeyId>(random.below(keyCount)), std::to_string(round)};
}

// Applies the operation to the reference, unless it is an insert that the table could not take.
Outcome applyTo(Reference& reference, const Operation& operation, bool refused) {
  const bool present = reference.contains(operation.key);
  if (operation.verb == Verb::Search) return present ? Outcome::Found : Outcome::Missing;
  if (operation.verb == Verb::Delete)
    return reference.erase(operation.key) > 0 ? Outcome::Deleted : Outcome::Missing;
  if (present) return Outcome::Present;
  if (refused) return Outcome::Failed;
  reference.emplace(operation.key, operation.value.value_or(""));
  return Outcome::Inserted;
}

std::multiset<KeyId> keysIn(const Table& table) {
  std::multiset<KeyId> keys;
  for (Slot slot = 0; slot < table.slotCount(); ++slot) {
    for (const KeyId key : table.cell(slot).keys) keys.insert(key);
  }
  return keys;
}

// What a cell says beyond its keys: a distance from home, or a link.
void checkCell(const Dictionary& dictionary, const KeyBook& keys, Slot slot, std::set<Slot>& linkedTo) {
  const Cell cell = dictionary.table().cell(slot);
  const Slot m = dictionary.size();
  if (cell.distance) REQUIRE((keys[cell.keys[0]].code.residue(m) + *cell.distance) % m == slot);
  if (dictionary.setup().conventions.chain == ChainOrder::Sorted) {
    const auto byValue = [&](KeyId left, KeyId right) { return keys[left].code < keys[right].code; };
    REQUIRE(std::is_sorted(cell.keys.begin(), cell.keys.end(), byValue));
  }
  if (dictionary.setup().conventions.deletion == Deletion::Reinsert) REQUIRE_FALSE(cell.deleted);
  if (cell.link == noSlot) return;
  if (dictionary.strategy().isPair()) {
    REQUIRE((cell.link < m) != (slot < m));
  } else {
    REQUIRE(linkedTo.insert(cell.link).second);
  }
}

void checkInvariants(Dictionary& dictionary, const KeyBook& keys, const Reference& reference) {
  std::multiset<KeyId> expected;
  for (const auto& entry : reference) expected.insert(entry.first);
  REQUIRE(keysIn(dictionary.table()) == expected);
  REQUIRE(dictionary.keyCount() == reference.size());
  std::set<KeyId> found;
  for (KeyId key = 0; key < keyCount; ++key) {
    if (dictionary.probesToFind(key)) found.insert(key);
  }
  REQUIRE(std::equal(found.begin(), found.end(), expected.begin(), expected.end()));
  std::set<Slot> linkedTo;
  for (Slot slot = 0; slot < dictionary.table().slotCount(); ++slot)
    checkCell(dictionary, keys, slot, linkedTo);
  REQUIRE_FALSE(dictionary.setup().resizing.isOverfull(dictionary.keyCount(), dictionary.size()));
}

// With a prime size the probe sequences reach every slot, and quadratic probing reaches half of them.
bool mayRefuse(const Dictionary& dictionary, const Key& key) {
  if (dictionary.strategy().isChained()) return false;
  if (!dictionary.strategy().hashes) return key.code < 0 || !(key.code < dictionary.size());
  if (dictionary.setup().conventions.reuse == Reuse::Never) return true;
  const FormulaHashes& hashes = dictionary.hashes();
  const bool isCurved = hashes.formulas().probe && hashes.pathShape() == PathShape::ByHome;
  return dictionary.keyCount() >= (isCurved ? (dictionary.size() + 1) / 2 : dictionary.size());
}

std::vector<std::vector<KeyId>> contentsOf(const Table& table) {
  std::vector<std::vector<KeyId>> contents;
  contents.reserve(table.slotCount());
  for (Slot slot = 0; slot < table.slotCount(); ++slot) contents.push_back(table.cell(slot).keys);
  return contents;
}

// `fields` are name=value pairs.
void checkAgainstReference(std::string_view strategy, int size, std::string_view fields = "") {
  INFO(std::string(strategy), " ", size, " ", std::string(fields));
  Scenario scenario{{"strategy", std::string(strategy)}, {"size", std::to_string(size)}};
  scenario.declare(tableFields());
  for (const std::string_view field : splitList(fields)) {
    scenario.set(
        {std::string(field.substr(0, field.find('='))), std::string(field.substr(field.find('=') + 1))});
  }
  Random random(size);
  const KeyBook keys = randomKeys(random);
  Dictionary dictionary(readTableSetups(scenario)[0], keys);
  Reference reference;
  for (int round = 0; round < 120; ++round) {
    const Operation operation = randomOperation(random, round);
    const auto before = contentsOf(dictionary.table());
    const Dictionary::Report report = dictionary.apply(operation);
    const bool refused = report.outcome == Outcome::Failed && mayRefuse(dictionary, keys[operation.key]);
    REQUIRE(report.outcome == applyTo(reference, operation, refused));
    if (report.outcome == Outcome::Found) REQUIRE(report.value == reference.at(operation.key));
    if (report.outcome != Outcome::Inserted && report.outcome != Outcome::Deleted) {
      REQUIRE((contentsOf(dictionary.table()) == before));
    }
    checkInvariants(dictionary, keys, reference);
  }
}

}  // namespace

TEST_CASE("every strategy agrees with std::unordered_map on random operations") {
  for (const Strategy& strategy : strategies()) {
    for (const int size : {1, 2, 7, 23, 53}) checkAgainstReference(strategy.name, size);
  }
}

TEST_CASE("so does every strategy that grows and shrinks") {
  for (const Strategy& strategy : strategies()) {
    if (!strategy.hashes) continue;
    checkAgainstReference(strategy.name, 2,
                          "max-load=0.45 grow=nextprime(2m) min-load=0.3 shrink=nextprime(0.8m)");
  }
  checkAgainstReference("cuckoo", 1, "delta=0.1");
  checkAgainstReference("chaining", 1, "family=carter-wegman max-load=2 min-load=1");
  checkAgainstReference("cuckoo", 3, "family=polynomial delta=0.5");
}

TEST_CASE("so does every convention") {
  for (const int size : {1, 2, 7, 23}) {
    checkAgainstReference("chaining", size, "chain=head chain-end=probe");
    checkAgainstReference("chaining", size, "chain=sorted chain-end=empty");
    checkAgainstReference("linear", size, "deletion=reinsert");
    checkAgainstReference("linear", size, "deletion=reinsert probe=h-3i");
    checkAgainstReference("coalesced", size, "deletion=reinsert");
    checkAgainstReference("brent", size, "reuse=never");
  }
}

TEST_CASE("a counted table takes the same probes as a recorded one") {
  constexpr Slot size = 23;
  for (const Strategy& strategy : strategies()) {
    if (!strategy.hashes) continue;
    CAPTURE(std::string(strategy.name));
    Random random(5);
    const KeyBook keys = randomKeys(random);
    Scenario scenario{{"strategy", std::string(strategy.name)},
                      {"size", std::to_string(size)},
                      {"hash2", "1 + (k mod (m-1))"}};
    scenario.declare(tableFields());
    Dictionary recorded(readTableSetups(scenario)[0], keys);
    ArrayHashes hashes{size, strategy.stepping, Column(keyCount), Column(keyCount)};
    for (KeyId key = 0; key < keyCount; ++key) {
      hashes.homes[key] = static_cast<Slot>(keys[key].code.residue(size));
      hashes.seconds[key] = 1 + static_cast<Slot>(keys[key].code.residue(size - 1));
    }
    Counter counter;
    const auto counted = strategy.make.counted(size, strategy.defaultConventions(), hashes, counter);
    for (int round = 0; round < 200; ++round) {
      const Operation operation = randomOperation(random, round);
      const Dictionary::Report report = recorded.apply(operation);
      if (recorded.rehashes() > 0) break;
      counter.probes = 0;
      REQUIRE(perform(counted->table(), operation) == report.outcome);
      REQUIRE(counter.probes == report.tally.probes + report.tally.looks);
    }
  }
}

TEST_CASE("every strategy has an exercise on every level, by its own drill and by the default one") {
  for (Strategy strategy : strategies()) {
    CAPTURE(std::string(strategy.name));
    Subject table = tableSubject();
    strategy.drill = {};
    table.topics.push_back(strategyTopic(strategy));
    table.topics.back().name = "default";
    const Subject exercise = exerciseSubject({table});
    for (const std::string& topic : {std::string(strategy.name), std::string("default")}) {
      for (const char* difficulty : {"easy", "medium", "hard"}) {
        Scenario scenario{{"topic", topic}, {"difficulty", difficulty}};
        scenario.declare(exercise.fields);
        const auto job = exercise.start(scenario);
        while (!job->advance()) continue;
        const std::string result = Json(job->result()).text();
        CHECK(result.find(R"("strategy":")" + std::string(strategy.name)) != std::string::npos);
        CHECK(result.find(R"("questions":[{)") != std::string::npos);
      }
    }
  }
}
