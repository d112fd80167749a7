#include "subjects/table/strategies/registry.hpp"

namespace hashlab {

template std::vector<CountedMaker> strategyRegistry();

}  // namespace hashlab
