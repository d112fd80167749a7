#pragma once

#include <memory>

#include "subjects/family/algorithm/family.hpp"

namespace hashlab {

struct PastedFamily {
  std::unique_ptr<Family> family;
  // How the table was read: `{header, firstSlot, slotNames}`.
  JsonObject reading;
};

// The family of the `functions` field, which lists every value.
PastedFamily readPastedFamily(Scenario& scenario, std::optional<std::uint32_t> size);

}  // namespace hashlab
