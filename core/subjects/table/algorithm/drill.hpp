#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

namespace hashlab {

// What the exercises on a table are like. Each text has a part for each level, between bars; the last part
// stands for any that are left out. Stored seeds rely on all of it.
struct Drill {
  std::string_view sizes = "7|11|13";
  // A letter an operation: insert a new key, find a stored one, miss an absent one, delete a stored one.
  std::string_view script = "iiii|iiiiiif|iiiiiiiifm";
  // Of those that Rehearsal notes. By default, that keys collide or, if the strategy does not hash, lie
  // outside.
  std::string_view points = {};
  // By default the strategy's own. The factor A, the term B and the lowest key L are drawn.
  std::string_view hash = {};
  // See Topic. A new drill leaves this out.
  std::optional<std::uint64_t> stream = std::nullopt;
  // Keys go up to 99. If the strategy does not hash, they go from L to a little past the last slot.
  std::string_view leastKey = "1";
};

constexpr std::string_view lineWhenHard = "k mod m|k mod m|(Ak + B) mod m";

}  // namespace hashlab
