#pragma once

#include <memory>
#include <span>
#include <string_view>

#include "subjects/table/algorithm/counted_table.hpp"
#include "subjects/table/algorithm/recorder.hpp"
#include "subjects/table/algorithm/theory.hpp"

// The wasm build compiles each strategy's file twice: for size, and for speed with HASHLAB_COUNTED_ONLY. The
// linker keeps the fast copy of the counted table, unless an unnamed namespace hides it. The tag renames the
// second copy of each function that returns a Strategy, so that it clashes with nothing and is dropped.
#ifdef HASHLAB_COUNTED_ONLY
#define HASHLAB_COPY_TAG [[gnu::abi_tag("counted")]]
#else
#define HASHLAB_COPY_TAG
#endif

namespace hashlab {

// The two instances of one table template. The table keeps references to the hashes and the observer.
struct HASHLAB_COPY_TAG TableMakers {
  std::unique_ptr<Table> (*recorded)(Slot, const Conventions&, const FormulaHashes&, Recorder&);
  std::unique_ptr<CountedTable> (*counted)(Slot, const Conventions&, const ArrayHashes&, Counter&);
};

template <class Interface, class Made, class Hashes, class Observer>
std::unique_ptr<Interface> makeTable(Slot size, const Conventions& conventions, const Hashes& hashes,
                                     Observer& observer) {
  return std::make_unique<Made>(size, conventions, hashes, observer);
}

template <template <class, class> class Implementation>
constexpr TableMakers makersOf() {
  constexpr auto counted = makeTable<CountedTable, Counted<Implementation>, ArrayHashes, Counter>;
#ifdef HASHLAB_COUNTED_ONLY
  return {nullptr, counted};
#else
  return {makeTable<Table, Implementation<FormulaHashes, Recorder> >, counted};
#endif
}

// Never 0, so with a prime size it reaches every slot.
constexpr std::string_view defaultStep = "1 + (k mod (m-1))";

// All that the rest of Hashlab knows of a strategy.
struct HASHLAB_COPY_TAG Strategy {
  std::string_view name;
  TableMakers make;
  Theory (*theory)(Slot m, KeyId n, const Conventions& conventions);
  // A slot holds a list of keys, so the load may pass 1.
  bool chained = false;
  // The default `probe`, if it has a probe sequence, and the same sequence for experiments.
  std::string_view probe = {};
  Stepping stepping = {};
  // The default `hash2`, if it needs one.
  std::string_view hash2 = {};
  std::string_view hash = "k mod m";
  // The fields of the conventions that it follows, separated by spaces.
  std::string_view conventions = {};
  Slot tables = 1;
  // It moves keys along their path without knowing their try, so the path must be h + c·i.
  bool needsLinearPath = false;
  // False where a key's slot is no hash value: there is then nothing to draw or resize.
  bool hashes = true;
  // Its picture marks the run of used slots that a probe works through.
  bool showsClusters = false;

  [[nodiscard]] bool follows(std::string_view convention) const;
  [[nodiscard]] bool leavesTombstones() const { return follows("deletion") || follows("reuse"); }
  // What the page asks in place of the name.
  [[nodiscard]] JsonObject traits() const;
  // The conventions that go with `stepping`.
  [[nodiscard]] Conventions defaultConventions() const {
    if (stepping.bySecond) return {.path = PathShape::ByKey};
    return {.path = stepping.curve == 0 ? PathShape::Linear : PathShape::ByHome};
  }
};

// The first is the default.
std::span<const Strategy> strategies();
// Fails on `field`, listing the names, if there is no such strategy.
const Strategy& strategyNamed(std::string_view field, std::string_view name);

}  // namespace hashlab
