#include "subjects/table/algorithm/strategy.hpp"
#include "subjects/table/strategies/open_addressing.hpp"

namespace hashlab {
namespace {

Strategy probing(std::string_view name, std::string_view probe, Stepping stepping,
                 std::string_view hash2 = {}) {
  return {.name = name,
          .make = makersOf<OpenAddressing>(),
          .theory = openAddressingTheory,
          .probe = probe,
          .stepping = stepping,
          .hash2 = hash2,
          .conventions = "deletion reuse"};
}

}  // namespace

Strategy linearProbing() {
  Strategy strategy = probing("linear", "h + i", {});
  strategy.showsClusters = true;
  return strategy;
}

Strategy quadraticProbing() { return probing("quadratic", "h + i^2", {.curve = 2}); }

Strategy doubleHashing() { return probing("double", "h + i*h2", {.bySecond = true}, defaultStep); }

}  // namespace hashlab
