#include "subjects/perfect/trace.hpp"

#include <utility>

#include "subjects/perfect/limits.hpp"
#include "subjects/perfect/questions.hpp"

namespace hashlab {
namespace {

using perfect::nobody;

// With `variable` for the key: "((3·k + 42) mod 101) mod 9".
std::string spell(const perfect::Function& function, std::uint64_t prime, std::size_t size,
                  std::string_view variable) {
  return Polynomial{prime, {function.a, function.b}}.text(variable) + " mod " + std::to_string(size);
}

std::string textOf(const perfect::Function& function, std::uint64_t prime, std::size_t size) {
  if (function.typed == nullptr) return spell(function, prime, size, "k");
  const std::optional<Bounds> bounds = function.typed->bounds(size);
  const bool fits = bounds && !(bounds->low < 0) && bounds->high < Number::fromUnsigned(size);
  return fits ? function.typed->text() : '(' + function.typed->text() + ") mod " + std::to_string(size);
}

Json working(const perfect::Function& function, const Key& key, std::uint64_t prime, std::uint32_t size) {
  const std::vector<std::string> lines = workingLines(function, key, prime, size);
  return lines.empty() ? Json() : Json(lines[0]);
}

JsonObject stepOf(std::string_view fact, const JsonObject& facts) {
  return JsonObject{{"fact", fact}}.addAll(facts);
}

}  // namespace

std::vector<std::string> workingLines(const perfect::Function& function, const Key& key, std::uint64_t prime,
                                      std::uint32_t size) {
  if (size < 2) return {};
  const std::string reduction = " mod " + std::to_string(size);
  if (function.typed != nullptr) {
    std::vector<std::string> lines = function.typed->working(key, size);
    const bool isReduced = lines.back() == std::to_string(function.typed->slot(key, size));
    if (!isReduced) return {'(' + lines[0] + ')' + reduction};
    lines.pop_back();
    return lines;
  }
  // A number too long to read enters as its residue.
  const std::string digits = key.code.toUint64() || key.code.toInt64()
                                 ? key.code.toString()
                                 : std::to_string(key.code.residue(prime));
  return {spell(function, prime, size, digits[0] == '-' ? '(' + digits + ')' : digits),
          std::to_string(Polynomial{prime, {function.a, function.b}}.at(key.code)) + reduction};
}

bool PerfectTrace::fits(const PerfectSetup& setup) {
  return setup.keys.size() <= limits::perfectDrawnKeys &&
         setup.shape.buckets() <= limits::perfectDrawnBuckets &&
         setup.shape.spaceBound() <= limits::perfectDrawnCells;
}

void PerfectTrace::tried(const perfect::Attempt& attempt, const perfect::Table& table) {
  const bool isFirst = attempt.bucket == nobody;
  const std::size_t size = isFirst ? table.buckets.size() : table.buckets[attempt.bucket].cells;
  const perfect::Function& function = attempt.function;
  const std::string text = textOf(function, setup_.keys.prime(), size);
  if (quiz_ != nullptr) askOfAttempt(*quiz_, steps_.size(), setup_.keys, setup_.shape, attempt, table, text);
  JsonArray keys;
  for (std::uint32_t index = 0; index < attempt.slots.size(); ++index) {
    keys.push(isFirst ? index : table.members[table.buckets[attempt.bucket].firstMember + index]);
  }
  JsonObject facts{{"try", attempt.number},
                   {"fixed", attempt.isFixed},
                   {"function", text},
                   {"size", size},
                   {"keys", keys},
                   {"slots", attempt.slots},
                   {"sum", attempt.sum},
                   {"limit", isFirst ? setup_.shape.limit().toDouble() : 0.0},
                   {"accepted", attempt.accepted}};
  if (function.typed == nullptr)
    facts.add("line", JsonArray().push(std::to_string(function.a)).push(std::to_string(function.b)));
  if (isFirst) {
    JsonArray terms;
    for (const perfect::Bucket& bucket : table.buckets) terms.push(setup_.shape.weightOf(bucket.keys));
    facts.add("terms", terms);
  } else {
    facts.add("bucket", attempt.bucket);
  }
  steps_.push(stepOf("draw", facts)).push(stepOf("judge", facts));
  if (isFirst && attempt.accepted) steps_.push(stepOf("allot", {}));
}

void PerfectTrace::finish(const perfect::Table& table) {
  if (std::exchange(isFinished_, true)) return;
  const perfect::KeySet& keys = setup_.keys;
  const bool hasBuckets = setup_.shape.scheme() != perfect::Scheme::Single;
  if (hasBuckets) steps_.push(stepOf("pack", {}));
  for (std::size_t index = 0; index < setup_.lookups.size(); ++index) {
    const Key& key = setup_.lookups[index].key;
    const perfect::Lookup lookup = table.lookUp(keys, key);
    const perfect::Bucket& bucket = table.buckets[lookup.bucket];
    const JsonObject facts = describeLookup(keys, key, lookup).add("lookup", index);
    if (hasBuckets) {
      if (quiz_ != nullptr)
        askBucketOfLookup(*quiz_, steps_.size(), key, keys.prime(), lookup, table,
                          textOf(table.first, keys.prime(), table.buckets.size()));
      steps_.push(stepOf("read", facts)
                      .add("working", working(table.first, key, keys.prime(), setup_.shape.buckets())));
    }
    if (lookup.cell != nobody) {
      const std::string text = bucket.tries == 0 ? "0" : textOf(bucket.function, keys.prime(), bucket.cells);
      if (quiz_ != nullptr) askCellOfLookup(*quiz_, steps_.size(), key, keys.prime(), lookup, table, text);
      steps_.push(
          stepOf("compare", facts).add("working", working(bucket.function, key, keys.prime(), bucket.cells)));
    }
  }
}

Json PerfectTrace::describe(const perfect::Table& table) const {
  const perfect::KeySet& keys = setup_.keys;
  JsonArray names;
  for (std::uint32_t key = 0; key < keys.size(); ++key) names.push(keys[key].text);
  JsonArray subtables;
  for (const perfect::Bucket& bucket : table.buckets) {
    const bool hasLine = bucket.tries > 0 && bucket.function.typed == nullptr;
    subtables.push(JsonObject{{"keys", bucket.keys},
                              {"cells", bucket.cells},
                              {"offset", bucket.offset},
                              {"tries", bucket.tries},
                              {"a", hasLine ? Json(std::to_string(bucket.function.a)) : Json()},
                              {"b", hasLine ? Json(std::to_string(bucket.function.b)) : Json()}});
  }
  return JsonObject{{"keys", names}, {"subtables", subtables}, {"steps", steps_}};
}

JsonObject describeLookup(const perfect::KeySet& keys, const Key& key, const perfect::Lookup& lookup) {
  return {{"key", key.text},
          {"bucket", lookup.bucket},
          {"cell", lookup.cell == nobody ? Json() : Json(lookup.cell)},
          {"resident", lookup.resident == nobody ? Json() : Json(keys[lookup.resident].text)},
          {"found", lookup.found}};
}

}  // namespace hashlab
