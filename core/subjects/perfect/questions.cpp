#include "subjects/perfect/questions.hpp"

#include <map>

#include "base/text.hpp"
#include "subjects/perfect/trace.hpp"

namespace hashlab {
namespace {

using perfect::nobody;

Question valueQuestion(std::size_t step, std::string_view ask, std::string_view kind, const Key& key,
                       std::uint32_t value, std::size_t size, std::string_view function) {
  Question question(
      step, ask, kind, std::to_string(value),
      {{"key", key.text}, {"function", function}, {"size", size}, {"first", 0}, {"top", size - 1}});
  question.afterPause();
  return question;
}

// The hint gets the first line, and the working all of them.
void workValue(Question& question, std::vector<std::string> lines, std::uint32_t value,
               std::string_view function) {
  question.hint("inside-out", {{"working", lines.empty() ? function : lines[0]}});
  lines.push_back(std::to_string(value));
  question.because("function-value", {{"working", join(lines, " = ")}});
}

// A term for each bucket that is not empty, as "2² + 1²". Where there are many, equal ones are counted.
std::string sumOverBuckets(const perfect::Table& table, bool isFks) {
  constexpr std::size_t mostTerms = 8;
  const auto termOf = [&](std::uint32_t keys) {
    return std::to_string(keys) + (isFks ? "²" : "·" + std::to_string(keys - 1));
  };
  std::vector<std::string> terms;
  std::map<std::uint32_t, std::size_t> counts;
  for (const perfect::Bucket& bucket : table.buckets) {
    if (bucket.keys == 0) continue;
    terms.push_back(termOf(bucket.keys));
    ++counts[bucket.keys];
  }
  if (terms.size() <= mostTerms) return join(terms, " + ");
  terms.clear();
  for (const auto& [keys, count] : counts)
    terms.push_back(std::to_string(count) + "·" + (isFks ? termOf(keys) : '(' + termOf(keys) + ')'));
  return join(terms, " + ");
}

// The two ways to drop one of the remainders of ((a·k + b) mod p) mod m.
void explainRemainders(Question& question, const perfect::Function& function, const Key& key,
                       std::uint64_t prime, std::size_t size) {
  if (function.typed != nullptr || !key.code.toInt64()) return;
  const Number line = Number::fromUnsigned(function.a) * key.code + Number::fromUnsigned(function.b);
  question.explain(std::to_string(line.residue(prime)), "no-wrap");
  question.explain(std::to_string(line.residue(size)), "no-prime", {{"p", std::to_string(prime)}});
}

void askOfFirstLevel(Quiz& quiz, std::size_t step, const perfect::KeySet& keys, const perfect::Shape& shape,
                     const perfect::Attempt& attempt, const perfect::Table& table) {
  const bool isFks = shape.scheme() == perfect::Scheme::Fks;
  std::uint32_t largest = 0;
  for (std::uint32_t bucket = 0; bucket < table.buckets.size(); ++bucket) {
    if (table.buckets[bucket].keys > table.buckets[largest].keys) largest = bucket;
  }
  const auto sum = static_cast<std::int64_t>(attempt.sum);
  const std::int64_t n = keys.size();
  const JsonObject facts{{"n", n}, {"sum", sum}, {"limit", shape.limit().toDecimal(2)}};
  Question total(step + 1, isFks ? "squares" : "pairs", "number", std::to_string(sum),
                 JsonObject(facts).add("terms", sumOverBuckets(table, isFks)));
  if (isFks) total.explain(n, "not-squared").explain(n * n, "square-of-sum").explain(sum - n, "pairs-only");
  if (!isFks) total.explain(sum / 2, "ordered").explain(sum + n, "squares-only");
  quiz.add(total.because(isFks ? "sum-of-squares" : "sum-of-pairs"));
  const char* rule = isFks ? "fks-rule" : "compact-rule";
  quiz.add(yesOrNo(step + 1, "accepted", attempt.accepted, rule, facts).hint(isFks ? "fks" : "compact"));

  const std::uint32_t members = table.buckets[largest].keys;
  if (!attempt.accepted || members < 2) return;
  Question cells(step + 2, "cells", "number", std::to_string(shape.cellsFor(members)),
                 {{"bucket", largest}, {"count", members}, {"c", shape.c().toString()}});
  const char* sizing = isFks ? "fks-cells" : "compact-cells";
  cells.explain(members, "too-tight");
  cells.because(sizing, {{"weight", shape.weightOf(members)}, {"cells", shape.cellsFor(members)}});
  quiz.add(cells.hint(sizing).afterPause());
}

}  // namespace

void askOfAttempt(Quiz& quiz, std::size_t step, const perfect::KeySet& keys, const perfect::Shape& shape,
                  const perfect::Attempt& attempt, const perfect::Table& table, std::string_view function) {
  if (attempt.slots.empty()) return;
  const bool isFirst = attempt.bucket == nobody;
  const auto keyAt = [&](std::size_t place) -> const Key& {
    return keys[isFirst ? place : table.members[table.buckets[attempt.bucket].firstMember + place]];
  };
  // One key stands for all: the picture then shows the rest.
  const std::size_t size = isFirst ? table.buckets.size() : table.buckets[attempt.bucket].cells;
  const std::size_t sample = (attempt.number - 1) % attempt.slots.size();
  Question value = valueQuestion(step, isFirst ? "bucket" : "cell", isFirst ? "slot" : "number",
                                 keyAt(sample), attempt.slots[sample], size, function);
  workValue(value, workingLines(attempt.function, keyAt(sample), keys.prime(), size), attempt.slots[sample],
            function);
  explainRemainders(value, attempt.function, keyAt(sample), keys.prime(), size);
  quiz.add(value);
  if (isFirst) return askOfFirstLevel(quiz, step, keys, shape, attempt, table);

  JsonObject clash;
  std::vector<std::uint32_t> residents(size, nobody);
  for (std::uint32_t place = 0; place < attempt.slots.size(); ++place) {
    std::uint32_t& resident = residents[attempt.slots[place]];
    if (resident != nobody) clash = {{"key", keyAt(resident).text}, {"other", keyAt(place).text}};
    resident = place;
  }
  quiz.add(yesOrNo(step + 1, "accepted", attempt.accepted, attempt.accepted ? "injective" : "clash", clash)
               .hint("injective"));
}

void askBucketOfLookup(Quiz& quiz, std::size_t step, const Key& key, std::uint64_t prime,
                       const perfect::Lookup& lookup, const perfect::Table& table,
                       std::string_view function) {
  const std::size_t size = table.buckets.size();
  Question question = valueQuestion(step, "reads", "slot", key, lookup.bucket, size, function);
  workValue(question, workingLines(table.first, key, prime, size), lookup.bucket, function);
  quiz.add(question);
}

void askCellOfLookup(Quiz& quiz, std::size_t step, const Key& key, std::uint64_t prime,
                     const perfect::Lookup& lookup, const perfect::Table& table, std::string_view function) {
  const perfect::Bucket& bucket = table.buckets[lookup.bucket];
  const std::uint32_t place = lookup.cell - bucket.offset;
  Question question = valueQuestion(step, "compares", "cell", key, lookup.cell, table.cells.size(), function);
  workValue(question, workingLines(bucket.function, key, prime, bucket.cells), place, function);
  quiz.add(question.hint("offset", {{"offset", bucket.offset}})
               .explain(place, "no-offset")
               .explain(bucket.offset, "offset-only")
               .because("offset", {{"place", place}, {"cell", lookup.cell}}));
}

}  // namespace hashlab
