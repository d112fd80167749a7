#include "subjects/table/fields.hpp"

#include "base/limits.hpp"
#include "base/text.hpp"
#include "keys/commands.hpp"
#include "subjects/table/resizing.hpp"

namespace hashlab {
namespace {

constexpr Slot defaultSize = 11;
constexpr std::string_view conventionFields = "chain chain-end deletion reuse max-loop delta";
constexpr std::string_view hashingFields = "family draw max-load grow min-load shrink";

TableFormulas readFormulas(Scenario& scenario, const Strategy& strategy, Slot size,
                           std::string_view probeField) {
  TableFormulas formulas{HashFunction::read(scenario.source("hash", strategy.hash), scenario), {}, {}};
  if (!strategy.probe.empty())
    formulas.probe = readProbe(scenario.source(probeField, strategy.probe), scenario);
  if (strategy.tables == 2) {
    formulas.hash2 = HashFunction::read(scenario.source("hash2", strategy.hash2), scenario);
  } else if (formulas.probe && usesSecondHash(*formulas.probe)) {
    // With one slot, the default step would divide by zero.
    const bool mayBeOne = size == 1 || scenario.has("min-load") || scenario.has("shrink");
    const std::string_view step = mayBeOne ? "1 + (k mod max(m-1, 1))" : defaultStep;
    formulas.hash2 = HashFunction::read(scenario.source("hash2", step), scenario);
  }
  return formulas;
}

Conventions readConventions(const Scenario& scenario, const Strategy& strategy) {
  const auto chosen = [&](std::string_view field, std::string_view options) {
    const std::size_t choice = scenario.choice(field, options);
    return strategy.follows(field) ? choice : 0;
  };
  return {.chain = static_cast<ChainOrder>(chosen("chain", "tail head sorted")),
          .chainEnd = static_cast<ChainEnd>(chosen("chain-end", "free probe empty")),
          .deletion = static_cast<Deletion>(chosen("deletion", "tombstone reinsert")),
          .reuse = static_cast<Reuse>(chosen("reuse", "checked first never")),
          .maxLoop = static_cast<std::uint32_t>(
              scenario.has("max-loop") ? scenario.integer("max-loop", 1, 1, limits::cuckooRounds) : 0)};
}

TableSetup readSetup(Scenario& scenario, std::string_view field, std::string_view probeField, Slot size) {
  const Strategy& strategy = strategyNamed(field, trim(scenario.source(field, strategies()[0].name).text));
  TableSetup setup{&strategy, size, readFormulas(scenario, strategy, size, probeField),
                   std::string(probeField), readConventions(scenario, strategy)};
  setup.missesOverRange = scenario.choice("miss-over", "table range") == 1;
  if (!strategy.hashes) return setup;
  setup.resizing = readResizing(scenario, strategy.tables, strategy.follows("delta"));
  setup.family = static_cast<TableFamily>(scenario.choice("family", "typed carter-wegman polynomial"));
  setup.seed = scenario.seed();
  setup.draw = scenario.integer("draw", 1, 1, std::numeric_limits<std::int32_t>::max());
  return setup;
}

bool uses(const TableSetup& setup, std::string_view field) {
  const bool typed = setup.family == TableFamily::Typed;
  if (field == "hash") return typed;
  if (field == "hash2") return setup.formulas.hash2 && (typed || setup.strategy->tables == 1);
  if (field == "probe" || field == "versus-probe") return setup.formulas.probe && setup.probeField == field;
  if (field == "draw") return !typed || setup.strategy->tables == 2;
  return hashingFields.find(field) == std::string_view::npos ? setup.strategy->follows(field)
                                                             : setup.strategy->hashes;
}

void warnOfUnused(Scenario& scenario, const std::vector<TableSetup>& setups, std::string_view fields) {
  for (const std::string_view field : splitList(fields)) {
    const bool used = uses(setups.front(), field) || uses(setups.back(), field);
    if (!used && scenario.has(field)) scenario.warn(field, "warning.table.unused", {{"name", field}});
  }
}

}  // namespace

std::vector<TableSetup> readTableSetups(Scenario& scenario, std::optional<Slot> startSize) {
  const std::string optionalFields =
      join({"hash hash2 probe versus-probe", std::string(conventionFields), std::string(hashingFields)}, " ");
  scenario.allowOnly("mode strategy size ops code initial versus miss-over " + optionalFields);
  const auto size =
      static_cast<Slot>(scenario.integer("size", startSize.value_or(defaultSize), 1, limits::tableSlots));
  std::vector<TableSetup> setups;
  // The first table is read last, so that where defaults differ the readings shown are its own.
  if (scenario.has("versus")) setups.push_back(readSetup(scenario, "versus", "versus-probe", size));
  setups.push_back(readSetup(scenario, "strategy", "probe", size));
  std::swap(setups.front(), setups.back());
  warnOfUnused(scenario, setups, optionalFields);
  const TableSetup& first = setups.front();
  if (first.resizing.maxLoad && uses(first, "hash") && !first.formulas.hash.usesSize()) {
    scenario.warn("hash", "warning.table.hash-without-size");
  }
  return setups;
}

std::vector<Operation> readOperations(const Scenario& scenario, KeyBook& keys) {
  const Source source = scenario.source("ops");
  const KeyOptions options{readWordCode(scenario), scenario.seed(), limits::tableOperations};
  std::vector<Operation> operations;
  for (const Command& command : readCommands(source, tableVerbs, options)) {
    const auto verb = static_cast<Verb>(command.verb);
    if (command.entries.empty()) {
      source.failAt(command.offset, "error.table.no-keys", {{"verb", splitList(tableVerbs)[command.verb]}});
    }
    for (const Entry& entry : command.entries) {
      if (entry.value && verb != Verb::Insert)
        source.failAt(entry.offset, "error.table.value-without-insert");
      operations.push_back({verb, keys.add(entry.key), entry.value});
    }
  }
  return operations;
}

JsonArray describeStrategies() {
  JsonArray described;
  for (const Strategy& strategy : strategies()) {
    JsonObject fields{{"hash", strategy.hash}};
    if (!strategy.hash2.empty()) fields.add("hash2", strategy.hash2);
    if (!strategy.probe.empty()) fields.add("probe", strategy.probe);
    for (const std::string_view field : splitList(strategy.conventions)) fields.add(field, "");
    for (const std::string_view field : splitList(strategy.hashes ? hashingFields : ""))
      fields.add(field, "");
    described.push(JsonObject{{"name", strategy.name}, {"fields", fields}});
  }
  return described;
}

}  // namespace hashlab
