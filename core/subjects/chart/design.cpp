#include "subjects/chart/design.hpp"

#include <algorithm>

#include "base/limits.hpp"
#include "base/text.hpp"

namespace hashlab {
namespace {

constexpr std::string_view keyKinds = "random consecutive strided colliding";
constexpr std::string_view families =
    "random tabulation carter-wegman polynomial multiply-shift division formula";
constexpr std::string_view measures = "probes insert longest distribution cache churn cuckoo";
constexpr std::int64_t defaultStride = 256;
constexpr std::int64_t defaultDegree = 4;
constexpr std::int64_t defaultLine = 8;
// A prime of no pattern. Modulo 2^61 − 1, long words that differ in two letters would often share a residue.
constexpr std::uint64_t foldingPrime = 2'047'518'376'983'415'913;

void readList(Scenario& scenario, Design& design) {
  const Source source = scenario.source("keys");
  const std::vector<Entry> entries =
      readKeys(source, {readWordCode(scenario), scenario.seed(), limits::chartListedKeys});
  // One word is far more likely a mistyped kind than a list.
  if (entries.empty() || (entries.size() == 1 && entries[0].key.isWord)) {
    fail("keys", "error.chart.keys", {{"text", excerpt(trim(source.text))}});
  }
  const Entry* repeat = nullptr;
  for (const Entry& entry : entries) {
    if (design.list.add(entry.key) == design.words.size()) {
      design.words.push_back(entry.key.code.residue(foldingPrime));
    } else if (repeat == nullptr) {
      repeat = &entry;
    }
  }
  if (repeat != nullptr) {
    scenario.warn(source.noticeAt(
        repeat->offset, "warning.chart.repeats",
        {{"key", excerpt(repeat->key.text)}, {"count", entries.size() - design.words.size()}}));
  }
  std::vector<std::uint64_t> sorted = design.words;
  std::sort(sorted.begin(), sorted.end());
  design.codesRepeat = std::adjacent_find(sorted.begin(), sorted.end()) != sorted.end();
  if (design.codesRepeat) scenario.warn("code", "warning.chart.same-code");
}

void readKeyKind(Scenario& scenario, Design& design) {
  const std::vector<std::string_view> kinds = splitList(keyKinds);
  const std::string text = lowerAscii(trim(scenario.source("keys", "random").text));
  design.keys = static_cast<KeyKind>(std::find(kinds.begin(), kinds.end(), text) - kinds.begin());
  if (design.keys == KeyKind::Strided) {
    design.stride =
        static_cast<std::uint64_t>(scenario.integer("stride", defaultStride, 1, limits::chartStride));
  }
  if (design.keys == KeyKind::List) readList(scenario, design);
}

void readFamily(Scenario& scenario, Design& design) {
  design.family = static_cast<HashKind>(scenario.choice("family", families));
  if (scenario.has("hash") && !scenario.has("family")) design.family = HashKind::Formula;
  if (design.family == HashKind::Formula) {
    design.formula = HashFunction::read(scenario.source("hash", "k mod m"), scenario);
  } else if (scenario.has("hash")) {
    scenario.warn("hash", "warning.chart.hash-unused");
  }
  if (design.family == HashKind::Polynomial) {
    design.degree =
        static_cast<std::size_t>(scenario.integer("degree", defaultDegree, 1, limits::chartDegree));
  }
}

}  // namespace

Design readChartDesign(Scenario& scenario) {
  Design design;
  readKeyKind(scenario, design);
  readFamily(scenario, design);
  design.measure = static_cast<Measure>(scenario.choice("measure", measures));
  design.line = static_cast<Slot>(scenario.integer("line", defaultLine, 1, limits::chartLine));
  return design;
}

JsonObject describeDesign(const Design& design) {
  const bool listed = design.keys == KeyKind::List;
  JsonObject json{{"measure", splitList(measures)[static_cast<std::size_t>(design.measure)]},
                  {"family", splitList(families)[static_cast<std::size_t>(design.family)]},
                  {"keys", listed ? "list" : splitList(keyKinds)[static_cast<std::size_t>(design.keys)]},
                  {"line", design.line}};
  if (listed) json.add("keyCount", design.list.size());
  return json;
}

}  // namespace hashlab
