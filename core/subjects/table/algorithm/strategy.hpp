#pragma once

#include <memory>
#include <span>
#include <string_view>

#include "base/text.hpp"
#include "subjects/table/algorithm/counted_table.hpp"
#include "subjects/table/algorithm/drill.hpp"
#include "subjects/table/algorithm/recorder.hpp"
#include "subjects/table/algorithm/theory.hpp"

namespace hashlab {

// The table keeps references to the hashes and the observer.
using RecordedMaker = std::unique_ptr<Table> (*)(Slot, const Conventions&, const FormulaHashes&, Recorder&);
using CountedMaker = std::unique_ptr<CountedTable> (*)(Slot, const Conventions&, const ArrayHashes&,
                                                       Counter&);

// Where keys are kept, which chooses the picture and the kind of questions.
enum class Layout {
  Slots,   // one key a slot
  Chains,  // a list of keys in each slot, so the load may pass 1
  Pair,    // two tables, in each of which a key has one slot
};

// Never 0, so with a prime size it reaches every slot.
constexpr std::string_view defaultStep = "1 + (k mod (m-1))";

// All that the rest of Hashlab knows of a strategy.
struct Strategy {
  std::string_view name;
  Layout layout = Layout::Slots;
  // The defaults of the formulas that it has.
  std::string_view hash = "k mod m";
  std::string_view hash2 = {};
  std::string_view probe = {};
  // The default probe sequence again, for experiments.
  Stepping stepping = {};
  // The fields of the conventions that it follows, separated by spaces.
  std::string_view conventions = {};

  // False where a key's slot is no hash value: there is then nothing to draw or resize.
  bool hashes = true;
  // It moves keys along their path without knowing their try, so the path must be h + c·i.
  bool needsLinearPath = false;
  // A search goes from slot to slot by Cell::link.
  bool linksSlots = false;
  // Where its keys do not fit, it draws new functions.
  bool rehashes = false;
  // A delete lets no key back to its first choice, so hits cost more than in a table freshly filled.
  bool keysStayDisplaced = false;
  // An insert takes the first free place on a way that the key alone decides, and moves no other key.
  bool placesInTurn = false;
  // Its picture marks the run of used slots that a probe works through.
  bool showsClusters = false;

  Theory (*theory)(Slot m, KeyId n, const Conventions& conventions) = nullptr;
  // The expected share of the n keys that take at least so many probes to find.
  Estimate (*hitTail)(Slot m, KeyId n, std::uint32_t probes) = nullptr;
  Drill drill = {};
  // Its questions of understanding, from those of exam/insights.cpp. An easy exercise has the first three.
  std::string_view insights = "miss dearest same-home";

  // The two instances of its table template, which the registry fills in.
  struct {
    RecordedMaker recorded;
    CountedMaker counted;
  } make = {};

  [[nodiscard]] bool isChained() const { return layout == Layout::Chains; }
  [[nodiscard]] bool isPair() const { return layout == Layout::Pair; }
  [[nodiscard]] Slot tables() const { return isPair() ? 2 : 1; }
  // Its second hash value is a slot like the first, and not a step.
  [[nodiscard]] bool hasSecondSlot() const { return !hash2.empty() && probe.empty(); }
  [[nodiscard]] bool follows(std::string_view convention) const { return isListed(convention, conventions); }
  [[nodiscard]] bool leavesTombstones() const { return follows("deletion") || follows("reuse"); }
  [[nodiscard]] Theory expects(Slot m, KeyId n, const Conventions& chosen) const {
    return theory == nullptr ? Theory{} : theory(m, n, chosen);
  }
  // What the page asks in place of the name.
  [[nodiscard]] JsonObject traits() const;
  // The conventions that go with `stepping`.
  [[nodiscard]] Conventions defaultConventions() const {
    if (stepping.bySecond) return {.path = PathShape::ByKey};
    return {.path = stepping.curve == 0 ? PathShape::Linear : PathShape::ByHome};
  }
};

// The same strategy with both of a key's slots in one table.
const Strategy& inOneTable(const Strategy& pair);
// The first is the default.
std::span<const Strategy> strategies();
// Fails on `field`, listing the names, if there is no such strategy.
const Strategy& strategyNamed(std::string_view field, std::string_view name);

}  // namespace hashlab
