// Moving every key into a new table, for a resize or for cuckoo hashing's rehash.
#include "subjects/table/algorithm/dictionary.hpp"
#include "subjects/table/limits.hpp"

namespace hashlab {
namespace {

// A step for each divisor that strikes a number not yet struck.
void recordSieve(Recorder& recorder, const CubeSieve& sieve, std::uint32_t from) {
  recorder.record({"sieve"}, {{"sieve", JsonObject{{"root", sieve.root},
                                                   {"first", sieve.first},
                                                   {"last", sieve.last},
                                                   {"lastDivisor", sieve.lastDivisor},
                                                   {"from", from},
                                                   {"struckBy", sieve.struckBy}}}});
  std::vector<std::uint32_t> struck(sieve.lastDivisor + 1);
  for (const std::uint32_t divisor : sieve.struckBy) ++struck[divisor];
  for (std::uint32_t divisor = 2; divisor <= sieve.lastDivisor; ++divisor) {
    if (struck[divisor] == 0) continue;
    recorder.record({"strike"}, {{"args", JsonObject{{"divisor", divisor}, {"struck", struck[divisor]}}}});
  }
}

}  // namespace

void Dictionary::resize(const char* fact, const SizeChoice& choice, KeyId keys) {
  const Resizing& rule = setup_.resizing;
  const Number& bound = choice.size > size() ? *rule.maxLoad : *rule.minLoad;
  const JsonObject args{{"keys", keys}, {"slots", table().slotCount()}, {"bound", bound.toDecimal(3)}};
  recorder_.record({fact},
                   {{"args", args},
                    {"working", JsonArray().push(JsonObject{{"name", "size"}, {"lines", choice.working}})}});
  for (const CubeSieve& sieve : choice.sieves) recordSieve(recorder_, sieve, choice.sievedFrom);
  if (!choice.sieves.empty()) {
    recorder_.record({"prime"}, {{"args", JsonObject{{"prime", choice.size}, {"from", choice.sievedFrom}}}});
  }
  if (rebuild(choice.size, noKey)) ++resizes_;
}

// The table stays as it is unless a trial run has shown that the new one takes every key.
bool Dictionary::rebuild(Slot newSize, KeyId homeless) {
  std::vector<Mover> movers;
  for (Slot slot = 0; slot < table().slotCount(); ++slot) {
    for (const KeyId key : table().cell(slot).keys) movers.push_back({key, slot});
  }
  const bool isRehash = homeless != noKey;
  if (isRehash) movers.push_back({homeless, noSlot});
  if (isRehash && movers.size() > table().slotCount()) {
    recorder_.record({"no-room", homeless});
    return false;
  }

  // A rehash needs more independence than Carter and Wegman's functions have.
  const TableFamily family =
      isRehash || setup_.family == TableFamily::Typed ? TableFamily::Polynomial : setup_.family;
  TableFormulas formulas = current_.hashes->formulas();
  std::uint32_t draws = 0;
  const auto redraw = [&] {
    draws_.redraw(formulas, draws > 0 ? TableFamily::Polynomial : family, newSize,
                  strategy().hasSecondSlot());
    ++draws;
  };
  if (isRehash || functionsAreDrawn_) redraw();

  bool forced = isRehash;
  while (!takesAll(newSize, formulas, movers)) {
    if (!strategy().rehashes || draws == limits::rehashDraws) {
      recorder_.record({isRehash ? "no-rehash" : "no-resize", homeless},
                       {{"args", JsonObject{{"draws", draws}, {"newSize", newSize}}}});
      return false;
    }
    redraw();
    forced = true;
  }

  current_ = generation(newSize, formulas);
  functionsAreDrawn_ = draws > 0;
  if (forced) ++rehashes_;
  recorder_.watch(*current_.table, *current_.hashes);
  JsonObject start{{"size", newSize}};
  if (draws > 0) start.add("functions", functions());
  const char* resizeFact = draws > 0 ? "redraw" : "new-table";
  recorder_.record({isRehash ? "rehash" : resizeFact, homeless},
                   {{"rebuild", start}, {"args", JsonObject{{"draws", draws}}}});
  moveAll(movers);
  recorder_.record({"rebuilt"}, {{"args", JsonObject{{"keys", movers.size()}}}});
  return true;
}

bool Dictionary::takesAll(Slot newSize, const TableFormulas& formulas, const std::vector<Mover>& movers) {
  const Generation trial = generation(newSize, formulas);
  rebuildWork_ += newSize / 8;
  for (const Mover& mover : movers) {
    Outcome outcome = Outcome::Failed;
    rebuildWork_ += 1 + recorder_.quietly([&] { outcome = trial.table->insert(mover.key); }).probes;
    recorder_.forgetWrites();
    if (rebuildWork_ > limits::rebuildProbes) {
      fail("ops", "error.table.too-much-rebuilding",
           {{"operation", operationCount_}, {"limit", limits::rebuildProbes}});
    }
    if (outcome == Outcome::Failed) return false;
  }
  return true;
}

void Dictionary::moveAll(const std::vector<Mover>& movers) {
  for (const Mover& mover : movers) {
    Outcome outcome = Outcome::Failed;
    const Recorder::Tally tally = recorder_.quietly([&] { outcome = current_.table->insert(mover.key); });
    if (outcome == Outcome::Present) --copies_[mover.key];
    JsonObject extra{{"path", tally.visited}};
    if (mover.from != noSlot) extra.add("from", mover.from);
    if (recorder_.steps().size() < limits::workedSteps) extra.addAll(recorder_.working(mover.key));
    const Slot slot = recorder_.quietly([&] { current_.table->search(mover.key); }).visited.back();
    recorder_.record({outcome == Outcome::Present ? "merge" : "move", mover.key, slot}, extra);
    ++moved_;
  }
}

}  // namespace hashlab
