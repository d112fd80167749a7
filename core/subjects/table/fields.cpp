#include "subjects/table/fields.hpp"

#include "base/text.hpp"
#include "keys/commands.hpp"
#include "subjects/table/limits.hpp"

namespace hashlab {
namespace {

// The names of the strategies that have a trait.
template <class Trait>
std::string strategiesWith(const Trait& has) {
  std::string names;
  for (const Strategy& strategy : strategies()) {
    if (has(strategy)) names.append(strategy.name).append(" ");
  }
  return names;
}

std::vector<Field> declareTableFields() {
  const std::string all = strategiesWith([](const Strategy&) { return true; });
  const std::string probing = strategiesWith([](const Strategy& s) { return !s.probe.empty(); });
  const std::string hashingTwice = strategiesWith([](const Strategy& s) { return !s.hash2.empty(); });
  const auto hashing = [](const Field& field) {
    return field.where("strategy versus", strategiesWith([](const Strategy& s) { return s.hashes; }));
  };
  const auto convention = [](const Field& field) {
    return field.where("strategy versus",
                       strategiesWith([&](const Strategy& s) { return s.follows(field.name); }));
  };
  return {QuizJob::modeField(),
          Field::choice("strategy", all),
          Field::integer("size", 1, limits::tableSlots).byDefault(11),
          Field::text("ops"),
          wordCodeField(),
          Field::text("initial"),
          Field::choice("versus", all).byDefault(""),
          Field::choice("miss-over", "table range"),
          Field::text("hash"),
          Field::text("hash2").where("strategy versus", hashingTwice),
          Field::text("probe").where("strategy", probing),
          Field::text("versus-probe").where("versus", probing),
          convention(Field::choice("chain", "tail head sorted")),
          convention(Field::choice("chain-end", "free probe empty")),
          convention(Field::choice("deletion", "tombstone reinsert")),
          convention(Field::choice("reuse", "checked first never")),
          convention(Field::integer("max-loop", 1, limits::cuckooRounds)),
          convention(Field::text("delta")),
          hashing(Field::choice("family", "typed carter-wegman polynomial")),
          hashing(Field::integer("draw", 1, std::numeric_limits<std::int32_t>::max()).byDefault(1)),
          hashing(Field::text("max-load")),
          hashing(Field::text("grow", "2m")),
          hashing(Field::text("min-load")),
          hashing(Field::text("shrink", "floor(m/2)"))};
}

TableFormulas readFormulas(Scenario& scenario, const Strategy& strategy, Slot size,
                           std::string_view probeField) {
  TableFormulas formulas{HashFunction::read(scenario.source("hash", strategy.hash), scenario), {}, {}};
  if (!strategy.probe.empty())
    formulas.probe = readProbe(scenario.source(probeField, strategy.probe), scenario);
  if (strategy.hasSecondSlot()) {
    formulas.hash2 = HashFunction::read(scenario.source("hash2", strategy.hash2), scenario);
  } else if (formulas.probe && usesSecondHash(*formulas.probe)) {
    // With one slot, the default step would divide by zero.
    const bool mayBeOne = size == 1 || scenario.has("min-load") || scenario.has("shrink");
    std::string_view step = strategy.hash2.empty() ? defaultStep : strategy.hash2;
    if (mayBeOne && step == defaultStep) step = "1 + (k mod max(m-1, 1))";
    formulas.hash2 = HashFunction::read(scenario.source("hash2", step), scenario);
  }
  return formulas;
}

Conventions readConventions(const Scenario& scenario, const Strategy& strategy) {
  const auto chosen = [&](std::string_view field) {
    const std::size_t choice = scenario.choice(field);
    return strategy.follows(field) ? choice : 0;
  };
  return {.chain = static_cast<ChainOrder>(chosen("chain")),
          .chainEnd = static_cast<ChainEnd>(chosen("chain-end")),
          .deletion = static_cast<Deletion>(chosen("deletion")),
          .reuse = static_cast<Reuse>(chosen("reuse")),
          .maxLoop = static_cast<std::uint32_t>(scenario.integer("max-loop"))};
}

TableSetup readSetup(Scenario& scenario, std::string_view field, std::string_view probeField, Slot size) {
  const Strategy& strategy = strategies()[scenario.choice(field)];
  TableSetup setup{&strategy, size, readFormulas(scenario, strategy, size, probeField),
                   std::string(probeField), readConventions(scenario, strategy)};
  setup.missesOverRange = scenario.chosen("miss-over") == "range";
  if (!strategy.hashes) return setup;
  setup.resizing = readResizing(scenario, strategy.tables(), strategy.follows("delta"));
  setup.family = static_cast<TableFamily>(scenario.choice("family"));
  setup.seed = scenario.seed();
  setup.draw = scenario.integer("draw");
  return setup;
}

// Some fields are used or not by what the formulas say, which no declaration can know.
bool uses(const Scenario& scenario, const TableSetup& setup, std::string_view field) {
  const bool typed = setup.family == TableFamily::Typed;
  if (field == "hash") return typed;
  if (field == "hash2") return setup.formulas.hash2 && (typed || !setup.strategy->hasSecondSlot());
  if (field == "draw") return !typed || setup.strategy->rehashes;
  return scenario.applies(field);
}

}  // namespace

const std::vector<Field>& tableFields() {
  static const std::vector<Field> fields = declareTableFields();
  return fields;
}

std::vector<TableSetup> readTableSetups(Scenario& scenario, std::optional<Slot> startSize) {
  if (startSize) scenario.assume("size", *startSize);
  const auto size = static_cast<Slot>(scenario.integer("size"));
  std::vector<TableSetup> setups;
  // The first table is read last, so that where defaults differ the readings shown are its own.
  if (scenario.has("versus")) setups.push_back(readSetup(scenario, "versus", "versus-probe", size));
  setups.push_back(readSetup(scenario, "strategy", "probe", size));
  std::swap(setups.front(), setups.back());
  for (const Field& field : tableFields()) {
    if (!scenario.has(field.name)) continue;
    const bool used = uses(scenario, setups.front(), field.name) || uses(scenario, setups.back(), field.name);
    if (!used) scenario.warn(field.name, "warning.table.unused", {{"name", field.name}});
  }
  const TableSetup& first = setups.front();
  if (first.resizing.maxLoad && uses(scenario, first, "hash") && !first.formulas.hash.usesSize()) {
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
    for (const Field& field : tableFields()) {
      const bool isTaken = !field.conditions.empty() && isListed(strategy.name, field.conditions[0].values);
      if (isTaken && !isListed(field.name, "hash2 probe versus-probe")) fields.add(field.name, "");
    }
    described.push(JsonObject{{"name", strategy.name}, {"fields", fields}}.addAll(strategy.traits()));
  }
  return described;
}

}  // namespace hashlab
