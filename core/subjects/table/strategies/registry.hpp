#pragma once

#include <vector>

#include "subjects/table/strategies/brent.hpp"
#include "subjects/table/strategies/chaining.hpp"
#include "subjects/table/strategies/coalesced.hpp"
#include "subjects/table/strategies/cuckoo.hpp"
#include "subjects/table/strategies/direct.hpp"
#include "subjects/table/strategies/probing.hpp"
#include "subjects/table/strategies/robin_hood.hpp"

namespace hashlab {

template <class Interface, class Made, class Hashes, class Observer>
std::unique_ptr<Interface> makeTable(Slot size, const Conventions& conventions, const Hashes& hashes,
                                     Observer& observer) {
  return std::make_unique<Made>(size, conventions, hashes, observer);
}

template <template <class, class> class Implementation>
void enter(std::vector<Strategy>& list, const Strategy& strategy) {
  list.emplace_back(strategy).make.recorded = makeTable<Table, Implementation<FormulaHashes, Recorder>>;
}

// Inlined, it leaves no use of the declaration, whose theory is then not compiled a second time.
template <template <class, class> class Implementation>
[[gnu::always_inline]] inline void enter(std::vector<CountedMaker>& list, const Strategy& /*strategy*/) {
  list.push_back(makeTable<CountedTable, Counted<Implementation>>);
}

// Each strategy with its table template. A new one goes last, since its place chooses its look in a chart.
template <class Entry>
std::vector<Entry> strategyRegistry() {
  std::vector<Entry> list;
  enter<Chaining>(list, chaining);
  enter<OpenAddressing>(list, linearProbing);
  enter<OpenAddressing>(list, quadraticProbing);
  enter<OpenAddressing>(list, doubleHashing);
  enter<Brent>(list, brent);
  enter<RobinHood>(list, robinHood);
  enter<Coalesced>(list, coalesced);
  enter<Cuckoo>(list, cuckoo);
  enter<Direct>(list, directAddressing);
  return list;
}

// Instantiated in counted_kernel.cpp, so that only the counted tables are compiled for speed.
extern template std::vector<CountedMaker> strategyRegistry();

}  // namespace hashlab
