#pragma once

#include "subjects/table/algorithm/resizing.hpp"

namespace hashlab {

// Reads `max-load`, `grow`, `min-load` and `shrink`, or `delta`, which stands for all four.
Resizing readResizing(Scenario& scenario, Slot tables, bool takesDelta);

}  // namespace hashlab
