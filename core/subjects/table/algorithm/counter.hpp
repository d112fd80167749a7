#pragma once

#include "subjects/table/algorithm/table.hpp"

namespace hashlab {

// The observer for experiments. Inlined, it leaves one addition per probe.
// Recorder has the same methods and says what each means.
struct Counter {
  static constexpr bool narrates = false;
  std::uint64_t probes = 0;

  void hashed(KeyId /*key*/) {}
  void probe(const Event& /*event*/) { ++probes; }
  void enter(Slot /*slot*/) {}
  void compare(const Event& /*event*/) { ++probes; }
  void endSearch() {}
  void wrote(Slot /*slot*/) {}
  void note(const Event& /*event*/) {}
};

}  // namespace hashlab
