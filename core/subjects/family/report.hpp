#pragma once

#include "subjects/family/window.hpp"

namespace hashlab {

// The verdict on a family that has been counted, the selected pair, and as much evidence as a page can draw.
JsonObject reportFamily(const Family& family, const PairCounts& counts, const CollisionSearch& selected,
                        FunctionPage page);

}  // namespace hashlab
